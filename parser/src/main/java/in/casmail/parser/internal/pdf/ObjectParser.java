package in.casmail.parser.internal.pdf;

import in.casmail.parser.internal.Refusal;
import java.io.IOException;
import java.util.List;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSDocument;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSNumber;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.io.RandomAccessRead;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.io.RandomAccessReadView;
import org.apache.pdfbox.io.RandomAccessStreamCache;
import org.apache.pdfbox.io.RandomAccessStreamCacheImpl;
import org.apache.pdfbox.pdfparser.PDFParser;
import org.jspecify.annotations.Nullable;

/**
 * PDFBox's file parser, held to a budget. It stops short of a {@code PDDocument}, whose class
 * initialiser starts AWT and its colour management.
 */
final class ObjectParser extends PDFParser {
    private static final int BYTES_OF_A_SMALL_OBJECT = 6;

    private final List<String> passwords;
    private final Budget budget;
    private boolean indexIsIntact;
    private boolean locked;

    ObjectParser(RandomAccessRead source, int endMarkerRange, List<String> passwords, Budget budget)
            throws IOException {
        super(source, "");
        this.passwords = passwords;
        this.budget = budget;
        this.document = new BoundedDocument();
        setEOFLookupRange(endMarkerRange);
    }

    /** The document, or null when no password opens it. */
    @Nullable
    COSDocument open() throws IOException {
        budget.checkTime();
        try {
            parsePDFHeader();
            initialParse();
            return document;
        } catch (IOException e) {
            // Not by PDFBox's own exception: while it repairs a file it tries only the empty password.
            if (locked) {
                return null;
            }
            throw e;
        }
    }

    /** True when the file's index of objects was lost and had to be rebuilt. */
    boolean wasRepaired() {
        return !indexIsIntact;
    }

    @Override
    protected COSDictionary retrieveTrailer() throws IOException {
        COSDictionary trailer = super.retrieveTrailer();
        if (securityHandler != null && !(securityHandler instanceof Decryption)) {
            // PDFBox has repaired the file, and opened it with the empty password.
            securityHandler = new Decryption(getEncryption(), securityHandler);
        }
        return trailer;
    }

    @Override
    protected void prepareDecryption() throws IOException {
        indexIsIntact = true;
        COSDictionary encryption = document.getEncryptionDictionary();
        if (encryption == null) {
            return;
        }
        if (!"Standard".equals(encryption.getNameAsString(COSName.FILTER))) {
            throw Refusal.unsupported("This PDF is locked with a certificate or a rights manager.");
        }
        securityHandler = new Lock(encryption, document.getDocumentID(), budget).open(passwords);
        if (securityHandler == null) {
            locked = true;
            throw new IOException("No password opens the file");
        }
    }

    @Override
    protected COSBase parseDirObject() throws IOException {
        budget.spendObjects(1);
        return super.parseDirObject();
    }

    /** Every stream is made here, also those that PDFBox meets while it repairs a file. */
    private final class BoundedDocument extends COSDocument {
        private final RandomAccessStreamCache decrypted = new RandomAccessStreamCacheImpl();

        BoundedDocument() {
            super(ObjectParser.this);
        }

        @Override
        public COSStream createCOSStream(COSDictionary dictionary, long start, long length) throws IOException {
            var stream = new BoundedStream(decrypted, createRandomAccessReadView(start, length));
            stream.addAll(dictionary);
            stream.setKey(dictionary.getKey());
            return stream;
        }
    }

    private final class BoundedStream extends Decryption.LockedStream {
        BoundedStream(RandomAccessStreamCache cache, RandomAccessReadView bytes) throws IOException {
            super(cache, bytes);
        }

        /** PDFBox reads object and cross-reference streams through this, and keeps all that they hold. */
        @Override
        public RandomAccessRead createView() throws IOException {
            byte[] decoded = new Streams(budget).readAll(this);
            budget.spendObjects(decoded.length / bytesPerObject());
            return new RandomAccessReadBuffer(decoded);
        }

        private int bytesPerObject() {
            int entryWidth = 0;
            for (COSBase field : Streams.elementsOf(getCOSArray(COSName.W))) {
                entryWidth += field instanceof COSNumber width ? width.intValue() : 0;
            }
            return entryWidth > 0 ? Math.min(entryWidth, BYTES_OF_A_SMALL_OBJECT) : BYTES_OF_A_SMALL_OBJECT;
        }
    }
}

package in.casmail.parser.internal.pdf;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.List;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.io.RandomAccessReadView;
import org.apache.pdfbox.io.RandomAccessStreamCache;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.encryption.DecryptionMaterial;
import org.apache.pdfbox.pdmodel.encryption.PDEncryption;
import org.apache.pdfbox.pdmodel.encryption.ProtectionPolicy;
import org.apache.pdfbox.pdmodel.encryption.SecurityHandler;
import org.jspecify.annotations.Nullable;

/**
 * Decrypts a stream only while it is read. PDFBox decrypts each into memory as soon as it is named,
 * and keeps it, so that a file's images alone could fill the heap. Strings are left to PDFBox.
 */
final class Decryption extends SecurityHandler<ProtectionPolicy> {
    private static final int FIRST_VERSION_WITH_FILTERS = 4;
    private static final int AES_256_KEY_BYTES = 32;
    private static final int MAX_OBJECT_KEY_BYTES = 16;

    /** A stream that stays in the file as it is. */
    static class LockedStream extends COSStream {
        private @Nullable Decryption decryption;
        private long number;
        private long generation;

        LockedStream(RandomAccessStreamCache cache, RandomAccessReadView bytes) throws IOException {
            super(cache, bytes);
        }

        @Override
        public InputStream createRawInputStream() throws IOException {
            InputStream raw = super.createRawInputStream();
            return decryption == null ? raw : decryption.decrypting(raw, number, generation);
        }
    }

    private final boolean streamsArePlain;
    private final AesStream.Ciphers ciphers = new AesStream.Ciphers();

    /** Takes the key from a handler that a password has opened. */
    Decryption(PDEncryption encryption, SecurityHandler<?> opened) {
        setEncryptionKey(opened.getEncryptionKey());
        setAES(opened.isAES());
        boolean hasFilters = encryption.getVersion() >= FIRST_VERSION_WITH_FILTERS;
        streamsArePlain = hasFilters && COSName.IDENTITY.equals(encryption.getStreamFilterName());
        if (hasFilters) {
            setStringFilterName(encryption.getStringFilterName());
        }
    }

    @Override
    public void decryptStream(COSStream stream, long number, long generation) throws IOException {
        for (COSBase entry : stream.getValues()) {
            if (entry instanceof COSDictionary withStrings) {
                decrypt(withStrings, number, generation);
            }
        }
        if (stream instanceof LockedStream locked && !streamsArePlain && !isExempt(stream)) {
            locked.decryption = this;
            locked.number = number;
            locked.generation = generation;
        }
    }

    @Override
    public void prepareForDecryption(PDEncryption encryption, COSArray fileId, DecryptionMaterial password) {
        throw new UnsupportedOperationException("It is made with its key");
    }

    @Override
    public void prepareDocumentForEncryption(PDDocument document) {
        throw new UnsupportedOperationException("It only decrypts");
    }

    /** A stream may name a crypt filter of its own, which by default is none. */
    private static boolean isExempt(COSStream stream) {
        if (!Streams.elementsOf(stream.getFilters()).contains(COSName.CRYPT)) {
            return false;
        }
        List<COSBase> parameters = Streams.elementsOf(stream.getDictionaryObject(COSName.DECODE_PARMS));
        return parameters.isEmpty()
                || !(parameters.get(0) instanceof COSDictionary crypt)
                || COSName.IDENTITY.equals(crypt.getCOSName(COSName.NAME, COSName.IDENTITY));
    }

    private InputStream decrypting(InputStream raw, long number, long generation) throws IOException {
        try {
            byte[] key = keyOf(number, generation);
            return isAES() ? new AesStream(raw, key, ciphers) : new Rc4Stream(raw, key);
        } catch (GeneralSecurityException e) {
            throw new IOException(e);
        }
    }

    /** ISO 32000-1, 7.6.2, algorithm 1. AES-256 has one key for the whole file. */
    private byte[] keyOf(long number, long generation) throws GeneralSecurityException {
        byte[] fileKey = getEncryptionKey();
        if (isAES() && fileKey.length == AES_256_KEY_BYTES) {
            return fileKey;
        }
        byte[] object = {
            (byte) number, (byte) (number >> 8), (byte) (number >> 16), (byte) generation, (byte) (generation >> 8)
        };
        MessageDigest md5 = MessageDigest.getInstance("MD5");
        md5.update(fileKey);
        md5.update(object);
        if (isAES()) {
            md5.update("sAlT".getBytes(StandardCharsets.US_ASCII));
        }
        return Arrays.copyOf(md5.digest(), Math.min(fileKey.length + object.length, MAX_OBJECT_KEY_BYTES));
    }
}

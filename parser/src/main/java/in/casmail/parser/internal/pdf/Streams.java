package in.casmail.parser.internal.pdf;

import in.casmail.parser.internal.Refusal;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.filter.FilterFactory;
import org.jspecify.annotations.Nullable;

/** Decodes PDF streams against the budget. PDFBox's own way inflates a whole stream into memory first. */
final class Streams {
    private static final int MAX_BUFFERED_BYTES = 8 << 20;
    private static final int MAX_PREDICTOR_ROW_BITS = 1 << 20;
    private static final Set<String> TEXT_FILTERS = Set.of(
            "FlateDecode",
            "Fl",
            "LZWDecode",
            "LZW",
            "ASCII85Decode",
            "A85",
            "ASCIIHexDecode",
            "AHx",
            "RunLengthDecode",
            "RL",
            "Crypt");

    private final Budget budget;

    Streams(Budget budget) {
        this.budget = budget;
    }

    /** The decoded bytes. Plain and deflated streams, which is nearly all, are never held whole. */
    Decoded open(COSStream stream) throws IOException {
        List<COSBase> filters = elementsOf(stream.getFilters());
        if (filters.isEmpty()) {
            return new Decoded(stream.createRawInputStream(), budget);
        }
        if (filters.equals(List.of(COSName.FLATE_DECODE)) && !stream.containsKey(COSName.DECODE_PARMS)) {
            return new Decoded(new Flate(stream.createRawInputStream()), budget);
        }
        return new Decoded(new ByteArrayInputStream(readAll(stream)), null);
    }

    byte[] readAll(COSStream stream) throws IOException {
        rejectHugePredictorRows(stream);
        List<COSBase> filters = elementsOf(stream.getFilters());
        var decoded = new Buffer();
        try (InputStream raw = stream.createRawInputStream()) {
            raw.transferTo(decoded);
        }
        for (int index = 0; index < filters.size(); index++) {
            if (!(filters.get(index) instanceof COSName name) || !TEXT_FILTERS.contains(name.getName())) {
                throw Refusal.damaged();
            }
            if (name.equals(COSName.CRYPT)) {
                // Decryption has seen to it.
                continue;
            }
            var encoded = new ByteArrayInputStream(decoded.toByteArray());
            decoded = new Buffer();
            FilterFactory.INSTANCE.getFilter(name).decode(encoded, decoded, stream, index);
        }
        return decoded.toByteArray();
    }

    /** The items of an array, or the one item that PDF allows in its place. */
    static List<COSBase> elementsOf(@Nullable COSBase itemOrArray) {
        if (!(itemOrArray instanceof COSArray array)) {
            return itemOrArray == null ? List.of() : List.of(itemOrArray);
        }
        List<COSBase> elements = new ArrayList<>(array.size());
        for (int index = 0; index < array.size(); index++) {
            COSBase element = array.getObject(index);
            if (element != null) {
                elements.add(element);
            }
        }
        return elements;
    }

    /** PDFBox allocates two rows of the declared size before it reads a byte. */
    private static void rejectHugePredictorRows(COSStream stream) {
        for (COSBase each : elementsOf(stream.getDictionaryObject(COSName.DP, COSName.DECODE_PARMS))) {
            if (each instanceof COSDictionary parameters) {
                double bits = (double) parameters.getInt(COSName.COLUMNS, 1)
                        * parameters.getInt(COSName.COLORS, 1)
                        * parameters.getInt(COSName.BITS_PER_COMPONENT, 8);
                if (bits < 1 || bits > MAX_PREDICTOR_ROW_BITS) {
                    throw Refusal.damaged();
                }
            }
        }
    }

    /** A stream's content, charged to the budget as it is read unless it has been charged already. */
    static final class Decoded extends FilterInputStream {
        private final @Nullable Budget budget;

        private Decoded(InputStream decoded, @Nullable Budget budget) {
            super(decoded);
            this.budget = budget;
        }

        @Override
        public int read(byte[] bytes, int offset, int length) throws IOException {
            int count = in.read(bytes, offset, length);
            if (budget != null) {
                budget.spendInflated(Math.max(count, 0));
            }
            return count;
        }

        /** Known once all has been read. */
        boolean hasWrongChecksum() throws IOException {
            return in instanceof Flate flate && flate.hasWrongChecksum();
        }
    }

    private final class Buffer extends ByteArrayOutputStream {
        @Override
        public synchronized void write(int oneByte) {
            makeRoom(1);
            super.write(oneByte);
        }

        @Override
        public synchronized void write(byte[] bytes, int offset, int length) {
            makeRoom(length);
            super.write(bytes, offset, length);
        }

        private void makeRoom(int length) {
            budget.spendInflated(length);
            if (count + length > MAX_BUFFERED_BYTES) {
                throw Refusal.tooLarge(MAX_BUFFERED_BYTES, "inflated bytes in one stream");
            }
        }
    }
}

package in.casmail.parser.internal.pdf;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.Adler32;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;

/** Inflates a stream as viewers do: its checksum may be wrong or missing, and so may the mark of its last block. */
final class Flate extends InflaterInputStream {
    private static final int HEADER_BYTES = 2;
    private static final int BUFFER_BYTES = 4096;

    private final Adler32 checksum = new Adler32();

    Flate(InputStream deflated) throws IOException {
        super(withoutHeader(deflated), new Inflater(true), BUFFER_BYTES);
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        try {
            int count = super.read(bytes, offset, length);
            checksum.update(bytes, offset, Math.max(count, 0));
            return count;
        } catch (EOFException endsEarly) {
            return -1;
        }
    }

    /** To be asked once, at the end. A missing checksum is not a wrong one. */
    boolean hasWrongChecksum() throws IOException {
        int stated = 0;
        for (int index = 0, at = len - inf.getRemaining(); index < Integer.BYTES; index++, at++) {
            int each = at < len ? buf[at] & 0xFF : in.read();
            if (each < 0) {
                return false;
            }
            stated = stated << 8 | each;
        }
        return stated != (int) checksum.getValue();
    }

    @Override
    public void close() throws IOException {
        inf.end();
        super.close();
    }

    private static InputStream withoutHeader(InputStream deflated) throws IOException {
        deflated.readNBytes(HEADER_BYTES);
        return deflated;
    }
}

package in.casmail.ingest.spool;

import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;

/** An input stream that is defined by its block read. */
public abstract class BlockInputStream extends InputStream {
    /** Reads at least one byte, or gives -1 at the end. The length is never 0. */
    protected abstract int readBlock(byte[] into, int offset, int length) throws IOException;

    @Override
    public final int read(byte[] into, int offset, int length) throws IOException {
        Objects.checkFromIndexSize(offset, length, into.length);
        return length == 0 ? 0 : readBlock(into, offset, length);
    }

    @Override
    public final int read() throws IOException {
        byte[] one = new byte[1];
        return readBlock(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }
}

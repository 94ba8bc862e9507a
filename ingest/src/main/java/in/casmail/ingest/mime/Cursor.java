package in.casmail.ingest.mime;

import in.casmail.ingest.spool.SpooledBytes;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;

/** Reads a binary format from spooled bytes. It allocates nothing by a length that those bytes declare. */
final class Cursor {
    /** The bytes end too soon, or are not what the format allows. */
    static final class DamagedException extends Exception {
        private static final long serialVersionUID = 1;

        DamagedException() {
            // One file can be damaged in a million places, and a stack trace for each would take seconds.
            super(null, null, false, false);
        }
    }

    /** A stretch of spooled bytes, not yet read. */
    record Span(SpooledBytes source, long start, long length) {
        static Span of(SpooledBytes bytes) {
            return new Span(bytes, 0, bytes.size());
        }

        InputStream open() {
            return source.open(start, length);
        }

        byte[] head(int atMost) throws IOException {
            return open().readNBytes(atMost);
        }

        Span after(int count) {
            long skipped = Math.min(count, length);
            return new Span(source, start + skipped, length - skipped);
        }
    }

    private static final int BUFFER_BYTES = 512;
    private static final int COPY_BYTES = 8192;

    private final Span span;
    private final InputStream in;
    private long position;

    Cursor(Span span) {
        this(span, new BufferedInputStream(span.open(), BUFFER_BYTES));
    }

    private Cursor(Span span, InputStream in) {
        this.span = span;
        this.in = in;
    }

    long remaining() {
        return span.length - position;
    }

    int nextByte() throws IOException, DamagedException {
        require(remaining() > 0);
        position++;
        return in.read();
    }

    /** An unsigned number of up to seven bytes. */
    long littleEndian(int byteCount) throws IOException, DamagedException {
        long number = 0;
        for (int at = 0; at < byteCount; at++) {
            number |= (long) nextByte() << (8 * at);
        }
        return number;
    }

    /** Steps over the next bytes, and says where they are. */
    Span take(long count) throws IOException, DamagedException {
        require(count >= 0 && count <= remaining());
        var taken = new Span(span.source, span.start + position, count);
        in.skipNBytes(count);
        position += count;
        return taken;
    }

    Span takeRest() throws IOException, DamagedException {
        return take(remaining());
    }

    /** A cursor over the next bytes. It shares this one's buffer, so it must reach its end before this one goes on. */
    Cursor enter(long count) throws DamagedException {
        require(count >= 0 && count <= remaining());
        var inner = new Cursor(new Span(span.source, span.start + position, count), in);
        position += count;
        return inner;
    }

    void copy(long count, OutputStream out) throws IOException, DamagedException {
        require(count >= 0 && count <= remaining());
        for (long left = count; left > 0; left -= COPY_BYTES) {
            out.write(in.readNBytes((int) Math.min(left, COPY_BYTES)));
        }
        position += count;
    }

    static void require(boolean condition) throws DamagedException {
        if (!condition) {
            throw new DamagedException();
        }
    }
}

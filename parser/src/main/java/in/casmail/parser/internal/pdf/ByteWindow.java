package in.casmail.parser.internal.pdf;

import java.io.IOException;
import java.io.InputStream;

/** The next few bytes of a stream, in an array that its readers scan in place. A zero always follows the last. */
final class ByteWindow {
    static final int SIZE = 32 << 10;

    final byte[] bytes = new byte[SIZE + 1];
    int position;
    int limit;

    private final InputStream in;
    private boolean ended;

    ByteWindow(InputStream in) {
        this.in = in;
    }

    /** How many bytes lie ahead: at least those wanted, unless the stream ends before. It may move them. */
    int require(int wanted) throws IOException {
        if (limit - position < wanted && !ended) {
            refill(wanted);
        }
        return limit - position;
    }

    /** The next byte, or -1 at the end. */
    int read() throws IOException {
        return require(1) > 0 ? bytes[position++] & 0xFF : -1;
    }

    /** The byte this far ahead, or -1 past the end. */
    int peek(int ahead) throws IOException {
        return require(ahead + 1) > ahead ? bytes[position + ahead] & 0xFF : -1;
    }

    boolean skipIf(int expected) throws IOException {
        boolean found = peek(0) == expected;
        position += found ? 1 : 0;
        return found;
    }

    void skip(long count) throws IOException {
        for (long left = count; left > 0 && require(1) > 0; ) {
            int part = (int) Math.min(left, limit - position);
            position += part;
            left -= part;
        }
    }

    private void refill(int wanted) throws IOException {
        limit -= position;
        System.arraycopy(bytes, position, bytes, 0, limit);
        position = 0;
        while (limit < wanted && !ended) {
            int count = in.read(bytes, limit, SIZE - limit);
            ended = count <= 0;
            limit += Math.max(count, 0);
        }
        bytes[limit] = 0;
    }
}

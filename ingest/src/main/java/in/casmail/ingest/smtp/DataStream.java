package in.casmail.ingest.smtp;

import in.casmail.ingest.spool.BlockInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;

/**
 * The mail that follows DATA, without the dots that RFC 5321 adds. Only CRLF.CRLF ends it: to honour a bare line feed
 * would let a second mail be smuggled inside the first. It consumes nothing beyond that end.
 */
final class DataStream extends BlockInputStream {
    private enum State {
        IN_LINE,
        AFTER_CR,
        LINE_START,
        AFTER_DOT,
        AFTER_DOT_CR,
        ENDED
    }

    private final InputStream in;
    private final byte[] block = new byte[16 * 1024];
    private State state = State.LINE_START;
    private int position;
    private int limit;

    /** The stream must support {@link InputStream#mark}. */
    DataStream(InputStream in) {
        this.in = in;
    }

    @Override
    protected int readBlock(byte[] into, int offset, int length) throws IOException {
        int count = 0;
        while (count == 0 && state != State.ENDED) {
            if (position == limit) {
                fill();
            }
            count = unstuff(into, offset, offset + length) - offset;
            if (state == State.ENDED) {
                // What follows in the block is the next command.
                in.reset();
                in.skipNBytes(position);
            }
        }
        return count == 0 ? -1 : count;
    }

    private void fill() throws IOException {
        in.mark(block.length);
        position = 0;
        limit = in.read(block);
        if (limit < 0) {
            throw new EOFException("The connection ended before the mail did");
        }
    }

    /** Gives where the output ends. */
    private int unstuff(byte[] into, int start, int end) {
        int filled = start;
        while (position < limit && filled < end && state != State.ENDED) {
            byte next = block[position];
            if (state == State.IN_LINE && next != '\r') {
                filled += copyUpToCr(into, filled, end - filled);
            } else if (state == State.LINE_START && next == '.') {
                consume(State.AFTER_DOT);
            } else if (state == State.AFTER_DOT && next == '\r') {
                consume(State.AFTER_DOT_CR);
            } else if (state == State.AFTER_DOT_CR && next == '\n') {
                consume(State.ENDED);
            } else if (state == State.AFTER_DOT_CR) {
                into[filled++] = '\r';
                state = State.IN_LINE;
            } else {
                into[filled++] = next;
                consume(stateAfter(next));
            }
        }
        return filled;
    }

    private State stateAfter(byte copied) {
        if (copied == '\r') {
            return State.AFTER_CR;
        }
        return copied == '\n' && state == State.AFTER_CR ? State.LINE_START : State.IN_LINE;
    }

    private int copyUpToCr(byte[] into, int offset, int room) {
        int last = Math.min(limit, position + room);
        int end = position;
        while (end < last && block[end] != '\r') {
            end++;
        }
        int count = end - position;
        System.arraycopy(block, position, into, offset, count);
        position = end;
        return count;
    }

    private void consume(State nextState) {
        position++;
        state = nextState;
    }
}

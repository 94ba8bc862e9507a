package in.casmail.ingest.mime;

import in.casmail.ingest.spool.BlockInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;

/**
 * Ends each read at the end of a short line. When its buffer stops right after a boundary's text, mime4j takes the line
 * for that boundary, even if it goes on as a longer one.
 */
final class WholeLinesStream extends BlockInputStream {
    /** Far above the 70 characters that RFC 2046 allows a boundary. */
    private static final int SHORT_LINE = 256;

    private final PushbackInputStream in;

    WholeLinesStream(InputStream in) {
        this.in = new PushbackInputStream(in, SHORT_LINE);
    }

    @Override
    protected int readBlock(byte[] into, int offset, int length) throws IOException {
        int count = in.readNBytes(into, offset, length);
        for (int kept = count; kept > Math.max(0, count - SHORT_LINE); kept--) {
            if (into[offset + kept - 1] == '\n') {
                in.unread(into, offset + kept, count - kept);
                return kept;
            }
        }
        return count == 0 ? -1 : count;
    }
}

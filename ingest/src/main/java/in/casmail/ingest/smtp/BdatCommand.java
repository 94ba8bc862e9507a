package in.casmail.ingest.smtp;

import in.casmail.ingest.spool.BlockInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.subethamail.smtp.DropConnectionException;
import org.subethamail.smtp.RejectException;
import org.subethamail.smtp.server.Session;

/**
 * A mail in chunks (RFC 3030). The library's BDAT takes a chunk that a disconnect cut short for a whole mail.
 *
 * <p>Only the last chunk gets the verdict. Had an earlier one been deferred, those pipelined behind it would get 503,
 * which a sender may take for a bounce.
 */
final class BdatCommand extends ContentCommand {
    private static final Pattern ARGUMENTS = Pattern.compile("(?i)(?<size>\\d{1,18})(?<last> ++LAST)?");

    BdatCommand() {
        super("BDAT", "Sends a chunk of the mail: BDAT <bytes> [LAST]");
    }

    @Override
    void receive(String argument, Session session) throws IOException, RejectException {
        Matcher arguments = ARGUMENTS.matcher(argument);
        if (!arguments.matches()) {
            // A chunk of unknown length follows, and would be read as commands if the connection stayed open.
            throw new DropConnectionException(501, "5.5.4 Syntax: BDAT <bytes> [LAST]");
        }
        long size = Long.parseLong(arguments.group("size"));
        var chunk = new Chunk(session.getRawInput(), size);
        if (session.getRecipientCount() == 0) {
            if (size > Transaction.MAX_DISCARDED_BYTES) {
                throw new DropConnectionException(503, NO_RECIPIENT);
            }
            chunk.transferTo(OutputStream.nullOutputStream());
            throw new RejectException(503, NO_RECIPIENT);
        }
        if (arguments.group("last") == null) {
            Transaction.of(session).append(chunk);
            session.sendResponse("250 2.0.0 " + size + " bytes received.");
        } else {
            finish(chunk, session);
        }
    }

    private static final class Chunk extends BlockInputStream {
        private final InputStream in;
        private long left;

        Chunk(InputStream in, long size) {
            this.in = in;
            this.left = size;
        }

        @Override
        protected int readBlock(byte[] into, int offset, int length) throws IOException {
            if (left == 0) {
                return -1;
            }
            int count = in.read(into, offset, (int) Math.min(length, left));
            if (count < 0) {
                throw new EOFException("The connection ended before the chunk did");
            }
            left -= count;
            return count;
        }
    }
}

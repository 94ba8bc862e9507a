package in.casmail.ingest.imap;

import jakarta.mail.Message;
import jakarta.mail.MessageRemovedException;
import jakarta.mail.MessagingException;
import java.io.IOException;
import java.io.OutputStream;
import org.eclipse.angus.mail.iap.ByteArray;
import org.eclipse.angus.mail.imap.IMAPFolder;
import org.eclipse.angus.mail.imap.IMAPStore;
import org.eclipse.angus.mail.imap.protocol.BODY;
import org.jspecify.annotations.Nullable;

/**
 * The folder that mail waits in, with a download that knows where a message ends. Angus takes a NIL or empty answer for
 * the end, and some servers give one in passing. Here each fetch asks again for the last bytes of the one before, so a
 * true answer is never empty, and the end is an answer that holds those bytes and no more.
 */
final class InboxFolder extends IMAPFolder {
    private static final int FETCH_BYTES = 512 * 1024;
    private static final int OVERLAP_BYTES = 16;

    InboxFolder(String name, IMAPStore store) {
        super(name, UNKNOWN_SEPARATOR, store, null);
    }

    /**
     * Stops at the end of the message, or soon after the limit.
     *
     * @param statedSize may be an estimate, and saves a fetch when it is exact
     * @throws IOException when the server withholds a part of the message
     */
    void download(Message message, long statedSize, long limit, OutputStream into)
            throws MessagingException, IOException {
        int received = 0;
        while (received <= limit) {
            BODY answer = fetch(message, Math.max(0, received - OVERLAP_BYTES));
            ByteArray bytes = answer == null ? null : answer.getByteArray();
            if (answer == null || bytes == null || bytes.getCount() == 0) {
                if (received == 0 && statedSize == 0) {
                    return;
                }
                throw withheld(received, statedSize);
            }
            // A server that does not do partial fetches sends all of the message, with no origin.
            int repeated = received - Math.max(0, answer.getOrigin());
            int fresh = bytes.getCount() - repeated;
            if (repeated < 0 || fresh < 0) {
                throw withheld(received, statedSize);
            }
            into.write(bytes.getBytes(), bytes.getStart() + repeated, fresh);
            received += fresh;
            if (fresh == 0 || (received == statedSize && bytes.getCount() != FETCH_BYTES)) {
                return;
            }
        }
    }

    private @Nullable BODY fetch(Message message, int start) throws MessagingException {
        if (message.isExpunged()) {
            throw new MessageRemovedException("Another client removed the message");
        }
        return (BODY) doCommand(protocol ->
                protocol.peekBody(messageCache.seqnumOf(message.getMessageNumber()), "", start, FETCH_BYTES));
    }

    private static IOException withheld(int received, long statedSize) {
        return new IOException("The server sent nothing after " + received + " of about " + statedSize + " bytes");
    }
}

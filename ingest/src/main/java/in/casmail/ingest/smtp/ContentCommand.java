package in.casmail.ingest.smtp;

import java.io.IOException;
import java.io.InputStream;
import java.net.SocketTimeoutException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.subethamail.smtp.DropConnectionException;
import org.subethamail.smtp.RejectException;
import org.subethamail.smtp.internal.server.BaseCommand;
import org.subethamail.smtp.server.Session;

/** A command that a mail's bytes follow. Bytes that do not arrive whole end the connection, and nothing is stored. */
abstract class ContentCommand extends BaseCommand {
    static final String NO_RECIPIENT = "5.5.1 No recipient has been accepted.";

    private static final Logger LOG = LoggerFactory.getLogger(ContentCommand.class);

    ContentCommand(String name, String help) {
        super(name, help);
    }

    /** Reads the bytes and replies, or throws a refusal, which ends the transaction. */
    abstract void receive(String argument, Session session) throws IOException, RejectException;

    @Override
    public final void execute(String line, Session session) throws IOException, DropConnectionException {
        try {
            receive(getArgPredicate(line), session);
        } catch (DropConnectionException | SocketTimeoutException endsTheSession) {
            throw endsTheSession;
        } catch (RejectException refusal) {
            session.sendResponse(refusal.getErrorResponse());
            session.resetMailTransaction();
        } catch (IOException e) {
            LOG.debug("A mail was cut short: {}", e.getMessage());
            throw new DropConnectionException(421, "4.4.2 The mail did not arrive whole. Please send it again.");
        }
    }

    /** Hands the mail's last bytes to the transaction, and ends it with the verdict. */
    static void finish(InputStream lastBytes, Session session) throws IOException, RejectException {
        session.sendResponse("250 " + Transaction.of(session).data(lastBytes));
        session.resetMailTransaction();
    }
}

package in.casmail.ingest.smtp;

import java.io.IOException;
import java.net.SocketTimeoutException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.subethamail.smtp.DropConnectionException;
import org.subethamail.smtp.RejectException;
import org.subethamail.smtp.internal.server.BaseCommand;
import org.subethamail.smtp.server.Session;

/** Unlike the library's DATA, it reads in blocks, and ends the transaction after a refusal too. */
final class DataCommand extends BaseCommand {
    private static final Logger LOG = LoggerFactory.getLogger(DataCommand.class);

    DataCommand() {
        super("DATA", "Sends the mail. End it with <CR><LF>.<CR><LF>");
    }

    @Override
    public void execute(String line, Session session) throws IOException, DropConnectionException {
        if (session.getRecipientCount() == 0) {
            session.sendResponse("503 5.5.1 No recipient has been accepted.");
            return;
        }
        session.sendResponse("354 End data with <CR><LF>.<CR><LF>");
        try {
            session.sendResponse("250 " + session.getMessageHandler().data(new DataStream(session.getRawInput())));
        } catch (DropConnectionException | SocketTimeoutException endsTheSession) {
            throw endsTheSession;
        } catch (RejectException refusal) {
            session.sendResponse(refusal.getErrorResponse());
        } catch (IOException e) {
            LOG.debug("A mail was cut short: {}", e.getMessage());
            throw new DropConnectionException(421, "4.4.2 The mail did not arrive whole. Please send it again.");
        } finally {
            session.resetMailTransaction();
        }
    }
}

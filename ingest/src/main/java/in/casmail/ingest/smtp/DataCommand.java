package in.casmail.ingest.smtp;

import java.io.IOException;
import org.subethamail.smtp.RejectException;
import org.subethamail.smtp.server.Session;

/** Unlike the library's DATA, it reads in blocks, and ends the transaction after a refusal too. */
final class DataCommand extends ContentCommand {
    DataCommand() {
        super("DATA", "Sends the mail. End it with <CR><LF>.<CR><LF>");
    }

    @Override
    void receive(String argument, Session session) throws IOException, RejectException {
        if (session.getRecipientCount() == 0) {
            session.sendResponse("503 " + NO_RECIPIENT);
        } else if (Transaction.of(session).hasContent()) {
            throw new RejectException(503, "5.5.1 DATA cannot follow BDAT.");
        } else {
            session.sendResponse("354 End data with <CR><LF>.<CR><LF>");
            finish(new DataStream(session.getRawInput()), session);
        }
    }
}

package in.casmail.ingest.smtp;

import java.io.IOException;
import java.util.Optional;
import org.subethamail.smtp.RejectException;
import org.subethamail.smtp.internal.server.BaseCommand;
import org.subethamail.smtp.server.Session;

/** The library's RCPT leaves quotes and source routes in the address. */
final class RcptCommand extends BaseCommand {
    RcptCommand() {
        super("RCPT", "Specifies a recipient.", "TO:<recipient>");
    }

    @Override
    public void execute(String line, Session session) throws IOException {
        Optional<MailPath> recipient = MailPath.after("TO:", getArgPredicate(line));
        if (!session.isMailTransactionInProgress()) {
            session.sendResponse("503 5.5.1 The sender has not been given.");
        } else if (Transaction.of(session).hasContent()) {
            session.sendResponse("503 5.5.1 Recipients come before the first BDAT.");
        } else if (recipient.isEmpty()) {
            session.sendResponse("501 5.5.4 Syntax: RCPT TO:<address>");
        } else {
            try {
                Transaction.of(session).recipient(recipient.get().address());
                session.addRecipient(recipient.get().address());
                session.sendResponse("250 2.1.5 Ok");
            } catch (RejectException refusal) {
                session.sendResponse(refusal.getErrorResponse());
            }
        }
    }
}

package in.casmail.ingest.smtp;

import in.casmail.ingest.intake.Intake;
import in.casmail.ingest.intake.Verdict;
import java.io.IOException;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.subethamail.smtp.DropConnectionException;
import org.subethamail.smtp.internal.server.BaseCommand;
import org.subethamail.smtp.server.Session;

/** The library's MAIL overlooks a SIZE that another parameter follows, and fails on one beyond 2 GiB. */
final class MailCommand extends BaseCommand {
    private static final Pattern SIZE = Pattern.compile("(?i) SIZE=(\\d++)");

    private final Intake intake;

    MailCommand(Intake intake) {
        super("MAIL", "Specifies the sender.", "FROM:<sender> [SIZE=<bytes>]");
        this.intake = intake;
    }

    @Override
    public void execute(String line, Session session) throws IOException, DropConnectionException {
        Optional<MailPath> sender = MailPath.after("FROM:", getArgPredicate(line));
        if (session.isMailTransactionInProgress()) {
            session.sendResponse("503 5.5.1 The sender is already given.");
        } else if (sender.isEmpty()) {
            session.sendResponse("501 5.5.4 Syntax: MAIL FROM:<address>");
        } else if (declaresTooMuch(sender.get().parameters())) {
            Verdict refusal = intake.refuseOversized(List.of());
            session.sendResponse(refusal.smtpCode() + " " + refusal.smtpText());
        } else {
            session.startMailTransaction();
            Transaction.of(session).from(sender.get().address());
            session.sendResponse("250 2.1.0 Ok");
        }
    }

    private boolean declaresTooMuch(String parameters) {
        Matcher size = SIZE.matcher(parameters);
        return size.find() && new BigInteger(size.group(1)).compareTo(BigInteger.valueOf(intake.maxMailBytes())) > 0;
    }
}

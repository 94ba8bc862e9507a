package in.casmail.ingest.smtp;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.subethamail.smtp.internal.server.BaseCommand;
import org.subethamail.smtp.server.Session;

/** Unlike the library's EHLO, it offers PIPELINING and the true size limit. */
final class EhloCommand extends BaseCommand {
    private final long maxMailBytes;

    EhloCommand(long maxMailBytes) {
        super("EHLO", "Introduce yourself.", "<hostname>");
        this.maxMailBytes = maxMailBytes;
    }

    @Override
    public void execute(String line, Session session) throws IOException {
        String client = getArgPredicate(line);
        if (client.isEmpty()) {
            session.sendResponse("501 5.5.4 Syntax: EHLO <hostname>");
            return;
        }
        session.resetMailTransaction();
        session.setHelo(client);
        List<String> lines = new ArrayList<>(List.of(session.getServer().getHostName(), "SIZE " + maxMailBytes));
        if (session.getServer().getEnableTLS() && !session.isTLSStarted()) {
            lines.add("STARTTLS");
        }
        lines.addAll(List.of("PIPELINING", "CHUNKING", "SMTPUTF8"));
        session.sendResponse("250-" + String.join("\r\n250-", lines) + "\r\n250 8BITMIME");
    }
}

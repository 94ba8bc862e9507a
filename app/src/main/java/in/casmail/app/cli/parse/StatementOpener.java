package in.casmail.app.cli.parse;

import in.casmail.client.terminal.Printable;
import in.casmail.client.terminal.Terminal;
import in.casmail.parser.CasParser;
import in.casmail.parser.ParseOutcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Parses files with the given passwords. When none was given it asks, and keeps what worked for the next file. */
final class StatementOpener {
    private static final int MOST_PROMPTS_FOR_A_FILE = 3;

    private final CasParser parser;
    private final Terminal terminal;
    private final List<String> passwords;
    private final boolean mayAsk;
    private boolean hasAsked;

    StatementOpener(CasParser parser, List<String> given, Terminal terminal) {
        this.parser = parser;
        this.terminal = terminal;
        passwords = new ArrayList<>(given);
        mayAsk = given.isEmpty();
    }

    ParseOutcome open(Path file, Runnable beforePrompt) throws IOException {
        // A pipe can be read only once, and only from start to end.
        byte[] piped = Files.isRegularFile(file) ? null : Files.readAllBytes(file);
        ParseOutcome outcome = parse(file, piped, passwords);
        for (int i = 0; mayAsk && outcome instanceof ParseOutcome.Locked && i < MOST_PROMPTS_FOR_A_FILE; i++) {
            beforePrompt.run();
            String prompt = (i == 0 ? "Password for " : "That did not open it. Password for ") + file + ": ";
            String typed = terminal.askSecret(Printable.line(prompt));
            if (typed.isEmpty()) {
                break;
            }
            hasAsked = true;
            outcome = parse(file, piped, List.of(typed));
            if (!(outcome instanceof ParseOutcome.Locked)) {
                passwords.add(typed);
            }
        }
        return outcome;
    }

    String whyLocked() {
        return mayAsk && !hasAsked
                ? "It needs a password. Give it with --password or in CASMAIL_PDF_PASSWORD."
                : "Wrong password. NSDL and CDSL use the first holder's PAN; CAMS and KFintech use the password chosen when the statement was requested.";
    }

    private ParseOutcome parse(Path file, byte @Nullable [] piped, List<String> candidates) throws IOException {
        return piped == null ? parser.parse(file, candidates) : parser.parse(piped, candidates);
    }
}

package in.casmail.app.cli.parse;

import in.casmail.client.terminal.Printable;
import in.casmail.client.terminal.Terminal;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import picocli.CommandLine.Option;

/** The {@code --password} option. When none is given it asks, and keeps what worked for the next file. */
public final class Passwords {
    private static final String VARIABLE = "CASMAIL_PDF_PASSWORD";
    private static final int MOST_PROMPTS_FOR_A_FILE = 3;

    /** Does something with a PDF that may be locked. */
    public interface Attempt<T> {
        T with(List<String> passwords) throws IOException;
    }

    @Option(
            names = {"-p", "--password"},
            paramLabel = "PASSWORD",
            description = "The PDF's password; repeat it to try several. Default: " + VARIABLE
                    + ", or else a prompt on a terminal.")
    private List<String> given = new ArrayList<>();

    private final String fromEnvironment;
    private final Terminal terminal;
    private final List<String> typed = new ArrayList<>();
    private boolean hasAsked;

    public Passwords(Map<String, String> environment, Terminal terminal) {
        this.fromEnvironment = environment.getOrDefault(VARIABLE, "");
        this.terminal = terminal;
    }

    /** Those that were given, or else those that were typed and worked. */
    public List<String> known() {
        if (mayAsk()) {
            return List.copyOf(typed);
        }
        return given.isEmpty() ? List.of(fromEnvironment) : List.copyOf(given);
    }

    /** Returns {@code first} unless it is locked and somebody can be asked; then the last attempt's result. */
    public <T> T askIfLocked(Path file, T first, Predicate<T> isLocked, Attempt<T> attempt) throws IOException {
        T result = first;
        for (int i = 0; mayAsk() && isLocked.test(result) && i < MOST_PROMPTS_FOR_A_FILE; i++) {
            String prompt = (i == 0 ? "Password for " : "That did not open it. Password for ") + file + ": ";
            String answer = terminal.askSecret(Printable.line(prompt));
            if (answer.isEmpty()) {
                break;
            }
            hasAsked = true;
            result = attempt.with(List.of(answer));
            if (!isLocked.test(result)) {
                typed.add(answer);
            }
        }
        return result;
    }

    public String whyLocked() {
        return mayAsk() && !hasAsked
                ? "It needs a password. Give it with --password or in " + VARIABLE + "."
                : "Wrong password. NSDL and CDSL use the first holder's PAN; CAMS and KFintech use the password chosen when the statement was requested.";
    }

    void add(String password) {
        given.add(password);
    }

    boolean mayAsk() {
        return given.isEmpty() && fromEnvironment.isEmpty();
    }
}

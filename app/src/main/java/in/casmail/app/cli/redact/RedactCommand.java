package in.casmail.app.cli.redact;

import in.casmail.app.cli.parse.ExitStatus;
import in.casmail.app.cli.parse.FileName;
import in.casmail.app.cli.parse.FileProblem;
import in.casmail.app.cli.parse.Passwords;
import in.casmail.app.cli.parse.PdfInput;
import in.casmail.client.terminal.Printable;
import in.casmail.client.terminal.SystemTerminal;
import in.casmail.client.terminal.Terminal;
import in.casmail.parser.ParseOutcome;
import in.casmail.parser.Redaction;
import in.casmail.parser.Redactor;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code casmail redact}: its options, and the ways in which it can end. */
@Command(
        name = "redact",
        description = {
            "Makes a copy of a statement for a bug report.",
            "The copy fails as the original does, without saying whose it is. Names, addresses, identifiers and all"
                    + " unknown words are masked. ISINs, dates and figures stay, since the checks need them."
        },
        sortOptions = false,
        footer = {"", "Example:", "  casmail redact statement.pdf -o copy.pdf"},
        exitCodeListHeading = "%nExit codes:%n",
        exitCodeList = {
            "0:The copy was written",
            "1:The copy could not be written",
            "2:Wrong usage",
            "4:The password is missing or wrong",
            "5:The file is missing, or no PDF that can be opened"
        })
@SuppressWarnings("NullAway.Init") // Set by picocli.
public final class RedactCommand implements Callable<Integer> {
    @Parameters(
            paramLabel = "FILE",
            converter = FileName.class,
            description = "The statement, or - for standard input.")
    private Path file;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT.pdf",
            converter = FileName.class,
            description = "Where to write the copy. Choose a name that says nothing of its owner.")
    private Path copy;

    @Mixin
    private Passwords passwords;

    @Option(names = "--figures", description = "Masks ISINs, dates and figures too, which leaves only the layout.")
    private boolean figures;

    @Option(
            names = "--keep",
            paramLabel = "WORD",
            description = "Lets a word through, such as a label that casmail does not know. Repeat it for several.")
    private List<String> keep = new ArrayList<>();

    @Option(
            names = "--hide",
            paramLabel = "WORD",
            description = "Masks a word or number wherever it stands. Repeat it for several.")
    private List<String> hide = new ArrayList<>();

    @Spec
    private CommandSpec spec;

    private final InputStream standardInput;

    public RedactCommand(Map<String, String> environment) {
        this(environment, new SystemTerminal(), System.in);
    }

    RedactCommand(Map<String, String> environment, Terminal terminal, InputStream standardInput) {
        this.passwords = new Passwords(environment, terminal);
        this.standardInput = standardInput;
    }

    @Override
    public Integer call() throws IOException {
        PdfInput input;
        try {
            input = PdfInput.of(file, standardInput);
        } catch (IOException e) {
            return fail(file, ExitStatus.UNREADABLE, FileProblem.describe(file, e));
        }
        if (Files.isRegularFile(file) && !Files.isReadable(file)) {
            return fail(file, ExitStatus.UNREADABLE, "Permission denied.");
        }
        requireAPlaceForTheCopy();
        Redaction redaction;
        try {
            redaction = redact(input);
        } catch (IOException e) {
            boolean hasFolder = Files.isDirectory(copy.toAbsolutePath().resolveSibling("."));
            return fail(copy, ExitStatus.OUTPUT_FAILED, hasFolder ? FileProblem.ofWriting(e) : "No such folder.");
        }
        if (redaction instanceof Redaction.Written written) {
            new Report(spec.commandLine().getOut()).print(copy, written, figures);
            return ExitStatus.OK.code();
        }
        return ((Redaction.Unopened) redaction).outcome() instanceof ParseOutcome.Unreadable unreadable
                ? fail(file, ExitStatus.UNREADABLE, "No copy was made. " + unreadable.reason())
                : fail(file, ExitStatus.LOCKED, passwords.whyLocked());
    }

    private void requireAPlaceForTheCopy() throws IOException {
        boolean exists = Files.exists(copy);
        if (copy.toString().equals("-") || (exists && !Files.isRegularFile(copy))) {
            throw new ParameterException(spec.commandLine(), "--output must name a file, since the copy is read back.");
        }
        if (exists && Files.exists(file) && Files.isSameFile(file, copy)) {
            throw new ParameterException(spec.commandLine(), "--output names the original. Choose another file.");
        }
    }

    private Redaction redact(PdfInput input) throws IOException {
        var redactor = new Redactor();
        var options = new Redactor.Options(figures, Set.copyOf(keep), Set.copyOf(hide));
        Passwords.Attempt<Redaction> attempt = tried -> input.use(
                pdf -> redactor.redact(pdf, tried, options, copy), pdf -> redactor.redact(pdf, tried, options, copy));
        var locked = new Redaction.Unopened(new ParseOutcome.Locked());
        return passwords.askIfLocked(file, attempt.with(passwords.known()), locked::equals, attempt);
    }

    private int fail(Path about, ExitStatus status, String problem) {
        spec.commandLine().getErr().println(Printable.line("casmail: " + about + ": " + problem));
        return status.code();
    }
}

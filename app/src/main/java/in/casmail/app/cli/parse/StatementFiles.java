package in.casmail.app.cli.parse;

import in.casmail.client.terminal.SystemTerminal;
import in.casmail.client.terminal.Terminal;
import in.casmail.parser.CasParser;
import in.casmail.parser.ParseOutcome;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The statements that a command is given, and their passwords. It is a picocli mixin. */
public final class StatementFiles {
    @Parameters(
            paramLabel = "FILE",
            arity = "1..*",
            converter = FileName.class,
            description = "A statement from CAMS, KFintech, NSDL or CDSL, a folder of them, or - for standard input.")
    private List<Path> named = new ArrayList<>();

    @Mixin
    private Passwords passwords;

    private final Terminal terminal;
    private final InputStream standardInput;
    private @Nullable List<Path> files;

    public StatementFiles(Map<String, String> environment) {
        this(environment, new SystemTerminal());
    }

    public StatementFiles(Map<String, String> environment, Terminal terminal) {
        this(environment, terminal, System.in);
    }

    StatementFiles(Map<String, String> environment, Terminal terminal, InputStream standardInput) {
        this.passwords = new Passwords(environment, terminal);
        this.terminal = terminal;
        this.standardInput = standardInput;
    }

    /** In order, with a folder's PDFs in its place. */
    public List<Path> files() {
        if (files == null) {
            List<Path> found = new ArrayList<>();
            named.forEach(each -> found.addAll(PdfFolders.filesOf(each)));
            files = List.copyOf(found);
        }
        return files;
    }

    /**
     * Parses the files on all cores, and gives each outcome to {@code each} in order, on the calling thread; a missing
     * file counts as unreadable. Progress, and whatever is not a statement that adds up, is reported on {@code err}.
     *
     * @return the worst of the files' statuses
     */
    public ExitStatus read(CasParser parser, PrintWriter err, BiConsumer<Path, ParseOutcome> each) {
        ParseRun.Reader reader =
                (input, tried) -> input.use(pdf -> parser.parse(pdf, tried), pdf -> parser.parse(pdf, tried));
        var progress = new Progress(err, files().size() > 1 && terminal.showsErrors());
        int threads = Math.min(files().size(), Runtime.getRuntime().availableProcessors());
        return new ParseRun(reader, passwords, standardInput, progress).read(files(), threads, each);
    }

    /** For a reader that prints as it goes. */
    ExitStatus readInTurn(ParseRun.Reader reader, PrintWriter err, BiConsumer<Path, ParseOutcome> each) {
        return new ParseRun(reader, passwords, standardInput, new Progress(err, false)).read(files(), 1, each);
    }

    /** A folder counts as several, so that the output's shape does not depend on what is in it. */
    boolean areSeveral() {
        return named.size() > 1 || named.stream().anyMatch(PdfFolders::isFolder);
    }

    boolean isEmpty() {
        return named.isEmpty();
    }

    void add(Path file) {
        named.add(file);
    }

    void addPassword(String password) {
        passwords.add(password);
    }
}

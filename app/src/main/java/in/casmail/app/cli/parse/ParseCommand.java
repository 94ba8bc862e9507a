package in.casmail.app.cli.parse;

import in.casmail.client.terminal.Printable;
import in.casmail.client.terminal.SystemTerminal;
import in.casmail.client.terminal.Terminal;
import in.casmail.parser.CasParser;
import in.casmail.parser.ParseLimits;
import in.casmail.parser.SchemeDirectory;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code casmail parse}: its options, and what they select. */
@Command(
        name = "parse",
        description = "Parses statements offline and prints their holdings.",
        sortOptions = false,
        footer = {"", "Example:", "  casmail parse statement.pdf --format pretty"},
        exitCodeListHeading = "%nExit codes (with several files, the highest):%n",
        exitCodeList = {
            "0:Every statement was read and reconciles",
            "1:The result could not be written",
            "2:Wrong usage",
            "3:A statement was printed, but its numbers do not add up",
            "4:A password is missing or wrong",
            "5:A file is missing, damaged or no statement"
        })
public final class ParseCommand implements Callable<Integer> {
    private static final String PASSWORD_VARIABLE = "CASMAIL_PDF_PASSWORD";
    private static final String AMFI_VARIABLE = "CASMAIL_AMFI_FILE";

    @Parameters(
            paramLabel = "FILE",
            arity = "1..*",
            converter = FileName.class,
            description = "A statement from CAMS, KFintech, NSDL or CDSL.")
    private List<Path> files = new ArrayList<>();

    @Option(
            names = {"-p", "--password"},
            paramLabel = "PASSWORD",
            description = "The PDF's password; repeat it to try several. Default: " + PASSWORD_VARIABLE
                    + ", or else a prompt on a terminal.")
    private List<String> passwords = new ArrayList<>();

    @Option(
            names = {"-f", "--format"},
            paramLabel = "FORMAT",
            description = "json (default), pretty or csv.")
    private String format = "json";

    @Option(
            names = "--rows",
            paramLabel = "ROWS",
            description = "What a CSV row is: holdings (default) or transactions.")
    private @Nullable String rows;

    @Option(
            names = "--amfi-file",
            converter = FileName.class,
            paramLabel = "FILE",
            description =
                    "AMFI's NAVAll.txt, which gives schemes their AMFI code and type. Default: " + AMFI_VARIABLE + ".")
    private @Nullable Path amfiFile;

    @Spec
    @SuppressWarnings("NullAway.Init") // Set by picocli.
    private CommandSpec spec;

    private final Map<String, String> environment;
    private final Terminal terminal;
    private final Clock clock;

    public ParseCommand(Map<String, String> environment) {
        this(environment, new SystemTerminal(), Clock.systemUTC());
    }

    ParseCommand(Map<String, String> environment, Terminal terminal, Clock clock) {
        this.environment = environment;
        this.terminal = terminal;
        this.clock = clock;
    }

    /**
     * The command for {@code parse} with only files and passwords, read without picocli, whose start-up takes as long as
     * a parse. Empty for any other command line, and wherever a usage error is possible.
     */
    public static Optional<ParseCommand> ofPlainCall(String[] args, Map<String, String> environment) {
        if (args.length == 0 || !args[0].equals("parse") || environment.containsKey(AMFI_VARIABLE)) {
            return Optional.empty();
        }
        var command = new ParseCommand(environment);
        for (int i = 1; i < args.length; i++) {
            boolean namesPassword = args[i].equals("--password") || args[i].equals("-p");
            if (namesPassword && i + 1 < args.length && !args[i + 1].startsWith("-")) {
                command.passwords.add(args[++i]);
            } else if (!args[i].startsWith("-") && new File(args[i]).isFile()) {
                command.files.add(Path.of(args[i]));
            } else {
                return Optional.empty();
            }
        }
        return command.files.isEmpty() ? Optional.empty() : Optional.of(command);
    }

    @Override
    public Integer call() {
        return run(spec.commandLine().getOut(), spec.commandLine().getErr());
    }

    /** Returns the exit code. */
    public int run(PrintWriter out, PrintWriter err) {
        Output output = output();
        var parser = new CasParser(ParseLimits.DEFAULT, schemeDirectory());
        var opener = new StatementOpener(parser, givenPasswords(), terminal);
        var run = new ParseRun(opener, output, out, err);
        return run.parse(files, files.size() > 1 && terminal.showsErrors()).code();
    }

    private Output output() {
        String chosen = format.toLowerCase(Locale.ROOT);
        Output output = switch (chosen) {
            case "json" -> new JsonOutput(files.size() > 1, clock);
            case "pretty" -> new PrettyOutput(files.size() > 1);
            case "csv" -> new CsvOutput(csvRows());
            default -> throw usage("--format must be json, pretty or csv, not '" + format + "'.");
        };
        if (rows != null && !chosen.equals("csv")) {
            throw usage("--rows needs --format csv.");
        }
        return output;
    }

    private CsvOutput.Rows csvRows() {
        return switch (rows == null ? "holdings" : rows.toLowerCase(Locale.ROOT)) {
            case "holdings" -> CsvOutput.Rows.HOLDINGS;
            case "transactions" -> CsvOutput.Rows.TRANSACTIONS;
            default -> throw usage("--rows must be holdings or transactions, not '" + rows + "'.");
        };
    }

    private List<String> givenPasswords() {
        String fromEnvironment = environment.getOrDefault(PASSWORD_VARIABLE, "");
        return passwords.isEmpty() && !fromEnvironment.isEmpty() ? List.of(fromEnvironment) : passwords;
    }

    private SchemeDirectory schemeDirectory() {
        String fromEnvironment = environment.getOrDefault(AMFI_VARIABLE, "");
        if (amfiFile == null && fromEnvironment.isEmpty()) {
            return SchemeDirectory.EMPTY;
        }
        Path file = amfiFile == null ? Path.of(fromEnvironment) : amfiFile;
        try {
            return SchemeDirectory.read(file);
        } catch (IOException e) {
            throw usage((amfiFile == null ? AMFI_VARIABLE : "--amfi-file") + " " + file + ": "
                    + FileProblem.describe(file, e));
        }
    }

    private ParameterException usage(String message) {
        return new ParameterException(spec.commandLine(), Printable.line(message));
    }
}

package in.casmail.app.cli.parse;

import in.casmail.client.terminal.Printable;
import in.casmail.parser.CasParser;
import in.casmail.parser.ParseLimits;
import in.casmail.parser.ParseOutcome;
import in.casmail.parser.SchemeDirectory;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Clock;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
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
    private static final String AMFI_VARIABLE = "CASMAIL_AMFI_FILE";
    private static final Set<String> FORMATS = Set.of("json", "pretty", "csv");

    /** Ends a run whose output nobody will get. */
    private static final class OutputFailed extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    @Mixin
    private StatementFiles files;

    @Option(
            names = {"-f", "--format"},
            paramLabel = "FORMAT",
            description = "json (default), pretty or csv.")
    private @Nullable String format;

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

    @Option(
            names = "--explain",
            description =
                    "Prints, in place of the result, each line of the pages: the table and columns that it was read"
                            + " as, or that it was left unread.")
    private boolean explain;

    @Option(
            names = "--page",
            converter = PageRange.Converter.class,
            paramLabel = "PAGES",
            description = "What to explain: a page such as 3, or a range such as 3-5. Default: all.")
    private @Nullable PageRange pages;

    @Spec
    @SuppressWarnings("NullAway.Init") // Set by picocli.
    private CommandSpec spec;

    private final Map<String, String> environment;
    private final Clock clock;

    public ParseCommand(Map<String, String> environment) {
        this(environment, new StatementFiles(environment), Clock.systemUTC());
    }

    ParseCommand(Map<String, String> environment, StatementFiles files, Clock clock) {
        this.environment = environment;
        this.files = files;
        this.clock = clock;
    }

    /**
     * The command for {@code parse} with only files, passwords and a format, read without picocli, whose start-up takes
     * as long as a parse. Empty for any other command line, and wherever a usage error is possible.
     */
    public static Optional<ParseCommand> ofPlainCall(String[] args, Map<String, String> environment) {
        if (args.length == 0 || !args[0].equals("parse") || environment.containsKey(AMFI_VARIABLE)) {
            return Optional.empty();
        }
        var command = new ParseCommand(environment);
        for (int i = 1; i < args.length; i++) {
            boolean namesPassword = args[i].equals("--password") || args[i].equals("-p");
            boolean namesFormat = args[i].equals("--format") || args[i].equals("-f");
            boolean hasValue = i + 1 < args.length && !args[i + 1].startsWith("-");
            if (namesPassword && hasValue) {
                command.files.addPassword(args[++i]);
            } else if (namesFormat && hasValue && command.format == null && FORMATS.contains(args[i + 1])) {
                command.format = args[++i];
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
        try {
            return (explain ? explain(out, err) : print(out, err)).code();
        } catch (OutputFailed e) {
            err.println("casmail: The result could not be written to standard output.");
            err.flush();
            return ExitStatus.OUTPUT_FAILED.code();
        }
    }

    private ExitStatus print(PrintWriter out, PrintWriter err) {
        Output output = output();
        return files.read(new CasParser(ParseLimits.DEFAULT, schemeDirectory()), err, (file, outcome) -> {
            if (outcome instanceof ParseOutcome.Parsed parsed) {
                output.print(file, parsed.statement(), out);
                flush(out);
            }
        });
    }

    private ExitStatus explain(PrintWriter out, PrintWriter err) {
        if (format != null || rows != null) {
            throw usage("--explain has a form of its own, and takes neither --format nor --rows.");
        }
        var output = new ExplainOutput(files.areSeveral(), pages == null ? PageRange.ALL : pages, out);
        return files.readInTurn(output::explain, err, (file, outcome) -> {
            output.conclude(outcome);
            flush(out);
        });
    }

    private static void flush(PrintWriter out) {
        if (out.checkError()) {
            throw new OutputFailed();
        }
    }

    private Output output() {
        if (pages != null) {
            throw usage("--page needs --explain.");
        }
        String chosen = format == null ? "json" : format.toLowerCase(Locale.ROOT);
        Output output = switch (chosen) {
            case "json" -> new JsonOutput(files.areSeveral(), clock);
            case "pretty" -> new PrettyOutput(files.areSeveral());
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

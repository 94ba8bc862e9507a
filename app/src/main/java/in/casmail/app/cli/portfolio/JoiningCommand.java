package in.casmail.app.cli.portfolio;

import in.casmail.app.cli.parse.ExitStatus;
import in.casmail.app.cli.parse.StatementFiles;
import in.casmail.app.settings.Environment;
import in.casmail.app.settings.PortfolioOptions;
import in.casmail.client.terminal.Printable;
import in.casmail.parser.CasParser;
import in.casmail.portfolio.PortfolioBuilder;
import in.casmail.portfolio.PortfolioLimits;
import in.casmail.portfolio.model.Portfolio;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** What both commands do: make one portfolio of the files, and print something of it whatever became of each file. */
@Command(
        sortOptions = false,
        exitCodeListHeading = "%nExit codes (with several files, the highest):%n",
        exitCodeList = {
            "0:Every statement was used",
            "1:The result could not be written",
            "2:Wrong usage, or more files or rows than the limits allow",
            "3:A statement was left out, as its numbers do not add up",
            "4:A statement was left out, as its password is missing or wrong",
            "5:A file was left out, as it is missing, damaged or no statement"
        })
abstract class JoiningCommand implements Callable<Integer> {
    /** The settings of {@code serve} that count here too. The other flags have no variable. */
    private static final Set<String> SETTINGS = Set.of(
            "CASMAIL_AMFI_FILE",
            "CASMAIL_NAV_2018_FILE",
            "CASMAIL_TAX_CLASSES",
            "CASMAIL_MAX_PORTFOLIO_FILES",
            "CASMAIL_MAX_PORTFOLIO_ROWS");

    @Mixin
    private StatementFiles files;

    @Mixin
    private PortfolioOptions options = new PortfolioOptions();

    @Spec
    @SuppressWarnings("NullAway.Init") // Set by picocli.
    private CommandSpec spec;

    interface Printer {
        void print(Portfolio portfolio, PrintWriter out) throws IOException;
    }

    JoiningCommand(Map<String, String> environment) {
        files = new StatementFiles(environment);
    }

    /** Checks the command's own options, before any file is opened or any password asked for. */
    abstract Printer printer();

    CommandLine withSettingsFrom(Map<String, String> environment) {
        Map<String, String> settings = new HashMap<>(environment);
        settings.keySet().retainAll(SETTINGS);
        return Environment.asDefaultsOf(this, settings);
    }

    @Override
    public Integer call() throws IOException {
        Printer printer = printer();
        PortfolioLimits limits = options.limits();
        var builder = new PortfolioBuilder(limits);
        ExitStatus status;
        try {
            limits.checkFiles(files.files().size());
            status = files.read(
                    new CasParser(),
                    spec.commandLine().getErr(),
                    (file, outcome) -> builder.add(Objects.toString(file.getFileName(), file.toString()), outcome));
        } catch (PortfolioLimits.ExceededException e) {
            throw usage(e.getMessage() + ".");
        }
        PrintWriter out = spec.commandLine().getOut();
        printer.print(builder.build(), out);
        if (out.checkError()) {
            warn("The result could not be written to standard output.");
            return ExitStatus.OUTPUT_FAILED.code();
        }
        return status.code();
    }

    void warn(String sentence) {
        spec.commandLine().getErr().println("casmail: " + sentence);
    }

    ParameterException usage(String message) {
        return new ParameterException(spec.commandLine(), Printable.line(message));
    }
}

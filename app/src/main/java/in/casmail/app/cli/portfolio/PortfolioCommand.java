package in.casmail.app.cli.portfolio;

import in.casmail.app.cli.parse.JsonStream;
import in.casmail.portfolio.report.CsvReport;
import in.casmail.portfolio.report.JsonReport;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code casmail portfolio}. */
@Command(
        name = "portfolio",
        description = "Joins an investor's statements, offline, into one portfolio with its returns.",
        footer = {"", "Example:", "  casmail portfolio statements/*.pdf --format pretty"})
public final class PortfolioCommand extends JoiningCommand {
    @Option(
            names = {"-f", "--format"},
            paramLabel = "FORMAT",
            description = "json (default), pretty or csv.")
    private String format = "json";

    @Option(
            names = "--rows",
            paramLabel = "ROWS",
            description = "What a CSV row is: positions (default), transactions or lots.")
    private @Nullable String rows;

    private PortfolioCommand(Map<String, String> environment) {
        super(environment);
    }

    public static CommandLine commandLine(Map<String, String> environment) {
        return new PortfolioCommand(environment).withSettingsFrom(environment);
    }

    @Override
    Printer printer() {
        if (rows != null && !format.equalsIgnoreCase("csv")) {
            throw usage("--rows needs --format csv.");
        }
        CsvReport.Rows table = csvRows();
        return switch (format.toLowerCase(Locale.ROOT)) {
            case "json" ->
                (portfolio, out) -> JsonStream.print(json -> JsonReport.INDENTED.write(portfolio, true, json), out);
            case "pretty" -> PrettyPortfolio::print;
            case "csv" -> (portfolio, out) -> CsvReport.write(portfolio, table, out);
            default -> throw usage("--format must be json, pretty or csv, not '" + format + "'.");
        };
    }

    private CsvReport.Rows csvRows() {
        return Stream.of(CsvReport.Rows.values())
                .filter(each -> rows == null
                        ? each == CsvReport.Rows.POSITIONS
                        : each.name().equalsIgnoreCase(rows))
                .findFirst()
                .orElseThrow(() -> usage("--rows must be positions, transactions or lots, not '" + rows + "'."));
    }
}

package in.casmail.app.cli.portfolio;

import in.casmail.app.cli.parse.JsonStream;
import in.casmail.app.settings.ListOptions;
import in.casmail.portfolio.CapitalGains;
import in.casmail.portfolio.model.Gains;
import in.casmail.portfolio.model.Portfolio;
import in.casmail.portfolio.model.TaxYear;
import in.casmail.portfolio.report.CsvReport;
import in.casmail.portfolio.report.JsonReport;
import in.casmail.portfolio.report.Schedule112a;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code casmail gains}. */
@Command(
        name = "gains",
        description = {
            "Works out, offline, the capital gains on an investor's mutual fund folios.",
            "These are gains and not tax, and no tax adviser has checked the rules."
        },
        footer = {"", "Example:", "  casmail gains *.pdf --year 2025-26 --amfi-file NAVAll.txt --format pretty"})
public final class GainsCommand extends JoiningCommand {
    @Option(
            names = {"-f", "--format"},
            paramLabel = "FORMAT",
            description = "json (default), pretty, csv, or 112a for the rows of that schedule of the tax return.")
    private String format = "json";

    @Option(
            names = "--year",
            paramLabel = "YEAR",
            description = "Only the sales of this year from April to March, such as 2025-26.")
    private @Nullable String year;

    @Option(
            names = "--pan",
            paramLabel = "PAN",
            description = "Whose Schedule 112A, where the year's sales are under several PANs.")
    private @Nullable String pan;

    @Mixin
    private ListOptions lists = new ListOptions();

    private GainsCommand(Map<String, String> environment) {
        super(environment);
    }

    public static CommandLine commandLine(Map<String, String> environment) {
        return new GainsCommand(environment).withSettingsFrom(environment);
    }

    @Override
    Printer printer() {
        Optional<TaxYear> taxYear = Optional.ofNullable(year).map(text -> orUsage(() -> TaxYear.parse(text)));
        if (pan != null && !format.equalsIgnoreCase("112a")) {
            throw usage("--pan needs --format 112a.");
        }
        CapitalGains rules = lists.capitalGains();
        Function<Portfolio, Gains> gains = portfolio -> rules.of(portfolio, taxYear.orElse(null));
        return switch (format.toLowerCase(Locale.ROOT)) {
            case "json" ->
                (portfolio, out) ->
                        JsonStream.print(json -> JsonReport.INDENTED.write(gains.apply(portfolio), json), out);
            case "pretty" -> (portfolio, out) -> PrettyGains.print(portfolio, gains.apply(portfolio), out);
            case "csv" -> (portfolio, out) -> CsvReport.write(gains.apply(portfolio), out);
            case "112a" -> schedule112a(rules, taxYear.orElseThrow(() -> usage("--format 112a needs --year.")));
            default -> throw usage("--format must be json, pretty, csv or 112a, not '" + format + "'.");
        };
    }

    private Printer schedule112a(CapitalGains rules, TaxYear taxYear) {
        return (portfolio, out) -> {
            Schedule112a schedule = orUsage(() -> new Schedule112a(portfolio, rules, taxYear, pan));
            schedule.write(out);
            schedule.gaps().forEach(this::warn);
        };
    }

    /** The library's messages begin with the name of the value. */
    private <T> T orUsage(Supplier<T> checked) {
        try {
            return checked.get();
        } catch (IllegalArgumentException e) {
            throw usage("--" + e.getMessage() + ".");
        }
    }
}

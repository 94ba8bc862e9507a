package in.casmail.app.cli.portfolio;

import static in.casmail.app.cli.parse.PrettyStatement.figure;

import in.casmail.app.cli.parse.TextTable;
import in.casmail.portfolio.model.Gains;
import in.casmail.portfolio.model.Portfolio;
import in.casmail.portfolio.model.Position;
import in.casmail.portfolio.model.Slice;
import in.casmail.portfolio.model.TaxClass;
import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Capital gains as a table: each scheme's slices, the totals, and what they leave out. */
final class PrettyGains {
    private PrettyGains() {}

    static void print(Portfolio portfolio, Gains gains, PrintWriter out) {
        var table = new TextTable();
        table.prose("Capital gains on mutual fund folios, in INR");
        Words.filesLeftOut(portfolio).forEach(table::prose);
        table.blank();
        if (gains.slices().isEmpty()) {
            table.prose("No sales are known.");
        } else {
            slices(gains.slices(), table);
            totals(gains.totals(), table);
        }
        table.rule();
        for (Position position : gains.withheld()) {
            table.prose(
                    "Withheld: " + scheme(position) + ": " + Words.of(Objects.requireNonNull(position.noLots())) + ".");
        }
        table.prose("These are gains and not tax. No tax adviser has checked the rules.");
        table.print(out);
    }

    private static void slices(List<Slice> slices, TextTable table) {
        table.row("Sold", "Lot", "Gain", "Taxable gain");
        table.rule();
        slices.stream()
                .collect(Collectors.groupingBy(
                        slice -> scheme(slice.position()), LinkedHashMap::new, Collectors.toList()))
                .forEach((scheme, itsSlices) -> {
                    table.prose(scheme);
                    for (Slice slice : itsSlices) {
                        table.row(
                                slice.sold().toString(),
                                lot(slice),
                                figure(slice.gain()),
                                figure(slice.treatment().taxableGain()));
                    }
                    table.blank();
                });
    }

    private static void totals(List<Gains.Total> totals, TextTable table) {
        table.row("Year", "PAN, class and term", "Gain", "Taxable gain");
        table.rule();
        for (Gains.Total total : totals) {
            table.row(
                    total.year().toString(),
                    Objects.toString(total.pan(), "No PAN") + ", " + kind(total.taxClass(), total.term()),
                    figure(total.gain()),
                    figure(total.taxableGain()));
        }
    }

    private static String scheme(Position position) {
        return Words.account(position) + ", "
                + Objects.toString(position.name(), Objects.toString(position.isin(), ""));
    }

    private static String lot(Slice slice) {
        var words = new StringJoiner(", ");
        words.add(figure(slice.units()) + " units of " + slice.bought());
        words.add(kind(slice.taxClass(), slice.treatment().term()));
        slice.treatment().notes().forEach(note -> words.add(Words.of(note)));
        return words.toString();
    }

    private static String kind(@Nullable TaxClass taxClass, Slice.@Nullable Term term) {
        return taxClass == null ? "no class" : (taxClass + (term == null ? "" : " " + term)).toLowerCase(Locale.ROOT);
    }
}

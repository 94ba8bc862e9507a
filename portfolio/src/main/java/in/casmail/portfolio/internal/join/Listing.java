package in.casmail.portfolio.internal.join;

import static java.util.Comparator.comparing;
import static java.util.Comparator.naturalOrder;
import static java.util.Comparator.nullsFirst;
import static java.util.Comparator.reverseOrder;

import in.casmail.parser.model.Transaction;
import in.casmail.portfolio.model.Position;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What one statement says of one position.
 *
 * @param openUnits printed where the statement gives a ledger
 */
record Listing(
        Source source,
        Key key,
        Labels labels,
        Position.Valuation valuation,
        @Nullable BigDecimal cost,
        @Nullable BigDecimal openUnits,
        List<Transaction> rows) {

    /** The greatest has the last word. Past the valuation date it only keeps the order of the files from mattering. */
    static final Comparator<Listing> PRECEDENCE = comparing((Listing each) -> each.source.end())
            .thenComparing(each -> each.source.isRegistrar())
            .thenComparing(each -> each.source.isRegistrar() && each.isLedger())
            .thenComparing(each -> each.valuation.valuedOn(), nullsFirst(naturalOrder()))
            .thenComparing(each -> each.source.period().from(), nullsFirst(reverseOrder()))
            .thenComparing(Listing::compareContent);

    /** What it prints besides figures. */
    record Labels(
            @Nullable String name,
            @Nullable String pan,
            @Nullable String rtaCode,
            @Nullable Boolean isDemat) {}

    boolean isLedger() {
        return openUnits != null;
    }

    boolean hasNoUnits() {
        return valuation.units() != null && valuation.units().signum() == 0;
    }

    Listing withIsin(String isin) {
        return new Listing(
                source, Key.of(key.kind(), key.account(), isin, null), labels, valuation, cost, openUnits, rows);
    }

    /** Adds up a statement's entries for one position, as under two folios that differ only after the slash. */
    static Listing sumOf(List<Listing> entries) {
        if (entries.size() == 1) {
            return entries.get(0);
        }
        // An emptied entry may print no value or cost, and says nothing of the others' dates or form.
        List<Listing> open = entries.stream().filter(each -> !each.hasNoUnits()).toList();
        List<Listing> telling = open.isEmpty() ? entries : open;
        Listing first = telling.get(0);
        var labels = new Labels(
                first.labels.name(),
                printed(entries, each -> each.labels.pan()).findFirst().orElse(null),
                first.labels.rtaCode(),
                printed(telling, each -> each.labels.isDemat())
                        .reduce(Boolean::logicalAnd)
                        .orElse(null));
        var valuation = new Position.Valuation(
                sum(telling, each -> each.valuation.units()),
                sum(telling, each -> each.valuation.value()),
                printed(telling, each -> each.valuation.valuedOn())
                        .max(naturalOrder())
                        .orElse(null));
        return new Listing(
                first.source,
                first.key,
                labels,
                valuation,
                sum(telling, Listing::cost),
                printed(entries, Listing::openUnits).reduce(BigDecimal::add).orElse(null),
                entries.stream().flatMap(each -> each.rows.stream()).toList());
    }

    private static <T> Stream<T> printed(List<Listing> entries, Function<Listing, @Nullable T> field) {
        return entries.stream().map(field).filter(Objects::nonNull);
    }

    /** Null if any part is. */
    private static @Nullable BigDecimal sum(List<Listing> entries, Function<Listing, @Nullable BigDecimal> field) {
        List<BigDecimal> parts = printed(entries, field).toList();
        return parts.size() < entries.size() ? null : parts.stream().reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    private int compareContent(Listing other) {
        int order = withoutRows().compareTo(other.withoutRows());
        for (int index = 0; order == 0 && index < rows.size(); index++) {
            if (!rows.get(index).equals(other.rows.get(index))) {
                order = rows.get(index)
                        .toString()
                        .compareTo(other.rows.get(index).toString());
            }
        }
        return order;
    }

    private String withoutRows() {
        return source + " " + key + " " + labels + " " + valuation + " " + cost + " " + openUnits + " " + rows.size();
    }
}

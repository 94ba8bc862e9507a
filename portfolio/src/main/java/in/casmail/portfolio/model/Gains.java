package in.casmail.portfolio.model;

import static java.util.Comparator.comparing;
import static java.util.Comparator.naturalOrder;
import static java.util.Comparator.nullsLast;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Capital gains on mutual fund folios. They are not tax, which depends on what no statement shows.
 *
 * @param slices in the order of positions, then of sales, then of lots
 * @param withheld the folio positions whose gains cannot be known, in any year; see {@link Position#noLots()}
 */
public record Gains(List<Slice> slices, List<Position> withheld) {
    private static final Comparator<Total> ORDER = comparing(Total::year)
            .thenComparing(Total::pan, nullsLast(naturalOrder()))
            .thenComparing(Total::taxClass, nullsLast(comparing(TaxClass::name)))
            .thenComparing(Total::term, nullsLast(comparing(Slice.Term::name)));

    public Gains {
        slices = List.copyOf(slices);
        withheld = List.copyOf(withheld);
    }

    /** The sums for one year, PAN, class and term. A sum with a null in it is null. */
    public record Total(
            TaxYear year,
            @Nullable String pan,
            @Nullable TaxClass taxClass,
            Slice.@Nullable Term term,
            @Nullable BigDecimal gain,
            @Nullable BigDecimal taxableGain) {

        private Total plus(Total other) {
            return new Total(year, pan, taxClass, term, sum(gain, other.gain), sum(taxableGain, other.taxableGain));
        }

        private static @Nullable BigDecimal sum(@Nullable BigDecimal one, @Nullable BigDecimal other) {
            return one == null || other == null ? null : one.add(other);
        }
    }

    public Gains inYear(TaxYear year) {
        return new Gains(
                slices.stream().filter(slice -> slice.year().equals(year)).toList(), withheld);
    }

    /** By year, PAN, class and term, with nulls last. */
    public List<Total> totals() {
        Map<Total, Total> totals = new TreeMap<>(ORDER);
        for (Slice slice : slices) {
            var total = new Total(
                    slice.year(),
                    slice.position().pan(),
                    slice.taxClass(),
                    slice.treatment().term(),
                    slice.gain(),
                    slice.treatment().taxableGain());
            totals.merge(total, total, Total::plus);
        }
        return List.copyOf(totals.values());
    }
}

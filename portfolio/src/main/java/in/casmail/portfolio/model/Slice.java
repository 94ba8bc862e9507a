package in.casmail.portfolio.model;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The part of a sale that one lot serves, and how the law counts it.
 *
 * @param cost null for units that were a gift
 * @param taxClass null where nothing given tells it
 */
public record Slice(
        Position position,
        LocalDate bought,
        LocalDate sold,
        BigDecimal units,
        @Nullable BigDecimal cost,
        BigDecimal proceeds,
        @Nullable TaxClass taxClass,
        Treatment treatment) {

    public TaxYear year() {
        return TaxYear.of(sold);
    }

    public @Nullable BigDecimal gain() {
        return cost == null ? null : proceeds.subtract(cost);
    }

    /**
     * What the rules make of a slice. The notes say why anything is null.
     *
     * @param worth2018 only where it is {@link Note#GRANDFATHERED}
     */
    public record Treatment(
            @Nullable Term term,
            @Nullable BigDecimal taxableGain,
            List<Note> notes,
            @Nullable Worth worth2018) {
        public Treatment {
            notes = List.copyOf(notes);
        }
    }

    /** Of one unit and of the slice on 31 January 2018, unrounded. */
    public record Worth(BigDecimal nav, BigDecimal value) {}

    /** How long the units were held, by the rule for their class. */
    public enum Term {
        LONG,
        SHORT
    }

    /** In the order in which they are listed. */
    public enum Note {
        /** Sold on the very day on which the holding period ends. That is disputed, and counted as short. */
        ANNIVERSARY,
        /** Long-term equity sold before April 2018. */
        EXEMPT,
        /** Its value on 31 January 2018 may stand in for its cost. */
        GRANDFATHERED,
        /** Its cost is raised by the cost inflation index. */
        INDEXED,
        /** It would be grandfathered, but the NAV of that day was not given. */
        NO_2018_NAV,
        /** It would be indexed, by the series from before April 2017. */
        OLD_INDEX,
        UNKNOWN_CLASS,
        UNKNOWN_COST
    }
}

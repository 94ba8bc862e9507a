package in.casmail.parser.model;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A scheme in a folio. {@code units} is the closing balance. */
public record Scheme(
        @Nullable String isin,
        @Nullable String name,
        SchemeType type,
        BigDecimal units,
        @Nullable BigDecimal nav,
        @Nullable BigDecimal value,
        @Nullable BigDecimal cost,
        List<Transaction> transactions,
        List<String> nominees,
        Details details)
        implements Valued {

    public Scheme {
        transactions = List.copyOf(transactions);
        nominees = List.copyOf(nominees);
    }

    /** Value less cost; null if either is not printed. */
    public @Nullable BigDecimal gain() {
        return value == null || cost == null ? null : value.subtract(cost);
    }

    /** The gain for each hundred of cost, to two decimals. */
    public @Nullable BigDecimal gainPercentage() {
        BigDecimal gain = gain();
        if (gain == null || cost == null || cost.signum() == 0) {
            return null;
        }
        return gain.movePointRight(2).divide(cost, 2, RoundingMode.HALF_UP);
    }

    /**
     * Codes, balances and a date that only some statements print.
     *
     * @param valuationDate the date beside the market value, else that of the NAV. The depositories print neither.
     */
    public record Details(
            @Nullable String advisor,
            @Nullable String rtaCode,
            @Nullable String amfi,
            @Nullable Boolean isDemat,
            @Nullable BigDecimal openUnits,
            @Nullable BigDecimal closeUnits,
            @Nullable LocalDate valuationDate) {
        /** Without a valuation date. */
        public Details(
                @Nullable String advisor,
                @Nullable String rtaCode,
                @Nullable String amfi,
                @Nullable Boolean isDemat,
                @Nullable BigDecimal openUnits,
                @Nullable BigDecimal closeUnits) {
            this(advisor, rtaCode, amfi, isDemat, openUnits, closeUnits, null);
        }
    }
}

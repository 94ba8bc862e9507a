package in.casmail.parser.model;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A security in a demat account.
 *
 * @param units the whole closing balance, pledged and locked units included
 * @param openUnits the balance at the start of the period, where a ledger prints it
 */
public record Holding(
        AssetClass assetClass,
        @Nullable String isin,
        @Nullable String name,
        BigDecimal units,
        @Nullable BigDecimal value,
        List<Transaction> transactions,
        @Nullable BigDecimal openUnits,
        @Nullable BigDecimal closeUnits,
        BondTerms bond)
        implements Valued {

    public Holding {
        transactions = List.copyOf(transactions);
    }

    /** What a table of debt prints besides. Face and market value are for one unit. */
    public record BondTerms(
            @Nullable String couponRate,
            @Nullable LocalDate maturityDate,
            @Nullable BigDecimal faceValue,
            @Nullable BigDecimal marketValue) {
        public static final BondTerms NONE = new BondTerms(null, null, null, null);
    }
}

package in.casmail.parser.model;

import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * A row of a scheme's or a security's ledger.
 *
 * @param units positive in, negative out; null where no units move
 * @param balance the units held after the row, where printed
 */
public record Transaction(
        LocalDate date,
        @Nullable String description,
        TransactionType type,
        @Nullable BigDecimal amount,
        @Nullable BigDecimal units,
        @Nullable BigDecimal nav,
        @Nullable BigDecimal balance,
        @Nullable BigDecimal dividendRate,
        Details details) {

    /** Issuers print "no units" as a blank or as 0. */
    public boolean movesUnits() {
        return units != null && units.signum() != 0;
    }

    /** Stamp duty, STT or TDS on a row of its own. */
    public boolean isTax() {
        return !movesUnits()
                && (type == TransactionType.STAMP_DUTY_TAX
                        || type == TransactionType.STT_TAX
                        || type == TransactionType.TDS_TAX);
    }

    /** Paid out or reinvested. */
    public boolean isDividend() {
        return type == TransactionType.DIVIDEND_PAYOUT || type == TransactionType.DIVIDEND_REINVEST;
    }

    /** Columns that only the depositories print. Credit and debit have no sign. */
    public record Details(
            @Nullable BigDecimal credit,
            @Nullable BigDecimal debit,
            @Nullable String orderNo,
            @Nullable BigDecimal price,
            @Nullable BigDecimal stampDuty,
            @Nullable BigDecimal incomeDistribution,
            @Nullable BigDecimal capitalWithdrawal) {
        public static final Details NONE = new Details(null, null, null, null, null, null, null);
    }
}

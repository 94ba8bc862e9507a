package in.casmail.portfolio.internal.events;

import in.casmail.parser.model.TransactionType;
import java.math.BigDecimal;
import java.time.LocalDate;

/**
 * A row that counts, with its taxes. The kind gives the direction: only a payout that is taken back has a sign.
 *
 * @param amount as printed, so net of stamp duty, STT, TDS and exit load; 0 where there is none
 */
public record Event(Kind kind, LocalDate date, BigDecimal units, BigDecimal amount, Taxes taxes) {
    /** What happened. */
    public enum Kind {
        /** Also a switch in. */
        PURCHASE,
        REINVESTMENT,
        MERGER_IN,
        GIFT_IN,
        BONUS,
        /** Less than a unit that came for nothing. */
        CRUMB_IN,
        SEGREGATION,
        /** A redemption or a switch out. */
        SALE,
        MERGER_OUT,
        GIFT_OUT,
        /** Less than a unit that went for nothing, in no sale. */
        CRUMB_OUT,
        PAYOUT,
        UNEXPLAINED
    }

    /** What was charged on a row. */
    public record Taxes(BigDecimal stampDuty, BigDecimal stt, BigDecimal tds) {
        static final Taxes NONE = new Taxes(BigDecimal.ZERO, BigDecimal.ZERO, BigDecimal.ZERO);

        Taxes plus(TransactionType tax, BigDecimal amount) {
            return new Taxes(
                    tax == TransactionType.STAMP_DUTY_TAX ? stampDuty.add(amount) : stampDuty,
                    tax == TransactionType.STT_TAX ? stt.add(amount) : stt,
                    tax == TransactionType.TDS_TAX ? tds.add(amount) : tds);
        }
    }

    /** What units that came in cost. */
    public BigDecimal cost() {
        return amount.add(taxes.stampDuty());
    }

    /** What units that went out fetched before tax. */
    public BigDecimal proceeds() {
        return amount.add(taxes.stt()).add(taxes.tds());
    }
}

package in.casmail.parser.internal.ledger;

import in.casmail.parser.internal.reconcile.Audit;
import in.casmail.parser.internal.text.Numbers;
import in.casmail.parser.model.Transaction;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * Confirms that a fund row's amount, units and price came from the right columns. Their product is
 * only near the amount, since loads, taxes and rounding come between.
 */
public final class Amounts {
    private static final BigDecimal PURCHASE_ALLOWANCE = new BigDecimal("0.03");

    /** An exit load and the tax withheld from a non-resident can take much of a sale. */
    private static final BigDecimal SALE_ALLOWANCE = new BigDecimal("0.5");

    private Amounts() {}

    public static void check(int page, String scheme, Transaction row, @Nullable BigDecimal price, Audit audit) {
        BigDecimal share = switch (row.type()) {
            case PURCHASE, PURCHASE_SIP, SWITCH_IN -> PURCHASE_ALLOWANCE;
            case REDEMPTION, SWITCH_OUT -> SALE_ALLOWANCE;
            default -> null;
        };
        BigDecimal units = row.units();
        if (share == null || units == null || price == null || price.signum() == 0 || Numbers.isZero(row.amount())) {
            return;
        }
        BigDecimal product = units.multiply(price);
        BigDecimal rounding = price.abs().movePointLeft(3).add(Audit.PAISA);
        audit.near(
                page,
                scheme + ": a row's units times price",
                row.amount(),
                product,
                product.abs().multiply(share).add(rounding));
    }
}

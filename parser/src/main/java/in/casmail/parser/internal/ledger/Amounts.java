package in.casmail.parser.internal.ledger;

import in.casmail.parser.internal.reconcile.Audit;
import in.casmail.parser.internal.text.Text;
import in.casmail.parser.model.Transaction;
import java.math.BigDecimal;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Confirms that a fund row's amount, units and price came from the right columns. Their product is
 * only near the amount, since loads, taxes and rounding come between.
 */
public final class Amounts {
    /** A transaction charge can take a twentieth of a small instalment. */
    private static final BigDecimal PURCHASE_ALLOWANCE = new BigDecimal("0.1");

    /** An exit load and the tax withheld from a non-resident can take much of a sale. */
    private static final BigDecimal SALE_ALLOWANCE = new BigDecimal("0.5");

    /** The price is the NAV with or less a load. */
    private static final BigDecimal LOAD_ALLOWANCE = new BigDecimal("0.1");

    private Amounts() {}

    /** An amount goes the way of its units, even where only those are printed with a sign. */
    public static @Nullable BigDecimal signedLike(@Nullable BigDecimal units, @Nullable BigDecimal amount) {
        return units != null && amount != null && units.signum() * amount.signum() < 0 ? amount.negate() : amount;
    }

    public static void check(int page, String scheme, Transaction row, @Nullable BigDecimal price, Audit audit) {
        if (row.description() == null) {
            audit.problem(page, scheme, "words that tell the type of the row of " + row.date(), "nothing");
        }
        BigDecimal share = switch (row.type()) {
            case PURCHASE, PURCHASE_SIP, SWITCH_IN -> PURCHASE_ALLOWANCE;
            case REDEMPTION, SWITCH_OUT, SWITCH_IN_MERGER, SWITCH_OUT_MERGER, DIVIDEND_REINVEST, REVERSAL ->
                SALE_ALLOWANCE;
            default -> null;
        };
        BigDecimal units = row.units();
        if (share == null || units == null || price == null || price.signum() == 0 || row.amount() == null) {
            return;
        }
        if (row.amount().signum() == 0 && mayBeFree(row)) {
            return;
        }
        if (row.nav() != null && row.nav().compareTo(price) != 0) {
            audit.near(
                    page,
                    scheme + ": a row's price against its NAV",
                    row.nav(),
                    price,
                    price.abs().multiply(LOAD_ALLOWANCE));
            audit.require(
                    !haveChangedPlaces(row.nav(), price, units, row.amount()),
                    page,
                    scheme + ": a row's price and NAV",
                    "an amount that follows the price");
        }
        BigDecimal product = units.multiply(price);
        audit.near(
                page,
                scheme + ": a row's units times price",
                row.amount(),
                product,
                product.abs().multiply(share).add(rounding(price)));
    }

    /** A load never favours the investor, and the amount follows the price. Either alone could have another reason. */
    private static boolean haveChangedPlaces(BigDecimal nav, BigDecimal price, BigDecimal units, BigDecimal amount) {
        BigDecimal offNav = amount.subtract(units.multiply(nav)).abs();
        BigDecimal offPrice = amount.subtract(units.multiply(price)).abs();
        return nav.subtract(price).signum() == units.signum()
                && offNav.compareTo(offPrice) < 0
                && offPrice.compareTo(rounding(price)) > 0;
    }

    private static BigDecimal rounding(BigDecimal price) {
        return price.abs().movePointLeft(3).add(Audit.PAISA);
    }

    /** Units move for nothing in a bonus or a transmission. Where the row has a balance, that confirms its columns. */
    private static boolean mayBeFree(Transaction row) {
        return row.balance() != null
                || Text.key(Objects.requireNonNullElse(row.description(), "")).contains("bonus");
    }
}

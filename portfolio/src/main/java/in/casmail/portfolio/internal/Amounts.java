package in.casmail.portfolio.internal;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** Sums and shares of money and units. */
public final class Amounts {
    /** The decimals of money. */
    public static final int PAISE = 2;

    public static final BigDecimal NOTHING = new BigDecimal("0.00");

    private Amounts() {}

    public static BigDecimal orZero(@Nullable BigDecimal number) {
        return number == null ? BigDecimal.ZERO : number;
    }

    public static boolean areWithin(BigDecimal tolerance, BigDecimal one, BigDecimal other) {
        return one.subtract(other).abs().compareTo(tolerance) <= 0;
    }

    /** Half up. The whole gets all of it, so shares of what remains each time add up to the total exactly. */
    public static BigDecimal share(BigDecimal total, BigDecimal part, BigDecimal whole, int decimals) {
        return part.compareTo(whole) == 0
                ? total
                : total.multiply(part)
                        .divide(whole, decimals, RoundingMode.HALF_UP)
                        .min(total);
    }

    public static BigDecimal toPaise(BigDecimal amount) {
        return amount.setScale(PAISE, RoundingMode.HALF_UP);
    }
}

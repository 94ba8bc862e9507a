package in.casmail.portfolio.model;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * A yearly rate of return before tax, or why there is none. Exactly one of the two is null.
 *
 * @param percent to two decimals
 */
public record Xirr(@Nullable BigDecimal percent, @Nullable Reason reason) {
    public static Xirr of(BigDecimal percent) {
        return new Xirr(percent, null);
    }

    public static Xirr withheld(Reason reason) {
        return new Xirr(null, reason);
    }
}

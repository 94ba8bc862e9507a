package in.casmail.parser.internal.reconcile;

import in.casmail.parser.internal.text.Numbers;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** The three figures of a holding that check one another. */
public record Valuation(
        BigDecimal units,
        @Nullable BigDecimal price,
        @Nullable BigDecimal value) {
    BigDecimal product() {
        return units.multiply(Numbers.orZero(price));
    }

    /**
     * A depository values at more decimals than it prints, so each unit may be off by half the price's last digit. A
     * price has at least two decimals, even when its zeros are not printed.
     */
    BigDecimal allowance() {
        BigDecimal perUnit = price == null ? BigDecimal.ZERO : BigDecimal.valueOf(5, Math.max(price.scale(), 2) + 1);
        return Audit.PAISA.add(units.abs().multiply(perUnit));
    }

    /** Whether the value would fit these other units too, or fits them once units and price change places. */
    boolean couldBeOf(BigDecimal otherUnits) {
        if (price == null || value == null || price.compareTo(otherUnits) == 0) {
            return true;
        }
        var other = new Valuation(otherUnits, price, value);
        return other.product().subtract(value).abs().compareTo(other.allowance()) <= 0;
    }
}

package in.casmail.parser.model;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Something with a value in rupees. */
public interface Valued {
    /** Null when the statement prints none. */
    @Nullable
    BigDecimal value();

    /** Adds values up; a missing one counts as zero. */
    static BigDecimal sum(List<? extends Valued> items) {
        BigDecimal sum = BigDecimal.ZERO;
        for (Valued item : items) {
            BigDecimal value = item.value();
            if (value != null) {
                sum = sum.add(value);
            }
        }
        return sum;
    }
}

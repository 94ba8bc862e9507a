package in.casmail.parser.internal.reconcile;

import in.casmail.parser.internal.text.Numbers;
import in.casmail.parser.model.Valued;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Printed rows added up. How many they are decides how far a printed total may lie from their sum. */
public record Sum(BigDecimal amount, int rows) {
    public static final Sum ZERO = new Sum(BigDecimal.ZERO, 0);

    public static Sum of(List<? extends Valued> rows) {
        return new Sum(Valued.sum(rows), rows.size());
    }

    /** With one more row; one that prints no amount counts as zero. */
    public Sum plus(@Nullable BigDecimal row) {
        return new Sum(amount.add(Numbers.orZero(row)), rows + 1);
    }

    public Sum and(Sum more) {
        return new Sum(amount.add(more.amount), rows + more.rows);
    }

    /** Issuers add values up before they round them, so a total may be off by half a paisa a row, rounded up. */
    public boolean roundsTo(@Nullable BigDecimal total) {
        return total != null && total.subtract(amount).abs().compareTo(BigDecimal.valueOf((rows + 1) / 2, 2)) <= 0;
    }
}

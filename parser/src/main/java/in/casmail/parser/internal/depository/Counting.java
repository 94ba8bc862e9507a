package in.casmail.parser.internal.depository;

import in.casmail.parser.internal.reconcile.Audit;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** Whether the counts in the list of accounts include rows without units. */
public enum Counting {
    EVERY_ROW,
    WITH_OR_WITHOUT_EMPTY_ROWS;

    void check(int page, String where, @Nullable BigDecimal printed, long rows, long rowsWithUnits, Audit audit) {
        if (printed != null) {
            audit.equalToEither(
                    page,
                    where,
                    printed,
                    BigDecimal.valueOf(rows),
                    BigDecimal.valueOf(this == EVERY_ROW ? rows : rowsWithUnits));
        }
    }
}

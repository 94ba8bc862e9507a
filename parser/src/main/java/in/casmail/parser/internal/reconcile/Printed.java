package in.casmail.parser.internal.reconcile;

import in.casmail.parser.internal.geometry.Row;
import in.casmail.parser.internal.text.Numbers;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** A total, with the page that prints it, kept until there is something to compare it with. */
public record Printed(int page, String label, @Nullable BigDecimal amount) {
    /** From a row that is a label and its amount, in two cells or in one string. */
    public static Printed in(Row row, String label) {
        return new Printed(row.page(), label, Numbers.firstIn(row.text()));
    }
}

package in.casmail.parser.model;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** The days that a statement covers. One with only an "as on" day has it at both ends. */
public record StatementPeriod(
        @Nullable LocalDate from, @Nullable LocalDate to) {
    public static final StatementPeriod UNKNOWN = new StatementPeriod(null, null);
}

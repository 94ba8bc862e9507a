package in.casmail.portfolio.model;

import in.casmail.parser.model.Issuer;
import in.casmail.parser.model.StatementPeriod;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * A file that was given, and whether it counts. Only a statement that reconciles does.
 *
 * @param id the caller's own name for the file, if it gave one
 * @param value the statement's own total; null unless it was parsed
 * @param reason why it is not used; null if it is
 */
public record StatementFile(
        String name,
        @Nullable String id,
        @Nullable Issuer issuer,
        StatementPeriod period,
        @Nullable BigDecimal value,
        @Nullable Unused reason) {

    /** Why a file counts for nothing. */
    public enum Unused {
        MISMATCH,
        PASSWORD_REQUIRED,
        FAILED
    }

    public boolean isUsed() {
        return reason == null;
    }
}

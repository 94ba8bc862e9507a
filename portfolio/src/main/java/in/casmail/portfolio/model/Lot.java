package in.casmail.portfolio.model;

import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * Units that one row brought, or a part of them.
 *
 * @param cost with stamp duty; null for a gift, whose cost is the giver's
 */
public record Lot(
        LocalDate date, BigDecimal units, @Nullable BigDecimal cost) {}

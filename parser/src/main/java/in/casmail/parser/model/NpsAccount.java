package in.casmail.parser.model;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A National Pension System account.
 *
 * @param cra its record-keeping agency
 * @param value the sum of the funds, or the printed value when no funds are listed
 */
public record NpsAccount(
        @Nullable String pran, @Nullable String cra, BigDecimal value, List<Holder> holders, List<Fund> funds)
        implements Valued {

    public NpsAccount {
        holders = List.copyOf(holders);
        funds = List.copyOf(funds);
    }

    /** A pension fund in tier 1 or 2. */
    public record Fund(
            @Nullable String name,
            @Nullable BigDecimal units,
            @Nullable BigDecimal nav,
            @Nullable BigDecimal value,
            @Nullable BigDecimal cost,
            @Nullable Integer tier,
            @Nullable String manager)
            implements Valued {}
}

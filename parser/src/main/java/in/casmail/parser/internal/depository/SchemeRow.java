package in.casmail.parser.internal.depository;

import in.casmail.parser.internal.reconcile.Audit;
import in.casmail.parser.internal.reconcile.Valuation;
import in.casmail.parser.internal.text.Numbers;
import in.casmail.parser.model.Valued;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** A row of a table of folios: one scheme in one folio. */
public record SchemeRow(
        int page,
        HolderGroup group,
        String folio,
        @Nullable String isin,
        @Nullable String name,
        BigDecimal units,
        @Nullable BigDecimal nav,
        @Nullable BigDecimal value,
        @Nullable BigDecimal cost,
        @Nullable String advisor,
        @Nullable String rtaCode)
        implements Valued {

    Valuation valuation() {
        return new Valuation(units, nav, value == null && units.signum() == 0 ? BigDecimal.ZERO : value);
    }

    /** Checks the row against itself. {@code profit} is the unrealised profit or loss that it prints. */
    public void check(@Nullable BigDecimal profit, Audit audit) {
        String where = "Folio " + folio + ", " + name;
        audit.valuedAtRoundedPrice(page, where, valuation());
        // The profit may be left at zero where the registrar does not know the cost, or no units are left.
        if (profit != null && !(profit.signum() == 0 && (Numbers.isZero(cost) || units.signum() == 0))) {
            audit.near(
                    page,
                    where + ": value less cost",
                    profit,
                    Numbers.orZero(value).subtract(Numbers.orZero(cost)),
                    Audit.PAISA);
        }
    }
}

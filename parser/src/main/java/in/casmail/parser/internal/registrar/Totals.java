package in.casmail.parser.internal.registrar;

import in.casmail.parser.internal.reconcile.Audit;
import in.casmail.parser.internal.text.Numbers;
import in.casmail.parser.model.Scheme;
import in.casmail.parser.model.Valued;
import java.math.BigDecimal;
import java.util.List;

/** Checks a printed cost and value against the schemes that they sum, each of which was rounded by itself. */
final class Totals {
    private Totals() {}

    /** {@code figures} are those of the printed line: the value last, and the cost, if any, before it. */
    static void check(int page, String where, List<BigDecimal> figures, List<Scheme> schemes, Audit audit) {
        BigDecimal allowance = Audit.PAISA.multiply(BigDecimal.valueOf(schemes.size()));
        audit.near(page, where + ": market value", figures.get(figures.size() - 1), Valued.sum(schemes), allowance);
        BigDecimal cost = null;
        for (Scheme scheme : schemes) {
            cost = scheme.cost() == null ? cost : scheme.cost().add(Numbers.orZero(cost));
        }
        if (figures.size() > 1 && cost != null) {
            audit.near(page, where + ": cost", figures.get(figures.size() - 2), cost, allowance);
        }
    }
}

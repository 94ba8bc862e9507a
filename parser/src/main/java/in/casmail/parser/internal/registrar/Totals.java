package in.casmail.parser.internal.registrar;

import in.casmail.parser.internal.reconcile.Audit;
import in.casmail.parser.internal.reconcile.Printed;
import in.casmail.parser.internal.reconcile.Sum;
import in.casmail.parser.model.Scheme;
import java.math.BigDecimal;
import java.util.List;

/** Checks a printed cost and value against the schemes that they sum. */
final class Totals {
    private Totals() {}

    /** {@code figures} are those of the printed line: the value last, and the cost, if any, before it. */
    static void check(int page, String where, List<BigDecimal> figures, List<Scheme> schemes, Audit audit) {
        audit.total(value(page, where, figures), Sum.of(schemes));
        checkCost(page, where, figures, schemes, audit);
    }

    /** The same for the line that sums the whole statement. */
    static void checkGrand(int page, String where, List<BigDecimal> figures, List<Scheme> schemes, Audit audit) {
        audit.grandTotal(value(page, where, figures), Sum.of(schemes));
        checkCost(page, where, figures, schemes, audit);
    }

    private static Printed value(int page, String where, List<BigDecimal> figures) {
        return new Printed(page, where + ": market value", figures.get(figures.size() - 1));
    }

    /** Schemes without a cost count as zero, so that costs under a new label cannot go missing unseen. */
    private static void checkCost(int page, String where, List<BigDecimal> figures, List<Scheme> schemes, Audit audit) {
        if (figures.size() > 1) {
            Sum cost = Sum.ZERO;
            for (Scheme scheme : schemes) {
                cost = cost.plus(scheme.cost());
            }
            audit.total(new Printed(page, where + ": cost", figures.get(figures.size() - 2)), cost);
        }
    }
}

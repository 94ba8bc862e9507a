package in.casmail.parser.internal.nsdl;

import in.casmail.parser.internal.geometry.Row;
import in.casmail.parser.internal.reconcile.Audit;
import in.casmail.parser.internal.table.Cells;
import in.casmail.parser.internal.table.Column;
import in.casmail.parser.internal.table.Layout;
import in.casmail.parser.internal.table.Rows;
import in.casmail.parser.internal.table.Table;
import in.casmail.parser.internal.text.Numbers;
import in.casmail.parser.model.LifePolicy;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Life policies in an e-insurance account, and the line of the summary that counts them. */
final class Insurance {
    private static final Column NUMBER = Column.text("Policy No", "Policy Number");
    private static final Column SUM_ASSURED = Column.figures("Sum Assured");
    private static final Column LIFE_ASSURED = Column.text("Life Assured");
    private static final Column PROVIDER = Column.text("Insurance Company Name", "Insurance Company", "Insurer");
    private static final Column NAME = Column.text("Policy Name", "Plan Name");
    private static final Column STATUS = Column.text("Status");
    private static final Column PREMIUM =
            Column.figures("Premium Installment", "Premimum Installment", "Premium Instalment", "Premium Amount");
    private static final Column FREQUENCY = Column.text("Premium Frequency", "Frequency");
    private static final Layout LAYOUT = Layout.of("Life insurance policies", NUMBER, SUM_ASSURED)
            .andUsually(LIFE_ASSURED, PROVIDER, NAME, STATUS, PREMIUM, FREQUENCY);

    private final Rows rows;
    private final Audit audit;
    private final List<LifePolicy> policies = new ArrayList<>();
    private @Nullable Row summary;
    private boolean summarised;

    Insurance(Rows rows, Audit audit) {
        this.rows = rows;
        this.audit = audit;
    }

    /** The summary's line gives the number of policies, the number of insurers, and the cover. */
    void noteSummary(Row row) {
        summarised |= row.key().contains("typeofpolicy");
        if (row.figureCount() > 1 && row.span("lifeinsurance", "life", "lifepolicy", "lifeinsurancepolicy") != null) {
            summary = row;
        }
    }

    /** Whether the summary has its table of policies, which would show lost ones. */
    boolean isSummarised() {
        return summarised;
    }

    boolean readTable() {
        Table table = Table.open(LAYOUT, rows, Landmark::is, audit);
        if (table == null) {
            return false;
        }
        int first = policies.size();
        table.forEachRow(this::readPolicy);
        if (rows.hasNext() && Landmark.of(rows.peek()) == Landmark.TOTAL) {
            Row total = rows.next();
            List<BigDecimal> figures = Numbers.allIn(total.text());
            if (!figures.isEmpty() || policies.size() > first) {
                audit.equal(
                        total.page(),
                        LAYOUT.name() + ": Total",
                        figures.isEmpty() ? null : figures.get(figures.size() - 1),
                        cover(policies.subList(first, policies.size())));
            }
        }
        return true;
    }

    List<LifePolicy> finish() {
        if (summary != null) {
            audit.equal(
                    summary.page(),
                    "Number of policies",
                    Numbers.firstIn(summary.text()),
                    BigDecimal.valueOf(policies.size()));
            audit.equal(summary.page(), "Total Sum Assured", summary.lastFigure(), cover(policies));
        }
        return policies;
    }

    private void readPolicy(Cells row) {
        if (!row.has(NUMBER)) {
            row.reportUnread();
            return;
        }
        policies.add(new LifePolicy(
                row.code(NUMBER),
                row.text(PROVIDER),
                row.text(NAME),
                row.text(LIFE_ASSURED),
                row.text(STATUS),
                row.text(FREQUENCY),
                row.number(SUM_ASSURED),
                row.numberOrNote(PREMIUM)));
    }

    private static BigDecimal cover(List<LifePolicy> policies) {
        BigDecimal sum = BigDecimal.ZERO;
        for (LifePolicy policy : policies) {
            sum = sum.add(Numbers.orZero(policy.sumAssured()));
        }
        return sum;
    }
}

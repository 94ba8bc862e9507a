package in.casmail.parser.internal.nsdl;

import in.casmail.parser.internal.depository.Portfolio;
import in.casmail.parser.internal.geometry.Row;
import in.casmail.parser.internal.geometry.Span;
import in.casmail.parser.internal.reconcile.Audit;
import in.casmail.parser.internal.table.Column;
import in.casmail.parser.internal.table.Layout;
import in.casmail.parser.internal.table.Rows;
import in.casmail.parser.internal.table.Table;
import in.casmail.parser.internal.text.Numbers;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** The tables that say again what other tables hold, and so give nothing to the model. */
final class Restatements {
    private static final Column ISIN = Column.text("ISIN");
    private static final Column DATES = Column.text("Lock-in Expiry Date", "Lock-in", "Initiation Date");
    private static final Column QUANTITY = Column.figures("Quantity");
    private static final Layout LOCK_INS = Layout.of("Lock-ins and pledges", ISIN, DATES, QUANTITY)
            .andPerhaps(Column.text("ISIN Name"), Column.text("Category"), Column.text("Description"));

    /** A section's heading is at least this many times the size of a table's rows. */
    private static final float HEADING_SIZE = 1.7f;

    private final Rows rows;
    private final Portfolio portfolio;
    private final Audit audit;

    Restatements(Rows rows, Portfolio portfolio, Audit audit) {
        this.rows = rows;
        this.portfolio = portfolio;
        this.audit = audit;
    }

    /** This table has no heading, and may follow another account than its own, so only its labels tell it. */
    boolean readLockIns() {
        Table table = Table.open(LOCK_INS, rows, Landmark::is, audit.aside());
        if (table != null) {
            table.forEachRow(row -> {
                if (!row.has(ISIN) || !row.has(QUANTITY)) {
                    row.reportUnread();
                }
            });
        }
        return table != null;
    }

    /** Each unclaimed amount is a scheme among the folios. One that is not would be money left out. */
    void readUnclaimed() {
        rows.next();
        Row last = null;
        while (rows.hasNext() && !Landmark.is(rows.peek()) && !isHeadingAfter(last)) {
            last = rows.next();
            BigDecimal value = last.hasFigureSetApart() ? rightmostFigure(last) : null;
            if (value != null && !portfolio.folios().hasRowWorth(portfolio.group(), value)) {
                audit.problem(last.page(), "Unclaimed Amounts", "a scheme of this value among the folios", last.text());
            }
        }
    }

    /** Expense ratios and NPS contributions list ISINs, dates and amounts, and run to their note or the next section. */
    void skipLookAlike() {
        rows.next();
        Row last = null;
        while (rows.hasNext() && !Landmark.of(rows.peek()).opensASection() && !isHeadingAfter(last)) {
            last = rows.next();
            if (last.key().startsWith("note") && last.text().startsWith("(")) {
                return;
            }
        }
    }

    /** Whether the next row is a heading that is not known, over a table that must not be passed with this one. */
    private boolean isHeadingAfter(@Nullable Row last) {
        Row next = rows.peek();
        return last != null
                && next.figureCount() == 0
                && next.isOnePhrase()
                && next.lines().get(0).size()
                        >= HEADING_SIZE * last.lines().get(0).size();
    }

    private static @Nullable BigDecimal rightmostFigure(Row row) {
        Span rightmost = null;
        for (Span span : row.spans()) {
            if (Numbers.isFigure(span.text()) && (rightmost == null || span.right() > rightmost.right())) {
                rightmost = span;
            }
        }
        return rightmost == null ? null : Numbers.parse(rightmost.text());
    }
}

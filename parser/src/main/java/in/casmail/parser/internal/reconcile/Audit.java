package in.casmail.parser.internal.reconcile;

import in.casmail.parser.internal.geometry.Row;
import in.casmail.parser.internal.text.Isins;
import in.casmail.parser.model.Reconciliation;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * Counts the checks made on one statement, and keeps those that failed. A failure casts doubt on the holdings too,
 * unless the check was made {@link #aside()}.
 */
public final class Audit {
    public static final BigDecimal PAISA = new BigDecimal("0.01");

    private static final String NOTHING = "nothing";

    private final Findings findings;
    private final Trace trace;
    private final boolean ofHoldings;

    public Audit() {
        this(Trace.NONE);
    }

    public Audit(Trace trace) {
        this(new Findings(), trace, true);
    }

    private Audit(Findings findings, Trace trace, boolean ofHoldings) {
        this.findings = findings;
        this.trace = trace;
        this.ofHoldings = ofHoldings;
    }

    /** The same record, for checks whose failure says nothing against holdings that the totals prove. */
    public Audit aside() {
        return ofHoldings ? new Audit(findings, trace, false) : this;
    }

    public Trace trace() {
        return trace;
    }

    /** A figure that is missing on either side fails. */
    public void equal(int page, String where, @Nullable BigDecimal expected, @Nullable BigDecimal found) {
        near(page, where, expected, found, BigDecimal.ZERO);
    }

    public void near(
            int page, String where, @Nullable BigDecimal expected, @Nullable BigDecimal found, BigDecimal allowance) {
        if (expected != null && found != null && expected.subtract(found).abs().compareTo(allowance) <= 0) {
            findings.pass();
        } else {
            problem(page, where, shown(expected), shown(found));
        }
    }

    /** A printed total against the rows beneath it. Where it may stand over other rows, each reading is given. */
    public void total(Printed total, Sum... readings) {
        for (Sum reading : readings) {
            if (reading.roundsTo(total.amount())) {
                findings.pass();
                return;
            }
        }
        problem(total.page(), total.label(), shown(total.amount()), shown(readings[0].amount()));
    }

    /** As {@link #total}, for one that stands over everything, and so proves that no holding is missing. */
    public void grandTotal(Printed total, Sum... readings) {
        total(total, readings);
        findings.noteGrandTotal();
    }

    /** A printed count, if there is one, against each plausible reading of what it counts. */
    public void count(int page, String where, @Nullable BigDecimal printed, long... readings) {
        if (printed == null) {
            return;
        }
        for (long reading : readings) {
            if (printed.compareTo(BigDecimal.valueOf(reading)) == 0) {
                findings.pass();
                return;
            }
        }
        problem(page, where, shown(printed), String.valueOf(readings[0]));
    }

    /** Units times price against the value, to the paisa. */
    public void valued(int page, String what, Valuation row) {
        near(page, what + ": units times price", row.value(), row.product(), PAISA);
    }

    /** Units times price against a value that was worked out at more decimals than the price is printed with. */
    public void valuedAtRoundedPrice(int page, String what, Valuation row) {
        near(page, what + ": units times price", row.value(), row.product(), row.allowance());
    }

    /** Where a ledger ends, against the units held. If they differ, the holding's value may show which is right. */
    public void ledgerEnd(int page, String where, Valuation held, @Nullable BigDecimal closing) {
        boolean valueSettlesIt = closing == null || !held.couldBeOf(closing);
        (valueSettlesIt ? aside() : this).equal(page, where, held.units(), closing);
    }

    public void require(boolean holds, int page, String where, String expected) {
        if (holds) {
            findings.pass();
        } else {
            problem(page, where, expected, NOTHING);
        }
    }

    /** Text inside a table that fits none of its kinds of row. */
    public void unread(String where, Row row) {
        trace.unread(row);
        problem(row.page(), where, "a row that can be read", row.text());
    }

    /**
     * Text outside the known tables is prose, unless it has the look of a holding or a transaction. Whether it was a
     * holding is for the totals and counts to say.
     */
    public void passOver(Row row) {
        if (looksLikeAHolding(row)) {
            reportOutside(row);
        }
    }

    /**
     * For the pages of holdings and transactions, where every table with amounts is known: labels over a row with an
     * amount are a table that went unread, although it has no ISIN or date.
     */
    public void passOverAmongHoldings(Row row, @Nullable Row below) {
        passOver(row);
        if (below != null && row.looksLikeLabels() && below.hasAmountSetApart() && !looksLikeAHolding(below)) {
            reportOutside(below);
        }
    }

    public void problem(int page, String where, String expected, String found) {
        findings.fail(page, where, expected, found, ofHoldings);
    }

    /** A row is the last on its page. Should the next page be lost, the rest of its name may be, which no total shows. */
    public void noteRowAtEndOf(int page) {
        if (ofHoldings) {
            findings.noteHoldingAtEndOf(page);
        }
    }

    /** Goes with the problem that reports the lost page. */
    public void noteLossAfter(int page) {
        findings.noteLossAfter(page);
    }

    /** For a failure that was reported aside, and turns out to touch the holdings. */
    void doubtHoldings() {
        findings.doubtHoldings();
    }

    public Reconciliation result() {
        return findings.result();
    }

    private static boolean looksLikeAHolding(Row row) {
        return row.hasFigureSetApart() && (row.hasIsinOrDate() || Isins.find(row.text()) != null);
    }

    private void reportOutside(Row row) {
        trace.unread(row);
        aside().problem(row.page(), "Outside the known tables", "no holding or transaction", row.text());
    }

    private static String shown(@Nullable BigDecimal figure) {
        return figure == null ? NOTHING : figure.toPlainString();
    }
}

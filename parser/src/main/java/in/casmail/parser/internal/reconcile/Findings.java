package in.casmail.parser.internal.reconcile;

import in.casmail.parser.model.Reconciliation;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** What the checks on one statement have come to. */
final class Findings {
    /** Enough to show what went wrong, without a response that is mostly complaints. */
    private static final int MAX_PROBLEMS = 100;

    private static final int MAX_QUOTE = 200;

    private final List<Reconciliation.Problem> problems = new ArrayList<>();
    private final BitSet pagesEndingInAHolding = new BitSet();
    private final BitSet pagesBeforeALostOne = new BitSet();
    private int checks;
    private boolean hasGrandTotal;
    private boolean holdingsInDoubt;

    void pass() {
        checks++;
    }

    void fail(int page, String where, String expected, String found, boolean ofHoldings) {
        checks++;
        if (ofHoldings && !holdingsInDoubt && problems.size() == MAX_PROBLEMS) {
            // A long broken ledger must not crowd out the reason why the holdings are in doubt.
            problems.remove(MAX_PROBLEMS - 1);
        }
        if (problems.size() < MAX_PROBLEMS) {
            problems.add(new Reconciliation.Problem(page, quoted(where), quoted(expected), quoted(found)));
        }
        holdingsInDoubt |= ofHoldings;
    }

    void noteGrandTotal() {
        hasGrandTotal = true;
    }

    void doubtHoldings() {
        holdingsInDoubt = true;
    }

    void noteHoldingAtEndOf(int page) {
        pagesEndingInAHolding.set(page);
    }

    void noteLossAfter(int page) {
        pagesBeforeALostOne.set(page);
    }

    /** Without a grand total nothing proves the holdings, so that any problem may be theirs. */
    Reconciliation result() {
        boolean whole = !holdingsInDoubt && !pagesEndingInAHolding.intersects(pagesBeforeALostOne);
        return new Reconciliation(checks, problems, problems.isEmpty() || (hasGrandTotal && whole));
    }

    private static String quoted(String text) {
        return text.length() <= MAX_QUOTE
                ? text
                : text.substring(0, text.offsetByCodePoints(0, text.codePointCount(0, MAX_QUOTE) - 1));
    }
}

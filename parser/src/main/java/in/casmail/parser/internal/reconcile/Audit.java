package in.casmail.parser.internal.reconcile;

import in.casmail.parser.internal.geometry.Row;
import in.casmail.parser.internal.text.Isins;
import in.casmail.parser.internal.text.Numbers;
import in.casmail.parser.model.Reconciliation;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Counts the checks made on one statement, and keeps those that failed. */
public final class Audit {
    public static final BigDecimal PAISA = new BigDecimal("0.01");

    /** Enough to show what went wrong, without a response that is mostly complaints. */
    private static final int MAX_PROBLEMS = 100;

    private static final int MAX_QUOTE = 200;
    private static final String NOTHING = "nothing";

    private final List<Reconciliation.Problem> problems = new ArrayList<>();
    private final Trace trace;
    private int checks;

    public Audit() {
        this(Trace.NONE);
    }

    public Audit(Trace trace) {
        this.trace = trace;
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
            checks++;
        } else {
            problem(page, where, shown(expected), shown(found));
        }
    }

    /** For a printed figure that may mean either of two things. */
    public void equalToEither(
            int page, String where, @Nullable BigDecimal printed, BigDecimal found, BigDecimal alternative) {
        equal(page, where, printed, printed != null && printed.compareTo(alternative) == 0 ? alternative : found);
    }

    /**
     * Units times price against the value. A depository values at more decimals than it prints, so
     * each unit may be off by half the price's last digit. A price has at least two decimals, even
     * when its zeros are not printed.
     */
    public void valuedAtRoundedPrice(
            int page, String what, BigDecimal units, @Nullable BigDecimal price, @Nullable BigDecimal value) {
        BigDecimal perUnit = price == null ? BigDecimal.ZERO : BigDecimal.valueOf(5, Math.max(price.scale(), 2) + 1);
        valued(page, what, units, price, value, PAISA.add(units.abs().multiply(perUnit)));
    }

    /** Units times price against the value, to the paisa. */
    public void valued(
            int page, String what, BigDecimal units, @Nullable BigDecimal price, @Nullable BigDecimal value) {
        valued(page, what, units, price, value, PAISA);
    }

    private void valued(
            int page,
            String what,
            BigDecimal units,
            @Nullable BigDecimal price,
            @Nullable BigDecimal value,
            BigDecimal allowance) {
        near(page, what + ": units times price", value, units.multiply(Numbers.orZero(price)), allowance);
    }

    public void require(boolean holds, int page, String where, String expected) {
        if (holds) {
            checks++;
        } else {
            problem(page, where, expected, NOTHING);
        }
    }

    /** Text inside a table that fits none of its kinds of row. */
    public void unread(String where, Row row) {
        trace.unread(row);
        problem(row.page(), where, "a row that can be read", row.text());
    }

    /** Text outside the known tables is prose, unless it has the look of a holding or a transaction. */
    public void passOver(Row row) {
        if (row.hasFigureSetApart() && (row.hasIsinOrDate() || Isins.find(row.text()) != null)) {
            trace.unread(row);
            problem(row.page(), "Outside the known tables", "no holding or transaction", row.text());
        }
    }

    public void problem(int page, String where, String expected, String found) {
        checks++;
        if (problems.size() < MAX_PROBLEMS) {
            problems.add(new Reconciliation.Problem(page, quoted(where), quoted(expected), quoted(found)));
        }
    }

    public Reconciliation result() {
        return new Reconciliation(checks, problems);
    }

    private static String shown(@Nullable BigDecimal figure) {
        return figure == null ? NOTHING : figure.toPlainString();
    }

    private static String quoted(String text) {
        return text.length() <= MAX_QUOTE
                ? text
                : text.substring(0, text.offsetByCodePoints(0, text.codePointCount(0, MAX_QUOTE) - 1));
    }
}

package in.casmail.parser.model;

import java.util.List;

/**
 * How what was read compares with the statement's own balances and totals.
 *
 * @param checks how many comparisons were made
 * @param holdingsOk whether every holding was read whole, and the printed totals and counts prove that none is missing.
 *     It can hold beside problems, such as a ledger that does not add up or a table that is not known.
 */
public record Reconciliation(int checks, List<Problem> problems, boolean holdingsOk) {
    public Reconciliation {
        problems = List.copyOf(problems);
    }

    /** For a result in which any problem casts doubt on the holdings. */
    public Reconciliation(int checks, List<Problem> problems) {
        this(checks, problems, problems.isEmpty());
    }

    /** True when every check held and no row of a table went unread. */
    public boolean isOk() {
        return problems.isEmpty();
    }

    /**
     * A check that failed. It quotes the statement, so keep it out of logs.
     *
     * @param page counted from 1, as a PDF viewer does
     */
    public record Problem(int page, String where, String expected, String found) {}
}

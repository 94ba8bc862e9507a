package in.casmail.parser.model;

import java.util.List;

/**
 * How what was read compares with the statement's own balances and totals.
 *
 * @param checks how many comparisons were made
 */
public record Reconciliation(int checks, List<Problem> problems) {
    public Reconciliation {
        problems = List.copyOf(problems);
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

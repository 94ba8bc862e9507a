package in.casmail.parser.internal.redact;

import in.casmail.parser.ParseOutcome;
import in.casmail.parser.internal.text.Numbers;
import in.casmail.parser.model.Reconciliation;
import in.casmail.parser.model.Statement;
import java.util.ArrayList;
import java.util.List;

/**
 * How a parse ended, in a form that masking does not change, and that is small whatever the statement's size.
 *
 * @param verdict completes the sentence "The original is"
 * @param facts a hash of all figures, dates, kinds and ISINs
 */
public record Symptoms(String verdict, List<Reconciliation.Problem> problems, long facts) {

    public static Symptoms of(ParseOutcome outcome) {
        if (!(outcome instanceof ParseOutcome.Parsed parsed)) {
            String reason = outcome instanceof ParseOutcome.Unreadable unreadable ? unreadable.reason() : "Locked.";
            return new Symptoms("refused (" + reason.substring(0, reason.indexOf('.')) + ")", List.of(), 0);
        }
        Statement statement = parsed.statement();
        long[] hash = {0};
        Facts.of(
                statement,
                fact -> hash[0] = hash[0] * 1_000_003 + String.valueOf(fact).hashCode());
        Reconciliation reconciliation = statement.reconciliation();
        return new Symptoms(
                "a " + statement.issuer() + " statement " + status(reconciliation),
                reconciliation.problems().stream().map(Symptoms::shapeOf).toList(),
                hash[0]);
    }

    /** Sentences that quote neither file. Empty when the copy fails as this one does. */
    public List<String> differencesIn(Symptoms copy) {
        if (!verdict.equals(copy.verdict)) {
            return List.of("The original is " + verdict + ", but the copy is " + copy.verdict + ".");
        }
        List<String> differences = new ArrayList<>();
        if (!problems.equals(copy.problems)) {
            int same = 0;
            while (same < Math.min(problems.size(), copy.problems.size())
                    && problems.get(same).equals(copy.problems.get(same))) {
                same++;
            }
            int page = (same < problems.size() ? problems : copy.problems)
                    .get(same)
                    .page();
            differences.add("The original's problems (" + problems.size() + ") and the copy's (" + copy.problems.size()
                    + ") first differ on page " + page + ".");
        }
        if (facts != copy.facts) {
            differences.add("The copy gives other figures, dates or types than the original.");
        }
        return differences;
    }

    private static String status(Reconciliation reconciliation) {
        if (reconciliation.isOk()) {
            return "that adds up";
        }
        return reconciliation.holdingsOk() ? "with a mismatch outside its holdings" : "with a mismatch";
    }

    private static Reconciliation.Problem shapeOf(Reconciliation.Problem problem) {
        boolean figures = Numbers.isFigure(problem.expected()) && Numbers.isFigure(problem.found());
        return new Reconciliation.Problem(
                problem.page(),
                shapeOf(problem.where()),
                figures ? problem.expected() : shapeOf(problem.expected()),
                figures ? problem.found() : shapeOf(problem.found()));
    }

    /** Only the lengths of its words, since garbled text loses even its marks. */
    private static String shapeOf(String text) {
        char[] shape = text.toCharArray();
        for (int index = 0; index < shape.length; index++) {
            shape[index] = shape[index] == ' ' ? ' ' : 'a';
        }
        return new String(shape);
    }
}

package in.casmail.parser.internal.pdf;

import in.casmail.parser.internal.geometry.Rule;
import java.util.ArrayList;
import java.util.List;

/** Keeps the level and upright edges of painted paths: the rules and cell boxes of tables. */
final class RuleCollector {
    /** Tables need far fewer. A page with more is a drawing, and the rest of it is ignored. */
    private static final int MAX_RULES = 20_000;

    private static final double TOLERANCE = 0.1;

    private final List<Rule> rules = new ArrayList<>();
    private int paintedCount;
    private int curveCount;
    private double x;
    private double y;

    void moveTo(Transform toPage, double toX, double toY) {
        x = toPage.x(toX, toY);
        y = toPage.y(toX, toY);
    }

    void lineTo(Transform toPage, double toX, double toY) {
        double fromX = x;
        double fromY = y;
        moveTo(toPage, toX, toY);
        boolean level = Math.abs(y - fromY) < TOLERANCE;
        boolean upright = Math.abs(x - fromX) < TOLERANCE;
        if (level == upright || rules.size() == MAX_RULES) {
            return;
        }
        rules.add(
                level
                        ? new Rule(true, (float) y, (float) Math.min(x, fromX), (float) Math.max(x, fromX))
                        : new Rule(false, (float) x, (float) Math.min(y, fromY), (float) Math.max(y, fromY)));
    }

    void rectangle(Transform toPage, double left, double bottom, double width, double height) {
        moveTo(toPage, left, bottom);
        lineTo(toPage, left + width, bottom);
        lineTo(toPage, left + width, bottom + height);
        lineTo(toPage, left, bottom + height);
        lineTo(toPage, left, bottom);
    }

    /** No rule starts where a curve ends. */
    void curve() {
        curveCount++;
        x = Double.NaN;
        y = Double.NaN;
    }

    void paint() {
        paintedCount = rules.size();
    }

    /** The path was only a clip. */
    void discard() {
        rules.subList(paintedCount, rules.size()).clear();
    }

    List<Rule> finish() {
        discard();
        return rules;
    }

    int curveCount() {
        return curveCount;
    }
}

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
    private int curvesInPath;
    private double x;
    private double y;
    private double startX;
    private double startY;
    private boolean hasPath;
    private double left;
    private double bottom;
    private double right;
    private double top;

    void moveTo(Transform toPage, double toX, double toY) {
        reach(toPage.x(toX, toY), toPage.y(toX, toY));
        startX = x;
        startY = y;
    }

    void lineTo(Transform toPage, double toX, double toY) {
        edgeTo(toPage.x(toX, toY), toPage.y(toX, toY));
    }

    void close() {
        if (hasPath) {
            edgeTo(startX, startY);
        }
    }

    void rectangle(Transform toPage, double fromX, double fromY, double width, double height) {
        moveTo(toPage, fromX, fromY);
        lineTo(toPage, fromX + width, fromY);
        lineTo(toPage, fromX + width, fromY + height);
        lineTo(toPage, fromX, fromY + height);
        close();
    }

    /** No rule starts where a curve ends. */
    void curve(Transform toPage, Operands points) {
        for (int index = 0; index + 1 < points.numberCount(); index += 2) {
            double pointX = points.number(index);
            double pointY = points.number(index + 1);
            reach(toPage.x(pointX, pointY), toPage.y(pointX, pointY));
        }
        curvesInPath++;
        x = Double.NaN;
        y = Double.NaN;
    }

    Box boxOfPath() {
        return hasPath ? new Box(left, bottom, right, top) : Box.EVERYWHERE;
    }

    /** A path that is not painted was only a clip, or lies in a hidden layer. */
    void endPath(boolean painted) {
        if (painted) {
            paintedCount = rules.size();
            curveCount += curvesInPath;
        }
        while (rules.size() > paintedCount) {
            rules.remove(rules.size() - 1);
        }
        curvesInPath = 0;
        hasPath = false;
    }

    List<Rule> finish() {
        endPath(false);
        return rules;
    }

    int curveCount() {
        return curveCount;
    }

    private void edgeTo(double toX, double toY) {
        boolean level = Math.abs(toY - y) < TOLERANCE;
        boolean upright = Math.abs(toX - x) < TOLERANCE;
        if (level != upright && rules.size() < MAX_RULES) {
            rules.add(level ? rule(true, toY, x, toX) : rule(false, toX, y, toY));
        }
        reach(toX, toY);
    }

    private static Rule rule(boolean level, double at, double one, double other) {
        return one < other
                ? new Rule(level, (float) at, (float) one, (float) other)
                : new Rule(level, (float) at, (float) other, (float) one);
    }

    private void reach(double toX, double toY) {
        x = toX;
        y = toY;
        left = hasPath && left < x ? left : x;
        right = hasPath && right > x ? right : x;
        bottom = hasPath && bottom < y ? bottom : y;
        top = hasPath && top > y ? top : y;
        hasPath = true;
    }
}

package in.casmail.portfolio.internal.returns;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;

/**
 * Finds every rate at which flows are worth nothing. Newton's method finds one root and is silent on others, and a grid
 * misses two that lie close.
 *
 * <p>With x = ln(1 + r), the roots are those of g(x) = ln(value received) − ln(value paid). Each logarithm is convex, so
 * its slopes at the ends of an interval bound the slope of g within. The range is halved until those bounds prove, for
 * each piece, that g is monotonic or that it cannot reach 0.
 */
final class RootFinder {
    private static final double LOWEST = Math.log(0.000001); // −99.9999 %
    private static final double HIGHEST = Math.log(1001); // 100,000 %
    private static final double NOISE = 1e-13;
    private static final double NARROWEST = 1e-7;

    /** Roots this close are one rate, as where g touches 0 and turns back. */
    private static final double SAME_ROOT = 1e-5;

    /** Bounds the work on flows that cancel at nearly every rate. Ledgers take some dozens. */
    private static final int MOST_STEPS = 20_000;

    private final Discounted received;
    private final Discounted paid;
    private final List<Double> roots = new ArrayList<>();
    private int steps;

    private record Point(double x, Discounted.Value received, Discounted.Value paid) {
        double g() {
            return received.log() - paid.log();
        }

        double slope() {
            return paid.meanYears() - received.meanYears();
        }
    }

    private RootFinder(SortedMap<LocalDate, BigDecimal> byDay) {
        received = new Discounted(byDay, 1);
        paid = new Discounted(byDay, -1);
    }

    /** The rates in rising order, where 0.1 is 10 %. Empty too if they could not all be told. */
    static List<Double> rates(SortedMap<LocalDate, BigDecimal> byDay) {
        var finder = new RootFinder(byDay);
        if (finder.received.isEmpty() || finder.paid.isEmpty()) {
            return List.of();
        }
        finder.search(finder.at(LOWEST), finder.at(HIGHEST));
        return finder.steps > MOST_STEPS
                ? List.of()
                : finder.roots.stream().map(Math::expm1).toList();
    }

    private void search(Point left, Point right) {
        double least = right.paid().meanYears() - left.received().meanYears();
        double most = left.paid().meanYears() - right.received().meanYears();
        boolean crosses = (left.g() > 0) != (right.g() > 0);
        double width = right.x() - left.x();
        if (least > 0 || most < 0 || width < NARROWEST) {
            if (crosses) {
                add(refine(left, right));
            } else if (Math.min(Math.abs(left.g()), Math.abs(right.g())) < NOISE) {
                add(Math.abs(left.g()) < NOISE ? left.x() : right.x());
            }
        } else if (steps <= MOST_STEPS && (crosses || canReachZero(left, right, Math.abs(least), Math.abs(most)))) {
            Point middle = at(left.x() + width / 2);
            search(left, middle);
            search(middle, right);
        }
    }

    /** Whether g could get to 0 and back within the interval, falling and rising as fast as it may. */
    private static boolean canReachZero(Point left, Point right, double fall, double rise) {
        double there = Math.max(0, Math.abs(left.g()) - NOISE) / (left.g() > 0 ? fall : rise);
        double back = Math.max(0, Math.abs(right.g()) - NOISE) / (left.g() > 0 ? rise : fall);
        return Double.isNaN(there + back) || there + back <= right.x() - left.x();
    }

    /** Newton's steps, with a halving in place of any that leaves the bracket or does not halve the step before. */
    private double refine(Point left, Point right) {
        double low = left.x();
        double high = right.x();
        double lastStep = Double.POSITIVE_INFINITY;
        Point point = Math.abs(left.g()) < Math.abs(right.g()) ? left : right;
        while (true) {
            double next = point.x() - point.g() / point.slope();
            boolean converges = next >= low && next <= high && Math.abs(next - point.x()) <= lastStep / 2;
            next = converges ? next : (low + high) / 2;
            lastStep = Math.abs(next - point.x());
            if (lastStep < NOISE) {
                return next;
            }
            point = at(next);
            if ((point.g() > 0) == (left.g() > 0)) {
                low = next;
            } else {
                high = next;
            }
        }
    }

    private void add(double root) {
        if (roots.isEmpty() || root - roots.get(roots.size() - 1) > SAME_ROOT) {
            roots.add(root);
        }
    }

    private Point at(double x) {
        steps++;
        return new Point(x, received.at(x), paid.at(x));
    }
}

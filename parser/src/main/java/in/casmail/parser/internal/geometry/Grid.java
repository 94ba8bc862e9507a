package in.casmail.parser.internal.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** A page's rules, for finding what parts two lines and which cell box a span lies in. */
final class Grid {
    /** A rule above a line clears at least this much of its type size; an underline does not count. */
    private static final float MIN_CLEARANCE = 0.4f;

    /** A box has two level sides, and two upright ones. */
    private static final int SIDES = 2;

    /** In points. */
    private static final float ROUNDING = 0.01f;

    private final List<Rule> level = new ArrayList<>();
    private final List<Rule> upright = new ArrayList<>();

    Grid(List<Rule> rules) {
        for (Rule rule : rules) {
            if (rule.level()) {
                addLevel(rule);
            } else {
                addUpright(rule);
            }
        }
        level.sort((one, other) -> Float.compare(one.at(), other.at()));
    }

    /** Whether a rule runs between the two lines, under the start of one and over the start of the other. */
    boolean parts(Line upper, Line lower) {
        float upperX = upper.first().centre();
        float lowerX = lower.first().centre();
        boolean underUpper = false;
        boolean overLower = false;
        for (int index = firstAbove(lower.y() + MIN_CLEARANCE * lower.size());
                index < level.size() && level.get(index).at() < upper.y();
                index++) {
            underUpper |= level.get(index).covers(upperX);
            overLower |= level.get(index).covers(lowerX);
        }
        return underUpper && overLower;
    }

    /** Whether the same edge between two cells runs past both lines. A mere frame has no such edge. */
    boolean boxesTogether(Line upper, Line lower) {
        List<Float> edges = new ArrayList<>();
        for (Rule rule : upright) {
            if (rule.covers(upper.y()) && rule.covers(lower.y())) {
                edges.add(rule.at());
            }
        }
        if (edges.isEmpty()) {
            return false;
        }
        float innerLeft = Collections.min(edges) + 2 * lower.size();
        float innerRight = Collections.max(edges) - 2 * lower.size();
        return edges.stream().anyMatch(edge -> edge > innerLeft && edge < innerRight);
    }

    /** The x of every upright rule that crosses the height, in no order. */
    float[] edgesAt(float y) {
        float[] edges = new float[16];
        int count = 0;
        for (Rule rule : upright) {
            if (rule.covers(y)) {
                edges = count == edges.length ? Arrays.copyOf(edges, count * 2) : edges;
                edges[count++] = rule.at();
            }
        }
        return Arrays.copyOf(edges, count);
    }

    /** A table is boxed cell by cell, so most rules go on from one of the last two. Joined, they are few to sort. */
    private void addLevel(Rule rule) {
        for (int index = level.size() - 1; index >= Math.max(level.size() - SIDES, 0); index--) {
            Rule earlier = level.get(index);
            if (earlier.at() == rule.at() && rule.from() >= earlier.from() && rule.from() <= earlier.to() + ROUNDING) {
                if (rule.to() > earlier.to()) {
                    level.set(index, new Rule(true, rule.at(), earlier.from(), rule.to()));
                }
                return;
            }
        }
        level.add(rule);
    }

    /** Only a repeat is left out. Where one upright rule ends and the next begins, so does a row. */
    private void addUpright(Rule rule) {
        for (int index = upright.size() - 1; index >= Math.max(upright.size() - SIDES, 0); index--) {
            Rule earlier = upright.get(index);
            if (earlier.at() == rule.at() && earlier.from() == rule.from() && earlier.to() == rule.to()) {
                return;
            }
        }
        upright.add(rule);
    }

    private int firstAbove(float y) {
        int low = 0;
        int high = level.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (level.get(middle).at() > y) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }
}

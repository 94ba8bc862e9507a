package in.casmail.parser.internal.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** A page's rules, for finding what parts two lines and which cell box a span lies in. */
final class Grid {
    /** A rule above a line clears at least this much of its type size; an underline does not count. */
    private static final float MIN_CLEARANCE = 0.4f;

    private final List<Rule> level = new ArrayList<>();
    private final List<Rule> upright = new ArrayList<>();

    Grid(List<Rule> rules) {
        for (Rule rule : rules) {
            (rule.level() ? level : upright).add(rule);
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

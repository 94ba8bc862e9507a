package in.casmail.parser.internal.geometry;

import java.util.Arrays;
import java.util.List;

/** A page's rules, for finding what parts two lines and which cell box a span lies in. */
final class Grid {
    /** A rule above a line clears at least this much of its type size; an underline does not count. */
    private static final float MIN_CLEARANCE = 0.4f;

    static final Grid EMPTY = new Grid(List.of());

    private final Edges level;
    private final Edges upright = new Edges();

    Grid(List<Rule> rules) {
        var joined = new Edges();
        for (Rule rule : rules) {
            if (rule.level()) {
                joined.join(rule);
            } else {
                // Not joined: where one upright rule ends and the next begins, so does a row.
                upright.add(rule);
            }
        }
        level = joined.sorted();
    }

    /** Whether a rule runs between the two lines, under the start of one and over the start of the other. */
    boolean parts(Line upper, Line lower) {
        float upperX = upper.first().centre();
        float lowerX = lower.first().centre();
        boolean underUpper = false;
        boolean overLower = false;
        for (int index = level.firstBeyond(lower.y() + MIN_CLEARANCE * lower.size());
                index < level.count() && level.at(index) < upper.y();
                index++) {
            underUpper |= level.covers(index, upperX);
            overLower |= level.covers(index, lowerX);
        }
        return underUpper && overLower;
    }

    /** Whether the same edge between two cells runs past both lines. A mere frame has no such edge. */
    boolean boxesTogether(Line upper, Line lower) {
        float[] edges = upright.spanning(upper.y(), lower.y());
        Arrays.sort(edges);
        for (float edge : edges) {
            if (edge > edges[0] + 2 * lower.size() && edge < edges[edges.length - 1] - 2 * lower.size()) {
                return true;
            }
        }
        return false;
    }

    /** The x of every upright rule that crosses the height, in no order. */
    float[] edgesAt(float y) {
        return upright.spanning(y, y);
    }
}

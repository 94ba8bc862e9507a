package in.casmail.parser.internal.redact;

import in.casmail.parser.internal.geometry.Line;
import in.casmail.parser.internal.geometry.Page;
import in.casmail.parser.internal.geometry.Rule;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * Picks the rules of tables from a page's straight edges. A bar code, a QR code and letters drawn as outlines are straight
 * edges too, and can be read. Lengths are in points.
 */
final class TableRules {
    private static final float LONG = 100;
    private static final float SHORTEST_LEVEL = 12;
    private static final float SAME_PLACE = 0.01f;

    /** Within this reach, a table has a few edges with their fills and borders, and a code has many more. */
    private static final float REACH = 24;

    private static final int EDGES_OF_A_CODE = 12;

    /** In ems. A cell's edge runs past its text at both ends; a letter's stem stops at the baseline. */
    private static final float UNDER_BASELINE = 0.05f;

    private static final float OVER_BASELINE = 0.6f;
    private static final float NEAR_TEXT = 2;

    private TableRules() {}

    static List<Rule> of(Page page) {
        List<Rule> kept = new ArrayList<>();
        for (Rule rule : joined(page.rules().stream().filter(Rule::level).toList())) {
            if (length(rule) >= LONG || (length(rule) >= SHORTEST_LEVEL && isNearText(rule, page.lines()))) {
                kept.add(rule);
            }
        }
        NavigableMap<Integer, List<Rule>> upright = new TreeMap<>();
        page.rules().stream()
                .filter(rule -> !rule.level())
                .distinct()
                .forEach(rule -> upright.computeIfAbsent(placeOf(rule.at()), unused -> new ArrayList<>())
                        .add(rule));
        for (List<Rule> inLine : upright.values()) {
            for (Rule rule : inLine) {
                if ((length(rule) >= LONG || passesText(rule, page.lines())) && !isInACode(rule, upright)) {
                    kept.add(rule);
                }
            }
        }
        return kept;
    }

    /** Only level rules are joined: an upright one that passes two lines says that they share a cell. */
    private static List<Rule> joined(List<Rule> level) {
        List<Rule> sorted = new ArrayList<>(level);
        sorted.sort(Comparator.comparing(Rule::at).thenComparing(Rule::from));
        List<Rule> joined = new ArrayList<>();
        for (Rule rule : sorted) {
            Rule last = joined.isEmpty() ? null : joined.get(joined.size() - 1);
            if (last != null
                    && rule.at() - last.at() < SAME_PLACE
                    && rule.from() <= last.to() + SAME_PLACE
                    && rule.to() >= last.from() - SAME_PLACE) {
                float from = Math.min(last.from(), rule.from());
                joined.set(joined.size() - 1, new Rule(true, last.at(), from, Math.max(last.to(), rule.to())));
            } else {
                joined.add(rule);
            }
        }
        return joined;
    }

    private static boolean isNearText(Rule rule, List<Line> lines) {
        for (Line line : lines) {
            if (Math.abs(line.y() - rule.at()) < NEAR_TEXT * line.size()
                    && line.spans().stream().anyMatch(span -> rule.covers(span.centre()))) {
                return true;
            }
        }
        return false;
    }

    private static boolean passesText(Rule rule, List<Line> lines) {
        for (Line line : lines) {
            if (rule.from() <= line.y() - UNDER_BASELINE * line.size()
                    && rule.to() >= line.y() + OVER_BASELINE * line.size()) {
                return true;
            }
        }
        return false;
    }

    private static boolean isInACode(Rule rule, NavigableMap<Integer, List<Rule>> upright) {
        var near = upright.subMap(placeOf(rule.at() - REACH), true, placeOf(rule.at() + REACH), true);
        float middle = (rule.from() + rule.to()) / 2;
        return near.size() >= EDGES_OF_A_CODE
                && near.values().stream()
                                .filter(inLine -> inLine.stream().anyMatch(other -> other.covers(middle)))
                                .count()
                        >= EDGES_OF_A_CODE;
    }

    private static int placeOf(float x) {
        return Math.round(x * 4);
    }

    private static float length(Rule rule) {
        return rule.to() - rule.from();
    }
}

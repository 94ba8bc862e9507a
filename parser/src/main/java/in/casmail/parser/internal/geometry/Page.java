package in.casmail.parser.internal.geometry;

import java.util.ArrayList;
import java.util.List;

/**
 * What a page shows: lines of text from the top down, and rules.
 *
 * @param turnedText all text that is not upright, in the order drawn
 */
public record Page(int number, List<Line> lines, List<Rule> rules, String turnedText, Artwork artwork) {
    /** In ems. Less than the half line by which vertically centred cells are staggered. */
    private static final float BASELINE_TOLERANCE = 0.33f;

    private static final float MAX_BASELINE_DRIFT = 0.6f;

    /** In ems. A cell's lines are about one apart, and padding puts rows at least 1.4 apart. */
    private static final float MAX_LINE_PITCH = 1.3f;

    /** Where cells have boxes the gap need not tell rows apart, and lines may be set wider. */
    private static final float MAX_PITCH_IN_A_BOX = 1.5f;

    /** What the page shows besides text and rules. */
    public enum Artwork {
        NONE,
        PICTURE,
        OUTLINES
    }

    /** Builds a page from spans in any order. Text that is drawn twice is kept once, and a watermark not at all. */
    public static Page of(int number, List<Span> drawn, List<Rule> rules, String turnedText, Artwork artwork) {
        List<Span> fromTheTop = new ArrayList<>(Watermarks.without(drawn));
        fromTheTop.sort((one, other) -> Float.compare(other.y(), one.y()));
        List<Span> spans = Echoes.without(fromTheTop);
        List<Line> lines = new ArrayList<>();
        int start = 0;
        for (int index = 1; index <= spans.size(); index++) {
            if (index == spans.size() || startsALine(spans.get(start), spans.get(index - 1), spans.get(index))) {
                lines.add(new Line(number, spans.subList(start, index)));
                start = index;
            }
        }
        return new Page(number, lines, rules, turnedText, artwork);
    }

    /** Groups some of this page's lines into rows, which a rule or a gap parts. */
    public List<Row> rows(List<Line> body) {
        var grid = new Grid(rules);
        List<Row> rows = new ArrayList<>();
        int start = 0;
        boolean ruledAbove = false;
        for (int index = 1; index <= body.size(); index++) {
            boolean last = index == body.size();
            boolean ruled = !last && grid.parts(body.get(index - 1), body.get(index));
            if (last || ruled || gapParts(body.get(index - 1), body.get(index), grid)) {
                rows.add(new Row(List.copyOf(body.subList(start, index)), grid, ruledAbove));
                start = index;
                ruledAbove = ruled;
            }
        }
        return rows;
    }

    private static boolean gapParts(Line upper, Line lower, Grid grid) {
        float pitch = (upper.y() - lower.y()) / lower.size();
        return pitch > MAX_PITCH_IN_A_BOX || (pitch > MAX_LINE_PITCH && !grid.boxesTogether(upper, lower));
    }

    private static boolean startsALine(Span first, Span previous, Span next) {
        float em = Math.max(previous.size(), next.size());
        return previous.y() - next.y() > BASELINE_TOLERANCE * em || first.y() - next.y() > MAX_BASELINE_DRIFT * em;
    }
}

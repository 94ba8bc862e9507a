package in.casmail.parser.internal.geometry;

import in.casmail.parser.internal.text.Dates;
import in.casmail.parser.internal.text.Isins;
import in.casmail.parser.internal.text.Numbers;
import in.casmail.parser.internal.text.Text;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Lines that belong together: a row of a table with all the lines of its cells, a heading, a paragraph. */
public final class Row {
    /** In ems. Justified prose stays under it. */
    private static final float MAX_WORD_GAP = 1.5f;

    private static final float MAX_SPACE = 0.6f;

    private final List<Line> lines;
    private final List<Span> spans;
    private final Grid grid;
    private final boolean ruledAbove;
    private final int figureCount;
    private @Nullable String key;
    private float @Nullable [] edges;

    Row(List<Line> lines, Grid grid, boolean ruledAbove) {
        this.lines = lines;
        this.grid = grid;
        this.ruledAbove = ruledAbove;
        this.spans = lines.size() == 1 ? lines.get(0).spans() : spansOf(lines);
        int figures = 0;
        for (Span span : spans) {
            figures += Numbers.isFigure(span.text()) ? 1 : 0;
        }
        this.figureCount = figures;
    }

    /** A row of lines that the caller has grouped, without regard to rules. */
    public static Row of(List<Line> lines) {
        return new Row(lines, Grid.EMPTY, false);
    }

    /** Whether it is surely a holding or a transaction, whatever words its cells hold. */
    public boolean isTableBody() {
        return figureCount > 1 && hasIsinOrDate();
    }

    public int page() {
        return lines.get(0).page();
    }

    public List<Line> lines() {
        return lines;
    }

    /** Line by line, from left to right. */
    public List<Span> spans() {
        return spans;
    }

    public String text() {
        return Span.textOf(spans);
    }

    /** See {@link Text#key}. */
    public String key() {
        if (key == null) {
            key = Text.key(text());
        }
        return key;
    }

    public int figureCount() {
        return figureCount;
    }

    /** The last span that is a figure, as the amount of a total is. */
    public @Nullable BigDecimal lastFigure() {
        BigDecimal figure = null;
        for (int index = spans.size() - 1; index >= 0 && figure == null; index--) {
            figure = Numbers.parse(spans.get(index).text());
        }
        return figure;
    }

    /** The first span whose key is one of these. */
    public @Nullable Span span(String... keys) {

        for (Span span : spans) {
            if (span.hasKey(keys)) {
                return span;
            }
        }
        return null;
    }

    /** The first span that begins with the pattern. */
    public @Nullable Span spanStarting(Pattern pattern) {
        Matcher matcher = pattern.matcher("");
        for (Span span : spans) {
            if (matcher.reset(span.text()).lookingAt()) {
                return span;
            }
        }
        return null;
    }

    /** Whether a span begins with the label. The pattern has a colon, so that spans without one need no test. */
    public boolean hasLabel(Pattern label) {
        for (Span span : spans) {
            if (span.text().indexOf(':') >= 0 && label.matcher(span.text()).lookingAt()) {
                return true;
            }
        }
        return false;
    }

    /** Whether one of its cells begins with an ISIN or is a date, as in the body of a table. */
    public boolean hasIsinOrDate() {
        for (Span span : spans) {
            if (Isins.atStartOf(span.text()) != null || Dates.parse(span.text()) != null) {
                return true;
            }
        }
        return false;
    }

    /** Whether a figure stands in a cell of its own. One in prose does not, even when each word is a span. */
    public boolean hasFigureSetApart() {
        for (int index = 1; figureCount > 0 && index < spans.size(); index++) {
            if (gapBefore(index) > MAX_WORD_GAP
                    && Numbers.isFigure(spans.get(index).text())) {
                return true;
            }
        }
        return false;
    }

    /** As {@link #hasFigureSetApart}, for one with a point or a comma, which no number of an account or telephone has. */
    public boolean hasAmountSetApart() {
        for (int index = 1; figureCount > 0 && index < spans.size(); index++) {
            String text = spans.get(index).text();
            if (gapBefore(index) > MAX_WORD_GAP && Numbers.isFigure(text) && Text.containsAny(text, ".", ",")) {
                return true;
            }
        }
        return false;
    }

    /** Whether it is words in several cells, as the labels of a table are. */
    public boolean looksLikeLabels() {
        return figureCount == 0 && !isOnePhrase();
    }

    /** Whether no line has a gap wider than a space, as there is between cells. */
    public boolean isOnePhrase() {
        for (int index = 1; index < spans.size(); index++) {
            if (gapBefore(index) > MAX_SPACE) {
                return false;
            }
        }
        return true;
    }

    /** Whether it follows the other so closely, and with no rule between, that it may be more of the same row. */
    public boolean hangsFrom(Row upper) {
        Line first = lines.get(0);
        float gap = upper.lines.get(upper.lines.size() - 1).y() - first.y();
        return !ruledAbove && page() == upper.page() && gap < 2 * first.size();
    }

    /** Whether a rule runs down through this row between the two positions. */
    public boolean isRuledBetween(float left, float right) {
        if (edges == null) {
            edges = grid.edgesAt(lines.get(0).y());
        }
        for (float edge : edges) {
            if (edge >= left && edge <= right) {
                return true;
            }
        }
        return false;
    }

    private static List<Span> spansOf(List<Line> lines) {
        int count = 0;
        for (Line line : lines) {
            count += line.spans().size();
        }
        List<Span> spans = new ArrayList<>(count);
        for (Line line : lines) {
            spans.addAll(line.spans());
        }
        return spans;
    }

    /** In ems. */
    private float gapBefore(int index) {
        Span span = spans.get(index);
        return (span.left() - spans.get(index - 1).right()) / span.size();
    }
}

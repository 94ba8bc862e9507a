package in.casmail.parser.internal.geometry;

import in.casmail.parser.internal.text.Numbers;
import in.casmail.parser.internal.text.Text;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The spans on one baseline, from left to right. Never empty. */
public final class Line {
    /** In ems. The lines of one cell are never set this far apart. */
    private static final float MAX_PITCH = 2.5f;

    private final int page;
    private final List<Span> spans;
    private final float y;
    private final float size;
    private @Nullable String text;

    public Line(int page, List<Span> spans) {
        this.page = page;
        this.spans = new ArrayList<>(spans);
        this.spans.sort((one, other) -> Float.compare(one.left(), other.left()));
        Span largest = spans.get(0);
        for (Span span : spans) {
            largest = span.size() > largest.size() ? span : largest;
        }
        this.y = largest.y();
        this.size = largest.size();
    }

    public int page() {
        return page;
    }

    public List<Span> spans() {
        return spans;
    }

    public Span first() {
        return spans.get(0);
    }

    /** The baseline of its largest type. */
    public float y() {
        return y;
    }

    public float size() {
        return size;
    }

    public String text() {
        if (text == null) {
            text = Span.textOf(spans);
        }
        return text;
    }

    /** See {@link Text#key}. */
    public String key() {
        return Text.key(text());
    }

    /** Whether it is near enough to go on from the other line, or has a page end between them. */
    public boolean mayContinue(Line upper) {
        return page != upper.page || upper.y - y < MAX_PITCH * size;
    }

    /** The first span with this key. */
    public @Nullable Span span(String key) {
        for (Span span : spans) {
            if (span.hasKey(key)) {
                return span;
            }
        }
        return null;
    }

    /** The spans that are figures, from left to right. */
    public List<BigDecimal> figures() {
        List<BigDecimal> figures = new ArrayList<>();
        for (Span span : spans) {
            BigDecimal figure = Numbers.parse(span.text());
            if (figure != null) {
                figures.add(figure);
            }
        }
        return figures;
    }

    /** The figure that follows one of the line's spans, past a lone currency sign; else null. */
    public @Nullable BigDecimal figureAfter(Span label) {
        for (int next = spans.indexOf(label) + 1; next < spans.size(); next++) {
            if (!Text.words(spans.get(next).text()).isEmpty()) {
                return Numbers.parse(spans.get(next).text());
            }
        }
        return null;
    }
}

package in.casmail.parser.internal.geometry;

import in.casmail.parser.internal.text.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Drops a watermark that nothing marks as one. Sizes are in multiples of the page's usual type size. */
final class Watermarks {
    /** A statement's titles stay under this. */
    private static final float LARGE = 3;

    /** Type of this size is a watermark even where it stands clear of the rows. */
    private static final float HUGE = 5;

    private static final float CAPITAL_HEIGHT = 0.7f;

    /** Keeps the search linear on a page that piles its text up. */
    private static final int MAX_CANDIDATES = 200;

    private Watermarks() {}

    static List<Span> without(List<Span> spans) {
        float smallest = Float.MAX_VALUE;
        float largest = 0;
        for (Span span : spans) {
            smallest = span.size() < smallest ? span.size() : smallest;
            largest = span.size() > largest ? span.size() : largest;
        }
        if (largest < LARGE * smallest) {
            return spans;
        }
        float usual = medianSize(spans);
        List<Span> kept = new ArrayList<>(spans.size());
        int candidates = 0;
        for (Span span : spans) {
            boolean candidate =
                    span.size() >= LARGE * usual && !Numbers.isFigure(span.text()) && candidates++ < MAX_CANDIDATES;
            if (!candidate || (span.size() < HUGE * usual && !liesAcrossText(span, spans))) {
                kept.add(span);
            }
        }
        return kept;
    }

    private static float medianSize(List<Span> spans) {
        float[] sizes = new float[spans.size()];
        for (int index = 0; index < sizes.length; index++) {
            sizes[index] = spans.get(index).size();
        }
        Arrays.sort(sizes);
        return sizes[sizes.length / 2];
    }

    /** Whether small text runs through its letters, or on both sides of them as the cells of a row do. */
    private static boolean liesAcrossText(Span large, List<Span> spans) {
        boolean before = false;
        boolean after = false;
        for (Span span : spans) {
            if (span.size() * 2 < large.size()
                    && span.y() + CAPITAL_HEIGHT * span.size() > large.y()
                    && span.y() < large.y() + CAPITAL_HEIGHT * large.size()) {
                before |= span.left() < large.right();
                after |= span.right() > large.left();
            }
        }
        return before && after;
    }
}

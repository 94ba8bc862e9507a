package in.casmail.parser.internal.pdf;

import in.casmail.parser.internal.geometry.Rule;
import in.casmail.parser.internal.geometry.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * The gaps on a page that were taken for blanks though none was drawn. Tight cells are no further
 * apart than words, so a rule that runs through such a gap parts its span after all.
 */
final class BareGaps {
    /** More than a full page has words. It bounds the search on a page that piles its text up. */
    private static final int MAX_GAPS = 5_000;

    /** In ems. A label that fills its cell may stand over the rule by a hair. */
    private static final float MAX_OVERFLOW = 0.1f;

    /** The blank at {@code offset} in the text of the span with this index. */
    private record Gap(int span, int offset, float left, float right, boolean betweenTextObjects) {}

    private final List<Gap> gaps = new ArrayList<>();

    void add(int span, int offset, double left, double right, boolean betweenTextObjects) {
        if (gaps.size() < MAX_GAPS && left < right) {
            gaps.add(new Gap(span, offset, (float) left, (float) right, betweenTextObjects));
        }
    }

    /** Forgets the gaps of the last span, which was not kept. */
    void discard(int span) {
        while (!gaps.isEmpty() && gaps.get(gaps.size() - 1).span() == span) {
            gaps.remove(gaps.size() - 1);
        }
    }

    /**
     * Changes the list in place; the new spans come last. On a page that turned out to draw its
     * blanks, a new text object is a new cell too.
     */
    void splitBetweenCells(List<Span> spans, List<Rule> rules, boolean drawsBlanks) {
        if (gaps.isEmpty()) {
            return;
        }
        NavigableMap<Float, List<Rule>> upright = new TreeMap<>();
        for (Rule rule : rules) {
            if (!rule.level()) {
                upright.computeIfAbsent(rule.at(), x -> new ArrayList<>()).add(rule);
            }
        }
        // From the right, so that the offsets of a span's other gaps still hold.
        for (int index = gaps.size() - 1; index >= 0; index--) {
            Gap gap = gaps.get(index);
            Span whole = spans.get(gap.span());
            boolean betweenCells = (drawsBlanks && gap.betweenTextObjects()) || isRuled(gap, whole, upright);
            if (betweenCells && gap.offset() < whole.text().length()) {
                spans.set(gap.span(), part(whole, whole.text().substring(0, gap.offset()), whole.left(), gap.left()));
                spans.add(part(whole, whole.text().substring(gap.offset() + 1), gap.right(), whole.right()));
            }
        }
    }

    private static boolean isRuled(Gap gap, Span span, NavigableMap<Float, List<Rule>> upright) {
        float overflow = MAX_OVERFLOW * span.size();
        return upright.subMap(gap.left() - overflow, true, gap.right() + overflow, true).values().stream()
                .flatMap(List::stream)
                .anyMatch(rule -> rule.covers(span.y()));
    }

    private static Span part(Span whole, String text, float left, float right) {
        return new Span(text, left, right, whole.y(), whole.size(), whole.layered());
    }
}

package in.casmail.parser.internal.pdf;

import in.casmail.parser.internal.Refusal;
import in.casmail.parser.internal.geometry.Rule;
import in.casmail.parser.internal.geometry.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Joins glyphs that are drawn one after another, and side by side, into spans. Distances are in
 * ems. Cells that merely come close stay apart, as they are drawn apart.
 */
final class SpanBuilder {
    private static final int MAX_SPANS = 20_000;
    private static final int MAX_CHARACTERS = 200_000;
    private static final int MAX_SPAN_LENGTH = 1_000;

    /** Rich text is drawn in pieces that abut this closely. */
    private static final double ABUTTING = 0.1;

    private static final double MAX_KERNING = 0.17;

    /** A tool that replaces a missing font keeps each glyph's place, so glyphs stand apart or overlap. */
    private static final double MAX_DRIFT_OF_A_SUBSTITUTE = 0.3;

    private static final double MAX_BACKSPACE = 0.5;
    private static final double MAX_SPACE_IN_STRING = 0.9;
    private static final double MAX_SPACE_BETWEEN_STRINGS = 0.4;
    private static final double MAX_SUPERSCRIPT_RISE = 0.45;

    /** Text this near to its clip has merely overflowed its cell, and still belongs to it. */
    private static final double MAX_OVERFLOW = 3;

    private final Box paper;
    private final List<Span> spans = new ArrayList<>();
    private final BareGaps bareGaps = new BareGaps();
    private char[] text = new char[128];
    private int length;
    private int characterCount;
    private double left;
    private double right;
    private double pen;
    private double baseline;
    private double size;
    private boolean layered;
    private boolean afterBlank;

    /** A span is kept whole if any of it can be seen. */
    private boolean seen;

    /** Where blanks are glyphs, a bare gap is seldom one: it is kerning, or else the way to the next cell. */
    private boolean drawsBlanks;

    private Run run = new Run(Run.UPRIGHT, 0, 0, false, -1, Box.EVERYWHERE);
    private boolean newString;
    private boolean newTextObject;

    SpanBuilder(Box paper) {
        this.paper = paper;
    }

    @SuppressWarnings("ReferenceEquality") // Two strings may be alike in all but being two.
    void add(Run next, String glyph, double from, double to) {
        if (glyph.isEmpty()) {
            pen = Math.abs(from - pen) <= ABUTTING * size ? to : pen;
            return;
        }
        newString = next != run;
        newTextObject = newString && next.textObject() != run.textObject();
        if (newString) {
            run = next;
        }
        char first = glyph.charAt(0);
        if (length > 0 && !continuesSpan(first, from)) {
            endSpan();
        }
        pen = to;
        if (first == ' ') {
            afterBlank = true;
            drawsBlanks |= length > 0;
            return;
        }
        if (length == 0) {
            left = from;
            baseline = run.y();
            size = run.size();
            layered = run.layered();
        } else if (afterBlank) {
            append(' ');
        }
        append(first);
        for (int index = 1; index < glyph.length(); index++) {
            append(glyph.charAt(index));
        }
        afterBlank = false;
        right = to;
        seen = seen
                || (paper.touches(from, to, baseline, size, 0)
                        && run.clip().touches(from, to, baseline, size, MAX_OVERFLOW * size));
    }

    /** Takes a letter only if it abuts the last glyph, in the same string and a span that is seen. */
    @SuppressWarnings("ReferenceEquality") // As above.
    boolean extend(Run next, char letter, double from, double to) {
        if (next != run || !seen || length > MAX_SPAN_LENGTH || Math.abs(from - pen) > ABUTTING * size) {
            return false;
        }
        if (afterBlank) {
            append(' ');
            afterBlank = false;
        }
        append(letter);
        pen = to;
        right = to;
        return true;
    }

    List<Span> finish(List<Rule> rules) {
        endSpan();
        bareGaps.splitBetweenCells(spans, rules, drawsBlanks);
        return spans;
    }

    int characterCount() {
        return characterCount + length;
    }

    private void append(char character) {
        if (length == text.length) {
            text = Arrays.copyOf(text, 2 * length);
        }
        text[length++] = character;
    }

    /** Notes a blank where the glyph continues the span after a gap. */
    private boolean continuesSpan(char glyph, double from) {
        if (length > MAX_SPAN_LENGTH) {
            return false;
        }
        double gap = from - pen;
        if (!newString) {
            double widestSpace = drawsBlanks && !afterBlank ? MAX_SPACE_BETWEEN_STRINGS : MAX_SPACE_IN_STRING;
            return gap > -MAX_BACKSPACE * size && (isKerning(glyph, gap) || isWordGap(glyph, gap, widestSpace));
        }
        if (layered != run.layered() || Math.abs(run.y() - baseline) > MAX_SUPERSCRIPT_RISE * size) {
            return false;
        }
        if (Math.abs(gap) <= ABUTTING * size) {
            return true;
        }
        if (newTextObject) {
            // Some writers give each word a text object of its own, and draw no blanks.
            return !drawsBlanks && gap > 0 && isWordGap(glyph, gap, MAX_SPACE_BETWEEN_STRINGS);
        }
        return gap > -MAX_DRIFT_OF_A_SUBSTITUTE * size
                && (isKerning(glyph, gap) || isWordGap(glyph, gap, MAX_SPACE_BETWEEN_STRINGS));
    }

    private boolean isKerning(char glyph, double gap) {
        return gap < MAX_KERNING * size
                || (drawsBlanks && gap < MAX_DRIFT_OF_A_SUBSTITUTE * size && !isBetweenFigures(glyph));
    }

    private boolean isWordGap(char glyph, double gap, double widest) {
        if (isBetweenFigures(glyph) || gap > widest * size) {
            return false;
        }
        if (!afterBlank && glyph != ' ') {
            bareGaps.add(spans.size(), length, right, pen + gap, newTextObject);
        }
        afterBlank = true;
        return true;
    }

    private boolean isBetweenFigures(char glyph) {
        return isOfAFigure(glyph) && isOfAFigure(text[length - 1]);
    }

    private static boolean isOfAFigure(char character) {
        return (character >= '0' && character <= '9') || character == '-' || character == '.';
    }

    private void endSpan() {
        // A damaged matrix gives positions that cannot be sorted.
        if (seen && Double.isFinite(left + right + baseline + size)) {
            spans.add(new Span(
                    new String(text, 0, length), (float) left, (float) right, (float) baseline, (float) size, layered));
            characterCount += length;
        } else {
            bareGaps.discard(spans.size());
        }
        length = 0;
        seen = false;
        if (spans.size() > MAX_SPANS) {
            throw Refusal.tooLarge(MAX_SPANS, "pieces of text on one page");
        }
        if (characterCount > MAX_CHARACTERS) {
            throw Refusal.tooLarge(MAX_CHARACTERS, "characters on one page");
        }
    }
}

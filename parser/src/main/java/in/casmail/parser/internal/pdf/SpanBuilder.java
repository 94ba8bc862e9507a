package in.casmail.parser.internal.pdf;

import in.casmail.parser.internal.Refusal;
import in.casmail.parser.internal.geometry.Rule;
import in.casmail.parser.internal.geometry.Span;
import java.util.ArrayList;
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

    private final List<Span> spans = new ArrayList<>();
    private final StringBuilder text = new StringBuilder();
    private final BareGaps bareGaps = new BareGaps();
    private int characterCount;
    private double left;
    private double right;
    private double pen;
    private double baseline;
    private double size;
    private boolean layered;
    private boolean afterBlank;

    /** Where blanks are glyphs, a bare gap is seldom one: it is kerning, or else the way to the next cell. */
    private boolean drawsBlanks;

    private double stringBaseline;
    private double stringSize;
    private boolean stringIsLayered;
    private boolean newString;
    private boolean newTextObject;

    void beginTextObject() {
        newTextObject = true;
    }

    void beginString(double y, double typeSize, boolean inLayer) {
        stringBaseline = y;
        stringSize = typeSize;
        stringIsLayered = inLayer;
        newString = true;
    }

    void add(String glyph, double from, double to) {
        if (glyph.isEmpty()) {
            pen = Math.abs(from - pen) <= ABUTTING * size ? to : pen;
            return;
        }
        if (!text.isEmpty() && !continuesSpan(glyph, from)) {
            endSpan();
        }
        newString = false;
        newTextObject = false;
        pen = to;
        if (glyph.charAt(0) == ' ') {
            afterBlank = true;
            drawsBlanks |= !text.isEmpty();
            return;
        }
        if (text.isEmpty()) {
            left = from;
            baseline = stringBaseline;
            size = stringSize;
            layered = stringIsLayered;
        } else if (afterBlank) {
            text.append(' ');
        }
        text.append(glyph);
        afterBlank = false;
        right = to;
    }

    List<Span> finish(List<Rule> rules) {
        endSpan();
        bareGaps.splitBetweenCells(spans, rules, drawsBlanks);
        return spans;
    }

    int characterCount() {
        return characterCount;
    }

    /** Notes a blank where the glyph continues the span after a gap. */
    private boolean continuesSpan(String glyph, double from) {
        if (text.length() > MAX_SPAN_LENGTH) {
            return false;
        }
        double gap = from - pen;
        if (!newString) {
            double widestSpace = drawsBlanks && !afterBlank ? MAX_SPACE_BETWEEN_STRINGS : MAX_SPACE_IN_STRING;
            return gap > -MAX_BACKSPACE * size && (isKerning(glyph, gap) || isWordGap(glyph, gap, widestSpace));
        }
        if (layered != stringIsLayered || Math.abs(stringBaseline - baseline) > MAX_SUPERSCRIPT_RISE * size) {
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

    private boolean isKerning(String glyph, double gap) {
        return gap < MAX_KERNING * size
                || (drawsBlanks && gap < MAX_DRIFT_OF_A_SUBSTITUTE * size && !isBetweenFigures(glyph));
    }

    private boolean isWordGap(String glyph, double gap, double widest) {
        if (isBetweenFigures(glyph) || gap > widest * size) {
            return false;
        }
        if (!afterBlank && glyph.charAt(0) != ' ') {
            bareGaps.add(spans.size(), text.length(), right, pen + gap, newTextObject);
        }
        afterBlank = true;
        return true;
    }

    private boolean isBetweenFigures(String glyph) {
        return isOfAFigure(glyph.charAt(0)) && isOfAFigure(text.charAt(text.length() - 1));
    }

    private static boolean isOfAFigure(char character) {
        return (character >= '0' && character <= '9') || character == '-' || character == '.';
    }

    private void endSpan() {
        // A damaged matrix gives positions that cannot be sorted.
        if (!text.isEmpty() && size > 0 && Double.isFinite(left + right + baseline + size)) {
            spans.add(new Span(text.toString(), (float) left, (float) right, (float) baseline, (float) size, layered));
            characterCount += text.length();
        } else {
            bareGaps.discard(spans.size());
        }
        text.setLength(0);
        if (spans.size() > MAX_SPANS) {
            throw Refusal.tooLarge(MAX_SPANS, "pieces of text on one page");
        }
        if (characterCount > MAX_CHARACTERS) {
            throw Refusal.tooLarge(MAX_CHARACTERS, "characters on one page");
        }
    }
}

package in.casmail.parser.internal.redact;

import in.casmail.parser.internal.geometry.Span;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Spans that follow one another on a line like words, read as one text, and what has been decided about each character.
 * The first decision stands.
 */
final class Phrase {
    /** In ems. Letters that come closer than a space are one word, however they were drawn. */
    private static final float ABUTTING = 0.18f;

    private final int line;
    private final List<Span> spans;
    private final int[] starts;
    private final String text;
    private final String lower;
    private final char[] shown;
    private final boolean hasDigit;
    private final BitSet decided = new BitSet();
    private final BitSet masked = new BitSet();

    /** {@code line} counts from the top of the page. */
    Phrase(int line, List<Span> spans) {
        this.line = line;
        this.spans = spans;
        starts = new int[spans.size()];
        var joined = new StringBuilder();
        for (int index = 0; index < spans.size(); index++) {
            if (index > 0 && !areOneWord(spans.get(index - 1), spans.get(index))) {
                joined.append(' ');
            }
            starts[index] = joined.length();
            joined.append(spans.get(index).text());
        }
        text = joined.toString();
        lower = Characters.lower(text);
        shown = text.toCharArray();
        hasDigit = Characters.digitsIn(text) > 0;
    }

    int line() {
        return line;
    }

    String text() {
        return text;
    }

    String lower() {
        return lower;
    }

    boolean hasDigit() {
        return hasDigit;
    }

    Span first() {
        return spans.get(0);
    }

    float left() {
        return first().left();
    }

    float right() {
        return spans.get(spans.size() - 1).right();
    }

    boolean overlaps(Phrase other) {
        return left() < other.right() && other.left() < right();
    }

    /** Its words and numbers, decided or not. */
    List<Token> tokens() {
        return runs(false);
    }

    /** The words and numbers, or the parts of them, about which nothing has been decided. */
    List<Token> openTokens() {
        return runs(true);
    }

    /** The matches in the lower-case text that are still undecided. */
    List<Token> find(Pattern pattern) {
        List<Token> found = new ArrayList<>();
        for (Matcher matcher = pattern.matcher(lower); matcher.find(); ) {
            if (isOpen(matcher.start(), matcher.end())) {
                found.add(new Token(this, matcher.start(), matcher.end()));
            }
        }
        return found;
    }

    boolean isOpen(int from, int to) {
        return isClear(decided, from, to);
    }

    boolean isDecided() {
        for (int index = decided.nextClearBit(0); index < shown.length; index = decided.nextClearBit(index + 1)) {
            if (Characters.spells(shown[index])) {
                return false;
            }
        }
        return true;
    }

    boolean isMasked(int from, int to) {
        return !isClear(masked, from, to);
    }

    boolean spells(int from, int to) {
        for (int index = from; index < to; index++) {
            if (Characters.spells(text.charAt(index))) {
                return true;
            }
        }
        return false;
    }

    Span spanAt(int index) {
        return spans.get(indexOfSpanAt(index));
    }

    int startOfSpanAt(int index) {
        return starts[indexOfSpanAt(index)];
    }

    int endOfSpanAt(int index) {
        int span = indexOfSpanAt(index);
        return starts[span] + spans.get(span).text().length();
    }

    void keep(int from, int to) {
        decided.set(from, to);
    }

    void mask(int from, String alias) {
        for (int index = from; index < from + alias.length(); index++) {
            if (!decided.get(index) && Characters.spells(shown[index])) {
                char other = alias.charAt(index - from);
                shown[index] = Character.isUpperCase(shown[index]) ? Character.toUpperCase(other) : other;
                decided.set(index);
                masked.set(index);
            }
        }
    }

    /** Masks all but its blanks, and the sign for a letter that could not be decoded. */
    void maskMarksToo(String alias) {
        for (int index = 0; index < shown.length; index++) {
            if (shown[index] != ' ' && shown[index] != '\uFFFD') {
                shown[index] = alias.charAt(index);
            }
        }
        decided.set(0, shown.length);
        masked.set(0, shown.length);
    }

    /** Its spans in their boxes, with the aliases in place. */
    List<Span> shown() {
        List<Span> shownSpans = new ArrayList<>(spans.size());
        for (int index = 0; index < spans.size(); index++) {
            Span span = spans.get(index);
            String other = new String(shown, starts[index], span.text().length());
            shownSpans.add(new Span(other, span.left(), span.right(), span.y(), span.size(), false));
        }
        return shownSpans;
    }

    private List<Token> runs(boolean onlyOpen) {
        List<Token> tokens = new ArrayList<>();
        int start = 0;
        for (int index = 0; index <= text.length(); index++) {
            if (index == text.length() || !Characters.spells(text.charAt(index)) || (onlyOpen && decided.get(index))) {
                if (index > start) {
                    tokens.add(new Token(this, start, index));
                }
                start = index + 1;
            }
        }
        return tokens;
    }

    private int indexOfSpanAt(int index) {
        int span = starts.length - 1;
        while (starts[span] > index) {
            span--;
        }
        return span;
    }

    private static boolean isClear(BitSet bits, int from, int to) {
        int next = bits.nextSetBit(from);
        return next < 0 || next >= to;
    }

    private static boolean areOneWord(Span left, Span right) {
        return Math.abs(right.left() - left.right()) < ABUTTING * left.size()
                && Character.isLetter(left.text().charAt(left.text().length() - 1))
                && Character.isLetter(right.text().charAt(0));
    }
}

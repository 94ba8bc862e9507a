package in.casmail.parser.internal.redact;

import in.casmail.parser.internal.geometry.Line;
import in.casmail.parser.internal.geometry.Span;
import in.casmail.parser.internal.text.Dates;
import in.casmail.parser.internal.text.Isins;
import in.casmail.parser.internal.text.Numbers;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A page's phrases, and where each may go on when it wraps. Distances are in ems. */
final class Sheet {
    private static final float MAX_WORD_GAP = 0.6f;
    private static final float MAX_LINE_PITCH = 2.2f;

    /** Cells that are centred on their row put other baselines between a cell's own. */
    private static final int MAX_LINES_BETWEEN = 6;

    /** A row that a page end cuts goes on past the foot, the next head and the repeated labels. */
    private static final int LINES_OF_A_FOOT = 12;

    private static final int LINES_OF_A_HEAD = 30;

    private final List<List<Phrase>> lines = new ArrayList<>();
    private final List<Phrase> phrases = new ArrayList<>();
    private final List<Phrase> open = new ArrayList<>();
    private final BitSet withFigure = new BitSet();
    private final BitSet withKey = new BitSet();
    private @Nullable Sheet next;

    Sheet(List<Line> printed) {
        for (Line line : printed) {
            List<Span> spans = line.spans();
            List<Phrase> ofLine = new ArrayList<>();
            int start = 0;
            for (int index = 1; index <= spans.size(); index++) {
                if (index == spans.size() || standApart(spans.get(index - 1), spans.get(index))) {
                    ofLine.add(new Phrase(lines.size(), spans.subList(start, index)));
                    start = index;
                }
            }
            withFigure.set(lines.size(), spans.stream().anyMatch(span -> isPlainlyAFigure(span.text())));
            withKey.set(lines.size(), spans.stream().anyMatch(span -> isAKey(span.text())));
            lines.add(ofLine);
            phrases.addAll(ofLine);
            open.addAll(ofLine);
        }
    }

    void goesOnIn(Sheet following) {
        next = following;
    }

    /** Those of the phrases about which something is still to be decided. */
    List<Phrase> openPhrases() {
        open.removeIf(Phrase::isDecided);
        return open;
    }

    /** Line by line, from left to right. */
    List<Phrase> phrases() {
        return phrases;
    }

    List<Phrase> lineOf(Phrase phrase) {
        return lines.get(phrase.line());
    }

    /** Whether an amount stands in a cell on the phrase's line, which makes that a table's row. */
    boolean isInARow(Phrase phrase) {
        return withFigure.get(phrase.line());
    }

    /** Whether it is in a table's row, though perhaps one of whole numbers only. */
    boolean isInARowOfNumbers(Phrase phrase) {
        return isInARow(phrase) || withKey.get(phrase.line());
    }

    /** The next phrase on the line for 1, and the one before for -1. */
    @Nullable
    Phrase beside(Phrase phrase, int direction) {
        List<Phrase> line = lineOf(phrase);
        int index = line.indexOf(phrase) + direction;
        return index >= 0 && index < line.size() ? line.get(index) : null;
    }

    List<Phrase> below(Phrase phrase) {
        return near(phrase, 1);
    }

    List<Phrase> above(Phrase phrase) {
        return near(phrase, -1);
    }

    /** Everything under the phrase, down to the foot of the page. */
    List<Phrase> columnUnder(Phrase phrase) {
        return overlapping(phrase, phrase.line() + 1, lines.size());
    }

    /** The undecided tokens that may be the next piece of this one: beside it, under it, or on the next page. */
    List<Token> piecesAfter(Token token) {
        Phrase phrase = token.phrase();
        List<Token> pieces = new ArrayList<>();
        phrase.openTokens().stream()
                .filter(each -> each.from() >= token.to())
                .findFirst()
                .filter(each -> !phrase.spells(token.to(), each.from()))
                .ifPresent(pieces::add);
        if (!token.endsItsSpan()) {
            return pieces;
        }
        boolean onThisPage = phrase.line() < lines.size() && lineOf(phrase).contains(phrase);
        if (!onThisPage) {
            return next == null ? pieces : next.piecesAfter(token);
        }
        int end = Math.min(lines.size(), phrase.line() + 1 + MAX_LINES_BETWEEN);
        List<Phrase> further = overlapping(phrase, phrase.line() + 1, end);
        further.removeIf(each -> pitch(phrase, each) > MAX_LINE_PITCH);
        Phrase beside = beside(phrase, 1);
        if (beside != null) {
            further.add(beside);
        }
        if (next != null && phrase.line() >= lines.size() - LINES_OF_A_FOOT) {
            further.addAll(next.overlapping(phrase, 0, Math.min(LINES_OF_A_HEAD, next.lines.size())));
        }
        further.forEach(
                each -> each.openTokens().stream().filter(Token::startsItsSpan).forEach(pieces::add));
        return pieces;
    }

    /** The first token of the next line of the token's own cell, which in a tight table is less than its phrase. */
    @Nullable
    Token startOfNextLine(Token token) {
        Phrase phrase = token.phrase();
        Span span = phrase.spanAt(token.to() - 1);
        int end = Math.min(lines.size(), phrase.line() + 1 + MAX_LINES_BETWEEN);
        for (Phrase under : overlapping(phrase, phrase.line() + 1, end)) {
            for (Token each : pitch(phrase, under) <= MAX_LINE_PITCH ? under.tokens() : List.<Token>of()) {
                if (each.span().overlap(span.left(), span.right()) > 0) {
                    return each;
                }
            }
        }
        return null;
    }

    /** The distance between two baselines. */
    static float pitch(Phrase one, Phrase other) {
        return Math.abs(one.first().y() - other.first().y()) / one.first().size();
    }

    /** The nearest line's phrases, so that none is reached past another. */
    private List<Phrase> near(Phrase phrase, int direction) {
        for (int step = 1; step <= MAX_LINES_BETWEEN; step++) {
            int index = phrase.line() + step * direction;
            if (index < 0 || index >= lines.size()) {
                break;
            }
            List<Phrase> found = overlapping(phrase, index, index + 1);
            if (!found.isEmpty()) {
                found.removeIf(each -> pitch(phrase, each) > MAX_LINE_PITCH);
                return found;
            }
        }
        return new ArrayList<>();
    }

    private List<Phrase> overlapping(Phrase phrase, int fromLine, int toLine) {
        List<Phrase> found = new ArrayList<>();
        for (List<Phrase> line : lines.subList(fromLine, toLine)) {
            for (Phrase each : line) {
                if (each.overlaps(phrase)) {
                    found.add(each);
                }
            }
        }
        return found;
    }

    /** Text that is drawn over other text is no part of it. */
    private static boolean standApart(Span left, Span right) {
        return Math.abs(right.left() - left.right()) > MAX_WORD_GAP * left.size();
    }

    private static boolean isAKey(String text) {
        return Dates.parse(text) != null || Isins.atStartOf(text) != null || Numbers.isPlaceholder(text);
    }

    private static boolean isPlainlyAFigure(String text) {
        return (text.indexOf('.') >= 0 || text.indexOf(',') >= 0) && Numbers.isFigure(text);
    }
}

package in.casmail.parser.internal.redact;

import in.casmail.parser.internal.redact.Vocabulary.Kind;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Masks a known word, such as "Price" or "May", where the words around it make it look like part of a name. */
final class DoubtfulWords {
    private static final Pattern PERSONS_LABEL = Pattern.compile(
            "(?:\\b(?:nominee|guardian|holder|name|address|assured)[ \\d]{0,3}[:\u2013-]|\\b(?:mrs?|ms|dear|dr(?=\\. $)))\\W*$");
    private static final Pattern CELL_OF_A_PERSONS_LABEL =
            Pattern.compile("(?:[a-z]+ ){0,3}(?:nominee|guardian|holder|assured)(?:'s)?(?: name)?[ \\d]{0,3}:?");

    /** What stands next to such a cell without being a name: another label, or the answer whether there is anyone. */
    private static final Set<String> NO_NAMES = Set.of("pan", "date", "mode", "nil", "na", "none", "yes");

    private static final Pattern BETWEEN_NAMES = Pattern.compile("[.,]? ?|['\u2019]| ?\\(");

    /** In ems. */
    private static final float MAX_WRAP_PITCH = 1.6f;

    private static final float ALIGNED = 0.3f;
    private static final int LABELS_OF_A_TABLE = 2;

    private final Sheet sheet;
    private final Consumer<Token> mask;

    DoubtfulWords(Sheet sheet, Consumer<Token> mask) {
        this.sheet = sheet;
        this.mask = mask;
    }

    void maskNames(Phrase phrase) {
        List<Token> tokens = phrase.tokens();
        // One masked word makes the next doubtful, in both directions.
        for (int index = 0; index < tokens.size(); index++) {
            maskIfAName(tokens, index);
        }
        for (int index = tokens.size() - 2; index >= 0; index--) {
            maskIfAName(tokens, index);
        }
    }

    /** Whether even a word of statements is a first name or initials, as in "Nominee: AS Rao". */
    static boolean startsAName(Token token, Token next) {
        return next.isWord()
                && next.isCapitalised()
                && Vocabulary.kindOf(next.text()) == Kind.UNKNOWN
                && token.isCapitalised()
                && token.isWord()
                && BETWEEN_NAMES.matcher(between(token, next)).matches()
                && PERSONS_LABEL.matcher(token.textBefore()).find();
    }

    private void maskIfAName(List<Token> tokens, int index) {
        Token token = tokens.get(index);
        if (token.isOpen() && token.isWord() && !isLabel(tokens, index) && looksLikeAName(tokens, index)) {
            mask.accept(token);
        }
    }

    private static boolean isLabel(List<Token> tokens, int index) {
        Token token = tokens.get(index);
        String word = token.text();
        return (token.textAfter().stripLeading().startsWith(":") && Vocabulary.isOfStatements(word))
                || (index > 0 && Vocabulary.isPair(tokens.get(index - 1).text(), word))
                || (index + 1 < tokens.size()
                        && Vocabulary.isPair(word, tokens.get(index + 1).text()));
    }

    /** In a tight table "Free Bal" and "Price" stand as close as two words, and are no name. */
    private static boolean isOpenLabel(List<Token> tokens, int index) {
        return tokens.get(index).isOpen() && isLabel(tokens, index);
    }

    private boolean looksLikeAName(List<Token> tokens, int index) {
        Token token = tokens.get(index);
        if (PERSONS_LABEL.matcher(token.textBefore()).find()) {
            return true;
        }
        if (!isDoubtful(token)) {
            return false;
        }
        if (token.fillsItsPhrase() && !isNoName(token) && isNextToAPersonsLabel(token.phrase())) {
            return true;
        }
        boolean first = index == 0;
        boolean last = index == tokens.size() - 1;
        if ((!first && !isOpenLabel(tokens, index - 1) && goTogether(tokens.get(index - 1), token))
                || (!last && !isOpenLabel(tokens, index + 1) && goTogether(token, tokens.get(index + 1)))) {
            return true;
        }
        Phrase phrase = token.phrase();
        boolean wraps = (first && endsAName(phrase, sheet.above(phrase), false))
                || (last && endsAName(phrase, sheet.below(phrase), true));
        return wraps && !token.textAfter().startsWith("-") && !isAmongLabels(phrase);
    }

    /** Pran is a first name. As the label of a pension account it has capitals, and other labels or a number with it. */
    private boolean isNoName(Token word) {
        Phrase cell = word.phrase();
        Phrase next = sheet.beside(cell, 1);
        return NO_NAMES.contains(word.text())
                || (cell.text().equals("PRAN") && (isAmongLabels(cell) || (next != null && next.hasDigit())));
    }

    private boolean isNextToAPersonsLabel(Phrase cell) {
        return Stream.concat(Stream.ofNullable(sheet.beside(cell, -1)), sheet.above(cell).stream())
                .anyMatch(
                        label -> CELL_OF_A_PERSONS_LABEL.matcher(label.lower()).matches());
    }

    private static String between(Token left, Token right) {
        return left.phrase().text().substring(left.to(), right.from());
    }

    /** English in lower case is prose. */
    private static boolean isDoubtful(Token token) {
        Kind kind = Vocabulary.kindOf(token.text());
        return token.isWord() && kind != Kind.STATEMENT && (kind != Kind.ENGLISH || token.isCapitalised());
    }

    /** Two doubtful words side by side are a name as surely as one beside a masked word. */
    private static boolean goTogether(Token left, Token right) {
        String between = between(left, right);
        boolean bracketed = between.endsWith("(");
        if (!BETWEEN_NAMES.matcher(between).matches() || (bracketed && right.length() > 1)) {
            return false;
        }
        return isMaskedWord(left)
                || (!bracketed && isMaskedWord(right))
                || (!bracketed && isOpenName(left) && isOpenName(right));
    }

    private static boolean isOpenName(Token token) {
        return token.isOpen() && token.isCapitalised() && token.length() > 2 && isDoubtful(token);
    }

    private static boolean isMaskedWord(Token token) {
        return token.isMasked() && token.isWord();
    }

    private static boolean endsAName(Phrase phrase, List<Phrase> others, boolean below) {
        for (Phrase other : others) {
            List<Token> tokens = other.tokens();
            if (!tokens.isEmpty() && areOneCell(phrase, other)) {
                Token nearest = tokens.get(below ? 0 : tokens.size() - 1);
                if (isMaskedWord(nearest)) {
                    return true;
                }
            }
        }
        return false;
    }

    private static boolean areOneCell(Phrase one, Phrase other) {
        float slack = ALIGNED * one.first().size();
        boolean aligned = Math.abs(one.left() - other.left()) < slack
                || Math.abs(one.left() + one.right() - other.left() - other.right()) < slack;
        return aligned && Sheet.pitch(one, other) <= MAX_WRAP_PITCH;
    }

    private boolean isAmongLabels(Phrase phrase) {
        long labels = sheet.lineOf(phrase).stream()
                .filter(other -> other != phrase && !other.hasDigit())
                .filter(other -> Characters.words(other.text()).stream().anyMatch(Vocabulary::isOfStatements))
                .count();
        return labels >= LABELS_OF_A_TABLE;
    }
}

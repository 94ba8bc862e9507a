package in.casmail.parser.internal.redact;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Texts that get their one alias however a page spaces, splits or wraps them, so that a reader still joins them. */
final class PiecedText {
    /** Bounds the search on a page that repeats one piece. */
    private static final int MAX_STEPS = 200;

    private final NavigableMap<String, String> aliases = new TreeMap<>();
    private int stepsLeft;

    void add(String squeezed, String alias) {
        aliases.put(squeezed, alias);
    }

    /** Masks each run of at least this many undecided tokens that spells one of the texts. */
    void maskIn(Sheet sheet, int fewestPieces) {
        if (aliases.isEmpty()) {
            return;
        }
        for (Phrase phrase : sheet.openPhrases()) {
            for (Token token : phrase.openTokens()) {
                stepsLeft = MAX_STEPS;
                List<Token> pieces = token.isOpen() ? longest(sheet, "", token) : List.of();
                if (pieces.size() >= fewestPieces) {
                    mask(pieces, aliases.getOrDefault(textOf(pieces), ""));
                }
            }
        }
    }

    static String textOf(List<Token> pieces) {
        var text = new StringBuilder();
        pieces.forEach(piece -> text.append(piece.text()));
        return text.toString();
    }

    static void mask(List<Token> pieces, String alias) {
        int from = 0;
        for (Token piece : pieces) {
            piece.mask(alias.substring(from, from + piece.length()));
            from += piece.length();
        }
    }

    private List<Token> longest(Sheet sheet, String before, Token token) {
        String spelt = before + token.text();
        String longer = aliases.higherKey(spelt);
        List<Token> rest = List.of();
        if (longer != null && longer.startsWith(spelt) && stepsLeft-- > 0) {
            for (Token next : sheet.piecesAfter(token)) {
                List<Token> other = longest(sheet, spelt, next);
                rest = textOf(other).length() > textOf(rest).length() ? other : rest;
            }
        }
        if (rest.isEmpty() && !aliases.containsKey(spelt)) {
            return List.of();
        }
        List<Token> pieces = new ArrayList<>(List.of(token));
        pieces.addAll(rest);
        return pieces;
    }
}

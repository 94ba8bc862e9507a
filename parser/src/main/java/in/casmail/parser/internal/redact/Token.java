package in.casmail.parser.internal.redact;

import in.casmail.parser.internal.geometry.Span;

/** A stretch of a phrase: mostly one word or number. */
record Token(Phrase phrase, int from, int to) {

    /** In lower case. */
    String text() {
        return phrase.lower().substring(from, to);
    }

    int length() {
        return to - from;
    }

    /** The span in which it starts. */
    Span span() {
        return phrase.spanAt(from);
    }

    String textBefore() {
        return phrase.lower().substring(0, from);
    }

    String textAfter() {
        return phrase.lower().substring(to);
    }

    boolean isNumber() {
        return Characters.digitsIn(text()) == length();
    }

    boolean isWord() {
        return Characters.digitsIn(text()) == 0;
    }

    boolean isCapitalised() {
        return Character.isUpperCase(phrase.text().charAt(from));
    }

    /** Whether nothing has been decided about any of it. */
    boolean isOpen() {
        return phrase.isOpen(from, to);
    }

    boolean isMasked() {
        return phrase.isMasked(from, to);
    }

    /** Whether its span holds no other word or number, as a table's cell with a figure does not. */
    boolean fillsItsSpan() {
        return startsItsSpan() && endsItsSpan();
    }

    boolean startsItsSpan() {
        return !phrase.spells(phrase.startOfSpanAt(from), from);
    }

    boolean endsItsSpan() {
        return !phrase.spells(to, phrase.endOfSpanAt(to - 1));
    }

    boolean fillsItsPhrase() {
        return !phrase.spells(0, from) && !phrase.spells(to, phrase.text().length());
    }

    void keep() {
        phrase.keep(from, to);
    }

    /** The alias has the same length, and takes this token's case. */
    void mask(String alias) {
        phrase.mask(from, alias);
    }
}

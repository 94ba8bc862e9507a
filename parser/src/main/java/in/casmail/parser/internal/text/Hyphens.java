package in.casmail.parser.internal.text;

/** After which hyphens an issuer's software ends a line inside a word. After any other, the break stands for a space. */
public enum Hyphens {
    AFTER_LETTERS,
    AFTER_LETTERS_OR_DIGITS;

    boolean breaksAWordAfter(char beforeHyphen) {
        return this == AFTER_LETTERS ? Character.isLetter(beforeHyphen) : Character.isLetterOrDigit(beforeHyphen);
    }
}

package in.casmail.parser.internal.pdf;

import java.text.Normalizer;

/** Brings the text of a glyph into the form that the readers expect. */
final class Letters {
    /** For a glyph that is drawn but cannot be decoded. */
    static final String UNKNOWN = "\uFFFD";

    private static final String WITHOUT_WIDTH = "\u200B\u200E\u200F\u2060\uFEFF";

    private Letters() {}

    /** Spells out ligatures. A control character or a private one is how writers say that they know no letter. */
    static String plain(String text) {
        if (text.length() == 1 && text.charAt(0) >= ' ' && text.charAt(0) <= '~') {
            return text;
        }
        if (isControl(text)) {
            return UNKNOWN;
        }
        var plain = new StringBuilder();
        for (int index = 0; index < text.length(); index = text.offsetByCodePoints(index, 1)) {
            int codePoint = text.codePointAt(index);
            int type = Character.getType(codePoint);
            if (Character.isSpaceChar(codePoint) || isBlankControl(codePoint)) {
                plain.append(' ');
            } else if (codePoint >= '\uFB00' && codePoint <= '\uFB06') {
                plain.append(Normalizer.normalize(Character.toString(codePoint), Normalizer.Form.NFKC));
            } else if (codePoint == '\u2010' || codePoint == '\u2011' || codePoint == '\u2212') {
                plain.append('-');
            } else if (type == Character.SURROGATE || type == Character.PRIVATE_USE || type == Character.UNASSIGNED) {
                plain.append(UNKNOWN);
            } else if (type != Character.CONTROL && WITHOUT_WIDTH.indexOf(codePoint) < 0) {
                plain.appendCodePoint(codePoint);
            }
        }
        String stripped = plain.toString().strip();
        return stripped.isEmpty() && !plain.isEmpty() ? " " : stripped;
    }

    /** Whether it has nothing but control characters, other than those for white space. */
    static boolean isControl(String text) {
        for (int index = 0; index < text.length(); index++) {
            if (!Character.isISOControl(text.charAt(index)) || isBlankControl(text.charAt(index))) {
                return false;
            }
        }
        return true;
    }

    private static boolean isBlankControl(int codePoint) {
        return codePoint == '\t' || codePoint == '\n' || codePoint == '\r';
    }
}

package in.casmail.parser.internal.redact;

import java.util.ArrayList;
import java.util.List;

/** Tells the characters that spell something from those that only part it. */
final class Characters {
    /** Any other character beyond ASCII counts as a letter, be it of another script, a vowel sign or an emoji. */
    static final String MARKS_BEYOND_ASCII = "\u00AD\u00A9\u00AE\u2013\u2014\u2018\u2019\u201C\u201D\u2022\u20B9\uFFFD";

    private Characters() {}

    static boolean spells(char character) {
        return character < 128 ? Character.isLetterOrDigit(character) : MARKS_BEYOND_ASCII.indexOf(character) < 0;
    }

    static boolean isDigit(char character) {
        return character >= '0' && character <= '9';
    }

    static int digitsIn(String text) {
        int digits = 0;
        for (int index = 0; index < text.length(); index++) {
            digits += isDigit(text.charAt(index)) ? 1 : 0;
        }
        return digits;
    }

    /** Unlike {@link String#toLowerCase}, it never changes the length. */
    static String lower(String text) {
        char[] lower = text.toCharArray();
        for (int index = 0; index < lower.length; index++) {
            lower[index] = Character.toLowerCase(lower[index]);
        }
        return new String(lower);
    }

    /** The runs of characters that spell, in lower case. */
    static List<String> words(String text) {
        List<String> words = new ArrayList<>();
        int start = 0;
        for (int index = 0; index <= text.length(); index++) {
            if (index == text.length() || !spells(text.charAt(index))) {
                if (index > start) {
                    words.add(lower(text.substring(start, index)));
                }
                start = index + 1;
            }
        }
        return words;
    }

    /** The words run together: what stays of a text however it is spaced or wrapped. */
    static String squeezed(String text) {
        return String.join("", words(text));
    }
}

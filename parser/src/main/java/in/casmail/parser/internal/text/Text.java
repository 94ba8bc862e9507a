package in.casmail.parser.internal.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Joins and compares printed words. */
public final class Text {
    public static final char SOFT_HYPHEN = '\u00AD';

    /** No cell or line of a statement comes near this. It keeps regular expressions quick on absurd input. */
    private static final int MAX_LENGTH = 4_000;

    private Text() {}

    /** Only the letters, in lower case: what stays of a label whatever its spacing, marks and figures. */
    public static String key(String text) {
        char[] key = new char[text.length()];
        int length = 0;
        for (int index = 0; index < key.length; index++) {
            char lower = (char) (text.charAt(index) | ' ');
            if (lower >= 'a' && lower <= 'z') {
                key[length++] = lower;
            }
        }
        return new String(key, 0, length);
    }

    /** Whether this is the text's {@link #key}. Most texts differ in their first letter, so none is built. */
    public static boolean hasKey(String text, String key) {
        int matched = 0;
        for (int index = 0; index < text.length(); index++) {
            char lower = (char) (text.charAt(index) | ' ');
            if (lower >= 'a' && lower <= 'z' && (matched == key.length() || lower != key.charAt(matched++))) {
                return false;
            }
        }
        return matched == key.length();
    }

    /** The runs of letters and digits, in lower case. */
    public static List<String> words(String text) {
        List<String> words = new ArrayList<>();
        String lower = text.toLowerCase(Locale.ROOT);
        int start = 0;
        for (int index = 0; index <= lower.length(); index++) {
            if (index == lower.length() || !Character.isLetterOrDigit(lower.charAt(index))) {
                if (index > start) {
                    words.add(lower.substring(start, index));
                }
                start = index + 1;
            }
        }
        return words;
    }

    /** What stays of a name however it is spaced, wrapped or cased; empty for none. */
    public static String lettersAndDigits(@Nullable String text) {
        return text == null ? "" : String.join("", words(text));
    }

    public static String join(String separator, List<String> parts) {
        return parts.size() == 1 ? parts.get(0) : parts.isEmpty() ? "" : capped(String.join(separator, parts));
    }

    /** Joins a cell's lines with a space, but with none after a soft hyphen or a hyphen that ends a word. */
    public static String unwrap(List<String> lines) {
        return unwrap(lines, Hyphens.AFTER_LETTERS_OR_DIGITS);
    }

    public static String unwrap(List<String> lines, Hyphens hyphens) {
        if (lines.size() == 1) {
            return capped(withoutSoftHyphens(lines.get(0)));
        }
        var joined = new StringBuilder();
        for (String line : lines) {
            if (!joined.isEmpty() && !endsInsideAWord(joined, hyphens)) {
                joined.append(' ');
            }
            joined.append(line);
        }
        return capped(withoutSoftHyphens(joined.toString()));
    }

    /** For ISINs, folio numbers and mail addresses, which never hold a space. */
    public static String withoutSpaces(String text) {
        return withoutSoftHyphens(text).replace(" ", "");
    }

    public static String withoutSoftHyphens(String text) {
        return text.indexOf(SOFT_HYPHEN) < 0 ? text : text.replace(String.valueOf(SOFT_HYPHEN), "");
    }

    public static @Nullable String orNull(@Nullable String text) {
        return text == null || text.isBlank() ? null : text.strip();
    }

    /** The first group of the first match, or null. */
    public static @Nullable String find(Pattern pattern, String text) {
        Matcher matcher = pattern.matcher(text);
        return matcher.find() ? orNull(matcher.group(1)) : null;
    }

    public static boolean containsAny(String text, String... parts) {
        for (String part : parts) {
            if (text.contains(part)) {
                return true;
            }
        }
        return false;
    }

    public static boolean startsWithAny(String text, String... prefixes) {
        for (String prefix : prefixes) {
            if (text.startsWith(prefix)) {
                return true;
            }
        }
        return false;
    }

    private static boolean endsInsideAWord(CharSequence text, Hyphens hyphens) {
        int last = text.length() - 1;
        return text.charAt(last) == SOFT_HYPHEN
                || (text.charAt(last) == '-' && last > 0 && hyphens.breaksAWordAfter(text.charAt(last - 1)));
    }

    private static String capped(String text) {
        return text.length() > MAX_LENGTH ? text.substring(0, MAX_LENGTH) : text;
    }
}

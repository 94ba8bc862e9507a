package in.casmail.parser.internal.pdf;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.apache.pdfbox.cos.COSString;

/** What someone may have meant by the passwords that they typed or pasted. */
final class Passwords {
    private static final String INVISIBLE = "[\\p{Cf}\\p{Cc}\\u034F\\uFE00-\\uFE0F]";
    private static final String ODD_SPACE = "[\\p{Z}&&[^ ]]";
    private static final String PAN = "[A-Z]{5}[0-9]{4}[A-Z]";

    private Passwords() {}

    /** As typed, trimmed and in upper case; then the empty one, which opens a file that only limits printing. */
    static Set<String> likely(List<String> typed) {
        Set<String> forms = new LinkedHashSet<>();
        for (String password : typed) {
            forms.add(password);
            forms.add(password.strip());
            forms.add(password.strip().toUpperCase(Locale.ROOT));
        }
        forms.add("");
        return forms;
    }

    /** Without what a clipboard or a phone's keyboard does to a password. None is among the likely ones. */
    static Set<String> mended(List<String> typed) {
        Set<String> forms = new LinkedHashSet<>();
        for (String password : typed) {
            String visible = password.replaceAll(INVISIBLE, "");
            addMended(visible.replaceAll(ODD_SPACE, "").strip(), forms);
            addMended(visible.replaceAll(ODD_SPACE, " ").strip(), forms);
        }
        forms.removeAll(likely(typed));
        return forms;
    }

    /**
     * A password's bytes for the ciphers before AES-256, each as one character. The standard asks for
     * PDFDocEncoding; writers also use Latin-1, Windows' code page and UTF-8.
     */
    static Set<String> inOldEncodings(String password) {
        Set<String> forms = new LinkedHashSet<>(List.of(password));
        if (!isAscii(password)) {
            forms.add(new String(new COSString(password).getBytes(), ISO_8859_1));
            forms.add(new String(password.getBytes(Charset.forName("windows-1252")), ISO_8859_1));
            forms.add(new String(password.getBytes(UTF_8), ISO_8859_1));
        }
        return forms;
    }

    static boolean isAscii(String password) {
        return password.getBytes(UTF_8).length == password.length();
    }

    private static void addMended(String password, Set<String> forms) {
        String upper = password.toUpperCase(Locale.ROOT);
        forms.add(password);
        forms.add(upper);
        String joined = upper.replaceAll("[ \\p{Pd}\\u2212]", "");
        if (joined.matches(PAN)) {
            forms.add(joined);
        }
        String straight = password.replaceAll("[\\u2018-\\u201B]", "'").replaceAll("[\\u201C-\\u201F]", "\"");
        forms.add(withFirstLetterChanged(password));
        forms.add(straight);
        forms.add(withFirstLetterChanged(straight));
    }

    private static String withFirstLetterChanged(String password) {
        char[] letters = password.toCharArray();
        for (int index = 0; index < letters.length; index++) {
            char letter = letters[index];
            if (Character.isLetter(letter)) {
                letters[index] =
                        Character.isUpperCase(letter) ? Character.toLowerCase(letter) : Character.toUpperCase(letter);
                break;
            }
        }
        return new String(letters);
    }
}

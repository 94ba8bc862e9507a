package in.casmail.client.command;

import java.util.HexFormat;
import java.util.regex.Pattern;

/** Keeps text from a mail or a PDF from steering the terminal that shows it. */
final class Controls {
    private static final String BREAKS_AND_REORDERS = "\\u2028-\\u202E\\u2066-\\u2069";
    private static final Pattern ANY = Pattern.compile("[\\p{Cc}" + BREAKS_AND_REORDERS + "]");
    private static final Pattern RAW_IN_JSON = Pattern.compile("[\\x7F-\\x9F" + BREAKS_AND_REORDERS + "]");

    private Controls() {}

    /** One line, with a space for each control character. */
    static String blanked(String text) {
        return ANY.matcher(text).replaceAll(" ");
    }

    /** The same JSON value. JSON's own rules escape only the controls below the space. */
    static String escapedInJson(String json) {
        return RAW_IN_JSON
                .matcher(json)
                .replaceAll(control ->
                        "\\\\u" + HexFormat.of().toHexDigits(control.group().charAt(0)));
    }
}

package in.casmail.client.terminal;

import java.util.HexFormat;

/** Keeps text from a mail, a PDF or a file name from steering the terminal that shows it. */
public final class Printable {
    private Printable() {}

    /** The text with a space for each control character, line break or change of writing direction. */
    public static String line(String text) {
        var line = new StringBuilder(text);
        for (int i = 0; i < line.length(); i++) {
            if (isControl(line.charAt(i))) {
                line.setCharAt(i, ' ');
            }
        }
        return line.toString();
    }

    /** The same JSON value. JSON's own rules escape only the controls below the space. */
    public static String json(String json) {
        var escaped = new StringBuilder(json.length());
        for (int i = 0; i < json.length(); i++) {
            char character = json.charAt(i);
            if (character > ' ' && isControl(character)) {
                escaped.append("\\u").append(HexFormat.of().toHexDigits(character));
            } else {
                escaped.append(character);
            }
        }
        return escaped.toString();
    }

    public static boolean isControl(char character) {
        boolean breaksOrReorders =
                (character >= 0x2028 && character <= 0x202E) || (character >= 0x2066 && character <= 0x2069);
        return Character.isISOControl(character) || breaksOrReorders;
    }
}

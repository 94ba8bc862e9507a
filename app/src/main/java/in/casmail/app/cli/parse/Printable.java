package in.casmail.app.cli.parse;

/** Keeps text from a PDF or a file name from steering the terminal that shows it. */
final class Printable {
    private Printable() {}

    /** The text with a space for each control character, line break or change of writing direction. */
    static String line(String text) {
        var line = new StringBuilder(text);
        for (int i = 0; i < line.length(); i++) {
            if (isControl(line.charAt(i))) {
                line.setCharAt(i, ' ');
            }
        }
        return line.toString();
    }

    static boolean isControl(char character) {
        boolean breaksOrReorders =
                (character >= 0x2028 && character <= 0x202E) || (character >= 0x2066 && character <= 0x2069);
        return Character.isISOControl(character) || breaksOrReorders;
    }
}

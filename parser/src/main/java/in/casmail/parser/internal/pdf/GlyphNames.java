package in.casmail.parser.internal.pdf;

import java.nio.charset.Charset;
import java.util.Objects;
import org.apache.pdfbox.pdmodel.font.encoding.GlyphList;
import org.apache.pdfbox.pdmodel.font.encoding.WinAnsiEncoding;

/** The text that a glyph's name stands for, by the rules of the Adobe Glyph List. */
final class GlyphNames {
    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

    private GlyphNames() {}

    /** A suffix after a point names a variant, and underscores join the parts of a ligature. */
    static String text(String name) {
        int point = name.indexOf('.');
        var text = new StringBuilder();
        for (String part : (point < 0 ? name : name.substring(0, point)).split("_", -1)) {
            String letters = textOfPart(part);
            if (letters.equals(Letters.UNKNOWN)) {
                return letters;
            }
            text.append(letters);
        }
        return text.toString();
    }

    static String inWindowsCodePage(int code) {
        return new String(new byte[] {(byte) code}, WINDOWS_1252);
    }

    private static String textOfPart(String name) {
        // Nearly every name is in the Windows encoding, which spares a new JVM the loading of Adobe's whole list.
        Integer windowsCode = WinAnsiEncoding.INSTANCE.getNameToCodeMap().get(name);
        if (windowsCode != null) {
            return inWindowsCodePage(windowsCode);
        }
        if (name.matches("uni(\\p{XDigit}{4}){1,16}")) {
            var text = new StringBuilder();
            for (int at = "uni".length(); at < name.length(); at += 4) {
                text.append((char) Integer.parseInt(name, at, at + 4, 16));
            }
            return text.toString();
        }
        if (name.matches("u(0?\\p{XDigit}|10)?\\p{XDigit}{4}")) {
            return Character.toString(Integer.parseInt(name.substring(1), 16));
        }
        String listed = name.isEmpty() ? null : GlyphList.getAdobeGlyphList().toUnicode(name);
        return Objects.requireNonNullElse(listed, Letters.UNKNOWN);
    }
}

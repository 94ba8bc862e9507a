package in.casmail.parser.internal.redact;

import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.StringJoiner;
import org.apache.fontbox.afm.FontMetrics;
import org.apache.pdfbox.pdmodel.font.Standard14Fonts;
import org.apache.pdfbox.pdmodel.font.encoding.WinAnsiEncoding;

/** The one font of a copy: Helvetica, which every viewer has. It is the same for every copy, so it tells nothing. */
final class CopyFont {
    private static final int FIRST_CODE = ' ';
    private static final int CODES = 256;

    /** Helvetica has no rupee sign, nor one for a letter that could not be decoded. They borrow ¤ and ¿. */
    private static final Map<Integer, Character> BORROWED = Map.of(0xA4, '\u20B9', 0xBF, '\uFFFD');

    private static final int UNDECODED = 0xBF;
    private static final int SOFT_HYPHEN = 0xAD;

    private final Map<Character, Integer> codes = new HashMap<>();
    private final int[] widths = new int[CODES];

    CopyFont() {
        FontMetrics helvetica = Standard14Fonts.getAFM("Helvetica");
        Charset windows = Charset.forName("windows-1252");
        for (int code = FIRST_CODE; code < CODES; code++) {
            char usual = new String(new byte[] {(byte) code}, windows).charAt(0);
            String glyph = code == SOFT_HYPHEN ? "hyphen" : WinAnsiEncoding.INSTANCE.getName(code);
            widths[code] = Math.round(helvetica.getCharacterWidth(glyph));
            if (usual != '\uFFFD') {
                codes.put(BORROWED.getOrDefault(code, usual), code);
            }
        }
    }

    String dictionary(int toUnicodeObject) {
        var list = new StringJoiner(" ");
        for (int code = FIRST_CODE; code < CODES; code++) {
            list.add(Integer.toString(widths[code]));
        }
        return "<</Type/Font/Subtype/Type1/BaseFont/Helvetica/Encoding/WinAnsiEncoding/FirstChar " + FIRST_CODE
                + "/LastChar " + (CODES - 1) + "/Widths[" + list + "]/ToUnicode " + toUnicodeObject + " 0 R>>";
    }

    /** It lists only the codes that the encoding does not explain. */
    static String toUnicode() {
        return """
                /CIDInit /ProcSet findresource begin 12 dict begin begincmap
                /CIDSystemInfo <</Registry (Adobe) /Ordering (UCS) /Supplement 0>> def
                /CMapName /Adobe-Identity-UCS def /CMapType 2 def
                1 begincodespacerange <00> <FF> endcodespacerange
                3 beginbfchar <A4> <20B9> <AD> <00AD> <BF> <FFFD> endbfchar
                endcmap CMapName currentdict /CMap defineresource pop end end
                """;
    }

    /** In ems. */
    double width(String text) {
        long thousandths = 0;
        for (int index = 0; index < text.length(); index++) {
            thousandths += widths[codeOf(text.charAt(index))];
        }
        return thousandths / 1000.0;
    }

    void appendString(String text, StringBuilder content) {
        content.append('<');
        for (int index = 0; index < text.length(); index++) {
            HexFormat.of().toHexDigits(content, (byte) codeOf(text.charAt(index)));
        }
        content.append('>');
    }

    private int codeOf(char character) {
        return character >= FIRST_CODE && character < 127 ? character : codes.getOrDefault(character, UNDECODED);
    }
}

package in.casmail.parser.internal.pdf;

import java.io.IOException;
import java.text.Normalizer;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.jspecify.annotations.Nullable;

/**
 * Text and widths of a font's codes, from its dictionary alone. No font program is parsed and no
 * installed font is looked for, so every machine gives the same result.
 */
final class Font {
    static final String UNKNOWN_TEXT = "\uFFFD";

    /** Stands in for a font that the page names and does not have. */
    static final Font MISSING = new Font(1, new CodeRanges<>(), new Metrics() {
        @Override
        public String text(int code) {
            return UNKNOWN_TEXT;
        }

        @Override
        public double width(int code) {
            return 0.5;
        }
    });

    /** The rough cost of a font's tables, counted as objects. */
    private static final int OBJECTS_PER_TABLE = 32;

    /** {@code text} is one blank for any white space, and {@code width} is in ems. */
    record Glyph(String text, double width, boolean takesWordSpacing) {}

    /** What a kind of font says about a code. */
    interface Metrics {
        String text(int code);

        double width(int code);
    }

    private final int bytesPerCode;
    private final CodeRanges<String> toUnicode;
    private final Metrics metrics;
    private final @Nullable Glyph[] recent = new Glyph[256];
    private final int[] recentCodes = new int[256];

    private Font(int bytesPerCode, CodeRanges<String> toUnicode, Metrics metrics) {
        this.bytesPerCode = bytesPerCode;
        this.toUnicode = toUnicode;
        this.metrics = metrics;
    }

    static Font read(COSDictionary font, Budget budget) throws IOException {
        budget.spendObjects(OBJECTS_PER_TABLE);
        CodeRanges<String> toUnicode = ToUnicode.read(font.getCOSStream(COSName.TO_UNICODE), budget);
        if (COSName.TYPE0.equals(font.getCOSName(COSName.SUBTYPE))) {
            return new Font(2, toUnicode, new CompositeMetrics(font, budget));
        }
        return new Font(1, toUnicode, new SimpleMetrics(font));
    }

    int bytesPerCode() {
        return bytesPerCode;
    }

    Glyph glyph(byte[] codes, int index) {
        int slot = codes[index + bytesPerCode - 1] & 0xFF;
        int code = bytesPerCode == 1 ? slot : (codes[index] & 0xFF) << 8 | slot;
        Glyph glyph = recent[slot];
        if (glyph == null || recentCodes[slot] != code) {
            glyph = new Glyph(plain(textOf(code)), metrics.width(code), bytesPerCode == 1 && code == ' ');
            recent[slot] = glyph;
            recentCodes[slot] = code;
        }
        return glyph;
    }

    private String textOf(int code) {
        CodeRanges.Range<String> range = toUnicode.rangeOf(code);
        if (range == null || range.value().isEmpty()) {
            return metrics.text(code);
        }
        String first = range.value();
        int last = first.length() - 1;
        return first.substring(0, last) + (char) (first.charAt(last) + code - range.first());
    }

    /** Spells out ligatures, and drops control characters, which no statement means to print. */
    private static String plain(String text) {
        var plain = new StringBuilder();
        for (int index = 0; index < text.length(); index = text.offsetByCodePoints(index, 1)) {
            int codePoint = text.codePointAt(index);
            if (Character.isSpaceChar(codePoint) || Character.isWhitespace(codePoint)) {
                plain.append(' ');
            } else if (codePoint >= '\uFB00' && codePoint <= '\uFB06') {
                plain.append(Normalizer.normalize(Character.toString(codePoint), Normalizer.Form.NFKC));
            } else if (codePoint == '\u2010' || codePoint == '\u2011' || codePoint == '\u2212') {
                plain.append('-');
            } else if (Character.getType(codePoint) == Character.SURROGATE) {
                plain.append(UNKNOWN_TEXT);
            } else if (!Character.isISOControl(codePoint) && codePoint != '\u200B' && codePoint != '\uFEFF') {
                plain.appendCodePoint(codePoint);
            }
        }
        return plain.length() > 1 ? plain.toString().strip() : plain.toString();
    }
}

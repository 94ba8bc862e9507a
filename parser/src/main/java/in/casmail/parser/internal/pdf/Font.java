package in.casmail.parser.internal.pdf;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Text and widths of a font's codes. No installed font is looked for, so every machine gives the same result. */
final class Font {
    /** Stands in for a font that the page names and does not have. */
    static final Font MISSING = new Font(null, new CMap(), new Metrics() {
        @Override
        public String text(long code) {
            return Letters.UNKNOWN;
        }

        @Override
        public double width(long code) {
            return 0.5;
        }
    });

    /** Stands for bytes at the end of a string that are too few for a code. */
    private static final long CUT_SHORT = -1;

    private static final int CACHED = 256;

    /** A code of so many bytes. Its width is in units of the type size. */
    static final class Glyph {
        final int length;
        final double width;
        final boolean takesWordSpacing;

        /** Its text once that has been looked up, if it is one character and no blank; else 0. */
        char letter;

        private final long code;

        /** Looked up only for a glyph that is seen. */
        private @Nullable String text;

        private Glyph(long code, int length, double width) {
            this.code = code;
            this.length = length;
            this.width = width;
            this.takesWordSpacing = length == 1 && code == ' ';
        }
    }

    /** In vertical writing: how far the pen moves up, and where it stands in the glyph. */
    record Vertical(double advance, double originX, double originY) {}

    /** What a kind of font says about a code, apart from its {@code /ToUnicode} map. */
    interface Metrics {
        String text(long code) throws IOException;

        double width(long code);

        /** How large its letters are, in units of the type size. Negative where they run backwards. */
        default double em() {
            return 1;
        }

        default Vertical vertical(long code) {
            return new Vertical(-1, 0, 0);
        }
    }

    private final @Nullable CMap encoding;
    private final int fixedLength;
    private final CMap toUnicode;
    private final Metrics metrics;
    private final @Nullable Glyph[] recent = new Glyph[CACHED];

    /** A simple font, whose codes are single bytes, has no map for its encoding. */
    Font(@Nullable CMap encoding, CMap toUnicode, Metrics metrics) {
        this.encoding = encoding;
        this.fixedLength = encoding == null ? 1 : encoding.fixedLength();
        this.toUnicode = toUnicode;
        this.metrics = metrics;
    }

    double em() {
        return metrics.em();
    }

    boolean isVertical() {
        return encoding != null && encoding.vertical;
    }

    /** The glyph whose code starts at the index. */
    Glyph glyph(byte[] codes, int index, int end) {
        int code = codes[index] & 0xFF;
        if (fixedLength == 2 && index + 1 < end) {
            code = code << 8 | (codes[index + 1] & 0xFF);
        } else if (fixedLength != 1) {
            return glyphOfAnyLength(codes, index, end);
        }
        Glyph glyph = recent[code & (CACHED - 1)];
        return glyph != null && glyph.code == code ? glyph : glyphOf(code, fixedLength);
    }

    /** One blank for any white space, and {@link Letters#UNKNOWN} where nothing says which letter it is. */
    String textOf(Glyph glyph) throws IOException {
        String text = glyph.text;
        if (text == null) {
            text = glyph.code == CUT_SHORT ? Letters.UNKNOWN : decode(glyph);
            glyph.text = text;
            glyph.letter = text.length() == 1 && text.charAt(0) != ' ' ? text.charAt(0) : 0;
        }
        return text;
    }

    Vertical verticalOf(Glyph glyph) {
        return metrics.vertical(glyph.code);
    }

    private Glyph glyphOfAnyLength(byte[] codes, int index, int end) {
        int length = fixedLength > 0 || encoding == null ? fixedLength : encoding.lengthAt(codes, index, end);
        if (index + length > end) {
            return new Glyph(CUT_SHORT, end - index, metrics.width(0));
        }
        long code = 0;
        for (int at = index; at < index + length; at++) {
            code = code << 8 | (codes[at] & 0xFF);
        }
        return glyphOf(code, length);
    }

    private Glyph glyphOf(long code, int length) {
        int slot = (int) code & (CACHED - 1);
        Glyph glyph = recent[slot];
        if (glyph == null || glyph.code != code || glyph.length != length) {
            glyph = new Glyph(code, length, metrics.width(code));
            recent[slot] = glyph;
        }
        return glyph;
    }

    private String decode(Glyph glyph) throws IOException {
        String mapped = toUnicode.text(glyph.code);
        String text = mapped == null ? Letters.UNKNOWN : Letters.plain(mapped);
        if (!text.equals(Letters.UNKNOWN) || Letters.UNKNOWN.equals(mapped)) {
            return text;
        }
        String own = metrics.text(glyph.code);
        text = Letters.plain(own);
        // A stray control character that takes no room is no letter.
        boolean stray =
                text.equals(Letters.UNKNOWN) && glyph.width == 0 && Letters.isControl(mapped == null ? own : mapped);
        return stray ? "" : text;
    }
}

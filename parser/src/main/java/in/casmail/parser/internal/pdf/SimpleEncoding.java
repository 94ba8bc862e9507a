package in.casmail.parser.internal.pdf;

import java.io.IOException;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSNumber;
import org.apache.pdfbox.pdmodel.font.encoding.Encoding;
import org.apache.pdfbox.pdmodel.font.encoding.StandardEncoding;
import org.apache.pdfbox.pdmodel.font.encoding.SymbolEncoding;
import org.apache.pdfbox.pdmodel.font.encoding.WinAnsiEncoding;
import org.apache.pdfbox.pdmodel.font.encoding.ZapfDingbatsEncoding;
import org.jspecify.annotations.Nullable;

/** Which glyph each one-byte code draws (ISO 32000-1, 9.6.6): by its differences, its base encoding or its program. */
final class SimpleEncoding {
    static final int CODES = 256;

    private final @Nullable String[] differences = new String[CODES];
    private final @Nullable COSName base;
    private final String fontName;
    private final boolean type1;
    private final FontProgram program;
    private final CMap toUnicode;
    private @Nullable Boolean renumbered;

    SimpleEncoding(COSDictionary font, CMap toUnicode, Budget budget) {
        this.toUnicode = toUnicode;
        fontName = font.getNameAsString(COSName.BASE_FONT, "");
        type1 = font.getNameAsString(COSName.SUBTYPE, "").endsWith("Type1");
        program = new FontProgram(font.getCOSDictionary(COSName.FONT_DESC), budget);
        COSDictionary encoding = font.getCOSDictionary(COSName.ENCODING);
        base = encoding == null ? font.getCOSName(COSName.ENCODING) : encoding.getCOSName(COSName.BASE_ENCODING);
        int code = 0;
        for (COSBase entry : Streams.elementsOf(encoding == null ? null : encoding.getCOSArray(COSName.DIFFERENCES))) {
            if (entry instanceof COSNumber number) {
                code = number.intValue();
            } else if (entry instanceof COSName name && code >= 0 && code < CODES) {
                differences[code++] = name.getName();
            }
        }
    }

    String text(int code) throws IOException {
        String name = differences[code];
        if (name != null) {
            return GlyphNames.text(name);
        }
        if (base == null && program.isEmbedded()) {
            String own = program.textOfCode(code);
            if (own != null || code < ' ') {
                return own == null ? Letters.UNKNOWN : own;
            }
        }
        return isRenumbered() ? Letters.UNKNOWN : inBaseEncoding(code);
    }

    String glyphName(int code) {
        String name = differences[code];
        return name == null ? baseEncoding(code).getName(code) : name;
    }

    private String inBaseEncoding(int code) {
        // The first test spares a new JVM the encodings' tables.
        boolean windows =
                code < ' ' || COSName.WIN_ANSI_ENCODING.equals(base) || baseEncoding(code) instanceof WinAnsiEncoding;
        return windows
                ? GlyphNames.inWindowsCodePage(code)
                : GlyphNames.text(baseEncoding(code).getName(code));
    }

    private Encoding baseEncoding(int code) {
        Encoding named = base == null ? null : Encoding.getInstance(base);
        if (named != null) {
            return named;
        }
        if (fontName.equals("Symbol")) {
            return SymbolEncoding.INSTANCE;
        }
        if (fontName.equals("ZapfDingbats")) {
            return ZapfDingbatsEncoding.INSTANCE;
        }
        // Adobe's standard curls ASCII's two quotes, which a writer that names no encoding never means.
        return type1 && code > '~' ? StandardEncoding.INSTANCE : WinAnsiEncoding.INSTANCE;
    }

    /**
     * Whether {@code /ToUnicode} mostly contradicts the base encoding. The font is then a subset with
     * numbers of its own, and the encoding would give a wrong letter for a code that the map has lost.
     */
    private boolean isRenumbered() {
        if (renumbered == null) {
            int against = 0;
            for (int code = 0; code <= '~'; code++) {
                String mapped = differences[code] == null ? toUnicode.text(code) : null;
                if (mapped != null && mapped.length() == 1 && Character.isLetterOrDigit(mapped.charAt(0))) {
                    against += mapped.charAt(0) == code ? -1 : 1;
                }
            }
            renumbered = against > 0;
        }
        return renumbered;
    }
}

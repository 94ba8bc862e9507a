package in.casmail.parser.internal.pdf;

import java.nio.charset.Charset;
import java.util.Objects;
import org.apache.fontbox.afm.FontMetrics;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSNumber;
import org.apache.pdfbox.pdmodel.font.Standard14Fonts;
import org.apache.pdfbox.pdmodel.font.encoding.Encoding;
import org.apache.pdfbox.pdmodel.font.encoding.GlyphList;
import org.apache.pdfbox.pdmodel.font.encoding.WinAnsiEncoding;
import org.jspecify.annotations.Nullable;

/** A font with one-byte codes, which its encoding turns into glyph names. */
final class SimpleMetrics implements Font.Metrics {
    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
    private static final int CODES = 256;

    private final COSDictionary font;
    private final @Nullable COSName baseEncoding;
    private final @Nullable String[] differences = new String[CODES];

    SimpleMetrics(COSDictionary font) {
        this.font = font;
        COSDictionary encoding = font.getCOSDictionary(COSName.ENCODING);
        baseEncoding =
                encoding == null ? font.getCOSName(COSName.ENCODING) : encoding.getCOSName(COSName.BASE_ENCODING);
        int code = 0;
        for (COSBase entry : Streams.elementsOf(encoding == null ? null : encoding.getCOSArray(COSName.DIFFERENCES))) {
            if (entry instanceof COSNumber number) {
                code = number.intValue();
            } else if (entry instanceof COSName name && code >= 0 && code < CODES) {
                differences[code++] = name.getName();
            }
        }
    }

    @Override
    public String text(int code) {
        if (differences[code] == null && (baseEncoding == null || baseEncoding.equals(COSName.WIN_ANSI_ENCODING))) {
            return inWindowsCodePage(code);
        }
        // Nearly every name is in the Windows encoding, which spares a new JVM the loading of Adobe's whole list.
        String name = glyphName(code);
        Integer windowsCode = WinAnsiEncoding.INSTANCE.getNameToCodeMap().get(name);
        String text =
                windowsCode == null ? GlyphList.getAdobeGlyphList().toUnicode(name) : inWindowsCodePage(windowsCode);
        return Objects.requireNonNullElse(text, Font.UNKNOWN_TEXT);
    }

    @Override
    public double width(int code) {
        COSArray widths = font.getCOSArray(COSName.WIDTHS);
        if (widths == null) {
            FontMetrics standard = Standard14Fonts.getAFM(font.getNameAsString(COSName.BASE_FONT, ""));
            FontMetrics metrics = standard == null ? Standard14Fonts.getAFM("Helvetica") : standard;
            String name = glyphName(code);
            return metrics.getCharacterWidth(
                            name.equals("nbspace") ? "space" : name.equals("sfthyphen") ? "hyphen" : name)
                    / 1000.0;
        }
        int index = code - font.getInt(COSName.FIRST_CHAR, 0);
        if (index >= 0 && index < widths.size() && widths.getObject(index) instanceof COSNumber width) {
            COSArray ownUnits = font.getCOSArray(COSName.FONT_MATRIX);
            return width.floatValue()
                    * (ownUnits == null ? 0.001 : Transform.of(ownUnits).a());
        }
        COSDictionary descriptor = font.getCOSDictionary(COSName.FONT_DESC);
        return descriptor == null ? 0 : descriptor.getFloat(COSName.MISSING_WIDTH, 0) / 1000.0;
    }

    private static String inWindowsCodePage(int code) {
        return new String(new byte[] {(byte) code}, WINDOWS_1252);
    }

    private String glyphName(int code) {
        String name = differences[code];
        if (name != null) {
            return name;
        }
        Encoding encoding = baseEncoding == null ? null : Encoding.getInstance(baseEncoding);
        return (encoding == null ? WinAnsiEncoding.INSTANCE : encoding).getName(code);
    }
}

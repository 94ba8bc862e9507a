package in.casmail.parser.internal.pdf;

import java.io.IOException;
import java.util.Objects;
import org.apache.fontbox.afm.FontMetrics;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSNumber;
import org.apache.pdfbox.pdmodel.font.Standard14Fonts;
import org.apache.pdfbox.pdmodel.font.encoding.WinAnsiEncoding;

/** A font with one-byte codes: Type 1, multiple master, TrueType or Type 3. */
final class SimpleMetrics implements Font.Metrics {
    private static final double USUAL_UNIT = 0.001;
    private static final String USUAL_FONT = "Helvetica";

    /** No text face is wider or narrower than Helvetica by more than this factor. */
    private static final double MAX_STRETCH = 1.6;

    private final COSDictionary font;
    private final SimpleEncoding encoding;
    private final double unit;
    private final double em;

    SimpleMetrics(COSDictionary font, CMap toUnicode, Budget budget) throws IOException {
        this.font = font;
        this.encoding = new SimpleEncoding(font, toUnicode, budget);
        COSArray matrix = font.getCOSArray(COSName.FONT_MATRIX);
        boolean ownUnits = matrix != null && COSName.TYPE3.equals(font.getCOSName(COSName.SUBTYPE));
        this.unit = ownUnits ? Transform.of(matrix).a() : USUAL_UNIT;
        this.em = ownUnits ? Math.copySign(measuredEm(toUnicode), unit) : 1;
    }

    @Override
    public String text(long code) throws IOException {
        return encoding.text((int) code);
    }

    @Override
    public double width(long code) {
        COSArray widths = font.getCOSArray(COSName.WIDTHS);
        int index = (int) code - font.getInt(COSName.FIRST_CHAR, 0);
        if (widths != null
                && index >= 0
                && index < widths.size()
                && widths.getObject(index) instanceof COSNumber width) {
            return width.floatValue() * unit;
        }
        COSDictionary descriptor = font.getCOSDictionary(COSName.FONT_DESC);
        float missing = descriptor == null ? 0 : descriptor.getFloat(COSName.MISSING_WIDTH, 0);
        String name = font.getNameAsString(COSName.BASE_FONT, "");
        if (widths != null && widths.size() > 0 && (descriptor != null || !Standard14Fonts.containsName(name))) {
            return missing * unit;
        }
        return standardWidth(name, encoding.glyphName((int) code));
    }

    @Override
    public double em() {
        return em;
    }

    private static double standardWidth(String fontName, String glyphName) {
        FontMetrics metrics = Standard14Fonts.getAFM(Standard14Fonts.containsName(fontName) ? fontName : USUAL_FONT);
        String listed = glyphName.equals("nbspace") ? "space" : glyphName.equals("sfthyphen") ? "hyphen" : glyphName;
        return metrics.getCharacterWidth(listed) * USUAL_UNIT;
    }

    /**
     * A Type 3 font may draw its letters at any scale, and nothing in it states the em. So its letters
     * are held against Helvetica's. A result near the type size, or near 1000 of its units, is taken as that.
     */
    private double measuredEm(CMap toUnicode) throws IOException {
        double own = 0;
        double usual = 0;
        for (int code = 0; code < SimpleEncoding.CODES; code++) {
            double width = Math.abs(width(code));
            String text = width == 0 ? "" : Objects.requireNonNullElse(toUnicode.text(code), text(code));
            if (text.length() == 1 && text.charAt(0) >= ' ' && text.charAt(0) <= '~') {
                own += width;
                usual += standardWidth(USUAL_FONT, WinAnsiEncoding.INSTANCE.getName(text.charAt(0)));
            }
        }
        double measured = usual == 0 ? 1 : own / usual;
        double thousand = Math.abs(unit) / USUAL_UNIT;
        double nearest = stretch(measured, thousand) < stretch(measured, 1) ? thousand : 1;
        return stretch(measured, nearest) <= MAX_STRETCH ? nearest : measured;
    }

    private static double stretch(double one, double other) {
        return Math.max(one / other, other / one);
    }
}

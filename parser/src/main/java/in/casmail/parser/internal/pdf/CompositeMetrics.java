package in.casmail.parser.internal.pdf;

import java.util.Iterator;
import java.util.List;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSNumber;

/** A Type 0 font with two-byte codes, whose text only its {@code /ToUnicode} map can give. */
final class CompositeMetrics implements Font.Metrics {
    private final CodeRanges<Float> widths = new CodeRanges<>();
    private final float defaultWidth;
    private final boolean codesAreUnicode;

    CompositeMetrics(COSDictionary font, Budget budget) {
        List<COSBase> descendants = Streams.elementsOf(font.getDictionaryObject(COSName.DESCENDANT_FONTS));
        COSDictionary glyphs =
                !descendants.isEmpty() && descendants.get(0) instanceof COSDictionary first ? first : font;
        defaultWidth = glyphs.getFloat(COSName.DW, 1000);
        codesAreUnicode = font.getCOSName(COSName.TO_UNICODE) != null;
        Iterator<COSBase> entries =
                Streams.elementsOf(glyphs.getCOSArray(COSName.W)).iterator();
        while (entries.hasNext() && entries.next() instanceof COSNumber first && entries.hasNext()) {
            COSBase second = entries.next();
            if (second instanceof COSArray each) {
                budget.spendObjects(each.size());
                int code = first.intValue();
                for (float width : each.toFloatArray()) {
                    widths.put(code, code, width);
                    code++;
                }
            } else if (second instanceof COSNumber last
                    && entries.hasNext()
                    && entries.next() instanceof COSNumber width) {
                budget.spendObjects(1);
                widths.put(first.intValue(), last.intValue(), width.floatValue());
            }
        }
    }

    @Override
    public String text(int code) {
        return codesAreUnicode ? Character.toString(code) : Font.UNKNOWN_TEXT;
    }

    @Override
    public double width(int code) {
        CodeRanges.Range<Float> range = widths.rangeOf(code);
        return (range == null ? defaultWidth : range.value()) / 1000.0;
    }
}

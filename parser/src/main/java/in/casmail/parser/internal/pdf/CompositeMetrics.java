package in.casmail.parser.internal.pdf;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSNumber;
import org.apache.pdfbox.cos.COSStream;
import org.jspecify.annotations.Nullable;

/** A Type 0 font, whose encoding turns codes into the CIDs of its one descendant (ISO 32000-1, 9.7). */
final class CompositeMetrics implements Font.Metrics {
    /** Adobe's collections, in which a CID is the same letter in every font. */
    private static final Set<String> COLLECTIONS = Set.of("GB1", "CNS1", "Japan1", "Korea1");

    private static final float[] USUAL_VERTICAL = {880, -1000};
    private static final int MAX_CIDS = 1 << 16;
    private static final int BYTES_OF_AN_OBJECT = 64;

    private final COSDictionary glyphs;
    private final CMap encoding;
    private final boolean claimsUnicode;
    private final boolean listsLetters;
    private final CMaps maps;
    private final Budget budget;
    private final FontProgram program;
    private final float defaultWidth;
    private final CodeRanges<float[]> widths;
    private final CodeRanges<float[]> verticals;
    private byte @Nullable [] glyphsByCid;

    CompositeMetrics(COSDictionary font, CMap encoding, CMap toUnicode, CMaps maps, Budget budget) {
        List<COSBase> descendants = Streams.elementsOf(font.getDictionaryObject(COSName.DESCENDANT_FONTS));
        this.glyphs = !descendants.isEmpty() && descendants.get(0) instanceof COSDictionary first ? first : font;
        this.encoding = encoding;
        this.claimsUnicode = toUnicode.identity || (toUnicode.base != null && toUnicode.base.identity);
        this.listsLetters = !toUnicode.texts.isEmpty();
        this.maps = maps;
        this.budget = budget;
        this.program = new FontProgram(glyphs.getCOSDictionary(COSName.FONT_DESC), budget);
        this.defaultWidth = glyphs.getFloat(COSName.DW, 1000);
        this.widths = table(glyphs.getCOSArray(COSName.W), 1, budget);
        this.verticals = table(glyphs.getCOSArray(COSName.W2), 3, budget);
    }

    @Override
    public String text(long code) throws IOException {
        if (encoding.codesAreUnicode) {
            return inUtf16(code);
        }
        int cid = encoding.cid(code);
        COSDictionary system = glyphs.getCOSDictionary(COSName.CIDSYSTEMINFO);
        String collection = system == null ? "" : system.getString(COSName.ORDERING, "");
        String text = COLLECTIONS.contains(collection)
                ? maps.named("Adobe-" + collection + "-UCS2").text(cid)
                : null;
        // A writer that lists its letters and leaves one out did not know it, and its subset is no better witness.
        if (text == null && !listsLetters && program.isEmbedded()) {
            text = program.textOfGlyph(glyphOf(cid));
        }
        if (text != null) {
            return text;
        }
        return claimsUnicode ? inUtf16(code) : Letters.UNKNOWN;
    }

    @Override
    public double width(long code) {
        CodeRanges.Range<float[]> range = widths.rangeOf(encoding.cid(code));
        return (range == null ? defaultWidth : range.value()[0]) / 1000.0;
    }

    @Override
    public Font.Vertical vertical(long code) {
        CodeRanges.Range<float[]> range = verticals.rangeOf(encoding.cid(code));
        if (range != null) {
            return new Font.Vertical(range.value()[0] / 1000.0, range.value()[1] / 1000.0, range.value()[2] / 1000.0);
        }
        COSArray stated = glyphs.getCOSArray(COSName.DW2);
        float[] usual = stated == null || stated.size() != 2 ? USUAL_VERTICAL : stated.toFloatArray();
        return new Font.Vertical(usual[1] / 1000.0, width(code) / 2, usual[0] / 1000.0);
    }

    private static String inUtf16(long code) {
        return code > Character.MAX_VALUE
                ? new String(new char[] {(char) (code >> 16), (char) code})
                : String.valueOf((char) code);
    }

    private int glyphOf(int cid) throws IOException {
        COSStream map = glyphs.getCOSStream(COSName.CID_TO_GID_MAP);
        if (map == null) {
            return cid;
        }
        if (glyphsByCid == null) {
            try (InputStream in = new Streams(budget).open(map)) {
                glyphsByCid = in.readNBytes(2 * MAX_CIDS);
            }
            budget.spendObjects(glyphsByCid.length / BYTES_OF_AN_OBJECT);
        }
        return cid < 0 || cid >= glyphsByCid.length / 2
                ? 0
                : (glyphsByCid[2 * cid] & 0xFF) << 8 | (glyphsByCid[2 * cid + 1] & 0xFF);
    }

    /** Entries are a CID and an array for it and those after it, or two CIDs and what all between them share. */
    private static CodeRanges<float[]> table(@Nullable COSArray array, int numbersEach, Budget budget) {
        var table = new CodeRanges<float[]>();
        List<COSBase> items = Streams.elementsOf(array);
        int at = 0;
        while (at + 1 < items.size() && items.get(at) instanceof COSNumber first) {
            if (items.get(at + 1) instanceof COSArray each) {
                budget.spendObjects(each.size());
                float[] numbers = each.toFloatArray();
                for (int from = 0, cid = first.intValue();
                        from + numbersEach <= numbers.length;
                        from += numbersEach, cid++) {
                    table.put(cid, cid, Arrays.copyOfRange(numbers, from, from + numbersEach));
                }
                at += 2;
            } else if (items.get(at + 1) instanceof COSNumber last && at + 2 + numbersEach <= items.size()) {
                budget.spendObjects(1);
                float[] numbers = new float[numbersEach];
                for (int index = 0; index < numbersEach; index++) {
                    numbers[index] = items.get(at + 2 + index) instanceof COSNumber number ? number.floatValue() : 0;
                }
                table.put(first.intValue(), last.intValue(), numbers);
                at += 2 + numbersEach;
            } else {
                break;
            }
        }
        return table;
    }
}

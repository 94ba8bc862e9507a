package in.casmail.parser.internal.pdf;

import java.io.IOException;
import java.util.IdentityHashMap;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;

/** A file's fonts, each read when it is first used. */
final class Fonts {
    /** The rough cost of a font's tables, counted as objects. */
    private static final int OBJECTS_PER_FONT = 32;

    private final IdentityHashMap<COSDictionary, Font> known = new IdentityHashMap<>();
    private final Budget budget;
    private final CMaps maps;

    Fonts(Budget budget) {
        this.budget = budget;
        this.maps = new CMaps(budget);
    }

    Font of(COSDictionary dictionary) throws IOException {
        Font font = known.get(dictionary);
        if (font == null) {
            budget.spendObjects(OBJECTS_PER_FONT);
            font = read(dictionary);
            known.put(dictionary, font);
        }
        return font;
    }

    private Font read(COSDictionary font) throws IOException {
        CMap toUnicode = maps.of(font.getDictionaryObject(COSName.TO_UNICODE));
        if (COSName.TYPE0.equals(font.getCOSName(COSName.SUBTYPE))) {
            CMap encoding = maps.of(font.getDictionaryObject(COSName.ENCODING));
            return new Font(encoding, toUnicode, new CompositeMetrics(font, encoding, toUnicode, maps, budget));
        }
        return new Font(null, toUnicode, new SimpleMetrics(font, toUnicode, budget));
    }
}

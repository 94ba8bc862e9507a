package in.casmail.parser.internal.pdf;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.jspecify.annotations.Nullable;

/** What the names in a content stream stand for. A name that a form lacks is looked for around the form. */
final class Resources {
    private final @Nullable COSDictionary own;
    private final @Nullable Resources outer;
    private final Fonts fonts;
    private final Map<String, Font> fontsByName = new HashMap<>();
    private final Map<String, COSDictionary> propertiesByName = new HashMap<>();

    Resources(@Nullable COSDictionary own, @Nullable Resources outer, Fonts fonts) {
        this.own = own;
        this.outer = outer;
        this.fonts = fonts;
    }

    Resources inside(COSDictionary form) {
        return new Resources(form.getCOSDictionary(COSName.RESOURCES), this, fonts);
    }

    @Nullable
    COSBase find(COSName kind, String name) {
        COSDictionary ofKind = own == null ? null : own.getCOSDictionary(kind);
        COSBase found =
                ofKind == null ? null : ofKind.getDictionaryObject(COSName.getPDFName(name.getBytes(ISO_8859_1)));
        return found != null || outer == null ? found : outer.find(kind, name);
    }

    /** A bilingual page names one of its two layers before each label. */
    @Nullable
    COSDictionary properties(String name) {
        return propertiesByName.computeIfAbsent(
                name, unused -> find(COSName.PROPERTIES, name) instanceof COSDictionary found ? found : null);
    }

    Font font(String name) throws IOException {
        Font font = fontsByName.get(name);
        if (font == null) {
            if (!(find(COSName.FONT, name) instanceof COSDictionary dictionary)) {
                return Font.MISSING;
            }
            font = font(dictionary);
            fontsByName.put(name, font);
        }
        return font;
    }

    Font font(COSDictionary dictionary) throws IOException {
        return fonts.of(dictionary);
    }
}

package in.casmail.parser.internal.pdf;

import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSString;
import org.jspecify.annotations.Nullable;

/** The marked content that is open: layers, watermarks, and glyphs for which the writer gives other text. */
final class Marks {
    private static final int NONE = Integer.MAX_VALUE;
    private static final String WATERMARK = "Watermark";

    private final Layers layers;
    private final Canvas canvas;
    private int depth;
    private int hiddenFrom = NONE;
    private int layeredFrom = NONE;
    private int replacedFrom = NONE;

    Marks(Layers layers, Canvas canvas) {
        this.layers = layers;
        this.canvas = canvas;
    }

    int depth() {
        return depth;
    }

    boolean hide() {
        return hiddenFrom != NONE;
    }

    boolean inLayer() {
        return layeredFrom != NONE;
    }

    void begin(String tag, @Nullable COSDictionary properties) {
        depth++;
        if (tag.equals(WATERMARK)) {
            hideIf(true);
        } else if (properties == null) {
            return;
        } else if (tag.equals("OC")) {
            layeredFrom = Math.min(layeredFrom, depth);
            hideIf(layers.hides(properties));
        } else if (tag.equals("Artifact") && WATERMARK.equals(properties.getNameAsString(COSName.SUBTYPE))) {
            // Other artifacts are read: headers and page numbers are among them.
            hideIf(true);
        } else if (replacedFrom == NONE
                && properties.getDictionaryObject(COSName.ACTUAL_TEXT) instanceof COSString text) {
            replacedFrom = depth;
            canvas.beginReplacement(new Replacement(text));
        }
    }

    /** A form can be in a layer, or be a watermark, as a whole. */
    void beginForm(COSDictionary form) {
        begin("OC", form.getCOSDictionary(COSName.OC));
        COSDictionary notes = form.getCOSDictionary(COSName.PIECE_INFO);
        hideIf(notes != null
                && notes.getDictionaryObject("ADBE_CompoundType") instanceof COSDictionary acrobat
                && WATERMARK.equals(acrobat.getNameAsString("Private")));
    }

    /** Ends marks until only so many are open. */
    void endDownTo(int open) {
        depth = Math.min(depth, open);
        hiddenFrom = hiddenFrom > depth ? NONE : hiddenFrom;
        layeredFrom = layeredFrom > depth ? NONE : layeredFrom;
        if (replacedFrom != NONE && replacedFrom > depth) {
            replacedFrom = NONE;
            canvas.endReplacement();
        }
    }

    private void hideIf(boolean hidden) {
        hiddenFrom = hidden ? Math.min(hiddenFrom, depth) : hiddenFrom;
    }
}

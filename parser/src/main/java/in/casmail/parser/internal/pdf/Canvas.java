package in.casmail.parser.internal.pdf;

import in.casmail.parser.internal.geometry.Page;
import in.casmail.parser.internal.geometry.Rule;
import java.util.List;

/** Collects what is drawn on one page. */
final class Canvas {
    private static final int MAX_TURNED_CHARACTERS = 4096;

    /** A page of letters drawn as outlines has thousands of curves; a logo has far fewer. */
    private static final int CURVES_OF_OUTLINED_TEXT = 1000;

    private final SpanBuilder spans = new SpanBuilder();
    private final RuleCollector rules = new RuleCollector();
    private final StringBuilder turned = new StringBuilder();
    private boolean hasPicture;

    SpanBuilder spans() {
        return spans;
    }

    RuleCollector rules() {
        return rules;
    }

    void addTurned(String glyph) {
        if (turned.length() < MAX_TURNED_CHARACTERS) {
            turned.append(glyph);
        }
    }

    void notePicture() {
        hasPicture = true;
    }

    int characterCount() {
        return spans.characterCount();
    }

    Page toPage(int number) {
        Page.Artwork artwork = Page.Artwork.NONE;
        if (rules.curveCount() > CURVES_OF_OUTLINED_TEXT) {
            artwork = Page.Artwork.OUTLINES;
        } else if (hasPicture) {
            artwork = Page.Artwork.PICTURE;
        }
        List<Rule> painted = rules.finish();
        return Page.of(number, spans.finish(painted), painted, turned.toString(), artwork);
    }
}

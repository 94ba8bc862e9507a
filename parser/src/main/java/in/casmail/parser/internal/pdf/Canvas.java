package in.casmail.parser.internal.pdf;

import in.casmail.parser.internal.geometry.Page;
import in.casmail.parser.internal.geometry.Rule;
import in.casmail.parser.internal.geometry.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Collects what is drawn on one page. */
final class Canvas {
    private static final int MAX_TURNED_CHARACTERS = 4096;

    /** In ems. */
    private static final double MIN_WORD_GAP = 0.2;

    /** A page of letters drawn as outlines has thousands of curves; a logo has far fewer. */
    private static final int CURVES_OF_OUTLINED_TEXT = 1000;

    /** The longer side of A4, in points. Sizes on a smaller page count in proportion. */
    private static final double USUAL_PAGE = 842;

    /** In points. The smallest print on a statement is four times this. */
    private static final double MIN_SIZE = 0.8;

    private static final double MIN_OPACITY = 0.05;

    /** Type that is both this large and this faint is a watermark. */
    private static final double SIZE_OF_A_WATERMARK = 16;

    private static final double OPACITY_OF_A_WATERMARK = 0.5;

    private final Box paper;
    private final double point;
    private final SpanBuilder spans;
    private final RuleCollector rules = new RuleCollector();
    private final StringBuilder turned = new StringBuilder();
    private final int[] glyphsByTurns = new int[Run.SLANTED + 1];
    private @Nullable Replacement replacement;
    private double turnedPen;
    private boolean hasPicture;

    Canvas(Box paper) {
        this.paper = paper;
        this.point = Math.min(paper.longerSide() / USUAL_PAGE, 1);
        this.spans = new SpanBuilder(paper);
    }

    Box paper() {
        return paper;
    }

    RuleCollector rules() {
        return rules;
    }

    boolean isLegible(double size, double opacity) {
        return size >= MIN_SIZE * point
                && opacity > (size >= SIZE_OF_A_WATERMARK * point ? OPACITY_OF_A_WATERMARK : MIN_OPACITY);
    }

    /** A glyph lies from one x to another, or, where it runs up or down, from one y to another. */
    void add(Run run, String glyph, double from, double to) {
        if (replacement != null) {
            if (!replacement.hold(new Replacement.Placed(run, glyph, from, to))) {
                release(replacement.asDrawn());
            }
        } else if (run.turns() == Run.UPRIGHT) {
            spans.add(run, glyph, from, to);
        } else {
            addTurned(run, glyph, from, to);
        }
    }

    /** The quick way to {@link #add} most letters. False, with nothing done, for one that needs more thought. */
    boolean extend(Run run, char letter, double from, double to) {
        return spans.extend(run, letter, from, to);
    }

    void beginReplacement(Replacement next) {
        replacement = next;
    }

    void endReplacement() {
        if (replacement != null) {
            release(replacement.replaced());
        }
    }

    void notePicture() {
        hasPicture = true;
    }

    /** How much text runs this many quarter turns to the left. */
    int characterCount(int turns) {
        return turns == Run.UPRIGHT ? spans.characterCount() : glyphsByTurns[turns];
    }

    Page toPage(int number) {
        Page.Artwork artwork = Page.Artwork.NONE;
        if (rules.curveCount() > CURVES_OF_OUTLINED_TEXT) {
            artwork = Page.Artwork.OUTLINES;
        } else if (hasPicture) {
            artwork = Page.Artwork.PICTURE;
        }
        List<Rule> painted = rules.finish();
        List<Span> text = LooseLetters.joined(spans.finish(painted), painted, paper);
        return Page.of(number, text, painted, turned.toString(), artwork);
    }

    private void addTurned(Run run, String glyph, double from, double to) {
        glyphsByTurns[run.turns()]++;
        if (turned.length() < MAX_TURNED_CHARACTERS) {
            boolean apart = !turned.isEmpty() && Math.abs(from - turnedPen) > MIN_WORD_GAP * run.size();
            turned.append(apart ? " " : "").append(glyph);
            turnedPen = to;
        }
    }

    private void release(List<Replacement.Placed> glyphs) {
        replacement = null;
        for (Replacement.Placed glyph : glyphs) {
            add(glyph.run(), glyph.text(), glyph.from(), glyph.to());
        }
    }
}

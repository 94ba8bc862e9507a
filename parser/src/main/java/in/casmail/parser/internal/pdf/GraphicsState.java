package in.casmail.parser.internal.pdf;

import org.jspecify.annotations.Nullable;

/** The part of the PDF graphics state that places text. */
final class GraphicsState {
    Transform toPage;

    @Nullable
    Font font;

    double fontSize;
    double characterSpacing;
    double wordSpacing;
    double horizontalScale = 1;
    double leading;
    boolean invisible;

    GraphicsState(Transform toPage) {
        this.toPage = toPage;
    }

    GraphicsState copy() {
        var copy = new GraphicsState(toPage);
        copy.font = font;
        copy.fontSize = fontSize;
        copy.characterSpacing = characterSpacing;
        copy.wordSpacing = wordSpacing;
        copy.horizontalScale = horizontalScale;
        copy.leading = leading;
        copy.invisible = invisible;
        return copy;
    }
}

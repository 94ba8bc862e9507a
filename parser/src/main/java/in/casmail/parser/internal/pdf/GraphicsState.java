package in.casmail.parser.internal.pdf;

/** The part of the PDF graphics state that places text, and decides whether it is seen. */
final class GraphicsState {
    Transform toPage;

    /** The box around the clipping path. */
    Box clip = Box.EVERYWHERE;

    double fillOpacity = 1;
    double strokeOpacity = 1;

    /** Of the transparency groups around this content, which their own states cannot undo. */
    double groupOpacity = 1;

    Font font = Font.MISSING;
    double fontSize;
    double characterSpacing;
    double wordSpacing;
    double horizontalScale = 1;
    double leading;
    double rise;
    int renderingMode;

    /** Where the line of text starts. Viewers save it, and the pen, with the rest of the state. */
    Transform line = Transform.IDENTITY;

    double penX;
    double penY;

    GraphicsState(Transform toPage) {
        this.toPage = toPage;
    }

    /** From 0 for text that leaves no mark to 1. Modes 4 to 7 paint as 0 to 3 do, and also clip. */
    double textOpacity() {
        return groupOpacity
                * switch (renderingMode & 3) {
                    case 0 -> fillOpacity;
                    case 1 -> strokeOpacity;
                    case 2 -> Math.max(fillOpacity, strokeOpacity);
                    default -> 0;
                };
    }

    void startLineAt(Transform matrix) {
        line = matrix;
        penX = 0;
        penY = 0;
    }

    void moveLine(double x, double y) {
        startLineAt(line.movedTo(x, y));
    }

    GraphicsState copy() {
        var copy = new GraphicsState(toPage);
        copy.clip = clip;
        copy.fillOpacity = fillOpacity;
        copy.strokeOpacity = strokeOpacity;
        copy.groupOpacity = groupOpacity;
        copy.font = font;
        copy.fontSize = fontSize;
        copy.characterSpacing = characterSpacing;
        copy.wordSpacing = wordSpacing;
        copy.horizontalScale = horizontalScale;
        copy.leading = leading;
        copy.rise = rise;
        copy.renderingMode = renderingMode;
        copy.line = line;
        copy.penX = penX;
        copy.penY = penY;
        return copy;
    }
}

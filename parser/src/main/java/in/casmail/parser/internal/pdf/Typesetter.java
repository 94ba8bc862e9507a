package in.casmail.parser.internal.pdf;

import java.util.Objects;

/** Moves the pen through a text object and hands each glyph, placed on the page, to the canvas. */
final class Typesetter {
    /** Text that climbs more than this for each unit of its length is turned. */
    private static final double MAX_SLOPE = 0.05;

    /** Character spacing wider than this many ems is a way to place glyphs, and no part of them. */
    private static final double MAX_LETTER_SPACING = 0.3;

    private final Canvas canvas;
    private Transform line = Transform.IDENTITY;
    private double pen;

    Typesetter(Canvas canvas) {
        this.canvas = canvas;
    }

    void beginText() {
        startLineAt(Transform.IDENTITY);
        canvas.spans().beginTextObject();
    }

    void startLineAt(Transform matrix) {
        line = matrix;
        pen = 0;
    }

    void moveLine(double x, double y) {
        startLineAt(line.movedTo(x, y));
    }

    void show(Operands operands, GraphicsState state, boolean visible, boolean layered) {
        Font font = Objects.requireNonNullElse(state.font, Font.MISSING);
        Transform toPage = line.then(state.toPage);
        double em = state.fontSize * state.horizontalScale;
        double direction = toPage.a() * Math.signum(em);
        boolean upright = direction > 0 && Math.abs(toPage.b()) <= MAX_SLOPE * direction;
        double spacing = state.characterSpacing * state.horizontalScale;
        double ownSpacing = Math.abs(spacing) < MAX_LETTER_SPACING * Math.abs(em) ? spacing : 0;
        SpanBuilder spans = canvas.spans();
        if (visible && upright) {
            spans.beginString(toPage.y(pen, 0), Math.abs(state.fontSize * toPage.d()), layered);
        }
        for (Operands.Shown string : operands.strings()) {
            pen -= string.shift() / 1000 * em;
            byte[] codes = string.codes();
            for (int index = 0; index + font.bytesPerCode() <= codes.length; index += font.bytesPerCode()) {
                Font.Glyph glyph = font.glyph(codes, index);
                double width =
                        glyph.width() * em + (glyph.takesWordSpacing() ? state.wordSpacing * state.horizontalScale : 0);
                if (visible && upright) {
                    spans.add(glyph.text(), toPage.x(pen, 0), toPage.x(pen + width + ownSpacing, 0));
                } else if (visible) {
                    canvas.addTurned(glyph.text());
                }
                pen += width + spacing;
            }
        }
        pen -= operands.finalShift() / 1000 * em;
    }
}

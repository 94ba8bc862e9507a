package in.casmail.parser.internal.pdf;

import java.io.IOException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Performs the text operators (ISO 32000-1, 9.3 and 9.4), and hands each glyph that is seen to the canvas. */
final class Typesetter {
    /** Text that climbs more than this for each unit of its length is not level. */
    private static final double MAX_SLOPE = 0.05;

    /** Spacing wider than this many ems is a way to place glyphs, and no part of them. */
    private static final double MAX_LETTER_SPACING = 0.3;

    private static final double MAX_WORD_SPACING = 1.5;

    /** In ems, and less than the narrowest letter. A string drawn again this close is an imitation of bold. */
    private static final double MAX_OVERSTRIKE = 0.12;

    /** In ems. Of a longer string that is repeated lower down the page keeps the lower copy, which is its row's. */
    private static final double MAX_PIECE_OF_A_WORD = 2;

    private final Canvas canvas;
    private int textObject;
    private @Nullable Run lastRun;
    private Font lastFont = Font.MISSING;
    private byte[] lastCodes = new byte[256];
    private int lastCodeCount;
    private double lastStart;
    private double lastEnd;

    Typesetter(Canvas canvas) {
        this.canvas = canvas;
    }

    void perform(Operator operator, Operands operands, GraphicsState state, Marks marks) throws IOException {
        switch (operator) {
            case BEGIN_TEXT -> {
                state.startLineAt(Transform.IDENTITY);
                textObject++;
            }
            case CHARACTER_SPACING -> state.characterSpacing = operands.number(0);
            case WORD_SPACING -> state.wordSpacing = operands.number(0);
            case HORIZONTAL_SCALE -> state.horizontalScale = operands.number(0) / 100;
            case LEADING -> state.leading = operands.number(0);
            case RENDERING_MODE -> state.renderingMode = (int) operands.number(0);
            case RISE -> state.rise = operands.number(0);
            case TEXT_MATRIX -> state.startLineAt(operands.matrix());
            case MOVE_TEXT -> state.moveLine(operands.number(0), operands.number(1));
            case MOVE_TEXT_SETTING_LEADING -> {
                state.leading = -operands.number(1);
                state.moveLine(operands.number(0), operands.number(1));
            }
            case NEXT_LINE -> state.moveLine(0, -state.leading);
            default -> {
                if (operator == Operator.SHOW_WITH_SPACING) {
                    state.wordSpacing = operands.number(0);
                    state.characterSpacing = operands.number(1);
                }
                if (operator != Operator.SHOW) {
                    state.moveLine(0, -state.leading);
                }
                if (state.font.isVertical()) {
                    showDownwards(operands, state, marks);
                } else {
                    show(operands, state, marks);
                }
            }
        }
    }

    private void show(Operands operands, GraphicsState state, Marks marks) throws IOException {
        Font font = state.font;
        Transform toPage = state.line.then(state.toPage);
        double unit = state.fontSize * state.horizontalScale;
        double em = Math.abs(unit * font.em());
        double spacing = state.characterSpacing * state.horizontalScale;
        double wordSpacing = state.wordSpacing * state.horizontalScale;
        double ownSpacing = Math.abs(spacing) < MAX_LETTER_SPACING * em ? spacing : 0;
        double ownWordSpacing = Math.abs(wordSpacing) < MAX_WORD_SPACING * em ? wordSpacing : 0;
        double pen = state.penX;
        double lift = state.penY + state.rise;
        Run run = runAt(toPage, pen, lift, state, marks);
        boolean sideways = run != null && run.turns() % 2 == 1;
        double origin = sideways ? toPage.y(0, lift) : toPage.x(0, lift);
        double scale = sideways ? toPage.b() : toPage.a();
        double start = origin + scale * pen;
        if (run != null && overstrikes(run, font, operands, start)) {
            run = null;
        }
        byte[] codes = operands.codes();
        for (int string = 0, index = 0; string < operands.stringCount(); string++) {
            pen -= operands.shiftBefore(string) / 1000 * unit;
            for (int end = operands.endOf(string); index < end; ) {
                Font.Glyph glyph = font.glyph(codes, index, end);
                index += glyph.length;
                double width = glyph.width * unit;
                if (run != null) {
                    double from = origin + scale * pen;
                    double to = from + scale * (width + ownSpacing);
                    if (glyph.letter == 0 || !canvas.extend(run, glyph.letter, from, to)) {
                        String text = font.textOf(glyph);
                        boolean spaced = glyph.takesWordSpacing && text.isBlank();
                        canvas.add(run, text, from, spaced ? to + scale * ownWordSpacing : to);
                    }
                }
                pen += width + spacing + (glyph.takesWordSpacing ? wordSpacing : 0);
            }
        }
        state.penX = pen - operands.shiftAfterLast() / 1000 * unit;
        if (run != null) {
            remember(run, font, operands, start, origin + scale * pen);
        }
    }

    /** In vertical writing each glyph stands upright on a baseline of its own. */
    private void showDownwards(Operands operands, GraphicsState state, Marks marks) throws IOException {
        Font font = state.font;
        Transform toPage = state.line.then(state.toPage);
        double unit = state.fontSize * state.horizontalScale;
        for (int string = 0, index = 0; string < operands.stringCount(); string++) {
            state.penY -= operands.shiftBefore(string) / 1000 * state.fontSize;
            for (int end = operands.endOf(string); index < end; ) {
                Font.Glyph glyph = font.glyph(operands.codes(), index, end);
                index += glyph.length;
                Font.Vertical place = font.verticalOf(glyph);
                double x = state.penX - place.originX() * unit;
                double y = state.penY + state.rise - place.originY() * state.fontSize;
                Run run = runAt(toPage, x, y, state, marks);
                if (run != null) {
                    canvas.add(run, font.textOf(glyph), toPage.x(x, y), toPage.x(x + glyph.width * unit, y));
                }
                state.penY += place.advance() * state.fontSize
                        + state.characterSpacing
                        + (glyph.takesWordSpacing ? state.wordSpacing : 0);
            }
        }
        state.penY -= operands.shiftAfterLast() / 1000 * state.fontSize;
    }

    /** Null for text that is not read. */
    private @Nullable Run runAt(Transform toPage, double x, double y, GraphicsState state, Marks marks) {
        if (marks.hide()) {
            return null;
        }
        double forwards = Math.signum(state.fontSize * state.horizontalScale * state.font.em());
        int turns = turnsOf(toPage.a() * forwards, toPage.b() * forwards);
        double height = turns == Run.UPRIGHT ? toPage.d() : Math.hypot(toPage.c(), toPage.d());
        double size = Math.abs(state.fontSize * state.font.em() * height);
        if (forwards == 0 || !canvas.isLegible(size, state.textOpacity())) {
            return null;
        }
        return new Run(turns, turns == Run.UPRIGHT ? toPage.y(x, y) : 0, size, marks.inLayer(), textObject, state.clip);
    }

    private static int turnsOf(double right, double up) {
        if (Math.abs(up) < MAX_SLOPE * Math.abs(right)) {
            return right > 0 ? Run.UPRIGHT : 2;
        }
        if (Math.abs(right) < MAX_SLOPE * Math.abs(up)) {
            return up > 0 ? 1 : 3;
        }
        return Run.SLANTED;
    }

    private boolean overstrikes(Run run, Font font, Operands operands, double start) {
        double near = MAX_OVERSTRIKE * run.size();
        return Math.abs(start - lastStart) < near
                && lastRun != null
                && lastEnd - lastStart > near
                && Math.abs(run.y() - lastRun.y()) < near
                && (run.y() >= lastRun.y() || lastEnd - lastStart < MAX_PIECE_OF_A_WORD * run.size())
                && run.turns() == Run.UPRIGHT
                && run.layered() == lastRun.layered()
                && font.equals(lastFont)
                && Arrays.equals(operands.codes(), 0, operands.codeCount(), lastCodes, 0, lastCodeCount)
                && lastRun.clip().touches(lastStart, lastEnd, lastRun.y(), lastRun.size(), 0);
    }

    private void remember(Run run, Font font, Operands operands, double start, double end) {
        lastRun = run;
        lastFont = font;
        lastStart = start;
        lastEnd = end;
        lastCodeCount = operands.codeCount();
        if (lastCodeCount > lastCodes.length) {
            lastCodes = new byte[2 * lastCodeCount];
        }
        System.arraycopy(operands.codes(), 0, lastCodes, 0, lastCodeCount);
    }
}

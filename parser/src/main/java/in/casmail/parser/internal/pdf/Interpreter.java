package in.casmail.parser.internal.pdf;

import in.casmail.parser.internal.Refusal;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.jspecify.annotations.Nullable;

/** Follows a page's drawing operators, forms included, and puts its visible text and rules on a canvas. */
final class Interpreter {
    private static final int MAX_FORM_DEPTH = 32;
    private static final int MAX_SAVED_STATES = 4096;
    private static final int INVISIBLE_TEXT_MODE = 3;
    private static final int NO_MARK = Integer.MAX_VALUE;

    private final Canvas canvas;
    private final IdentityHashMap<COSDictionary, Font> fonts;
    private final Layers layers;
    private final Budget budget;
    private final Streams streams;
    private final Operands operands = new Operands();
    private final Deque<GraphicsState> saved = new ArrayDeque<>();
    private final Typesetter typesetter;
    private GraphicsState state;
    private int formDepth;
    private int markDepth;
    private int hiddenFromMark = NO_MARK;
    private int layeredFromMark = NO_MARK;

    Interpreter(
            Canvas canvas, Transform toPage, IdentityHashMap<COSDictionary, Font> fonts, Layers layers, Budget budget) {
        this.canvas = canvas;
        this.state = new GraphicsState(toPage);
        this.fonts = fonts;
        this.layers = layers;
        this.budget = budget;
        this.streams = new Streams(budget);
        this.typesetter = new Typesetter(canvas);
    }

    void draw(List<COSBase> contents, COSDictionary resources) throws IOException {
        for (COSBase part : contents) {
            if (part instanceof COSStream stream) {
                try (InputStream in = streams.open(stream)) {
                    run(new Lexer(in), resources);
                }
            }
        }
    }

    private void run(Lexer lexer, COSDictionary resources) throws IOException {
        for (Lexer.Token token = lexer.next(); token != Lexer.Token.END; token = lexer.next()) {
            if (token == Lexer.Token.OPERATOR) {
                perform(Operator.of(lexer.operatorCode()), lexer, resources);
                operands.clear();
            } else {
                operands.add(token, lexer);
            }
        }
    }

    private void perform(Operator operator, Lexer lexer, COSDictionary resources) throws IOException {
        switch (operator) {
            case OTHER -> {}
            case SAVE -> save();
            case RESTORE -> state = saved.isEmpty() ? state : saved.pop();
            case TRANSFORM -> state.toPage = operands.matrix().then(state.toPage);
            case FONT -> selectFont(resources);
            case DRAW_OBJECT -> drawObject(resources);
            case IMAGE_DATA -> {
                lexer.skipImageData();
                canvas.notePicture();
            }
            case BEGIN_MARK ->
                beginMark(
                        operands.firstName().equals("OC")
                                ? named(resources, COSName.PROPERTIES, operands.lastName())
                                : null);
            case END_MARK -> endMark();
            case MOVE, LINE, CURVE, RECTANGLE, PAINT, DISCARD_PATH -> performOnPath(operator);
            default -> performOnText(operator);
        }
    }

    private void performOnPath(Operator operator) {
        if (hiddenFromMark != NO_MARK) {
            return;
        }
        RuleCollector rules = canvas.rules();
        switch (operator) {
            case MOVE -> rules.moveTo(state.toPage, operands.number(0), operands.number(1));
            case LINE -> rules.lineTo(state.toPage, operands.number(0), operands.number(1));
            case RECTANGLE ->
                rules.rectangle(
                        state.toPage, operands.number(0), operands.number(1), operands.number(2), operands.number(3));
            case CURVE -> rules.curve();
            case PAINT -> rules.paint();
            default -> rules.discard();
        }
    }

    private void performOnText(Operator operator) {
        switch (operator) {
            case BEGIN_TEXT -> typesetter.beginText();
            case CHARACTER_SPACING -> state.characterSpacing = operands.number(0);
            case WORD_SPACING -> state.wordSpacing = operands.number(0);
            case HORIZONTAL_SCALE -> state.horizontalScale = operands.number(0) / 100;
            case LEADING -> state.leading = operands.number(0);
            case RENDERING_MODE -> state.invisible = (int) operands.number(0) == INVISIBLE_TEXT_MODE;
            case TEXT_MATRIX -> typesetter.startLineAt(operands.matrix());
            case MOVE_TEXT -> typesetter.moveLine(operands.number(0), operands.number(1));
            case MOVE_TEXT_SETTING_LEADING -> {
                state.leading = -operands.number(1);
                typesetter.moveLine(operands.number(0), operands.number(1));
            }
            case NEXT_LINE -> typesetter.moveLine(0, -state.leading);
            case SHOW_WITH_SPACING -> {
                state.wordSpacing = operands.number(0);
                state.characterSpacing = operands.number(1);
                performOnText(Operator.SHOW_ON_NEXT_LINE);
            }
            case SHOW_ON_NEXT_LINE -> {
                typesetter.moveLine(0, -state.leading);
                performOnText(Operator.SHOW);
            }
            default ->
                typesetter.show(
                        operands, state, hiddenFromMark == NO_MARK && !state.invisible, layeredFromMark != NO_MARK);
        }
    }

    private void save() {
        if (saved.size() == MAX_SAVED_STATES) {
            // A writer that never restores is common enough; its oldest states are never asked for.
            saved.removeLast();
        }
        saved.push(state.copy());
    }

    private void selectFont(COSDictionary resources) throws IOException {
        COSDictionary dictionary = named(resources, COSName.FONT, operands.firstName());
        Font font = dictionary == null ? Font.MISSING : fonts.get(dictionary);
        if (font == null) {
            font = Font.read(Objects.requireNonNull(dictionary), budget);
            fonts.put(dictionary, font);
        }
        state.font = font;
        state.fontSize = operands.number(0);
    }

    private void drawObject(COSDictionary resources) throws IOException {
        if (hiddenFromMark != NO_MARK
                || !(named(resources, COSName.XOBJECT, operands.firstName()) instanceof COSStream object)) {
            return;
        }
        if (!COSName.FORM.equals(object.getCOSName(COSName.SUBTYPE))) {
            canvas.notePicture();
            return;
        }
        if (++formDepth > MAX_FORM_DEPTH) {
            throw Refusal.damaged();
        }
        int outerMarks = markDepth;
        int outerStates = saved.size();
        GraphicsState outerState = state.copy();
        beginMark(object.getCOSDictionary(COSName.OC));
        state.toPage = Transform.of(object.getCOSArray(COSName.MATRIX)).then(state.toPage);
        operands.clear();
        draw(List.of(object), Objects.requireNonNullElse(object.getCOSDictionary(COSName.RESOURCES), resources));
        while (markDepth > outerMarks) {
            endMark();
        }
        while (saved.size() > outerStates) {
            saved.pop();
        }
        state = outerState;
        formDepth--;
    }

    private void beginMark(@Nullable COSDictionary layer) {
        markDepth++;
        if (layer != null) {
            layeredFromMark = Math.min(layeredFromMark, markDepth);
            hiddenFromMark = layers.hides(layer) ? Math.min(hiddenFromMark, markDepth) : hiddenFromMark;
        }
    }

    private void endMark() {
        hiddenFromMark = hiddenFromMark == markDepth ? NO_MARK : hiddenFromMark;
        layeredFromMark = layeredFromMark == markDepth ? NO_MARK : layeredFromMark;
        markDepth = Math.max(markDepth - 1, 0);
    }

    private static @Nullable COSDictionary named(COSDictionary resources, COSName kind, String name) {
        COSDictionary ofKind = resources.getCOSDictionary(kind);
        return ofKind == null ? null : ofKind.getCOSDictionary(COSName.getPDFName(name));
    }
}

package in.casmail.parser.internal.pdf;

import in.casmail.parser.internal.Refusal;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSNumber;
import org.apache.pdfbox.cos.COSStream;

/** Follows the drawing operators of a page or a form, and puts its visible text and rules on a canvas. */
final class Interpreter {
    private static final int MAX_FORM_DEPTH = 32;
    private static final int MAX_SAVED_STATES = 4096;

    private final Canvas canvas;
    private final Marks marks;
    private final Typesetter typesetter;
    private final Budget budget;
    private final Resources resources;
    private final int formDepth;
    private final int outerMarks;
    private final RuleCollector rules;
    private final Operands operands = new Operands();
    private final Deque<GraphicsState> saved = new ArrayDeque<>();
    private GraphicsState state;
    private boolean pathClips;
    private boolean metNonsense;

    Interpreter(Canvas canvas, Transform toPage, Resources resources, Layers layers, Budget budget) {
        this(
                canvas,
                new Marks(layers, canvas),
                new Typesetter(canvas),
                budget,
                resources,
                new GraphicsState(toPage),
                0);
    }

    private Interpreter(
            Canvas canvas,
            Marks marks,
            Typesetter typesetter,
            Budget budget,
            Resources resources,
            GraphicsState state,
            int formDepth) {
        this.canvas = canvas;
        this.marks = marks;
        this.typesetter = typesetter;
        this.budget = budget;
        this.resources = resources;
        this.state = state;
        this.formDepth = formDepth;
        this.outerMarks = marks.depth();
        this.rules = canvas.rules();
    }

    void draw(List<COSBase> contents) throws IOException {
        for (COSBase part : contents) {
            if (part instanceof COSStream stream) {
                try (Streams.Decoded in = new Streams(budget).open(stream)) {
                    metNonsense = false;
                    run(new Lexer(in));
                    // Some writers get the checksum wrong, and some invent operators. Both at once is damage.
                    if (metNonsense && in.hasWrongChecksum()) {
                        throw Refusal.damaged();
                    }
                }
            }
        }
        marks.endDownTo(outerMarks);
    }

    private void run(Lexer lexer) throws IOException {
        for (Lexer.Token token = lexer.next(); token != Lexer.Token.END; token = lexer.next()) {
            if (token == Lexer.Token.NUMBER) {
                operands.addNumber(lexer.number());
            } else if (token == Lexer.Token.OPERATOR) {
                Operator operator = Operator.of(lexer.operatorCode());
                if (operands.numberCount() < operator.numbers()) {
                    metNonsense = true;
                } else if (operator != Operator.IGNORED) {
                    perform(operator, lexer);
                }
                operands.clear();
            } else {
                operands.add(token, lexer);
            }
        }
    }

    private void perform(Operator operator, Lexer lexer) throws IOException {
        switch (operator) {
            case UNKNOWN -> metNonsense = true;
            case SAVE -> save();
            case RESTORE -> state = saved.isEmpty() ? state : saved.pop();
            case TRANSFORM -> state.toPage = operands.matrix().then(state.toPage);
            case NAMED_STATE -> applyNamedState();
            case FONT -> {
                state.font = resources.font(operands.firstName());
                state.fontSize = operands.number(0);
            }
            case DRAW_OBJECT -> drawObject();
            case INLINE_IMAGE -> {
                InlineImage.skip(lexer, resources, budget);
                canvas.notePicture();
            }
            case BEGIN_MARK -> beginMark();
            case END_MARK -> marks.endDownTo(Math.max(marks.depth() - 1, outerMarks));
            case MOVE -> rules.moveTo(state.toPage, operands.number(0), operands.number(1));
            case LINE -> rules.lineTo(state.toPage, operands.number(0), operands.number(1));
            case RECTANGLE ->
                rules.rectangle(
                        state.toPage, operands.number(0), operands.number(1), operands.number(2), operands.number(3));
            case CURVE -> rules.curve(state.toPage, operands);
            case CLOSE_PATH -> rules.close();
            case CLIP -> pathClips = true;
            case CLOSE_AND_PAINT -> {
                rules.close();
                endPath(true);
            }
            case PAINT -> endPath(true);
            case DISCARD_PATH -> endPath(false);
            default -> typesetter.perform(operator, operands, state, marks);
        }
    }

    private void save() {
        if (saved.size() == MAX_SAVED_STATES) {
            // A writer that never restores is common enough; its oldest states are never asked for.
            saved.removeLast();
        }
        saved.push(state.copy());
    }

    private void endPath(boolean painted) {
        if (pathClips) {
            state.clip = state.clip.within(rules.boxOfPath());
            pathClips = false;
        }
        rules.endPath(painted && !marks.hide());
    }

    private void applyNamedState() throws IOException {
        if (!(resources.find(COSName.EXT_G_STATE, operands.firstName()) instanceof COSDictionary named)) {
            return;
        }
        state.fillOpacity = named.getFloat(COSName.CA_NS, (float) state.fillOpacity);
        state.strokeOpacity = named.getFloat(COSName.CA, (float) state.strokeOpacity);
        List<COSBase> font = Streams.elementsOf(named.getCOSArray(COSName.FONT));
        if (font.size() == 2 && font.get(0) instanceof COSDictionary face && font.get(1) instanceof COSNumber size) {
            state.font = resources.font(face);
            state.fontSize = size.floatValue();
        }
    }

    private void beginMark() {
        COSDictionary inline = operands.dictionary();
        marks.begin(operands.firstName(), inline == null ? resources.properties(operands.lastName()) : inline);
    }

    private void drawObject() throws IOException {
        if (marks.hide() || !(resources.find(COSName.XOBJECT, operands.firstName()) instanceof COSStream object)) {
            return;
        }
        if (!COSName.FORM.equals(object.getCOSName(COSName.SUBTYPE))) {
            canvas.notePicture();
            return;
        }
        if (formDepth == MAX_FORM_DEPTH) {
            throw Refusal.damaged();
        }
        int open = marks.depth();
        marks.beginForm(object);
        if (!marks.hide()) {
            new Interpreter(canvas, marks, typesetter, budget, resources.inside(object), stateIn(object), formDepth + 1)
                    .draw(List.of(object));
        }
        marks.endDownTo(open);
    }

    private GraphicsState stateIn(COSStream form) {
        GraphicsState inner = state.copy();
        inner.toPage = Transform.of(form.getCOSArray(COSName.MATRIX)).then(state.toPage);
        inner.clip = state.clip.within(Box.of(form.getCOSArray(COSName.BBOX), inner.toPage));
        if (form.containsKey(COSName.GROUP)) {
            inner.groupOpacity *= state.fillOpacity;
            inner.fillOpacity = 1;
            inner.strokeOpacity = 1;
        }
        return inner;
    }
}

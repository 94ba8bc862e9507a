package in.casmail.parser.property;

import in.casmail.fixtures.page.Drawing;
import in.casmail.fixtures.page.Page;
import in.casmail.fixtures.page.Place;
import in.casmail.fixtures.page.Role;
import in.casmail.fixtures.page.Text;
import in.casmail.fixtures.page.Type;
import in.casmail.parser.CasParser;
import in.casmail.parser.ParseOutcome;
import in.casmail.parser.model.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** A drawn statement, changed as another template would change it. */
record Redrawn(Drawing drawing) {
    private static final double LINE_PITCH = 16;

    Stream<Text> texts() {
        return drawing.pages().stream()
                .flatMap(page -> page.texts().stream())
                .filter(text -> text.layer() != Text.Layer.HINDI);
    }

    Redrawn with(UnaryOperator<Text> change) {
        return new Redrawn(drawing.withPages(drawing.pages().stream()
                .map(page ->
                        new Page(page.boxes(), page.texts().stream().map(change).toList()))
                .toList()));
    }

    /** Replaces the words wherever one line has them. The line keeps to its room, as it would in its cell. */
    Redrawn replacing(String words, String others) {
        return with(text -> text.withRuns(
                run -> run.text().contains(words) ? squeezedInto(run, run.text().replace(words, others)) : run));
    }

    /** Empties the first row of a table that has this cell. */
    Redrawn withoutRowOf(String cell) {
        int row = rowOf(cell);
        return with(text -> text.place().row() == row ? text.withRuns(run -> run.reading("")) : text);
    }

    Redrawn replacingInRowOf(String cell, String neighbour, String other) {
        int row = rowOf(cell);
        return with(text -> text.place().row() == row && wordsOf(text).equals(neighbour)
                ? text.withRuns(run -> run.reading(other))
                : text);
    }

    /** Adds lines of cells just above the first text that starts with the words. What lies above moves up for them. */
    Redrawn withLinesAbove(String words, List<List<String>> lines) {
        Text below = texts().filter(text -> wordsOf(text).startsWith(words))
                .findFirst()
                .orElseThrow();
        double y = below.runs().get(0).y() + LINE_PITCH / 2;
        double room = LINE_PITCH * (lines.size() + 1);
        List<Page> pages = new ArrayList<>(drawing.pages());
        pages.replaceAll(page -> {
            if (!page.texts().contains(below)) {
                return page;
            }
            List<Text> texts = new ArrayList<>(page.texts());
            texts.replaceAll(text -> text.withRuns(run -> run.y() > y ? run.moved(0, room) : run));
            for (int line = 0; line < lines.size(); line++) {
                for (int cell = 0; cell < lines.get(line).size(); cell++) {
                    var run = new Text.Run(
                            30 + 130 * cell,
                            y + room - LINE_PITCH * (line + 1),
                            lines.get(line).get(cell),
                            Type.regular(8));
                    texts.add(new Text(List.of(run), Role.TEXT, Text.Layer.NONE, new Place(0, 0, 0), run.x()));
                }
            }
            return new Page(List.of(), texts);
        });
        return new Redrawn(new Drawing(drawing.width(), drawing.height() + room, pages, drawing.style()));
    }

    Redrawn withoutPage(int index) {
        List<Page> pages = new ArrayList<>(drawing.pages());
        pages.remove(index);
        return new Redrawn(drawing.withPages(pages));
    }

    Statement parse() {
        return ((ParseOutcome.Parsed) new CasParser().parse(drawing.toPdf(null), List.of())).statement();
    }

    private int rowOf(String cell) {
        return texts().filter(text -> text.place().row() > 0 && wordsOf(text).equals(cell))
                .findFirst()
                .orElseThrow()
                .place()
                .row();
    }

    static String wordsOf(Text text) {
        return String.join("\n", text.runs().stream().map(Text.Run::text).toList());
    }

    static Text.Run squeezedInto(Text.Run run, String words) {
        double squeeze =
                Math.min(1, run.type().width(run.text()) / Math.max(run.type().width(words), 1));
        return new Text.Run(run.x(), run.y(), words, run.type(), run.squeeze() * squeeze, run.turned());
    }
}

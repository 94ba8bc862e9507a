package in.casmail.parser.property;

import in.casmail.fixtures.page.Drawing;
import in.casmail.fixtures.page.Page;
import in.casmail.fixtures.page.Text;
import in.casmail.parser.CasParser;
import in.casmail.parser.ParseOutcome;
import in.casmail.parser.model.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** A drawn statement, changed as another template would change it. */
record Redrawn(Drawing drawing) {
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

package in.casmail.parser.property;

import in.casmail.fixtures.page.Drawing;
import in.casmail.fixtures.page.Page;
import in.casmail.fixtures.page.Text;
import in.casmail.parser.model.Issuer;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Fuzzes the issuers' readers: a sound file that holds a statement whose texts were moved, lost or rewritten. */
public final class StatementFuzzer {
    private static final int SPECIMENS_OF_AN_ISSUER = 8;
    private static final int MOST_EDITS = 12;
    private static final List<String> ODD_WORDS = List.of(
            "",
            " ",
            "-",
            "--",
            "()",
            "(",
            ":",
            ".",
            ",",
            "0",
            "-0.000",
            "(1.5",
            "1e999999999",
            "9".repeat(60),
            "31-Feb-2025",
            "99-99-9999",
            "00000000",
            "INF",
            "INE000000000",
            "Total",
            "Folio No",
            "ISIN :",
            "Page 0 of 99999999999",
            "99999999999 Folios",
            "\u00AD",
            "@ Rs.");

    private static final List<Drawing> DRAWINGS = Stream.of(Issuer.values())
            .flatMap(issuer -> LongStream.range(0, SPECIMENS_OF_AN_ISSUER)
                    .mapToObj(seed -> Specimen.random(issuer, seed).drawing()))
            .toList();

    private StatementFuzzer() {}

    public static void fuzzerTestOneInput(byte[] bytes) throws IOException {
        var input = new FuzzInput(bytes);
        Drawing drawing = input.pick(DRAWINGS);
        List<Page> pages = new ArrayList<>();
        drawing.pages()
                .forEach(page -> pages.add(new Page(new ArrayList<>(page.boxes()), new ArrayList<>(page.texts()))));
        for (int i = 0; i < MOST_EDITS && input.hasMore(); i++) {
            edit(pages, input);
        }
        Unguarded.parse(drawing.withPages(pages).toPdf(null));
    }

    private static void edit(List<Page> pages, FuzzInput input) {
        Page page = input.pick(pages);
        List<Text> texts = page.texts();
        if (texts.isEmpty()) {
            return;
        }
        int index = input.below(texts.size());
        Text text = texts.get(index);
        switch (input.below(9)) {
            case 0 -> texts.remove(index);
            case 1 ->
                texts.subList(index, Math.min(texts.size(), index + input.below(60)))
                        .clear();
            case 2 -> texts.set(index, moved(text, input));
            case 3 -> input.pick(pages).texts().add(moved(text, input));
            case 4 -> Collections.swap(pages, input.below(pages.size()), input.below(pages.size()));
            case 5 ->
                page.boxes().subList(0, input.below(page.boxes().size() + 1)).clear();
            case 6 ->
                texts.set(
                        index,
                        text.withRuns(run ->
                                run.reading(input.pick(input.pick(texts).runs()).text())));
            case 7 -> texts.set(index, text.withRuns(run -> run.reading(start(run, input) + input.pick(ODD_WORDS))));
            default ->
                texts.set(
                        index,
                        text.withRuns(run ->
                                run.reading(start(run, input) + input.text(12).replaceAll("[^ -~]", ""))));
        }
    }

    private static String start(Text.Run run, FuzzInput input) {
        return run.text().substring(0, input.below(run.text().length() + 1));
    }

    private static Text moved(Text text, FuzzInput input) {
        int right = 2 * (input.below(256) - 128);
        int up = input.below(128) - 64;
        return text.withRuns(run -> run.moved(right, up));
    }
}

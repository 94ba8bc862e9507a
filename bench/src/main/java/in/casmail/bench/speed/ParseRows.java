package in.casmail.bench.speed;

import java.util.ArrayList;
import java.util.List;

/** A warm parse on one thread, beside PDFBox's text extraction and beside the least that PDFBox can do. */
final class ParseRows {
    private ParseRows() {}

    static List<Result> measure(List<Pdf> pdfs, Effort effort) throws Exception {
        Timing.warmUp(pdfs.stream().flatMap(pdf -> contenders(pdf).stream()).toList(), effort.seconds(45, 3));
        List<Result> results = new ArrayList<>();
        for (Pdf pdf : pdfs) {
            List<Double> millis = Timing.medians(contenders(pdf), effort.pick(21, 3));
            String what = "Warm parse, " + pdf.name() + ", " + pdf.pages() + " pages";
            results.add(Result.timeRatio(what, millis.get(0), "`PDFTextStripper`", millis.get(1), 0.6)
                    .and(Result.timeRatio(what, millis.get(0), "PDFBox only tokenises", millis.get(2), 2)));
        }
        return results;
    }

    private static List<Timing.Work> contenders(Pdf pdf) {
        return List.of(pdf::parse, () -> PdfBoxBaselines.stripText(pdf), () -> PdfBoxBaselines.tokenise(pdf));
    }
}

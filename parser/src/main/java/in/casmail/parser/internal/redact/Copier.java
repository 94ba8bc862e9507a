package in.casmail.parser.internal.redact;

import in.casmail.parser.ParseOutcome;
import in.casmail.parser.internal.Refusal;
import in.casmail.parser.internal.geometry.Page;
import in.casmail.parser.internal.pdf.Box;
import in.casmail.parser.internal.pdf.PdfFile;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;

/** Copies a PDF's pages through a masker. It holds two at a time, since a number may wrap from one to the next. */
public final class Copier {
    private static final Box A4 = new Box(0, 0, 595, 842);

    private final PdfFile pdf;
    private final Masker masker;
    private final List<Integer> blankPages = new ArrayList<>();

    private record Loaded(Page page, Box paper, Sheet sheet) {}

    public Copier(PdfFile pdf, Masker masker) {
        this.pdf = pdf;
        this.masker = masker;
    }

    /** Returns the pages that could not be read, which stay blank. It throws a {@link Refusal} when the time runs out. */
    public List<Integer> writeTo(OutputStream out) throws IOException {
        if (pdf.pageCount() == 0) {
            throw Refusal.damaged();
        }
        var writer = new CopyWriter(out);
        Loaded next = load(1);
        for (int number = 1; number <= pdf.pageCount(); number++) {
            Loaded current = next;
            if (number < pdf.pageCount()) {
                next = load(number + 1);
                current.sheet().goesOnIn(next.sheet());
            }
            writer.page(
                    current.paper(),
                    masker.mask(current.sheet()),
                    TableRules.of(current.page()),
                    masker.maskTurned(current.page().turnedText()));
        }
        writer.finish();
        return blankPages;
    }

    private Loaded load(int number) {
        try {
            Page page = pdf.page(number);
            return new Loaded(page, pdf.box(number).orElse(A4), new Sheet(page.lines()));
        } catch (RuntimeException | StackOverflowError failure) {
            Refusal refusal = Refusal.of(failure);
            if (refusal.outcome() instanceof ParseOutcome.Unreadable why
                    && why.cause() == ParseOutcome.Cause.TIMED_OUT) {
                throw refusal;
            }
            blankPages.add(number);
            return new Loaded(Page.of(number, List.of(), List.of(), "", Page.Artwork.NONE), A4, new Sheet(List.of()));
        }
    }
}

package in.casmail.bench.speed;

import java.io.File;
import java.io.IOException;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;

/** The baseline of a cold start: opens a PDF with its password, and prints its number of pages. */
final class OpenOnly {
    private OpenOnly() {}

    public static void main(String[] args) throws IOException {
        try (PDDocument document = Loader.loadPDF(new File(args[0]), args[1])) {
            System.out.println(document.getNumberOfPages());
        }
    }
}

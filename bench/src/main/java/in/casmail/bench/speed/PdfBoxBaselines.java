package in.casmail.bench.speed;

import java.io.IOException;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.contentstream.PDContentStream;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdfparser.PDFStreamParser;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.graphics.form.PDFormXObject;
import org.apache.pdfbox.text.PDFTextStripper;

/** What PDFBox alone does with the same bytes. */
final class PdfBoxBaselines {
    private PdfBoxBaselines() {}

    /** PDFBox's log lines are not the work under test, and casmail turns them off too. */
    static void silence() {
        System.setProperty("org.apache.commons.logging.LogFactory", "org.apache.commons.logging.impl.LogFactoryImpl");
        System.setProperty("org.apache.commons.logging.Log", "org.apache.commons.logging.impl.NoOpLog");
    }

    static long stripText(Pdf pdf) throws IOException {
        try (PDDocument document = Loader.loadPDF(pdf.bytes(), pdf.password())) {
            return new PDFTextStripper().getText(document).length();
        }
    }

    /** The floor: opens, decrypts and tokenises every page's content, and every form once. */
    static long tokenise(Pdf pdf) throws IOException {
        try (PDDocument document = Loader.loadPDF(pdf.bytes(), pdf.password())) {
            Set<COSBase> seen = Collections.newSetFromMap(new IdentityHashMap<>());
            long tokens = 0;
            for (PDPage page : document.getPages()) {
                tokens += tokenise(page, seen);
            }
            return tokens;
        }
    }

    private static long tokenise(PDContentStream content, Set<COSBase> seen) throws IOException {
        long tokens = 0;
        var parser = new PDFStreamParser(content);
        while (parser.parseNextToken() != null) {
            tokens++;
        }
        PDResources resources = content.getResources();
        COSDictionary objects =
                resources == null ? null : resources.getCOSObject().getCOSDictionary(COSName.XOBJECT);
        if (objects != null && seen.add(objects)) {
            for (COSName name : objects.keySet()) {
                if (objects.getDictionaryObject(name) instanceof COSStream stream
                        && COSName.FORM.equals(stream.getCOSName(COSName.SUBTYPE))
                        && seen.add(stream)) {
                    tokens += tokenise(new PDFormXObject(stream), seen);
                }
            }
        }
        return tokens;
    }
}

package in.casmail.parser.property;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSObjectKey;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;

/** All that PDFBox's own engine finds in a PDF: each text object, every decoded byte, and every dictionary key. */
final class OtherReader extends PDFTextStripper {
    /** Its page is counted from 0. */
    record Shown(int page, double y, StringBuilder text) {}

    final List<Shown> shown = new ArrayList<>();
    final StringBuilder bytes = new StringBuilder();
    final Set<String> keys = new TreeSet<>();
    private boolean inNewObject;

    static OtherReader of(byte[] pdf) throws IOException {
        var reader = new OtherReader();
        reader.bytes.append(new String(pdf, ISO_8859_1));
        try (PDDocument document = Loader.loadPDF(pdf)) {
            reader.getText(document);
            reader.collect(document.getDocument().getTrailer());
            for (COSObjectKey key : document.getDocument().getXrefTable().keySet()) {
                reader.collect(document.getDocument().getObjectFromPool(key).getObject());
            }
        }
        return reader;
    }

    @Override
    public void beginText() {
        inNewObject = true;
    }

    @Override
    protected void processTextPosition(TextPosition glyph) {
        if (inNewObject) {
            shown.add(new Shown(getCurrentPageNo() - 1, glyph.getTextMatrix().getTranslateY(), new StringBuilder()));
            inNewObject = false;
        }
        shown.get(shown.size() - 1).text().append(glyph.getUnicode());
    }

    private void collect(COSBase object) throws IOException {
        if (object instanceof COSStream stream) {
            try (var in = stream.createInputStream()) {
                bytes.append(new String(in.readAllBytes(), ISO_8859_1));
            }
        }
        if (object instanceof COSDictionary dictionary) {
            for (var entry : dictionary.entrySet()) {
                keys.add(entry.getKey().getName());
                collect(entry.getValue());
            }
        } else if (object instanceof COSArray array) {
            for (COSBase element : array) {
                collect(element);
            }
        }
    }
}

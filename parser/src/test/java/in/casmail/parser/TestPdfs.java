package in.casmail.parser;

import in.casmail.parser.internal.pdf.Budget;
import in.casmail.parser.internal.pdf.PdfFile;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.common.PDRectangle;

/** Small PDFs with hand-written content streams. The font {@code /F} is Helvetica. */
public final class TestPdfs {
    /** A change to the document before it is saved. */
    public interface Edit {
        void apply(PDDocument document) throws IOException;
    }

    private TestPdfs() {}

    public static byte[] of(String... pageContents) {
        return of(document -> {}, pageContents);
    }

    public static byte[] of(Edit edit, String... pageContents) {
        try (var document = new PDDocument()) {
            for (String content : pageContents) {
                var page = new PDPage(PDRectangle.A4);
                page.getCOSObject().setItem(COSName.CONTENTS, stream(content));
                page.setResources(new PDResources());
                addResource(
                        page,
                        "Font",
                        "F",
                        dictionary(
                                "Type",
                                "Font",
                                "Subtype",
                                "Type1",
                                "BaseFont",
                                "Helvetica",
                                "Encoding",
                                "WinAnsiEncoding"));
                document.addPage(page);
            }
            edit.apply(document);
            var bytes = new ByteArrayOutputStream();
            document.save(bytes);
            return bytes.toByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A file of objects in PDF's own syntax. They are numbered from 1, which is the catalog. */
    public static byte[] ofObjects(List<String> objects) {
        var body = new StringBuilder("%PDF-1.7\n");
        var index = new StringBuilder("xref\n0 " + (objects.size() + 1) + "\n0000000000 65535 f \n");
        for (int i = 0; i < objects.size(); i++) {
            index.append("%010d 00000 n \n".formatted(body.length()));
            body.append(i + 1).append(" 0 obj\n").append(objects.get(i)).append("\nendobj\n");
        }
        String trailer =
                "trailer <</Root 1 0 R /Size " + (objects.size() + 1) + ">>\nstartxref\n" + body.length() + "\n%%EOF\n";
        return body.append(index).append(trailer).toString().getBytes(StandardCharsets.ISO_8859_1);
    }

    /** One cell in 8-point type. */
    public static String text(double x, double y, String text) {
        return text(x, y, 8, text);
    }

    public static String text(double x, double y, double size, String text) {
        return "BT /F " + size + " Tf " + x + " " + y + " Td (" + text.replaceAll("[()]", "\\\\$0") + ") Tj ET\n";
    }

    public static COSStream stream(String content) throws IOException {
        var stream = new COSStream();
        try (OutputStream out = stream.createOutputStream(COSName.FLATE_DECODE)) {
            out.write(content.getBytes(StandardCharsets.ISO_8859_1));
        }
        return stream;
    }

    /** A dictionary of names, given as key, value, key, value. */
    public static COSDictionary dictionary(String... names) {
        var dictionary = new COSDictionary();
        for (int index = 0; index < names.length; index += 2) {
            dictionary.setName(names[index], names[index + 1]);
        }
        return dictionary;
    }

    public static COSStream form(String content) throws IOException {
        COSStream form = stream(content);
        form.addAll(dictionary("Type", "XObject", "Subtype", "Form"));
        return form;
    }

    public static void addResource(PDPage page, String kind, String name, COSBase resource) {
        COSDictionary resources = page.getResources().getCOSObject();
        if (!resources.containsKey(kind)) {
            resources.setItem(kind, new COSDictionary());
        }
        resources.getCOSDictionary(COSName.getPDFName(kind)).setItem(name, resource);
    }

    public static PdfFile open(byte[] pdf) {
        try {
            return PdfFile.open(new RandomAccessReadBuffer(pdf), List.of(), new Budget(ParseLimits.DEFAULT))
                    .orElseThrow();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

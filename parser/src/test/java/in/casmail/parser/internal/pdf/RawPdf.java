package in.casmail.parser.internal.pdf;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import in.casmail.parser.TestPdfs;
import in.casmail.parser.internal.geometry.Page;
import in.casmail.parser.internal.geometry.Span;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.pdfbox.pdmodel.PDDocument;

/** A file of one A4 page, written out in PDF's own syntax. The font {@code /F} is Helvetica. */
final class RawPdf {
    static final String HELVETICA = "<</Type /Font /Subtype /Type1 /BaseFont /Helvetica /Encoding /WinAnsiEncoding>>";

    private final List<String> objects = new ArrayList<>(List.of("", "", ""));
    private String fonts = "/F " + HELVETICA;
    private String resources = "";
    private String pageEntries = "";
    private String catalogEntries = "";

    /** Liberation Sans, which PDFBox carries. */
    static byte[] trueTypeFont() {
        try (InputStream in =
                PDDocument.class.getResourceAsStream("/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf")) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns a reference to it. */
    String add(String object) {
        objects.add(object);
        return objects.size() + " 0 R";
    }

    String stream(String entries, String content) {
        return add("<<" + entries + " /Length " + content.length() + ">> stream\n" + content + "\nendstream");
    }

    String stream(String entries, byte[] content) {
        return stream(entries, new String(content, ISO_8859_1));
    }

    RawPdf font(String name, String dictionary) {
        fonts += " /" + name + " " + dictionary;
        return this;
    }

    RawPdf resources(String entries) {
        resources = entries;
        return this;
    }

    RawPdf page(String entries) {
        pageEntries = entries;
        return this;
    }

    RawPdf catalog(String entries) {
        catalogEntries = entries;
        return this;
    }

    /** The file whose page has these content streams, given as references. */
    byte[] withStreams(List<String> contents) {
        objects.set(0, "<</Type /Catalog /Pages 2 0 R " + catalogEntries + ">>");
        objects.set(1, "<</Type /Pages /Count 1 /Kids [3 0 R] /MediaBox [0 0 595 842]>>");
        objects.set(
                2,
                "<</Type /Page /Parent 2 0 R /Resources <</Font <<%s>> %s>> /Contents [%s] %s>>"
                        .formatted(fonts, resources, String.join(" ", contents), pageEntries));
        return TestPdfs.ofObjects(objects);
    }

    Page draw(String content) {
        return TestPdfs.open(withStreams(List.of(stream("", content)))).page(1);
    }

    /** The page's lines, with a bar between spans. */
    List<String> lines(String content) {
        return draw(content).lines().stream()
                .map(line -> line.spans().stream().map(Span::text).collect(Collectors.joining("|")))
                .toList();
    }
}

package in.casmail.parser.internal.redact;

import static java.nio.charset.StandardCharsets.US_ASCII;

import in.casmail.parser.internal.geometry.Rule;
import in.casmail.parser.internal.geometry.Span;
import in.casmail.parser.internal.pdf.Box;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;

/**
 * Writes a PDF page by page. PDFBox would hold all pages until the end, and add an id and metadata; here every byte of a
 * copy is accounted for.
 */
final class CopyWriter {
    private static final int CATALOG = 1;
    private static final int FONT = 2;
    private static final int TO_UNICODE = 3;
    private static final int PAGES = 4;

    private static final int DECIMALS = 4;
    private static final double SCALE = Math.pow(10, DECIMALS);
    private static final float STAMP_SIZE = 4.5f;
    private static final float STAMP_MARGIN = 20;

    private final OutputStream out;
    private final CopyFont font = new CopyFont();
    private final List<Long> offsets = new ArrayList<>();
    private final StringJoiner pages = new StringJoiner(" ");
    private final StringBuilder content = new StringBuilder();
    private int pageCount;
    private long written;

    CopyWriter(OutputStream out) throws IOException {
        this.out = out;
        write("%PDF-1.4\n");
        object("<</Type/Catalog/Pages " + PAGES + " 0 R>>");
        object(font.dictionary(TO_UNICODE));
        stream(CopyFont.toUnicode());
        // The list of pages is written last.
        offsets.add(0L);
    }

    void page(Box paper, List<Span> spans, List<Rule> rules, String turnedText) throws IOException {
        content.setLength(0);
        content.append("0.6 G 0.4 w\n");
        rules.forEach(this::draw);
        // From the right, so that no span starts where the one before it ended, and a reader takes them for one.
        spans.stream().sorted(Comparator.comparing(Span::left).reversed()).forEach(this::draw);
        if (!turnedText.isEmpty()) {
            drawUpTheEdge(turnedText, paper);
        }
        int contents = stream(content.toString());
        content.setLength(0);
        numbers(paper.left(), paper.bottom(), paper.right(), paper.top());
        pages.add(object("<</Type/Page/Parent " + PAGES + " 0 R/MediaBox[" + content + "]/Resources<</Font<</F " + FONT
                        + " 0 R>>>>/Contents " + contents + " 0 R>>")
                + " 0 R");
        pageCount++;
    }

    void finish() throws IOException {
        offsets.set(PAGES - 1, written);
        write(PAGES + " 0 obj\n<</Type/Pages/Count " + pageCount + "/Kids[" + pages + "]>>\nendobj\n");
        long table = written;
        write("xref\n0 " + (offsets.size() + 1) + "\n0000000000 65535 f \n");
        for (long offset : offsets) {
            write(String.format(Locale.ROOT, "%010d 00000 n \n", offset));
        }
        write("trailer\n<</Size " + (offsets.size() + 1) + "/Root " + CATALOG + " 0 R>>\nstartxref\n" + table
                + "\n%%EOF\n");
        out.flush();
    }

    private void draw(Rule rule) {
        if (rule.level()) {
            numbers(rule.from(), rule.at()).append("m ");
            numbers(rule.to(), rule.at()).append("l S\n");
        } else {
            numbers(rule.at(), rule.from()).append("m ");
            numbers(rule.at(), rule.to()).append("l S\n");
        }
    }

    /** The text is stretched or squeezed to fill the box that the original's font gave it. */
    private void draw(Span span) {
        double em = Math.max(span.right() - span.left(), 0.01) / Math.max(font.width(span.text()), 0.01);
        show(span.text(), Math.max(em, 0.001), 0, 0, span.size(), span.left(), span.y());
    }

    private void drawUpTheEdge(String text, Box paper) {
        double room = Math.max(paper.top() - paper.bottom() - 2 * STAMP_MARGIN, STAMP_SIZE);
        double em = Math.min(STAMP_SIZE, room / font.width(text));
        show(text, 0, em, -STAMP_SIZE, 0, paper.right() - STAMP_SIZE, paper.bottom() + STAMP_MARGIN);
    }

    private void show(String text, double... matrix) {
        content.append("BT /F 1 Tf ");
        numbers(matrix).append("Tm ");
        font.appendString(text, content);
        content.append(" Tj ET\n");
    }

    private StringBuilder numbers(double... numbers) {
        for (double number : numbers) {
            long scaled = Math.round(number * SCALE);
            content.append(
                            scaled == 0
                                    ? "0"
                                    : BigDecimal.valueOf(scaled, DECIMALS).toPlainString())
                    .append(' ');
        }
        return content;
    }

    private int object(String dictionary) throws IOException {
        int number = beginObject();
        write(dictionary + "\nendobj\n");
        return number;
    }

    private int stream(String text) throws IOException {
        var deflated = new ByteArrayOutputStream();
        var quick = new Deflater(Deflater.BEST_SPEED);
        try (var deflating = new DeflaterOutputStream(deflated, quick)) {
            deflating.write(text.getBytes(US_ASCII));
        } finally {
            quick.end();
        }
        int number = beginObject();
        write("<</Filter/FlateDecode/Length " + deflated.size() + ">>\nstream\n");
        deflated.writeTo(out);
        written += deflated.size();
        write("\nendstream\nendobj\n");
        return number;
    }

    private int beginObject() throws IOException {
        offsets.add(written);
        write(offsets.size() + " 0 obj\n");
        return offsets.size();
    }

    private void write(String text) throws IOException {
        out.write(text.getBytes(US_ASCII));
        written += text.length();
    }
}

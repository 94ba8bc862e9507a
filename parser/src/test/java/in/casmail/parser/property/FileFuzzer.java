package in.casmail.parser.property;

import in.casmail.fixtures.SampleStatements;
import in.casmail.parser.CasParser;
import in.casmail.parser.SchemeDirectory;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;

/** Fuzzes the public API with damaged files: whatever the bytes, it answers in time and throws nothing. */
public final class FileFuzzer {
    private static final String PASSWORD = "secret";
    private static final int MOST_EDITS = 8;
    private static final CasParser PARSER = new CasParser(Unguarded.LIMITS, SchemeDirectory.EMPTY);
    private static final List<String> SYNTAX = List.of(
            "",
            "0",
            "-1",
            "2147483647",
            " 1 0 R ",
            " 2 0 R ",
            "null",
            "[",
            "<<",
            "(",
            "endobj",
            "endstream",
            "/Kids [2 0 R]",
            "/Parent 2 0 R",
            "/Prev 0",
            "/Filter [/FlateDecode /FlateDecode]",
            "/Filter /LZWDecode",
            "/DecodeParms <</Predictor 12 /Columns 2147483647>>");
    private static final List<String> FILES = Stream.of("cams", "nsdl", "cdsl")
            .flatMap(issuer -> Stream.of(
                    SampleStatements.draw(issuer, 1, PASSWORD, 1).pdf(),
                    withPlainObjects(SampleStatements.draw(issuer, 1, null, 1).pdf())))
            .map(pdf -> new String(pdf, StandardCharsets.ISO_8859_1))
            .toList();

    private FileFuzzer() {}

    public static void fuzzerTestOneInput(byte[] bytes) {
        var input = new FuzzInput(bytes);
        var file = new StringBuilder(input.pick(FILES));
        for (int i = 0; i < MOST_EDITS && input.hasMore() && !file.isEmpty(); i++) {
            int at = input.below(file.length());
            int nextKey = Math.max(at, file.indexOf(" /", at));
            switch (input.below(4)) {
                case 0 -> file.setCharAt(at, (char) input.below(256));
                case 1 -> file.replace(at, at + input.below(16), input.text(16));
                case 2 -> file.replace(nextKey, nextKey + input.below(16), input.pick(SYNTAX));
                default -> file.delete(at, at + input.below(file.length()));
            }
        }
        Unguarded.requireInTime(PARSER.parse(file.toString().getBytes(StandardCharsets.ISO_8859_1), List.of(PASSWORD)));
    }

    /** Dictionaries inside a compressed object stream are out of reach of a byte's edit. */
    private static byte[] withPlainObjects(byte[] pdf) {
        try (PDDocument document = Loader.loadPDF(pdf)) {
            var bytes = new ByteArrayOutputStream();
            document.save(bytes, CompressParameters.NO_COMPRESSION);
            return bytes.toByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

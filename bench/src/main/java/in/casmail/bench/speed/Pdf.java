package in.casmail.bench.speed;

import com.fasterxml.jackson.databind.ObjectMapper;
import in.casmail.fixtures.SampleStatements;
import in.casmail.parser.CasParser;
import in.casmail.parser.ParseOutcome;
import in.casmail.parser.StatementJson;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;

/** A statement to time. */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and a copy would be timed along with the work.
record Pdf(String name, byte[] bytes, String password) {
    static final List<String> ISSUERS = List.of("cams", "kfintech", "nsdl", "cdsl");
    static final String PASSWORD = "ABCDE1234F";

    private static final long SEED = 1;
    private static final CasParser PARSER = new CasParser();

    static Pdf synthetic(String issuer, int pages) {
        return new Pdf(
                issuer, SampleStatements.draw(issuer, SEED, PASSWORD, pages).pdf(), PASSWORD);
    }

    /** A password comes from {@code NAME.json} beside the file, if that has one. */
    static List<Pdf> inFolder(Path folder, String glob, String fallbackPassword) throws IOException {
        List<Pdf> found = new ArrayList<>();
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, glob)) {
            for (Path file : files) {
                String fileName = String.valueOf(file.getFileName());
                if (fileName.toLowerCase(Locale.ROOT).endsWith(".pdf")) {
                    String name = fileName.substring(0, fileName.lastIndexOf('.'));
                    String password = passwordIn(folder.resolve(name + ".json")).orElse(fallbackPassword);
                    found.add(new Pdf(name, Files.readAllBytes(file), password));
                }
            }
        }
        found.sort(Comparator.comparing(Pdf::name));
        return found;
    }

    private static Optional<String> passwordIn(Path json) throws IOException {
        return Files.exists(json)
                ? Optional.ofNullable(new ObjectMapper()
                        .readTree(json.toFile())
                        .path("password")
                        .textValue())
                : Optional.empty();
    }

    int pages() throws IOException {
        try (PDDocument document = Loader.loadPDF(bytes, password)) {
            return document.getNumberOfPages();
        }
    }

    boolean reconciles() {
        return reconciledJson().isPresent();
    }

    /** The work under test: from bytes to reconciled JSON, whose length it returns. */
    long parse() {
        return reconciledJson()
                .orElseThrow(() -> new IllegalStateException("The parse of " + name + " is not ok"))
                .length;
    }

    private Optional<byte[]> reconciledJson() {
        return PARSER.parse(bytes, List.of(password)) instanceof ParseOutcome.Parsed parsed
                        && parsed.statement().reconciliation().isOk()
                ? Optional.of(StatementJson.toBytes(parsed.statement(), Instant.now()))
                : Optional.empty();
    }
}

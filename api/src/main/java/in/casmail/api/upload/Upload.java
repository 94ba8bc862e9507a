package in.casmail.api.upload;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import in.casmail.api.http.ApiException;
import in.casmail.api.http.Request;
import in.casmail.api.http.Warnings;
import in.casmail.api.values.ByteSize;
import in.casmail.ingest.mime.FileNames;
import in.casmail.storage.blob.LocalFile;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The fields of a parse request. The PDF lies in a temporary file until this is closed. */
public final class Upload implements AutoCloseable {
    private static final Set<String> FILE_FIELDS = Set.of("pdf_file", "file");
    private static final Set<String> TEXT_FIELDS = Set.of("password", "pdf_url");
    private static final int LONGEST_TEXT = 8 * 1024;
    private static final int MOST_UNKNOWN = 20;

    private final Path spool;
    private final ByteSize largestPdf;
    private final Map<String, ByteArrayOutputStream> texts = new HashMap<>();
    private final List<LocalFile> temporaryFiles = new ArrayList<>();
    private final Set<String> unknown = new LinkedHashSet<>();
    private @Nullable LocalFile sent;
    private @Nullable String fileName;

    public Upload(Path spool, ByteSize largestPdf) {
        this.spool = spool;
        this.largestPdf = largestPdf;
    }

    /** Reads the body: multipart if it says so, and JSON otherwise. */
    public void read(Request request) throws IOException {
        // Base64 takes four bytes for three, and its line breaks and JSON's escapes a little more.
        InputStream body = request.bodyStream(largestPdf.bytes() * 3 / 2 + 4 * LONGEST_TEXT, tooLarge());
        String type = requireNonNullElse(request.context().contentType(), "");
        if (type.toLowerCase(Locale.ROOT).startsWith("multipart/")) {
            MultipartForm.read(body, type, this);
        } else {
            Path json = newFile().path();
            try (OutputStream out = Files.newOutputStream(json)) {
                body.transferTo(out);
            }
            JsonForm.read(json, this);
        }
        Warnings.Names names = request.warnings().fields("");
        Stream.concat(FILE_FIELDS.stream(), TEXT_FIELDS.stream()).sorted().forEach(names::used);
        unknown.forEach(names::given);
    }

    /** An unknown one is noted for the answer's warnings. */
    boolean knows(String field) {
        boolean known = FILE_FIELDS.contains(field) || TEXT_FIELDS.contains(field);
        if (!known && !field.isEmpty() && unknown.size() < MOST_UNKNOWN) {
            unknown.add(field);
        }
        return known;
    }

    /** Called before the part's {@link #sink}, since only the name of the file that counts is kept. */
    void named(String field, @Nullable String name) throws IOException {
        if (FILE_FIELDS.contains(field) && !hasFile()) {
            fileName = name;
        }
    }

    private boolean hasFile() throws IOException {
        return sent != null && Files.size(sent.path()) > 0;
    }

    /** The name that a form gave its file, without a path or control characters. */
    public Optional<String> fileName() {
        return Optional.ofNullable(fileName).flatMap(FileNames::cleaned);
    }

    /** Where the value of a known field goes. */
    OutputStream sink(String field) throws IOException {
        if (TEXT_FIELDS.contains(field)) {
            var text = new ByteArrayOutputStream();
            texts.put(field, text);
            return new LimitedOutput(text, LONGEST_TEXT, ApiException.badRequest("A text field is longer than 8 KiB"));
        }
        // The first file counts, but a form's empty file input must not hide a later one.
        if (hasFile()) {
            return OutputStream.nullOutputStream();
        }
        if (sent == null) {
            sent = newFile();
        }
        return Files.newOutputStream(sent.path());
    }

    public Optional<String> text(String field) {
        return Optional.ofNullable(texts.get(field))
                .map(bytes -> bytes.toString(UTF_8))
                .filter(text -> !text.isEmpty());
    }

    /** The PDF, decoded if it came as base64. Empty when none was sent. */
    public Optional<Path> pdf() throws IOException {
        if (sent == null || Files.size(sent.path()) == 0) {
            return Optional.empty();
        }
        Path raw = sent.path();
        if (!PdfEncoding.isPdf(raw)) {
            return Optional.of(store(out -> PdfEncoding.decodeBase64(raw, out)));
        }
        if (Files.size(raw) > largestPdf.bytes()) {
            throw tooLarge();
        }
        return Optional.of(raw);
    }

    /** Stores a PDF from elsewhere under the same limit, until this is closed. */
    public Path store(Writer writer) throws IOException {
        Path file = newFile().path();
        try (OutputStream out = new LimitedOutput(Files.newOutputStream(file), largestPdf.bytes(), tooLarge())) {
            writer.writeTo(out);
        }
        return file;
    }

    private LocalFile newFile() throws IOException {
        LocalFile file = LocalFile.createIn(spool);
        temporaryFiles.add(file);
        return file;
    }

    private ApiException tooLarge() {
        return new ApiException(413, "File too large", "FILE_TOO_LARGE")
                .detail("The limit for a PDF is " + largestPdf + ".");
    }

    @Override
    public void close() throws IOException {
        for (LocalFile file : temporaryFiles) {
            file.close();
        }
    }

    /** Writes a PDF's bytes. */
    public interface Writer {
        void writeTo(OutputStream out) throws IOException;
    }
}

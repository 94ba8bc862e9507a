package in.casmail.api.routes;

import in.casmail.api.http.Fields;
import in.casmail.api.http.Request;
import in.casmail.api.http.Route;
import in.casmail.api.http.Route.Access;
import in.casmail.ingest.parse.BoundedParser;
import in.casmail.parser.Redaction;
import in.casmail.parser.Redactor;
import in.casmail.storage.Storage;
import in.casmail.storage.blob.LocalFile;
import in.casmail.storage.file.StoredFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Makes a copy of a delivered file that can go in a bug report. It is free, and nothing of it is kept. */
public final class RedactRoutes {
    private static final int MOST_WORDS = 200;
    private static final int LONGEST_WORD = 100;

    private final Storage storage;
    private final Lookup lookup;
    private final BoundedParser parser;
    private final Redactor redactor;
    private final Path spool;

    /** A redaction takes one of the parser's turns, and is written to a file in {@code spool}. */
    public RedactRoutes(Storage storage, BoundedParser parser, Redactor redactor, Path spool) {
        this.storage = storage;
        this.lookup = new Lookup(storage);
        this.parser = parser;
        this.redactor = redactor;
        this.spool = spool;
    }

    public List<Route> routes() {
        return List.of(new Route("POST", Lookup.FILE + "/redact", Access.KEY, this::redact));
    }

    private void redact(Request request) throws IOException, InterruptedException {
        StoredFile file = lookup.file(request);
        Fields fields = request.body();
        Optional<String> password = fields.string("password", 256);
        var options = new Redactor.Options(
                fields.bool("figures").orElse(false),
                Set.copyOf(fields.strings("keep", MOST_WORDS, LONGEST_WORD)),
                Set.copyOf(fields.strings("hide", MOST_WORDS, LONGEST_WORD)));
        if (password.isPresent()) {
            ParseCalls.countGuess(storage, file);
        }
        var passwords = new Passwords(password, storage.secrets().pdfPasswords(file.addressId()));
        Path copy = Files.createTempFile(spool, "copy", ".pdf");
        try {
            send(write(file, passwords, options, copy), copy, request);
        } finally {
            Files.deleteIfExists(copy);
        }
    }

    private Redaction.Written write(StoredFile file, Passwords passwords, Redactor.Options options, Path copy)
            throws IOException, InterruptedException {
        try (LocalFile pdf = storage.blobs().local(file.id())) {
            Redaction redaction = ParseCalls.inTurn(
                    parser, pdf.path(), () -> redactor.redact(pdf.path(), passwords.all(), options, copy));
            if (redaction instanceof Redaction.Written written) {
                return written;
            }
            throw ParseCalls.failureOf(((Redaction.Unopened) redaction).outcome(), passwords);
        }
    }

    private static void send(Redaction.Written written, Path copy, Request request) throws IOException {
        request.context()
                .contentType("application/pdf")
                // The file's own name holds the investor's id.
                .header("Content-Disposition", "attachment; filename=\"redacted.pdf\"")
                .header("X-Same-Problems", Boolean.toString(written.failsAlike()));
        request.context().res().setContentLengthLong(Files.size(copy));
        Files.copy(copy, request.context().res().getOutputStream());
    }
}

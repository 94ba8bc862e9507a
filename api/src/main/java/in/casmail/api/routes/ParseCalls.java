package in.casmail.api.routes;

import in.casmail.api.http.ApiException;
import in.casmail.api.http.Request;
import in.casmail.api.upload.PdfEncoding;
import in.casmail.api.upload.Upload;
import in.casmail.ingest.parse.BoundedParser;
import in.casmail.parser.ParseOutcome;
import in.casmail.parser.model.Statement;
import in.casmail.storage.Storage;
import in.casmail.storage.file.PasswordGuesses;
import in.casmail.storage.file.StoredFile;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;

/** A parse for a waiting client, and its failures as the API words them. */
final class ParseCalls {
    /** The official SDKs give up after 60 s and send the PDF again, so waiting longer for a turn helps nobody. */
    private static final Duration PATIENCE = Duration.ofSeconds(30);

    private ParseCalls() {}

    /** Reads the request in any of its forms, and returns the PDF that it holds or names. */
    static Path pdfOf(Request request, Upload upload, PdfUrls urls) throws IOException {
        upload.read(request);
        Optional<Path> sent = upload.pdf();
        if (sent.isPresent()) {
            return sent.get();
        }
        String url = upload.text("pdf_url").orElseThrow(() -> ApiException.badRequest("No PDF file provided"));
        return upload.store(out -> urls.fetch(url, request.caller().reach(), out));
    }

    /** Throws the answer for a PDF that gives no statement. */
    static Statement statement(BoundedParser parser, Path pdf, Passwords passwords)
            throws IOException, InterruptedException {
        ParseOutcome outcome = parse(parser, pdf, passwords);
        if (outcome instanceof ParseOutcome.Parsed parsed) {
            return parsed.statement();
        }
        throw failureOf(outcome, passwords);
    }

    static ParseOutcome parse(BoundedParser parser, Path pdf, Passwords passwords)
            throws IOException, InterruptedException {
        return parser.tryParse(pdf, passwords.all(), PATIENCE).orElseThrow(() -> busy(parser));
    }

    /** Other work on a PDF, under the limit on parses. */
    static <T> T inTurn(BoundedParser parser, Path pdf, BoundedParser.Work<T> work)
            throws IOException, InterruptedException {
        return parser.tryInTurn(pdf, PATIENCE, work).orElseThrow(() -> busy(parser));
    }

    private static ApiException busy(BoundedParser parser) {
        return ApiException.tooManyRequests(
                "Too many parses at once: the limit is " + parser.atOnce() + " on this node", Duration.ofSeconds(5));
    }

    static void countGuess(Storage storage, StoredFile file) {
        storage.guesses().count(file).ifPresent(wait -> {
            throw ApiException.tooManyRequests(
                    "Too many attempts on this file: the limit is " + PasswordGuesses.ALLOWED + " in "
                            + PasswordGuesses.WINDOW.toMinutes() + " minutes",
                    wait);
        });
    }

    static ApiException failureOf(ParseOutcome notParsed, Passwords tried) {
        ApiException failure = failureOf(notParsed);
        return notParsed instanceof ParseOutcome.Locked ? failure.detail(tried.whyLocked()) : failure;
    }

    /** Clients ask for the password again whenever a message has that word, so only one message may. */
    static ApiException failureOf(ParseOutcome notParsed) {
        if (!(notParsed instanceof ParseOutcome.Unreadable unreadable)) {
            return new ApiException(400, "Invalid password for PDF", "INVALID_PASSWORD");
        }
        String reason = unreadable.reason();
        return switch (unreadable.cause()) {
            case INVALID_PDF -> PdfEncoding.invalidPdf(reason);
            case UNSUPPORTED -> new ApiException(400, "Unable to detect CAS type", "UNSUPPORTED_FORMAT").detail(reason);
            case TOO_LARGE -> new ApiException(413, "File too large", "FILE_TOO_LARGE").detail(reason);
            case TIMED_OUT -> new ApiException(504, reason, "TIMEOUT").doNotRetry();
        };
    }
}

package in.casmail.ingest.parse;

import in.casmail.parser.ParseOutcome;
import in.casmail.parser.StatementJson;
import in.casmail.parser.model.Statement;
import in.casmail.storage.Storage;
import in.casmail.storage.StorageException;
import in.casmail.storage.blob.LocalFile;
import in.casmail.storage.file.ParseResult;
import in.casmail.storage.file.StoredFile;
import in.casmail.storage.work.Job;
import in.casmail.storage.work.QueueWorker;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Parses a mail's PDFs and publishes them, whatever comes of the parse. */
public final class ParseStep {
    private static final Logger LOG = LoggerFactory.getLogger(ParseStep.class);

    /** From this attempt on a mail is parsed alone, so that a PDF which kills its worker takes no other along. */
    private static final int SUSPECT_FROM = 3;

    static final int MOST_ATTEMPTS = 5;

    static final Duration AFTER_OVERLOAD = Duration.ofSeconds(15);

    private final Storage storage;
    private final BoundedParser parser;
    private final Clock clock;

    public ParseStep(Storage storage, BoundedParser parser, Clock clock) {
        this.storage = storage;
        this.parser = parser;
        this.clock = clock;
    }

    /** Twice the parses that run at once, so that waiting for storage leaves no core idle. */
    public QueueWorker.Capacity capacity() {
        int jobs = 2 * parser.atOnce();
        return new QueueWorker.Capacity(jobs, jobs, jobs);
    }

    public void run(Job job) {
        List<String> passwords = storage.secrets().pdfPasswords(job.addressId());
        Map<String, ParseResult> results = new HashMap<>();
        for (StoredFile file : storage.files().ofMail(job.mailId())) {
            if (file.parseStatus().isOpen()) {
                Optional<ParseResult> result = parse(file, passwords, job.attempt());
                if (result.isEmpty()) {
                    LOG.warn("Parsing {} ran out of time on an overloaded machine, and will be tried again", file.id());
                    storage.queue().retry(job, AFTER_OVERLOAD);
                    return;
                }
                results.put(file.id(), result.get());
            }
        }
        storage.publisher().publish(job, results);
    }

    /** Empty when another attempt may well succeed. */
    private Optional<ParseResult> parse(StoredFile file, List<String> passwords, int attempt) {
        if (attempt > MOST_ATTEMPTS) {
            LOG.error("Gave up parsing {} after {} attempts that did not finish", file.id(), MOST_ATTEMPTS);
            return Optional.of(ParseResult.failed(
                    "The parser was stopped " + MOST_ATTEMPTS + " times while reading this mail's PDFs."));
        }
        try (LocalFile pdf = storage.blobs().local(file.id())) {
            BoundedParser.Attempt made = parser.parse(pdf.path(), passwords, attempt >= SUSPECT_FROM);
            return made.starved() && attempt < MOST_ATTEMPTS
                    ? Optional.empty()
                    : Optional.of(toResult(made.outcome(), !passwords.isEmpty(), clock.instant()));
        } catch (NoSuchFileException e) {
            LOG.warn("The PDF of {} is not in the blob store", file.id());
            return Optional.of(ParseResult.failed("The PDF is no longer in the file store."));
        } catch (IOException e) {
            throw new StorageException("Cannot read a stored PDF", e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new StorageException("The node is stopping");
        }
    }

    /** The outcome as it is stored on a file. */
    public static ParseResult toResult(ParseOutcome outcome, boolean passwordsTried, Instant now) {
        if (outcome instanceof ParseOutcome.Parsed parsed) {
            return toResult(parsed.statement(), now);
        }
        if (outcome instanceof ParseOutcome.Unreadable unreadable) {
            return ParseResult.failed(unreadable.reason());
        }
        return ParseResult.locked(
                passwordsTried
                        ? "None of the address's pdf_passwords opens this PDF."
                        : "This PDF needs a password, and the address has no pdf_passwords.");
    }

    public static ParseResult toResult(Statement statement, Instant now) {
        return ParseResult.parsed(
                StatementJson.summary(statement),
                statement.reconciliation().isOk(),
                statement.reconciliation().holdingsOk(),
                out -> StatementJson.write(statement, now, out));
    }
}

package in.casmail.storage.testing;

import in.casmail.storage.Lifetimes;
import in.casmail.storage.Storage;
import in.casmail.storage.address.Address;
import in.casmail.storage.address.AddressOptions;
import in.casmail.storage.address.NewAddress;
import in.casmail.storage.blob.Content;
import in.casmail.storage.blob.DiskBlobStore;
import in.casmail.storage.event.Event;
import in.casmail.storage.event.EventLog;
import in.casmail.storage.file.IncomingMail;
import in.casmail.storage.file.ParseResult;
import in.casmail.storage.file.PdfFacts;
import in.casmail.storage.file.StoredFile;
import in.casmail.storage.secret.Ids;
import in.casmail.storage.secret.Vault;
import in.casmail.storage.sql.Database;
import in.casmail.storage.sql.SqliteDatabase;
import in.casmail.storage.work.Job;
import in.casmail.storage.work.JobKind;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Real storage in a test's folder, and short ways to fill it. */
public final class TestStorage {
    public static final String SECRET = "a secret that only tests use, 0123456789";
    public static final Vault VAULT = new Vault(SECRET);
    public static final String TENANT = "default";

    private TestStorage() {}

    /** SQLite, with the PDFs under {@code blobs}. */
    public static Storage open(Path folder, Clock clock) throws IOException {
        return open(folder, clock, 1_000);
    }

    public static Storage open(Path folder, Clock clock, int filesPerAddress) throws IOException {
        return open(new SqliteDatabase(folder.resolve("casmail.db")), folder, clock, filesPerAddress);
    }

    public static Storage open(Database database, Path folder, Clock clock, int filesPerAddress) throws IOException {
        return new Storage(
                database, new DiskBlobStore(folder.resolve("blobs")), VAULT, Lifetimes.DEFAULT, filesPerAddress, clock);
    }

    public static AddressOptions callback(String url) {
        return new AddressOptions(url, List.of(), null, Map.of(), false, false);
    }

    public static Address createAddress(Storage storage, AddressOptions options, String... passwords) {
        return storage.addresses()
                .create(new NewAddress(TENANT, null, null, options, List.of(passwords)))
                .orElseThrow();
    }

    /** A mail that no other is a duplicate of. */
    public static IncomingMail mail(byte[]... pdfs) {
        List<IncomingMail.Pdf> attached = new ArrayList<>();
        for (byte[] pdf : pdfs) {
            var facts = new PdfFacts(
                    attached.size() + ".pdf", "cams", "donotreply@camsonline.com", "body", "0".repeat(64), pdf.length);
            attached.add(new IncomingMail.Pdf(facts, Content.of(pdf)));
        }
        return new IncomingMail(Ids.random(""), "asha@example.org", attached);
    }

    /** Does the parse step's work for all due jobs, calling every file locked. */
    public static void publishWaitingMail(Storage storage) {
        for (Job job : storage.queue().claim(JobKind.PARSE, 10_000, Set.of())) {
            publish(storage, job, ParseResult.locked("Locked."));
        }
    }

    public static void publish(Storage storage, Job job, ParseResult result) {
        storage.publisher()
                .publish(
                        job,
                        storage.files().ofMail(job.mailId()).stream()
                                .collect(Collectors.toMap(StoredFile::id, unused -> result)));
    }

    public static List<StoredFile> publishedFiles(Storage storage, Address address) {
        return storage.files().page(address.id(), Instant.EPOCH, 10_000);
    }

    public static List<Event> events(Storage storage, Address address) {
        return storage.events().page(address.id(), Instant.EPOCH, 10_000).stream()
                .map(EventLog.Entry::event)
                .toList();
    }
}

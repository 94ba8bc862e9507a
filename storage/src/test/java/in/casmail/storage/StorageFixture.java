package in.casmail.storage;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import in.casmail.storage.address.Address;
import in.casmail.storage.address.AddressOptions;
import in.casmail.storage.file.Inbox;
import in.casmail.storage.file.ParseResult;
import in.casmail.storage.file.StoredFile;
import in.casmail.storage.sql.Database;
import in.casmail.storage.testing.TestClock;
import in.casmail.storage.testing.TestStorage;
import in.casmail.storage.work.Job;
import in.casmail.storage.work.JobKind;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** An empty storage on either database, with a clock that the test moves. */
abstract class StorageFixture {
    static final byte[] PDF = "%PDF-1.7 sample".getBytes(US_ASCII);
    static final AddressOptions WITH_CALLBACK = TestStorage.callback("https://app.example.com/hook");
    static final int FILES_PER_ADDRESS = 100;

    final TestClock clock = new TestClock();
    Path folder;
    Database database;
    Storage storage;

    abstract Database openDatabase(Path folder) throws Exception;

    @BeforeEach
    void open(@TempDir Path temporary) throws Exception {
        folder = temporary;
        database = openDatabase(folder);
        storage = TestStorage.open(database, folder, clock, FILES_PER_ADDRESS);
    }

    @AfterEach
    void close() {
        storage.close();
    }

    Address create(AddressOptions options, String... passwords) {
        return TestStorage.createAddress(storage, options, passwords);
    }

    Inbox.Result accept(Address address) {
        return storage.inbox().accept(address.id(), TestStorage.mail(PDF));
    }

    StoredFile acceptAndPublish(Address address, ParseResult result) {
        accept(address);
        Job job = claimOne(JobKind.PARSE);
        TestStorage.publish(storage, job, result);
        return storage.files().ofMail(job.mailId()).get(0);
    }

    Job claimOne(JobKind kind) {
        List<Job> jobs = claimAll(kind);
        assertThat(jobs).hasSize(1);
        return jobs.get(0);
    }

    List<Job> claimAll(JobKind kind) {
        return storage.queue().claim(kind, 1_000, Set.of());
    }

    List<StoredFile> files(Address address) {
        return TestStorage.publishedFiles(storage, address);
    }

    long rows(String table) {
        return database.read(sql ->
                sql.select("SELECT count(*) FROM " + table).mapTo(long.class).one());
    }

    List<String> blobKeys() throws IOException {
        List<String> keys = new ArrayList<>();
        storage.blobs().listOlderThan(Instant.now().plusSeconds(600), keys::addAll);
        return keys;
    }

    static <T> List<T> inParallel(int times, Callable<T> work) throws Exception {
        ExecutorService threads = Executors.newFixedThreadPool(8);
        try {
            List<T> results = new ArrayList<>();
            for (Future<T> result : threads.invokeAll(Collections.nCopies(times, work))) {
                results.add(result.get());
            }
            return results;
        } finally {
            threads.shutdown();
        }
    }
}

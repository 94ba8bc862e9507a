package in.casmail.storage;

import static in.casmail.storage.testing.TestStorage.TENANT;
import static org.assertj.core.api.Assertions.assertThat;

import in.casmail.storage.address.Address;
import in.casmail.storage.address.AddressOptions;
import in.casmail.storage.event.Event;
import in.casmail.storage.event.EventLog;
import in.casmail.storage.feed.EventFilter;
import in.casmail.storage.feed.Feeds;
import in.casmail.storage.feed.FileFilter;
import in.casmail.storage.feed.Placed;
import in.casmail.storage.feed.Window;
import in.casmail.storage.file.ParseResult;
import in.casmail.storage.file.StoredFile;
import in.casmail.storage.sql.Database;
import in.casmail.storage.sql.PostgresDatabase;
import in.casmail.storage.testing.TestPostgres;
import in.casmail.storage.testing.TestStorage;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The tenant's cursor on PostgreSQL, where commits overtake each other and the nodes' clocks differ. */
class FeedOnTwoNodesTest {
    private static final int WRITERS = 6;
    private static final int FILES_EACH = 15;

    private final ExecutorService threads = Executors.newCachedThreadPool();
    private Database firstDatabase;
    private List<Storage> nodes;

    @BeforeEach
    void open(@TempDir Path folder) throws Exception {
        String url = TestPostgres.newDatabase();
        firstDatabase = new PostgresDatabase(url, 8);
        nodes = List.of(
                TestStorage.open(firstDatabase, folder, Clock.systemUTC(), 1_000),
                TestStorage.open(
                        new PostgresDatabase(url, 8),
                        folder,
                        Clock.offset(Clock.systemUTC(), Duration.ofMinutes(-1)),
                        1_000));
    }

    @AfterEach
    void close() {
        threads.shutdownNow();
        nodes.forEach(Storage::close);
    }

    private Address address() {
        return TestStorage.createAddress(nodes.get(0), AddressOptions.DEFAULT);
    }

    private static String upload(Storage node, Address address) {
        return node.inbox()
                .upload(
                        address.id(),
                        TestStorage.mail(StorageFixture.PDF).pdfs().get(0),
                        ParseResult.locked("Locked."))
                .fileIds()
                .get(0);
    }

    private static List<String> files(Storage node) {
        return node.feeds().files(TENANT, FileFilter.NONE, new Window(null, false, 9)).stream()
                .map(placed -> placed.item().id())
                .toList();
    }

    /** Follows a feed on each node in turn, until it has seen as many files as are written. */
    private <T> List<String> follow(BiFunction<Feeds, Window, List<Placed<T>>> read, Function<T, String> fileId) {
        List<String> seen = new ArrayList<>();
        Long cursor = null;
        for (int turn = 0; seen.size() < WRITERS * FILES_EACH && !threads.isShutdown(); turn++) {
            for (Placed<T> placed : read.apply(nodes.get(turn % 2).feeds(), new Window(cursor, false, 7))) {
                seen.add(fileId.apply(placed.item()));
                cursor = placed.place();
            }
            LockSupport.parkNanos(Duration.ofMillis(2).toNanos());
        }
        return seen;
    }

    @Test
    void everyReaderSeesEveryFileAndEventOnce() throws Exception {
        Callable<List<String>> ofFiles =
                () -> follow((feeds, window) -> feeds.files(TENANT, FileFilter.NONE, window), StoredFile::id);
        Callable<List<String>> ofEvents = () -> follow(
                (feeds, window) -> feeds.events(TENANT, EventFilter.NONE, window),
                entry -> entry.event().fileIds().get(0));
        List<Future<List<String>>> readers = Stream.of(ofFiles, ofFiles, ofEvents, ofEvents)
                .map(threads::submit)
                .toList();
        List<Callable<List<String>>> writers = new ArrayList<>();
        for (int writer = 0; writer < WRITERS; writer++) {
            Storage node = nodes.get(writer % 2);
            Address address = address();
            writers.add(() -> Stream.generate(() -> upload(node, address))
                    .limit(FILES_EACH)
                    .toList());
        }

        List<String> written = new ArrayList<>();
        for (Future<List<String>> files : threads.invokeAll(writers)) {
            written.addAll(files.get());
        }

        for (Future<List<String>> reader : readers) {
            assertThat(reader.get(60, TimeUnit.SECONDS)).containsExactlyInAnyOrderElementsOf(written);
        }
        assertThat(readers.get(0).get()).isEqualTo(readers.get(1).get());
    }

    @Test
    void anEventThatCommitsLateHoldsUpNoOtherAndIsNotSkipped() {
        Storage second = nodes.get(1);
        Address slow = address();
        Address quick = address();

        List<Placed<EventLog.Entry>> meanwhile = firstDatabase.write(sql -> {
            nodes.get(0).events().add(sql, slow.id(), Event.of("duplicate", "late"));
            CompletableFuture.runAsync(
                            () -> nodes.get(0).events().add(quick.id(), Event.of("duplicate", "early")), threads)
                    .join();
            return second.feeds().events(TENANT, EventFilter.NONE, new Window(null, false, 9));
        });

        assertThat(meanwhile).map(Placed::addressId).containsExactly(quick.id());
        assertThat(second.feeds()
                        .events(
                                TENANT,
                                EventFilter.NONE,
                                new Window(meanwhile.get(0).place(), false, 9)))
                .map(Placed::addressId)
                .containsExactly(slow.id());
    }

    @Test
    void aNodeThatStallsInItsTurnStopsNeitherIntakeNorReading() {
        Storage second = nodes.get(1);
        Address address = address();
        String before = upload(second, address);
        assertThat(files(second)).containsExactly(before);

        String during = firstDatabase.write(sql -> {
            sql.execute("UPDATE followers SET last_place = last_place");
            String file = upload(second, address);
            assertThat(files(second)).containsExactly(before);
            return file;
        });

        assertThat(files(second)).containsExactly(before, during);
    }
}

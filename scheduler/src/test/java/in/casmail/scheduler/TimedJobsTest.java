package in.casmail.scheduler;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.read.ListAppender;
import in.casmail.storage.Storage;
import in.casmail.storage.StorageException;
import in.casmail.storage.address.Address;
import in.casmail.storage.address.AddressOptions;
import in.casmail.storage.sql.PostgresDatabase;
import in.casmail.storage.testing.TestClock;
import in.casmail.storage.testing.TestPostgres;
import in.casmail.storage.testing.TestStorage;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.slf4j.LoggerFactory;

class TimedJobsTest {
    private static final Duration PATIENCE = Duration.ofSeconds(60);

    @TempDir
    Path folder;

    @Test
    void housekeepingRemovesAnExpiredFilesPdf() throws IOException {
        var clock = new TestClock();
        try (Storage storage = TestStorage.open(folder, clock)) {
            Address address = TestStorage.createAddress(storage, AddressOptions.DEFAULT);
            storage.inbox().accept(address.id(), TestStorage.mail("%PDF-".getBytes(UTF_8)));
            TestStorage.publishWaitingMail(storage);
            Path pdf = storage.blobs()
                    .local(TestStorage.publishedFiles(storage, address).get(0).id())
                    .path();
            clock.advance(Duration.ofMinutes(30));

            try (TimedJobs unused = TimedJobs.start(Housekeeping.jobs(storage), storage)) {
                await().atMost(PATIENCE).untilAsserted(() -> assertThat(pdf).doesNotExist());
            }
        }
    }

    @Test
    void aJobThatFailsRunsAgain() throws IOException {
        var runs = new AtomicInteger();
        var failing = new TimedJob("failing", Duration.ofMillis(50), () -> {
            runs.incrementAndGet();
            throw new StorageException("Down");
        });

        try (Storage storage = TestStorage.open(folder, Clock.systemUTC());
                TimedJobs unused = TimedJobs.start(List.of(failing), storage)) {
            await().atMost(PATIENCE).until(() -> runs.get() >= 3);
        }
    }

    @Test
    void aClusterRunsAJobOnceAndGoesOnWhenANodeLeaves() throws Exception {
        String url = TestPostgres.newDatabase();
        var dailyRuns = new AtomicInteger();
        var survivorsTicks = new AtomicInteger();
        var daily = new TimedJob("daily", Duration.ofDays(1), dailyRuns::incrementAndGet);
        Duration often = Duration.ofMillis(200);

        try (Storage first = TestStorage.open(new PostgresDatabase(url, 4), folder, Clock.systemUTC(), 1);
                Storage second = TestStorage.open(new PostgresDatabase(url, 4), folder, Clock.systemUTC(), 1)) {
            TimedJobs leaver = TimedJobs.start(List.of(daily, new TimedJob("tick", often, () -> {})), first);
            try (TimedJobs unused = TimedJobs.start(
                    List.of(daily, new TimedJob("tick", often, survivorsTicks::incrementAndGet)), second)) {
                await().atMost(PATIENCE).until(() -> dailyRuns.get() > 0);
                leaver.close();
                survivorsTicks.set(0);
                await().atMost(PATIENCE).until(() -> survivorsTicks.get() >= 3);
            }
        }

        assertThat(dailyRuns).hasValue(1);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aStopInTheMiddleOfARunLetsItFinishAndLogsNothing(boolean cluster) throws Exception {
        var log = (Logger) LoggerFactory.getLogger(Logger.ROOT_LOGGER_NAME);
        var lines = new ListAppender<ILoggingEvent>();
        var started = new AtomicInteger();
        var finished = new AtomicInteger();
        var busy = new TimedJob("busy", Duration.ofMillis(1), () -> {
            started.incrementAndGet();
            await().pollDelay(Duration.ofMillis(200)).until(() -> true);
            finished.incrementAndGet();
        });
        lines.start();

        try (Storage storage = cluster
                        ? TestStorage.open(
                                new PostgresDatabase(TestPostgres.newDatabase(), 4), folder, Clock.systemUTC(), 1)
                        : TestStorage.open(folder, Clock.systemUTC());
                TimedJobs unused = TimedJobs.start(List.of(busy), storage)) {
            await().atMost(PATIENCE).until(() -> started.get() > 0);
            log.addAppender(lines);
        } finally {
            log.detachAppender(lines);
        }

        assertThat(finished).hasValue(started.get());
        assertThat(lines.list).noneMatch(line -> line.getLevel().isGreaterOrEqual(Level.WARN));
    }

    @Test
    void aNodeWhoseRunStallsAndFailsLeavesTheJobToAnother() throws Exception {
        String url = TestPostgres.newDatabase();
        Duration often = Duration.ofMillis(100);
        var stalls = new AtomicInteger();
        var goodRuns = new AtomicInteger();
        var stalling = new TimedJob("sweep", often, () -> {
            stalls.incrementAndGet();
            await().pollDelay(often.multipliedBy(2)).until(() -> true);
            throw new StorageException("The store is silent");
        });

        try (Storage cutOff = TestStorage.open(new PostgresDatabase(url, 4), folder, Clock.systemUTC(), 1);
                Storage healthy = TestStorage.open(new PostgresDatabase(url, 4), folder, Clock.systemUTC(), 1);
                TimedJobs unusedFirst = TimedJobs.start(List.of(stalling), cutOff)) {
            await().atMost(PATIENCE).until(() -> stalls.get() > 0);
            await().during(Duration.ofSeconds(1)).atMost(Duration.ofSeconds(20)).until(() -> stalls.get() == 1);

            try (TimedJobs unused =
                    TimedJobs.start(List.of(new TimedJob("sweep", often, goodRuns::incrementAndGet)), healthy)) {
                await().atMost(PATIENCE).until(() -> goodRuns.get() >= 3);
            }
        }
    }
}

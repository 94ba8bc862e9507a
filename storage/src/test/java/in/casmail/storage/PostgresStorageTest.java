package in.casmail.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import in.casmail.storage.cluster.Locks;
import in.casmail.storage.secret.RotationContract;
import in.casmail.storage.sql.Database;
import in.casmail.storage.sql.PostgresDatabase;
import in.casmail.storage.testing.TestPostgres;
import in.casmail.storage.testing.TestStorage;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PostgresStorageTest {
    private static Database postgres() throws Exception {
        return new PostgresDatabase(TestPostgres.newDatabase(), 8);
    }

    @Test
    void commitsAreSyncedEvenWhereTheServerPrefersNot() throws Exception {
        try (Database database = postgres()) {
            String level = database.write(sql ->
                    sql.select("SHOW synchronous_commit").mapTo(String.class).one());

            assertThat(level).isEqualTo("on");
        }
    }

    @Test
    void signalsReachOtherNodesAlsoAfterTheirConnectionsBreak(@TempDir Path folder) throws Exception {
        String url = TestPostgres.newDatabase();
        Database firstDatabase = new PostgresDatabase(url, 2);
        try (Storage first = TestStorage.open(firstDatabase, folder, Clock.systemUTC(), 1);
                Storage second = TestStorage.open(new PostgresDatabase(url, 2), folder, Clock.systemUTC(), 1);
                Locks.Held lock = second.locks().tryAcquire("reader").orElseThrow()) {
            var heard = new AtomicInteger();
            second.signals().subscribe("news", heard::incrementAndGet);

            firstDatabase.read(sql -> sql.select("""
                    SELECT count(pg_terminate_backend(pid)) FROM pg_stat_activity
                    WHERE datname = current_database() AND pid != pg_backend_pid()""").mapTo(int.class).one());

            // Each new LISTEN wakes everyone once, so a few calls prove nothing.
            await().atMost(Duration.ofSeconds(30)).until(() -> {
                first.signals().send("news");
                return heard.get() > 4;
            });
            assertThat(lock.isHeld()).isFalse();
        }
    }

    @Nested
    class Mail extends MailContract {
        @Override
        Database openDatabase(Path folder) throws Exception {
            return postgres();
        }
    }

    @Nested
    class Addressing extends AddressContract {
        @Override
        Database openDatabase(Path folder) throws Exception {
            return postgres();
        }
    }

    @Nested
    class Work extends QueueContract {
        @Override
        Database openDatabase(Path folder) throws Exception {
            return postgres();
        }
    }

    @Nested
    class Removal extends RetentionContract {
        @Override
        Database openDatabase(Path folder) throws Exception {
            return postgres();
        }
    }

    @Nested
    class Rotation extends RotationContract {
        @Override
        protected Database openDatabase(Path folder) throws Exception {
            return postgres();
        }
    }

    @Nested
    class Feeding extends FeedContract {
        @Override
        Database openDatabase(Path folder) throws Exception {
            return postgres();
        }
    }

    @Nested
    class Totals extends UsageContract {
        @Override
        Database openDatabase(Path folder) throws Exception {
            return postgres();
        }
    }
}

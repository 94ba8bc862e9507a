package in.casmail.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import in.casmail.storage.address.Address;
import in.casmail.storage.address.AddressOptions;
import in.casmail.storage.secret.RotationContract;
import in.casmail.storage.sql.Database;
import in.casmail.storage.sql.SqliteDatabase;
import in.casmail.storage.testing.TestClock;
import in.casmail.storage.testing.TestStorage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SqliteStorageTest {
    private static Database sqlite(Path folder) {
        return new SqliteDatabase(folder.resolve("cas mail?.db"));
    }

    @Test
    void commitsAreSynced(@TempDir Path folder) {
        try (Database database = sqlite(folder)) {
            int level = database.write(
                    sql -> sql.select("PRAGMA synchronous").mapTo(int.class).one());

            assertThat(level).as("FULL").isEqualTo(2);
            assertThat(folder.resolve("cas mail?.db")).exists();
        }
    }

    @Test
    void aFullDatabaseRefusesMailAndRecovers(@TempDir Path folder) throws IOException {
        Database database = sqlite(folder);
        try (Storage storage = TestStorage.open(database, folder, new TestClock(), 10_000)) {
            Address address = TestStorage.createAddress(storage, AddressOptions.DEFAULT);
            var accepted = new AtomicInteger();
            limitPages(database, 1);

            assertThatThrownBy(() -> {
                        while (accepted.get() < 1_000) {
                            storage.inbox().accept(address.id(), TestStorage.mail(StorageFixture.PDF));
                            accepted.incrementAndGet();
                        }
                    })
                    .isInstanceOf(StorageException.class)
                    .hasMessageContaining("full");
            limitPages(database, 1_000_000);
            storage.inbox().accept(address.id(), TestStorage.mail(StorageFixture.PDF));
            TestStorage.publishWaitingMail(storage);

            assertThat(TestStorage.publishedFiles(storage, address)).hasSize(accepted.get() + 1);
        }
    }

    private static void limitPages(Database database, int pages) {
        database.write(sql ->
                sql.select("PRAGMA max_page_count = " + pages).mapTo(int.class).one());
    }

    @Nested
    class Mail extends MailContract {
        @Override
        Database openDatabase(Path folder) {
            return sqlite(folder);
        }
    }

    @Nested
    class Addressing extends AddressContract {
        @Override
        Database openDatabase(Path folder) {
            return sqlite(folder);
        }
    }

    @Nested
    class Work extends QueueContract {
        @Override
        Database openDatabase(Path folder) {
            return sqlite(folder);
        }
    }

    @Nested
    class Removal extends RetentionContract {
        @Override
        Database openDatabase(Path folder) {
            return sqlite(folder);
        }
    }

    @Nested
    class Rotation extends RotationContract {
        @Override
        protected Database openDatabase(Path folder) {
            return sqlite(folder);
        }
    }

    @Nested
    class Feeding extends FeedContract {
        @Override
        Database openDatabase(Path folder) {
            return sqlite(folder);
        }
    }

    @Nested
    class Totals extends UsageContract {
        @Override
        Database openDatabase(Path folder) {
            return sqlite(folder);
        }
    }
}

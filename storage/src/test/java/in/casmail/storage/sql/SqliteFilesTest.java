package in.casmail.storage.sql;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import in.casmail.storage.Storage;
import in.casmail.storage.address.Address;
import in.casmail.storage.address.AddressOptions;
import in.casmail.storage.testing.TestClock;
import in.casmail.storage.testing.TestStorage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SqliteFilesTest {
    @TempDir
    Path folder;

    private String onDisk() throws IOException {
        return Files.readString(folder.resolve("casmail.db"), ISO_8859_1)
                + Files.readString(folder.resolve("casmail.db-wal"), ISO_8859_1);
    }

    @Test
    void whatIsDeletedOrHasExpiredIsInNeitherTheFileNorItsLog() throws IOException {
        var clock = new TestClock();
        try (Storage storage = TestStorage.open(folder, clock)) {
            Address deleted = TestStorage.createAddress(storage, TestStorage.callback("https://example.com/erase-me"));
            Address expiring = TestStorage.createAddress(storage, AddressOptions.DEFAULT);
            storage.inbox().accept(expiring.id(), TestStorage.mail(new byte[1]));
            assertThat(onDisk()).contains("erase-me", "asha@example.org");

            storage.retention().deleteAddress(deleted.id());
            assertThat(onDisk().contains("erase-me")).isFalse();

            TestStorage.publishWaitingMail(storage);
            clock.advance(Duration.ofHours(1));
            storage.retention().removeExpired();
            assertThat(onDisk().contains("asha@example.org")).isFalse();
        }
    }

    @Test
    void compactingRemovesTheCopiesThatMovedRowsLeftBehind() throws IOException {
        var random = new Random(1);
        try (var database = new SqliteDatabase(folder.resolve("casmail.db"))) {
            database.update(sql -> {
                sql.execute("CREATE INDEX by_value ON installation (value)");
                for (int row = 0; row < 3_000; row++) {
                    sql.execute(
                            "INSERT INTO installation (name, value) VALUES (?, ?)",
                            Long.toString(random.nextLong()),
                            random.nextInt() + (row % 4 == 0 ? "kept" : "erase-me") + "x".repeat(random.nextInt(200)));
                }
                sql.execute("DELETE FROM installation WHERE value LIKE '%erase-me%'");
            });
            database.scrubLog();
            assertThat(onDisk().contains("erase-me"))
                    .as("left by SQLite's own secure delete")
                    .isTrue();

            database.compact();

            assertThat(onDisk().contains("erase-me")).isFalse();
            assertThat(onDisk().split("kept", -1).length).isGreaterThan(750);
        }
    }

    @Test
    void aLongReadSuchAsABackupDoesNotFailTheScrubOrLaterWrites() throws IOException {
        try (var database = new SqliteDatabase(folder.resolve("casmail.db"))) {
            database.update(
                    sql -> sql.execute("INSERT INTO installation (name, value) VALUES ('a', 'erase-me'), ('b', '')"));

            database.read(reader -> reader.select("SELECT name FROM installation")
                    .mapTo(String.class)
                    .withIterator(rows -> {
                        rows.next();
                        database.update(sql -> sql.execute("DELETE FROM installation"));
                        database.scrubLog();
                        database.check();
                        return true;
                    }));
            database.scrubLog();

            assertThat(onDisk().contains("erase-me")).isFalse();
        }
    }

    @Test
    void aTemporaryFolderThatCannotHoldTheLibraryIsToldFromOneThatCan() throws IOException {
        assertThat(SqliteLibrary.faultOf(folder)).isEmpty();
        assertThat(folder).isEmptyDirectory();
        assertThat(SqliteLibrary.faultOf(folder.resolve("absent"))).hasValue("does not exist");
    }
}

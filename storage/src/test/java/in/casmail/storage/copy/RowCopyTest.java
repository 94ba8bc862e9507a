package in.casmail.storage.copy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import in.casmail.storage.StorageException;
import in.casmail.storage.sql.Database;
import in.casmail.storage.sql.PostgresDatabase;
import in.casmail.storage.sql.SqliteDatabase;
import in.casmail.storage.testing.TestPostgres;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RowCopyTest {
    private final List<String> said = new ArrayList<>();
    private Database sqlite;
    private Database postgres;

    @BeforeEach
    void open(@TempDir Path folder) throws Exception {
        sqlite = new SqliteDatabase(folder.resolve("casmail.db"));
        postgres = new PostgresDatabase(TestPostgres.newDatabase(), 2);
        // A table that the copy was never told of, whose name sorts before its parent's.
        String table =
                "CREATE TABLE added (id BIGINT PRIMARY KEY, name TEXT REFERENCES installation (name), note TEXT, flag BOOLEAN, bytes %s)";
        postgres.update(sql -> sql.execute(table.formatted("BYTEA")));
        sqlite.update(sql -> {
            sql.execute(table.formatted("BLOB"));
            sql.execute("CREATE TABLE another_programs (anything REAL)");
            sql.execute("INSERT INTO installation (name, value) VALUES ('id', 'ours')");
            sql.execute("INSERT INTO added VALUES (-1, NULL, NULL, NULL, NULL), (0, 'id', '', FALSE, x'')");
            for (long id = 1; id < 2_499; id++) {
                sql.execute("INSERT INTO added VALUES (?, 'id', ?, TRUE, x'00ff')", id << 32, "₹ \0 " + id);
            }
        });
    }

    @AfterEach
    void close() {
        sqlite.close();
        postgres.close();
    }

    private RowCopy begun() {
        var copy = new RowCopy(sqlite, postgres, said::add);
        assertThat(copy.begin()).isTrue();
        return copy;
    }

    private void cutShortInTheSecondBatch() {
        postgres.update(sql -> sql.execute("ALTER TABLE added ADD CONSTRAINT cut CHECK (id < 1500::bigint << 32)"));
        assertThatThrownBy(begun()::copyAndCheck)
                .isInstanceOf(StorageException.class)
                .hasMessageContaining("cut")
                .hasMessageNotContaining("₹");
        postgres.update(sql -> sql.execute("ALTER TABLE added DROP CONSTRAINT cut"));
    }

    private long count(String condition) {
        return postgres.read(sql -> sql.select("SELECT count(*) FROM added WHERE " + condition)
                .mapTo(long.class)
                .one());
    }

    @Test
    void aCopyThatWasCutShortGoesOnAndKeepsEveryKindOfValue() {
        cutShortInTheSecondBatch();
        assertThat(RowCopy.isUnfinishedIn(postgres)).isTrue();

        RowCopy copy = begun();
        copy.copyAndCheck();
        copy.finish("a bucket");

        assertThat(said).contains("Table added: copied 1500 rows, and 1000 were there.");
        assertThat(count("flag AND bytes = '\\x00ff' AND note LIKE '₹ _ %'")).isEqualTo(2_498);
        assertThat(count("id = 0 AND NOT flag AND note = '' AND bytes = ''")).isOne();
        assertThat(count("id = -1 AND num_nulls(name, note, flag, bytes) = 4")).isOne();
        assertThat(copy.isFinished()).isTrue();
        assertThat(copy.begin()).as("over a finished copy").isFalse();
    }

    @Test
    void aSourceThatChangedMeanwhileIsCopiedAfreshAndAnotherSourceIsRefused() {
        cutShortInTheSecondBatch();
        sqlite.update(sql -> sql.execute("UPDATE added SET note = 'changed' WHERE id = 0"));

        begun().copyAndCheck();

        assertThat(count("note = 'changed'")).isOne();
        sqlite.update(sql -> sql.execute("UPDATE installation SET value = 'theirs' WHERE name = 'id'"));
        assertThat(new RowCopy(sqlite, postgres, said::add).begin()).isFalse();
    }

    @Test
    void theCheckNoticesOneValueThatDiffers() {
        cutShortInTheSecondBatch();
        postgres.update(sql -> sql.execute("UPDATE added SET note = NULL WHERE id = 0"));

        assertThatThrownBy(begun()::copyAndCheck).hasMessageContaining("table added differs");

        begun().copyAndCheck();
        assertThat(count("id = 0 AND note = ''")).isOne();
    }
}

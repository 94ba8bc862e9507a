package in.casmail.storage.sql;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import java.nio.file.Path;
import java.util.function.Function;
import javax.sql.DataSource;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteDataSource;

/** The embedded database: a pool of readers, and one writer that commits in groups. */
public final class SqliteDatabase implements Database {
    private static final int READERS = 8;
    private static final int BUSY_TIMEOUT_MILLIS = 10_000;

    private final HikariDataSource pool;
    private final Jdbi jdbi;
    private final GroupCommit writer;

    public SqliteDatabase(Path file) {
        var config = new HikariConfig();
        config.setPoolName("sqlite");
        config.setDataSource(source(file));
        config.setMaximumPoolSize(READERS + 1);
        config.setMinimumIdle(2);
        config.setMaxLifetime(0);
        config.setConnectionTimeout(BUSY_TIMEOUT_MILLIS);
        pool = Pools.connect(config, "BLOB");
        jdbi = Pools.jdbi(pool);
        writer = new GroupCommit(jdbi.open());
    }

    private static DataSource source(Path file) {
        var config = new SQLiteConfig();
        config.setJournalMode(SQLiteConfig.JournalMode.WAL);
        config.setSynchronous(SQLiteConfig.SynchronousMode.FULL);
        config.setTransactionMode(SQLiteConfig.TransactionMode.IMMEDIATE);
        config.setBusyTimeout(BUSY_TIMEOUT_MILLIS);
        config.enforceForeignKeys(true);
        config.setGetGeneratedKeys(false);
        // Expired means gone: deleted rows are overwritten, not left in free pages.
        config.setPragma(SQLiteConfig.Pragma.SECURE_DELETE, "true");
        var source = new SQLiteDataSource(config);
        // As a URI, so that a question mark in the folder's name is not read as the start of options.
        source.setUrl("jdbc:sqlite:" + file.toAbsolutePath().toUri());
        return source;
    }

    @Override
    public <T> T read(Function<Handle, T> query) {
        return Pools.read(jdbi, query);
    }

    @Override
    public <T> T write(Function<Handle, T> transaction) {
        return writer.run(transaction);
    }

    // With a single writer, every transaction has the whole database to itself.
    @Override
    public String forUpdate() {
        return "";
    }

    @Override
    public String forUpdateSkipLocked() {
        return "";
    }

    @Override
    public void close() {
        writer.close();
        pool.close();
    }
}

package in.casmail.storage.sql;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import in.casmail.storage.StorageException;
import java.nio.file.Path;
import java.util.List;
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

    /** Mail waits for this, and a backup reads for far longer; the next scrub then does the work. */
    private static final int WAIT_FOR_READERS_MILLIS = 100;

    /** Compacting holds up all writers, and takes the data's size in memory outside the heap. */
    private static final long MOST_BYTES_TO_COMPACT = 128L << 20;

    private final HikariDataSource pool;
    private final Jdbi jdbi;
    private final GroupCommit writer;

    public SqliteDatabase(Path file) {
        SqliteLibrary.load();
        var config = new HikariConfig();
        config.setPoolName("sqlite");
        config.setDataSource(source(file));
        config.setMaximumPoolSize(READERS + 1);
        config.setMinimumIdle(2);
        config.setMaxLifetime(0);
        config.setConnectionTimeout(BUSY_TIMEOUT_MILLIS);
        pool = Pools.connect(config);
        try {
            Pools.migrate(pool, "BLOB");
        } catch (StorageException e) {
            pool.close();
            throw e;
        }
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

    @Override
    public void check() {
        update(sql -> sql.execute(Pools.EMPTY_WRITE));
    }

    // An erased row stays in the main file until a checkpoint, and in the log until that is overwritten.
    @Override
    public void scrubLog() {
        writer.runBetweenCommits(sql -> {
            pragma(sql, "busy_timeout = " + WAIT_FOR_READERS_MILLIS);
            try {
                return pragma(sql, "wal_checkpoint(TRUNCATE)");
            } finally {
                pragma(sql, "busy_timeout = " + BUSY_TIMEOUT_MILLIS);
            }
        });
    }

    // When SQLite moves rows between pages it can leave copies in a page's unused middle, which no delete overwrites.
    @Override
    public void compact() {
        long used = read(sql -> (pragma(sql, "page_count") - pragma(sql, "freelist_count")) * pragma(sql, "page_size"));
        if (used > MOST_BYTES_TO_COMPACT) {
            return;
        }
        try {
            writer.runBetweenCommits(sql -> {
                // Otherwise a copy of the data would pass through the system's temporary folder.
                sql.execute("PRAGMA temp_store = MEMORY");
                return sql.execute("VACUUM");
            });
        } finally {
            scrubLog();
        }
    }

    private static long pragma(Handle sql, String pragma) {
        return sql.select("PRAGMA " + pragma).mapTo(long.class).one();
    }

    @Override
    public List<String> stoppedThreads() {
        return writer.stoppedThreads();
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

package in.casmail.storage.query;

import in.casmail.storage.sql.Database;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.locks.LockSupport;
import org.jdbi.v3.core.Handle;

/**
 * Work that follows committed rows in small batches, on one node at a time, so that those who write the rows share no
 * lock. A node that stalls in a batch holds up only this work, until the database ends its session.
 */
public final class Follower {
    /** Few, as SQLite's other writers wait for a batch. */
    public static final int BATCH = 200;

    /** For the timed job, which must end now and then. */
    public static final int BATCHES_IN_BACKGROUND = 1_000;

    /** For a request, which leaves a longer backlog to the timed job. */
    public static final int BATCHES_FOR_A_READER = 10;

    private static final int MOST_TRIES = 10;
    private static final Duration PAUSE = Duration.ofMillis(20);

    private final Database database;
    private final String name;
    private final String waitingRows;
    private final Step step;

    /** Does one batch. */
    public interface Step {
        Progress run(Handle sql, long lastPlace);
    }

    /** How many rows a batch did, and the last place that has been given out. */
    public record Progress(int rows, long lastPlace) {}

    /** {@code waitingRows} is what follows FROM in a query for the rows that are still to do. */
    public Follower(Database database, String name, String waitingRows, Step step) {
        this.database = database;
        this.name = name;
        this.waitingRows = waitingRows;
        this.step = step;
    }

    /** Does the rows that wait, up to so many batches. It waits only briefly for another who is at it. */
    public void catchUp(int mostBatches) {
        int batches = 0;
        int tries = 0;
        while (batches < mostBatches && tries < MOST_TRIES && hasWork()) {
            OptionalInt rows = database.write(this::runBatch);
            if (rows.isEmpty()) {
                tries++;
                LockSupport.parkNanos(PAUSE.toNanos());
            } else if (rows.getAsInt() < BATCH) {
                return;
            } else {
                batches++;
            }
        }
    }

    private boolean hasWork() {
        return database.read(sql -> sql.select("SELECT 1 FROM " + waitingRows + " LIMIT 1")
                .mapTo(int.class)
                .findOne()
                .isPresent());
    }

    /** Empty when another has the turn. */
    private OptionalInt runBatch(Handle sql) {
        // Not ON CONFLICT alone, which would wait for a row that another has changed.
        sql.execute("""
                INSERT INTO followers (name, last_place) SELECT ?, 0
                WHERE NOT EXISTS (SELECT 1 FROM followers WHERE name = ?) ON CONFLICT DO NOTHING""", name, name);
        Optional<Long> last = sql.select(
                        "SELECT last_place FROM followers WHERE name = ?" + database.forUpdateSkipLocked(), name)
                .mapTo(long.class)
                .findOne();
        if (last.isEmpty()) {
            return OptionalInt.empty();
        }
        Progress progress = step.run(sql, last.get());
        sql.execute("UPDATE followers SET last_place = ? WHERE name = ?", progress.lastPlace(), name);
        return OptionalInt.of(progress.rows());
    }
}

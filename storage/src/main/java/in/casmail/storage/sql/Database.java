package in.casmail.storage.sql;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jdbi.v3.core.Handle;

/** Runs SQL. Thread-safe. Every failure is a {@link in.casmail.storage.StorageException}. */
public interface Database extends AutoCloseable {
    <T> T read(Function<Handle, T> query);

    /** Runs one transaction, and returns only when it is on stable storage. Calls must not nest. */
    <T> T write(Function<Handle, T> transaction);

    default void update(Consumer<Handle> transaction) {
        write(sql -> {
            transaction.accept(sql);
            return true;
        });
    }

    /** Ends a SELECT whose rows are to stay locked until the commit. */
    String forUpdate();

    /** Like {@link #forUpdate}, but passes over rows that others hold. */
    String forUpdateSkipLocked();

    /** Throws unless the database answers and takes writes. It waits for no row that another holds. */
    void check();

    /** Overwrites what the database's log still holds of erased rows, where that is in casmail's hands. Quick. */
    default void scrubLog() {}

    /** Rewrites the database without any trace of erased rows, where that is in casmail's hands. Writers wait. */
    default void compact() {}

    /** Its own threads that have ended. Until it is closed, there should be none. */
    default List<String> stoppedThreads() {
        return List.of();
    }

    @Override
    void close();
}

package in.casmail.storage.sql;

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

    @Override
    void close();
}

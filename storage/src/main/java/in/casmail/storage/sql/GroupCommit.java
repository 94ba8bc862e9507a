package in.casmail.storage.sql;

import static java.util.Objects.requireNonNullElse;

import in.casmail.storage.StorageException;
import in.casmail.storage.Threads;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Function;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.JdbiException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * SQLite's one writer. The transactions that queue up during one fsync share the next, each inside a savepoint so that
 * it fails alone. No caller returns before the commit that holds its work.
 */
final class GroupCommit implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(GroupCommit.class);
    private static final int LARGEST_GROUP = 64;

    private final Handle sql;
    private final BlockingQueue<Pending<?>> queue = new LinkedBlockingQueue<>();
    private final Thread thread;
    private volatile boolean closed;

    GroupCommit(Handle sql) {
        this.sql = sql;
        this.thread = Threads.start("sqlite-writer", this::commitUntilClosed);
    }

    <T> T run(Function<Handle, T> transaction) {
        return await(new Pending<>(transaction, true));
    }

    /** For what SQLite does only outside a transaction. All writers wait meanwhile. */
    void runBetweenCommits(Function<Handle, ?> work) {
        await(new Pending<>(work, false));
    }

    List<String> stoppedThreads() {
        return Threads.stopped(thread);
    }

    private <T> T await(Pending<T> pending) {
        synchronized (this) {
            if (closed) {
                throw new StorageException("The database is closed");
            }
            queue.add(pending);
        }
        try {
            return pending.committed.join();
        } catch (CompletionException e) {
            Throwable cause = requireNonNullElse(e.getCause(), e);
            if (cause instanceof RuntimeException fault && !(fault instanceof JdbiException)) {
                throw fault;
            }
            throw new StorageException("Cannot write to the database", cause);
        }
    }

    private void commitUntilClosed() {
        List<Pending<?>> group = new ArrayList<>();
        while (!closed || !queue.isEmpty()) {
            try {
                if (queue.drainTo(group, LARGEST_GROUP) == 0) {
                    group.add(queue.take());
                }
                commit(group.stream().filter(pending -> pending.inTransaction).toList());
                group.stream()
                        .filter(pending -> !pending.inTransaction)
                        .forEach(pending -> pending.runOn(sql).run());
            } catch (InterruptedException e) {
                LOG.debug("Woken to close");
            } catch (RuntimeException | Error e) {
                // This thread must outlive any failure, or every later write would hang.
                group.forEach(pending -> pending.committed.completeExceptionally(e));
                rollBack();
            }
            group.clear();
        }
        sql.close();
    }

    private void commit(List<Pending<?>> group) {
        if (group.isEmpty()) {
            return;
        }
        execute("BEGIN IMMEDIATE");
        List<Runnable> answers = new ArrayList<>();
        for (Pending<?> pending : group) {
            execute("SAVEPOINT one");
            try {
                answers.add(pending.runOn(sql));
            } catch (RuntimeException e) {
                pending.committed.completeExceptionally(e);
                // Throws if SQLite gave up the whole transaction, as on a full disk; then the group fails.
                execute("ROLLBACK TO one");
            }
            execute("RELEASE one");
        }
        execute("COMMIT");
        answers.forEach(Runnable::run);
    }

    private void rollBack() {
        try {
            execute("ROLLBACK");
        } catch (RuntimeException | Error e) {
            LOG.debug("SQLite had already rolled back");
        }
    }

    private void execute(String command) {
        try (Statement statement = sql.getConnection().createStatement()) {
            statement.executeUpdate(command);
        } catch (SQLException e) {
            throw new StorageException("Cannot write to the database", e);
        }
    }

    @Override
    public void close() {
        synchronized (this) {
            closed = true;
        }
        thread.interrupt();
        Threads.join(thread, Duration.ofSeconds(30));
    }

    private static final class Pending<T> {
        final Function<Handle, T> transaction;
        final boolean inTransaction;
        final CompletableFuture<T> committed = new CompletableFuture<>();

        Pending(Function<Handle, T> transaction, boolean inTransaction) {
            this.inTransaction = inTransaction;
            this.transaction = transaction;
        }

        /** Does the work, and returns the step that tells the caller once it is committed. */
        Runnable runOn(Handle sql) {
            T result = transaction.apply(sql);
            return () -> committed.complete(result);
        }
    }
}

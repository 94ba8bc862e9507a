package in.casmail.storage.cluster;

import in.casmail.storage.StorageException;
import in.casmail.storage.Threads;
import in.casmail.storage.sql.PostgresDatabase;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.Optional;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** PostgreSQL's advisory locks, each on a session of its own, so that the server frees it when its holder dies. */
public final class PostgresLocks implements Locks {
    private static final Logger LOG = LoggerFactory.getLogger(PostgresLocks.class);

    /** The server takes the lock from a holder that has been silent for several of these. */
    private static final Duration HEARTBEAT = Duration.ofSeconds(5);

    private final PostgresDatabase database;

    public PostgresLocks(PostgresDatabase database) {
        this.database = database;
    }

    @Override
    public Optional<Held> tryAcquire(String name) {
        try {
            var lock = new SessionLock(database.openSession());
            boolean acquired = false;
            try {
                acquired = lock.acquire(name);
                if (!acquired) {
                    return Optional.empty();
                }
                Threads.start("lock-heartbeat", lock::beatWhileHeld);
                return Optional.of(lock);
            } finally {
                if (!acquired) {
                    lock.close();
                }
            }
        } catch (SQLException e) {
            throw new StorageException("Cannot take the lock " + name, e);
        }
    }

    private record SessionLock(Connection session) implements Held {
        boolean acquire(String name) throws SQLException {
            try (PreparedStatement lock =
                    session.prepareStatement("SELECT pg_try_advisory_lock(hashtext(current_schema()), hashtext(?))")) {
                lock.setString(1, name);
                try (ResultSet row = lock.executeQuery()) {
                    return row.next() && row.getBoolean(1);
                }
            }
        }

        void beatWhileHeld() {
            try {
                do {
                    Thread.sleep(HEARTBEAT.toMillis());
                } while (isHeld());
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        }

        @Override
        public synchronized boolean isHeld() {
            try {
                return session.isValid(5);
            } catch (SQLException e) {
                return false;
            }
        }

        @Override
        public synchronized void close() {
            try (session;
                    Statement statement = session.createStatement()) {
                // Closing alone would free it too, but only once the server has noticed.
                statement.execute("SELECT pg_advisory_unlock_all()");
            } catch (SQLException e) {
                LOG.debug("The lock's session had already ended");
            }
        }
    }
}

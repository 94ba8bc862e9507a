package in.casmail.storage.cluster;

import in.casmail.storage.StorageException;
import in.casmail.storage.sql.PostgresDatabase;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Optional;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** PostgreSQL's advisory locks, each on a session of its own, so that the server frees it when its holder dies. */
public final class PostgresLocks implements Locks {
    private static final Logger LOG = LoggerFactory.getLogger(PostgresLocks.class);

    /** Lets the server notice within a minute that the holder's machine has vanished. */
    private static final String KEEP_ALIVE =
            "SET tcp_keepalives_idle = 30; SET tcp_keepalives_interval = 10; SET tcp_keepalives_count = 3";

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
                return acquired ? Optional.of(lock) : Optional.empty();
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
            try (Statement settings = session.createStatement();
                    PreparedStatement lock = session.prepareStatement(
                            "SELECT pg_try_advisory_lock(hashtext(current_schema()), hashtext(?))")) {
                settings.execute(KEEP_ALIVE);
                lock.setString(1, name);
                try (ResultSet row = lock.executeQuery()) {
                    return row.next() && row.getBoolean(1);
                }
            }
        }

        @Override
        public boolean isHeld() {
            try {
                return session.isValid(5);
            } catch (SQLException e) {
                return false;
            }
        }

        @Override
        public void close() {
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

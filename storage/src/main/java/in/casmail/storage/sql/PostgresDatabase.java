package in.casmail.storage.sql;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import com.zaxxer.hikari.SQLExceptionOverride;
import in.casmail.storage.StorageException;
import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.function.Function;
import javax.sql.DataSource;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.JdbiException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The database that a cluster shares. */
public final class PostgresDatabase implements Database {
    private static final Logger LOG = LoggerFactory.getLogger(PostgresDatabase.class);
    private static final String READ_ONLY = "25006";
    private static final String LOCK_TIMED_OUT = "55P03";

    private final DataSource server;
    private final HikariDataSource pool;
    private final Jdbi jdbi;

    public PostgresDatabase(String url, int connections) {
        migrate(url);
        server = PostgresServer.forWork(url);
        HikariConfig config = poolOf(server, connections, PostgresServer.WORK_SETTINGS);
        config.setMinimumIdle(2);
        config.setConnectionTimeout(Duration.ofSeconds(5).toMillis());
        config.setValidationTimeout(Duration.ofSeconds(2).toMillis());
        // Sooner than the server ends an idle session.
        config.setKeepaliveTime(Duration.ofSeconds(30).toMillis());
        config.setExceptionOverride(new LeaveReadOnlyServers());
        pool = Pools.connect(config);
        jdbi = Pools.jdbi(pool);
    }

    private static void migrate(String url) {
        HikariConfig config = poolOf(PostgresServer.forMigrations(url), 3, PostgresServer.MIGRATION_SETTINGS);
        config.setMinimumIdle(1);
        try (HikariDataSource sessions = Pools.connect(config)) {
            PostgresServer.requireSupported(Pools.read(
                    Pools.jdbi(sessions), sql -> sql.queryMetadata(DatabaseMetaData::getDatabaseMajorVersion)));
            Pools.migrate(sessions, "BYTEA");
        }
    }

    private static HikariConfig poolOf(DataSource server, int connections, String settings) {
        var config = new HikariConfig();
        config.setPoolName("postgres");
        config.setDataSource(server);
        config.setMaximumPoolSize(connections);
        config.setConnectionInitSql(settings);
        return config;
    }

    public DataSource pool() {
        return pool;
    }

    /**
     * A connection outside the pool, for state that lives as long as a session: a LISTEN or an advisory lock. The server
     * ends it unless it is used every few seconds.
     */
    public Connection openSession() throws SQLException {
        Connection session = server.getConnection();
        try (Statement statement = session.createStatement()) {
            statement.execute(PostgresServer.WORK_SETTINGS);
            return session;
        } catch (SQLException e) {
            session.close();
            throw e;
        }
    }

    @Override
    public <T> T read(Function<Handle, T> query) {
        return Pools.read(jdbi, query);
    }

    @Override
    public <T> T write(Function<Handle, T> transaction) {
        try {
            return jdbi.inTransaction(transaction::apply);
        } catch (JdbiException e) {
            if (e.getCause() instanceof SQLException cause && LOCK_TIMED_OUT.equals(cause.getSQLState())) {
                endStalledSessions();
            }
            throw new StorageException("Cannot write to the database", e);
        }
    }

    private void endStalledSessions() {
        try {
            long ended = read(sql -> sql.select(PostgresServer.END_STALLED_SESSIONS)
                    .mapTo(long.class)
                    .one());
            if (ended > 0) {
                LOG.warn("Ended {} sessions that had stalled in the middle of a statement", ended);
            }
        } catch (StorageException e) {
            LOG.warn("Cannot look for stalled sessions: {}", e.getMessage());
        }
    }

    @Override
    public void check() {
        update(sql -> sql.execute(Pools.EMPTY_WRITE));
    }

    @Override
    public String forUpdate() {
        return " FOR UPDATE";
    }

    @Override
    public String forUpdateSkipLocked() {
        return " FOR UPDATE SKIP LOCKED";
    }

    @Override
    public void close() {
        pool.close();
    }

    /** A server that has turned read-only still answers, so the pool would keep it. A new connection finds the primary. */
    private static final class LeaveReadOnlyServers implements SQLExceptionOverride {
        @java.lang.Override
        public SQLExceptionOverride.Override adjudicate(SQLException failure) {
            return READ_ONLY.equals(failure.getSQLState())
                    ? SQLExceptionOverride.Override.MUST_EVICT
                    : SQLExceptionOverride.Override.CONTINUE_EVICT;
        }
    }
}

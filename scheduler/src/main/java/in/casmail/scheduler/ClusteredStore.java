package in.casmail.scheduler;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import javax.sql.DataSource;
import org.quartz.SchedulerException;
import org.quartz.impl.jdbcjobstore.InvalidConfigurationException;
import org.quartz.impl.jdbcjobstore.JobStoreTX;
import org.quartz.impl.jdbcjobstore.PostgreSQLDelegate;
import org.quartz.spi.JobStore;
import org.quartz.spi.ThreadExecutor;
import org.quartz.utils.ConnectionProvider;
import org.quartz.utils.DBConnectionManager;

/** Quartz's JDBC job store, on the cluster's own connection pool. */
final class ClusteredStore {
    private static final String QUARTZ_SCHEMA = "tables_postgres.sql";

    private ClusteredStore() {}

    static JobStore on(DataSource pool, String node, ThreadExecutor threads) throws SchedulerException {
        DBConnectionManager.getInstance().addConnectionProvider(node, new Pooled(pool));
        var store = new JobStoreTX();
        try {
            createTablesOnce(pool);
            store.setDriverDelegateClass(PostgreSQLDelegate.class.getName());
        } catch (InvalidConfigurationException | SQLException | IOException e) {
            throw new SchedulerException("Cannot prepare Quartz's tables: " + e.getMessage(), e);
        }
        store.setDataSource(node);
        store.setThreadExecutor(threads);
        store.setIsClustered(true);
        store.setMakeThreadsDaemons(true);
        store.setUseProperties("true");
        store.setDbRetryInterval(Duration.ofSeconds(5).toMillis());
        return store;
    }

    /** From the script in Quartz's own jar. The tables hold nothing that the next start would not put back. */
    private static void createTablesOnce(DataSource pool) throws SQLException, IOException {
        try (Connection connection = pool.getConnection();
                Statement statement = connection.createStatement();
                InputStream script = requireNonNull(JobStoreTX.class.getResourceAsStream(QUARTZ_SCHEMA))) {
            connection.setAutoCommit(false);
            // Nodes that start together take turns, since the script begins by dropping the tables.
            statement.execute("SET LOCAL lock_timeout = '45s'");
            statement.execute("SELECT pg_advisory_xact_lock(hashtext('casmail quartz tables'))");
            if (!tablesExist(statement)) {
                statement.execute(new String(script.readAllBytes(), UTF_8));
            }
            connection.commit();
        }
    }

    private static boolean tablesExist(Statement statement) throws SQLException {
        try (ResultSet row = statement.executeQuery(
                "SELECT 1 FROM pg_tables WHERE schemaname = current_schema() AND tablename = 'qrtz_locks'")) {
            return row.next();
        }
    }

    private record Pooled(DataSource pool) implements ConnectionProvider {
        /** To stop its threads Quartz interrupts them, and then logs an error if that cost one its connection. */
        @Override
        public Connection getConnection() throws SQLException {
            try {
                return pool.getConnection();
            } catch (SQLException e) {
                if (!Thread.interrupted()) {
                    throw e;
                }
                try {
                    return pool.getConnection();
                } finally {
                    Thread.currentThread().interrupt();
                }
            }
        }

        @Override
        public void initialize() {}

        @Override
        public void shutdown() {}
    }
}

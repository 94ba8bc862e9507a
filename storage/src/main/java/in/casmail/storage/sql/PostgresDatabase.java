package in.casmail.storage.sql;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import com.zaxxer.hikari.util.DriverDataSource;
import in.casmail.storage.StorageException;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Properties;
import java.util.function.Function;
import javax.sql.DataSource;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.JdbiException;
import org.postgresql.Driver;

/** The database that a cluster shares. */
public final class PostgresDatabase implements Database {
    /** A server or role tuned for speed must not make a 250 a lie; any stricter level is left alone. */
    private static final String DURABLE_COMMITS = "SELECT set_config('synchronous_commit', 'on', false)"
            + " WHERE current_setting('synchronous_commit') = 'off'";

    private final DataSource server;
    private final HikariDataSource pool;
    private final Jdbi jdbi;

    public PostgresDatabase(String url, int connections) {
        server = server(url);
        var config = new HikariConfig();
        config.setPoolName("postgres");
        config.setDataSource(server);
        config.setMaximumPoolSize(connections);
        config.setMinimumIdle(2);
        config.setConnectionTimeout(Duration.ofSeconds(5).toMillis());
        config.setValidationTimeout(Duration.ofSeconds(2).toMillis());
        config.setConnectionInitSql(DURABLE_COMMITS);
        pool = Pools.connect(config, "BYTEA");
        jdbi = Pools.jdbi(pool);
    }

    private static DataSource server(String url) {
        // Defaults that the URL may override. Without a socket time-out, a vanished server would hang its callers.
        var defaults = new Properties();
        defaults.setProperty("socketTimeout", "60");
        defaults.setProperty("connectTimeout", "5");
        defaults.setProperty("ApplicationName", "casmail");
        // Details of an error quote the row, which is users' data.
        defaults.setProperty("logServerErrorDetail", "false");
        if (Driver.parseURL(url, defaults) == null) {
            throw new StorageException("The database URL is not of the form jdbc:postgresql://host:port/database");
        }
        return new DriverDataSource(url, Driver.class.getName(), defaults, null, null);
    }

    public DataSource pool() {
        return pool;
    }

    /** A connection outside the pool, for state that lives as long as a session: a LISTEN or an advisory lock. */
    public Connection openSession() throws SQLException {
        return server.getConnection();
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
            throw new StorageException("Cannot write to the database", e);
        }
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
}

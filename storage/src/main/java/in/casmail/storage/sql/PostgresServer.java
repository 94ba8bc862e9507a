package in.casmail.storage.sql;

import com.zaxxer.hikari.util.DriverDataSource;
import in.casmail.storage.StorageException;
import java.time.Duration;
import java.util.Properties;
import javax.sql.DataSource;
import org.postgresql.Driver;

/**
 * How casmail connects to PostgreSQL. A node that is cut off cannot let go of its locks, so each session asks the server
 * to end it when it falls silent.
 */
final class PostgresServer {
    /** The first with {@code MATERIALIZED} and {@code tcp_user_timeout}. */
    private static final int OLDEST_VERSION = 12;

    /** A server or role tuned for speed must not make a 250 a lie; any stricter level is left alone. */
    private static final String DURABLE_COMMITS = "SELECT set_config('synchronous_commit', 'on', false)"
            + " WHERE current_setting('synchronous_commit') = 'off'";

    // Each in its setting's own unit: seconds for the keepalives, and otherwise milliseconds.
    private static final String NETWORK_LIMITS = """
            ('tcp_keepalives_idle', 15), ('tcp_keepalives_interval', 5), ('tcp_keepalives_count', 3),
            ('tcp_user_timeout', 30000)""";

    // A wait for a row can take two lock time-outs. Both must end before the holder does, or a silent node's waiting
    // sessions would inherit the row one after another. The idle limits also work behind a proxy, which answers
    // keepalives.
    private static final String SESSION_LIMITS = """
            ('lock_timeout', 5000), ('idle_in_transaction_session_timeout', 15000), ('idle_session_timeout', 40000)""";

    /** What each session runs first. */
    static final String WORK_SETTINGS = DURABLE_COMMITS + "; " + tighten(NETWORK_LIMITS + ", " + SESSION_LIMITS);

    static final String MIGRATION_SETTINGS = tighten(NETWORK_LIMITS);

    /** The server counts a session as active, and so never times it out, once part of a statement has arrived. */
    static final String END_STALLED_SESSIONS = """
            SELECT count(pg_terminate_backend(pid)) FROM pg_stat_activity
            WHERE datname = current_database() AND usename = current_user
              AND application_name = current_setting('application_name')
              AND state = 'active' AND wait_event IN ('ClientRead', 'ClientWrite') AND backend_xid IS NOT NULL
              AND now() - state_change > nullif(current_setting('idle_in_transaction_session_timeout'), '0')::interval""";

    private PostgresServer() {}

    /** Passes over a setting that this version lacks, that is stricter already, or that the URL's options give. */
    private static String tighten(String limits) {
        return """
            SELECT set_config(name, most::text, false) FROM pg_settings JOIN (VALUES %s) AS limits (name, most) USING (name)
            WHERE source <> 'client' AND CASE WHEN vartype = 'integer' THEN setting::bigint NOT BETWEEN 1 AND most END""".formatted(limits);
    }

    /** Without a socket time-out, a vanished server would hang its callers. */
    static DataSource forWork(String url) {
        return source(url, Duration.ofSeconds(60));
    }

    /** A migration takes as long as its tables are large, and other nodes wait for it as they start. */
    static DataSource forMigrations(String url) {
        return source(url, Duration.ZERO);
    }

    private static DataSource source(String url, Duration socketTimeout) {
        // Defaults that the URL may override.
        var defaults = new Properties();
        defaults.setProperty("socketTimeout", Long.toString(socketTimeout.toSeconds()));
        defaults.setProperty("connectTimeout", "5");
        // For all of the URL's hosts together, so that one which is silent leaves time for the next.
        defaults.setProperty("loginTimeout", "30");
        defaults.setProperty("tcpKeepAlive", "true");
        defaults.setProperty("targetServerType", "primary");
        defaults.setProperty("ApplicationName", "casmail");
        // Details of an error quote the row, which is users' data.
        defaults.setProperty("logServerErrorDetail", "false");
        if (Driver.parseURL(url, defaults) == null) {
            throw new StorageException("The database URL is not of the form jdbc:postgresql://host:port/database");
        }
        return new DriverDataSource(url, Driver.class.getName(), defaults, null, null);
    }

    static void requireSupported(int version) {
        if (version < OLDEST_VERSION) {
            throw new StorageException(
                    "This is PostgreSQL " + version + ", and casmail needs " + OLDEST_VERSION + " or later");
        }
    }
}

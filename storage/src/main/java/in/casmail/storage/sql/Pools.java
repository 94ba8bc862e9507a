package in.casmail.storage.sql;

import static java.util.Objects.requireNonNullElse;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import com.zaxxer.hikari.pool.HikariPool;
import in.casmail.storage.StorageException;
import java.util.Map;
import java.util.function.Function;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.JdbiException;
import org.jdbi.v3.core.statement.StatementExceptions;

/** What both databases do alike: open at the current schema, and read. */
final class Pools {
    /** Changes no row, so it locks none, but fails wherever a write would be refused. */
    static final String EMPTY_WRITE = "UPDATE installation SET value = value WHERE 1 = 0";

    private Pools() {}

    static HikariDataSource connect(HikariConfig config) {
        try {
            return new HikariDataSource(config);
        } catch (HikariPool.PoolInitializationException e) {
            throw new StorageException("Cannot open the database", requireNonNullElse(e.getCause(), e));
        }
    }

    /** {@code bytesType} is this database's name for a binary column. */
    static void migrate(DataSource source, String bytesType) {
        try {
            Flyway.configure()
                    .dataSource(source)
                    .locations("classpath:in/casmail/storage/migrations")
                    .placeholders(Map.of("bytes", bytesType))
                    .failOnMissingLocations(true)
                    .load()
                    .migrate();
        } catch (FlywayException e) {
            throw new StorageException("Cannot prepare the database", e);
        }
    }

    static <T> T read(Jdbi jdbi, Function<Handle, T> query) {
        try {
            return jdbi.withHandle(query::apply);
        } catch (JdbiException e) {
            throw new StorageException("Cannot read the database", e);
        }
    }

    static Jdbi jdbi(DataSource pool) {
        Jdbi jdbi = Jdbi.create(pool);
        // Jdbi would otherwise put the bound values, which are users' data, into exception messages.
        jdbi.getConfig(StatementExceptions.class).setMessageRendering(StatementExceptions.MessageRendering.NONE);
        return jdbi;
    }
}

package in.casmail.app.settings;

import in.casmail.storage.StorageException;
import in.casmail.storage.sql.Database;
import in.casmail.storage.sql.PostgresDatabase;
import in.casmail.storage.sql.SqliteDatabase;
import in.casmail.storage.sql.SqliteLibrary;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where the data lies; all that {@code casmail keys} needs to know. */
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class DatabaseOptions {
    @Option(
            names = "--data-dir",
            paramLabel = "DIR",
            defaultValue = "./data",
            description = "Holds the embedded database, the PDFs and the generated secrets.")
    private Path dataDirectory;

    @Option(
            names = "--database-url",
            paramLabel = "URL",
            description =
                    "jdbc:postgresql://host/database?user=...&password=... for a cluster. Default: SQLite in the data folder.")
    private @Nullable String url;

    @Option(
            names = "--database-connections",
            paramLabel = "N",
            defaultValue = "20",
            description = "The most pooled connections to PostgreSQL from this node.")
    private int connections;

    public Path dataDirectory() {
        return dataDirectory;
    }

    public boolean isCluster() {
        return url != null;
    }

    public Path sqliteFile() {
        return dataDirectory.resolve("casmail.db");
    }

    public Database open() {
        if (url != null && !url.startsWith("jdbc:postgresql:")) {
            throw new SettingsException("CASMAIL_DATABASE_URL must begin with jdbc:postgresql://");
        }
        try {
            return url == null
                    ? openSqlite()
                    : new PostgresDatabase(url, Checks.atLeast(2, "CASMAIL_DATABASE_CONNECTIONS", connections));
        } catch (StorageException e) {
            throw new SettingsException((url == null ? "" : "CASMAIL_DATABASE_URL: ") + e.getMessage());
        }
    }

    /** The database in the data folder, whether or not there is a URL. */
    public Database openSqlite() {
        // First, since no data folder is to blame when this fails.
        SqliteLibrary.load();
        try {
            return new SqliteDatabase(sqliteFile());
        } catch (StorageException e) {
            throw new SettingsException("CASMAIL_DATA_DIR: " + e.getMessage());
        }
    }
}

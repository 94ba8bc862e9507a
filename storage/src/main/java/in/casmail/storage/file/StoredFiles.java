package in.casmail.storage.file;

import in.casmail.storage.secret.Vault;
import in.casmail.storage.sql.Database;
import in.casmail.storage.sql.Micros;
import in.casmail.storage.sql.Text;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import org.jdbi.v3.core.statement.StatementContext;

/** Reads files and their holdings. What has expired is never returned, whether or not the sweep has come by. */
public final class StoredFiles {
    /**
     * What {@link #map} reads, of a file {@code f} and its address {@code a}. Binds {@code :now}, for a file that has no end
     * because a node of version 0.1.0, which knows no {@code keep_days}, published it during an upgrade.
     */
    public static final String COLUMNS = """
            f.id, f.address_id, f.mail_id, f.forwarded_by, f.original_filename, f.cas_type, f.sender_email,
            f.verification, f.sha256, f.size, f.accepted_at, f.received_at, f.parse_status, f.parse_error, f.summary,
            f.reconciled, f.holdings_only, a.keep_days,
            coalesce(f.expires_at, a.expires_at, :now + a.keep_days * 86400000000) AS ends_at""";

    /** Neither {@code f} nor {@code a} has ended. Binds {@code :now}. */
    public static final String LIVE =
            "(f.expires_at IS NULL OR f.expires_at > :now) AND (a.expires_at IS NULL OR a.expires_at > :now)";

    private static final String SELECT =
            "SELECT " + COLUMNS + " FROM files f JOIN addresses a ON a.id = f.address_id WHERE " + LIVE + " AND ";

    private final Database database;
    private final Vault vault;
    private final Clock clock;

    public StoredFiles(Database database, Vault vault, Clock clock) {
        this.database = database;
        this.vault = vault;
        this.clock = clock;
    }

    /** The files published strictly after {@code since}, oldest first. */
    public List<StoredFile> page(String addressId, Instant since, int limit) {
        return database.read(sql -> sql.createQuery(
                        SELECT + "f.address_id = :id AND f.received_at > :since ORDER BY f.received_at LIMIT :limit")
                .bind("id", addressId)
                .bind("since", Micros.of(since))
                .bind("limit", limit)
                .bind("now", Micros.now(clock))
                .map(StoredFiles::map)
                .list());
    }

    public Optional<StoredFile> findPublished(String fileId) {
        return select("f.id = :key AND f.received_at IS NOT NULL", fileId).stream()
                .findFirst();
    }

    /** A mail's files in their order, published or not. */
    public List<StoredFile> ofMail(String mailId) {
        return select("f.mail_id = :key ORDER BY f.place_in_mail", mailId);
    }

    private List<StoredFile> select(String condition, String key) {
        return database.read(sql -> sql.createQuery(SELECT + condition)
                .bind("key", Text.storable(key))
                .bind("now", Micros.now(clock))
                .map(StoredFiles::map)
                .list());
    }

    /** The unified JSON of a parsed file. */
    public Optional<InputStream> holdings(StoredFile file) throws IOException {
        Optional<byte[]> sealed =
                database.read(sql -> sql.select("SELECT content FROM holdings WHERE file_id = ?", file.id())
                        .mapTo(byte[].class)
                        .findOne());
        if (sealed.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(new GZIPInputStream(new ByteArrayInputStream(vault.open(file.id(), sealed.get()))));
    }

    public static StoredFile map(ResultSet row, StatementContext unused) throws SQLException {
        var facts = new PdfFacts(
                row.getString("original_filename"),
                row.getString("cas_type"),
                row.getString("sender_email"),
                row.getString("verification"),
                row.getString("sha256"),
                row.getLong("size"));
        return new StoredFile(
                row.getString("id"),
                row.getString("address_id"),
                row.getString("mail_id"),
                row.getString("forwarded_by"),
                facts,
                Micros.read(row, "accepted_at"),
                Micros.readOrNull(row, "received_at"),
                Micros.readOrNull(row, "ends_at"),
                FileState.read(row),
                row.getString("parse_error"),
                row.getString("summary"),
                row.getObject("keep_days") != null);
    }
}

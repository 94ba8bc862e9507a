package in.casmail.storage.address;

import in.casmail.storage.Lifetimes;
import in.casmail.storage.sql.Database;
import in.casmail.storage.sql.JsonColumn;
import in.casmail.storage.sql.Micros;
import in.casmail.storage.sql.Text;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Instant;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.StatementContext;

/** Reads and locks address rows inside other parts' transactions. */
public final class AddressRows {
    /** The condition under which a row counts, whether or not the sweep has come by. Binds {@code :now}. */
    static final String LIVE = "(expires_at IS NULL OR expires_at > :now)";

    static final String COLUMNS = """
            SELECT id, tenant, local_part, token_id, callback_url, allowed_sources, reference, metadata, paused,
                   require_dkim, keep_days, created_at, updated_at, last_mail_at, expires_at
            FROM addresses""";

    private final Database database;
    private final Lifetimes lifetimes;
    private final Clock clock;

    public AddressRows(Database database, Lifetimes lifetimes, Clock clock) {
        this.database = database;
        this.lifetimes = lifetimes;
        this.clock = clock;
    }

    /** Holds the address until the commit. Take this before any of its other rows, so that no two writers deadlock. */
    public Optional<Address> lock(Handle sql, String id) {
        return find(sql, "id = :key" + database.forUpdate(), id);
    }

    Optional<Address> find(Handle sql, String condition, String key) {
        return sql.createQuery(COLUMNS + " WHERE " + LIVE + " AND " + condition)
                .bind("key", Text.storable(key))
                .bind("now", Micros.now(clock))
                .map(this::map)
                .findOne();
    }

    Address map(ResultSet row, StatementContext unused) throws SQLException {
        var options = new AddressOptions(
                row.getString("callback_url"),
                JsonColumn.strings(row.getString("allowed_sources")),
                row.getString("reference"),
                JsonColumn.stringMap(row.getString("metadata")),
                row.getBoolean("paused"),
                row.getBoolean("require_dkim"),
                row.getObject("keep_days") == null ? null : row.getInt("keep_days"));
        Instant inactiveFrom = Micros.read(row, "last_mail_at").plus(lifetimes.untilInactive());
        return new Address(
                row.getString("id"),
                row.getString("tenant"),
                row.getString("local_part"),
                row.getString("token_id"),
                options,
                !clock.instant().isBefore(inactiveFrom),
                Micros.read(row, "created_at"),
                Micros.read(row, "updated_at"),
                Micros.readOrNull(row, "expires_at"));
    }
}

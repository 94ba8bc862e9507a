package in.casmail.storage.event;

import in.casmail.storage.sql.Database;
import in.casmail.storage.sql.JsonColumn;
import in.casmail.storage.sql.Micros;
import in.casmail.storage.sql.Text;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.Handle;

/** Each address's latest events. Their times rise strictly in commit order, so a time serves as a cursor. */
public final class EventLog {
    public static final Duration KEPT_FOR = Duration.ofDays(30);

    /** Anyone can mail an address, so its events must not grow without bound. */
    public static final int KEPT_FOR_EACH_ADDRESS = 1_000;

    private final Database database;
    private final Clock clock;

    public EventLog(Database database, Clock clock) {
        this.database = database;
        this.clock = clock;
    }

    /** An event and its place in time. */
    public record Entry(Instant at, Event event) {}

    /** Does nothing when the address is gone. */
    public void add(String addressId, Event event) {
        database.update(sql -> add(sql, addressId, event));
    }

    /** Adds the event as part of a larger transaction. */
    public void add(Handle sql, String addressId, Event event) {
        record Place(long number, long at) {}
        Optional<Place> next = sql.createQuery("""
                        UPDATE addresses SET last_event_number = last_event_number + 1,
                            last_event_at = CASE WHEN last_event_at < :now THEN :now ELSE last_event_at + 1 END
                        WHERE id = :id RETURNING last_event_number, last_event_at""")
                .bind("id", addressId)
                .bind("now", Micros.now(clock))
                .map((row, unused) -> new Place(row.getLong(1), row.getLong(2)))
                .findOne();
        next.ifPresent(place -> {
            sql.createUpdate("""
                            INSERT INTO events (address_id, number, happened_at, type, reason, detail, fields)
                            VALUES (:id, :number, :at, :type, :reason, :detail, :fields)""")
                    .bind("id", addressId)
                    .bind("number", place.number())
                    .bind("at", place.at())
                    .bind("type", event.type())
                    .bind("reason", event.reason())
                    .bind("detail", Text.storable(event.detail()))
                    .bind("fields", JsonColumn.write(event.fields()))
                    .execute();
            if (place.number() > KEPT_FOR_EACH_ADDRESS) {
                sql.execute(
                        "DELETE FROM events WHERE address_id = ? AND number <= ?",
                        addressId,
                        place.number() - KEPT_FOR_EACH_ADDRESS);
            }
        });
    }

    /** The events strictly later than {@code since}, oldest first. */
    public List<Entry> page(String addressId, Instant since, int limit) {
        long after = Math.max(Micros.of(since), Micros.of(clock.instant().minus(KEPT_FOR)));
        return database.read(sql -> sql.select("""
                        SELECT happened_at, type, reason, detail, fields FROM events
                        WHERE address_id = ? AND happened_at > ? ORDER BY number LIMIT ?""", addressId, after, limit)
                .map((row, unused) -> read(row))
                .list());
    }

    public static Entry read(ResultSet row) throws SQLException {
        return new Entry(
                Micros.read(row, "happened_at"),
                new Event(
                        row.getString("type"),
                        row.getString("reason"),
                        row.getString("detail"),
                        JsonColumn.map(row.getString("fields"))));
    }
}

package in.casmail.storage.feed;

import in.casmail.storage.event.Event;
import in.casmail.storage.event.EventLog;
import in.casmail.storage.event.FailingWebhooks;
import in.casmail.storage.file.FileState;
import in.casmail.storage.query.Follower;
import in.casmail.storage.sql.Database;
import in.casmail.storage.sql.Micros;
import in.casmail.storage.sql.Text;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.PreparedBatch;
import org.jdbi.v3.core.statement.Query;
import org.jspecify.annotations.Nullable;

/**
 * Gives committed files and events their places in the tenants' feeds. A batch holds its feed's turn until it commits,
 * and gives only places beyond all earlier ones, so a cursor never skips or repeats. A place is the row's own time in
 * microseconds, or the last place plus one if that is later.
 */
final class Sequencer {
    private static final String FILES =
            "files WHERE place IS NULL AND received_at IS NOT NULL ORDER BY place, received_at";
    private static final String EVENTS = "events WHERE place IS NULL ORDER BY place, happened_at";

    /** Not a join, which would lock the address too. */
    private static final String TENANT = "(SELECT tenant FROM addresses WHERE addresses.id = address_id) AS tenant";

    private static final int LONGEST_ADDRESS = 320;

    private final Database database;
    private final FailingWebhooks failing;
    private final Follower files;
    private final Follower events;

    Sequencer(Database database, FailingWebhooks failing) {
        this.database = database;
        this.failing = failing;
        files = new Follower(database, "files", FILES, this::placeFiles);
        events = new Follower(database, "events", EVENTS, this::placeEvents);
    }

    private record NewFile(String id, String tenant, String forwardedBy, Instant at, FileState state) {}

    private record NewEvent(String addressId, long number, String tenant, Instant at, Event event) {
        @Nullable
        String outcome() {
            return event.text("outcome");
        }
    }

    Follower files() {
        return files;
    }

    Follower events() {
        return events;
    }

    private Follower.Progress placeFiles(Handle sql, long lastPlace) {
        List<NewFile> batch = next(sql, "id, forwarded_by, received_at, parse_status, reconciled, holdings_only", FILES)
                .map((row, unused) -> new NewFile(
                        row.getString("id"),
                        row.getString("tenant"),
                        row.getString("forwarded_by"),
                        Micros.read(row, "received_at"),
                        FileState.read(row)))
                .list();
        var outcomes = new DailyOutcomes();
        long place = lastPlace;
        try (PreparedBatch update =
                sql.prepareBatch("UPDATE files SET place = ?, feed_tenant = ?, forwarder = ? WHERE id = ?")) {
            for (NewFile file : batch) {
                place = Math.max(place + 1, Micros.of(file.at()));
                update.bind(0, place)
                        .bind(1, file.tenant())
                        .bind(2, forwarder(file.forwardedBy()))
                        .bind(3, file.id())
                        .add();
                outcomes.count(file.tenant(), file.at(), DailyOutcomes.of(file.state()));
            }
            update.execute();
        }
        outcomes.store(sql);
        return new Follower.Progress(batch.size(), place);
    }

    private Follower.Progress placeEvents(Handle sql, long lastPlace) {
        List<NewEvent> batch = next(sql, "address_id, number, happened_at, type, reason, detail, fields", EVENTS)
                .map((row, unused) -> {
                    EventLog.Entry entry = EventLog.read(row);
                    return new NewEvent(
                            row.getString("address_id"),
                            row.getLong("number"),
                            row.getString("tenant"),
                            entry.at(),
                            entry.event());
                })
                .list();
        Map<NewEvent, String> failingMails = takeOverMarks(sql, batch);
        var outcomes = new DailyOutcomes();
        long place = lastPlace;
        try (PreparedBatch update = sql.prepareBatch("""
                UPDATE events SET place = ?, feed_tenant = ?, forwarder = ?, outcome = ?, failing_mail = ?, failing_outcome = ?
                WHERE address_id = ? AND number = ?""")) {
            for (NewEvent row : batch) {
                place = Math.max(place + 1, Micros.of(row.at()));
                String failingMail = failingMails.get(row);
                update.bind(0, place)
                        .bind(1, row.tenant())
                        .bind(2, forwarder(row.event().text("forwarded_by")))
                        .bind(3, row.outcome())
                        .bind(4, failingMail)
                        .bind(5, failingMail == null ? null : row.outcome())
                        .bind(6, row.addressId())
                        .bind(7, row.number())
                        .add();
                if (row.event().reason() != null) {
                    outcomes.count(row.tenant(), row.at(), DailyOutcomes.REJECTED);
                }
            }
            update.execute();
        }
        outcomes.store(sql);
        return new Follower.Progress(batch.size(), place);
    }

    /** Clears the marks of the mails that have had another webhook attempt. Returns the attempts to mark, with their mails. */
    private Map<NewEvent, String> takeOverMarks(Handle sql, List<NewEvent> batch) {
        List<NewEvent> attempts =
                batch.stream().filter(row -> row.outcome() != null).toList();
        Map<String, String> mailOfFile = mailsOf(
                sql,
                attempts.stream().flatMap(row -> row.event().fileIds().stream()).toList());
        Map<String, NewEvent> latest = new HashMap<>();
        for (NewEvent attempt : attempts) {
            attempt.event().fileIds().stream()
                    .filter(mailOfFile::containsKey)
                    .forEach(fileId -> latest.put(mailOfFile.get(fileId), attempt));
        }
        failing.resolve(sql, latest.keySet());
        Map<NewEvent, String> marks = new HashMap<>();
        latest.forEach((mailId, attempt) -> {
            if (!"delivered".equals(attempt.outcome())) {
                marks.put(attempt, mailId);
            }
        });
        return marks;
    }

    private static Map<String, String> mailsOf(Handle sql, List<String> fileIds) {
        if (fileIds.isEmpty()) {
            return Map.of();
        }
        return sql.createQuery("SELECT id, mail_id FROM files WHERE id IN (<ids>)")
                .bindList("ids", fileIds)
                .map((row, unused) -> Map.entry(row.getString(1), row.getString(2)))
                .collectToMap(Map.Entry::getKey, Map.Entry::getValue);
    }

    // A row that another holds is left for a later batch, so this waits for nobody.
    private Query next(Handle sql, String columns, String waitingRows) {
        return sql.createQuery("SELECT " + columns + ", " + TENANT + " FROM " + waitingRows + " LIMIT " + Follower.BATCH
                + database.forUpdateSkipLocked());
    }

    /** As it is stored and searched. It is cut to what a mail address can be, since an index takes only so much. */
    static @Nullable String forwarder(@Nullable String address) {
        if (address == null || address.isEmpty()) {
            return null;
        }
        return Text.storable(address.substring(0, Math.min(address.length(), LONGEST_ADDRESS))
                .toLowerCase(Locale.ROOT));
    }
}

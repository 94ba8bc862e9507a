package in.casmail.storage.file;

import in.casmail.storage.StorageException;
import in.casmail.storage.blob.BlobStore;
import in.casmail.storage.event.EventLog;
import in.casmail.storage.sql.Database;
import in.casmail.storage.sql.Micros;
import in.casmail.storage.tenant.UsageLog;
import java.io.IOException;
import java.time.Clock;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jdbi.v3.core.Handle;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Removes what has ended. A row is first marked with the expiry time 0, which no clock can undo; then its PDF goes, and
 * the row last, so that a removal which fails half-way is found again. A PDF that cannot be removed holds up no other.
 */
public final class Retention {
    private static final Logger LOG = LoggerFactory.getLogger(Retention.class);
    private static final int BATCH = 200;

    /** Far longer than any mail takes between storing its PDFs and committing their rows. */
    public static final Duration ORPHAN_AGE = Duration.ofHours(1);

    private final Database database;
    private final BlobStore blobs;
    private final Clock clock;

    public Retention(Database database, BlobStore blobs, Clock clock) {
        this.database = database;
        this.blobs = blobs;
        this.clock = clock;
    }

    /** Ends the address at once and for good. If its PDFs cannot be removed now, the sweep does it. */
    public void deleteAddress(String id) {
        database.update(sql -> sql.execute("UPDATE addresses SET expires_at = 0 WHERE id = ?", id));
        removeNowOrLater(id, sweep -> sweep.removeAddresses(List.of(id)));
    }

    /** Like {@link #deleteAddress}, for one file. */
    public void deleteFile(String id) {
        database.update(sql -> sql.execute("UPDATE files SET expires_at = 0 WHERE id = ?", id));
        removeNowOrLater(id, sweep -> sweep.removeFiles(List.of(id)));
    }

    private void removeNowOrLater(String id, Consumer<Sweep> removal) {
        try {
            sweep(removal);
        } catch (StorageException e) {
            LOG.warn("Left what remains of {} for the sweep: {}", id, e.getMessage());
        }
    }

    /** Removes expired addresses and files, with all that belongs to them. Throws at the end if some PDFs had to stay. */
    public void removeExpired() {
        sweep(sweep -> {
            inBatches(unused -> markExpired("addresses"), sweep::removeAddresses);
            inBatches(unused -> markExpired("files"), sweep::removeFiles);
            // Last, so that what fails again and again delays nothing else.
            inBatches(after -> marked("addresses", after), sweep::removeAddresses);
            inBatches(after -> marked("files", after), sweep::removeFiles);
        });
    }

    /** Removes the last traces of erased rows from the database's own files. */
    public void compact() {
        database.compact();
    }

    /** Removes old events, duplicate receipts and usage, and their totals. */
    public void removeOldRecords() {
        removeOlder("events", "address_id, number", "happened_at", EventLog.KEPT_FOR);
        removeOlder("receipts", "address_id, fingerprint", "accepted_at", EventLog.KEPT_FOR);
        removeOlder("usage_log", "id", "used_at", UsageLog.KEPT_FOR);
        removeOlder("usage_totals", "tenant, hour_start, feature", "hour_start", UsageLog.KEPT_FOR);
        removeOlder("daily_outcomes", "tenant, day_start, outcome", "day_start", EventLog.KEPT_FOR.plusDays(1));
    }

    /** Removes PDFs that a crash left without a row. */
    public void removeOrphans() {
        sweep(sweep -> {
            try {
                blobs.listOlderThan(clock.instant().minus(ORPHAN_AGE), keys -> {
                    Set<String> known = database.read(sql -> sql.createQuery("SELECT id FROM files WHERE id IN (<ids>)")
                            .bindList("ids", keys)
                            .mapTo(String.class)
                            .set());
                    sweep.deleteBlobs(
                            keys.stream().filter(key -> !known.contains(key)).toList());
                });
            } catch (IOException e) {
                throw new StorageException("Cannot list the stored PDFs", e);
            }
        });
    }

    private void sweep(Consumer<Sweep> work) {
        var sweep = new Sweep();
        try {
            work.accept(sweep);
        } finally {
            database.scrubLog();
        }
        if (!sweep.stuck.isEmpty()) {
            var first = sweep.stuck.entrySet().iterator().next();
            throw new StorageException("Cannot remove " + sweep.stuck.size() + " of the PDFs, such as " + first.getKey()
                    + ": " + first.getValue());
        }
    }

    private List<String> markExpired(String table) {
        return database.write(sql -> sql.createQuery("WITH due AS MATERIALIZED (SELECT id FROM " + table
                        + " WHERE expires_at > 0 AND expires_at <= :now LIMIT " + BATCH + database.forUpdateSkipLocked()
                        + ") UPDATE " + table + " SET expires_at = 0 WHERE id IN (SELECT id FROM due) RETURNING id")
                .bind("now", Micros.now(clock))
                .mapTo(String.class)
                .list());
    }

    private List<String> marked(String table, String after) {
        return database.read(sql -> sql.select(
                        "SELECT id FROM " + table + " WHERE expires_at = 0 AND id > ? ORDER BY id LIMIT " + BATCH,
                        after)
                .mapTo(String.class)
                .list());
    }

    private static void erasePasswords(Handle sql, List<String> addressIds) {
        sql.createUpdate(
                        "UPDATE addresses SET pdf_passwords = :erased WHERE id IN (<ids>) AND length(pdf_passwords) > 0")
                .bind("erased", new byte[0])
                .bindList("ids", addressIds)
                .execute();
    }

    private static void deleteWhere(Handle sql, String statement, List<String> ids) {
        if (!ids.isEmpty()) {
            sql.createUpdate(statement).bindList("ids", ids).execute();
        }
    }

    // In small transactions, so that mail is not kept waiting.
    private void removeOlder(String table, String key, String timeColumn, Duration age) {
        String delete = "DELETE FROM %1$s WHERE (%2$s) IN (SELECT %2$s FROM %1$s WHERE %3$s <= ? LIMIT ?)"
                .formatted(table, key, timeColumn);
        long before = Micros.of(clock.instant().minus(age));
        int removed;
        do {
            removed = database.write(sql -> sql.execute(delete, before, BATCH));
        } while (removed == BATCH);
    }

    /** {@code next} is given the last id of the batch before. */
    private static void inBatches(Function<String, List<String>> next, Consumer<List<String>> remove) {
        for (List<String> ids = next.apply(""); !ids.isEmpty(); ids = next.apply(ids.get(ids.size() - 1))) {
            remove.accept(ids);
        }
    }

    /** One round of removals, which tries each PDF once. */
    private final class Sweep {
        /** Why each PDF that is still there could not be removed. */
        final Map<String, String> stuck = new LinkedHashMap<>();

        void removeAddresses(List<String> ids) {
            // First, as the store may be out of reach.
            database.update(sql -> erasePasswords(sql, ids));
            inBatches(
                    after -> database.read(sql -> sql.createQuery(
                                    "SELECT id FROM files WHERE address_id IN (<ids>) AND id > :after ORDER BY id LIMIT "
                                            + BATCH)
                            .bindList("ids", ids)
                            .bind("after", after)
                            .mapTo(String.class)
                            .list()),
                    this::removeFiles);
            database.update(sql -> deleteWhere(
                    sql,
                    "DELETE FROM addresses WHERE id IN (<ids>) AND NOT EXISTS (SELECT 1 FROM files WHERE address_id = addresses.id)",
                    ids));
        }

        void removeFiles(List<String> ids) {
            database.update(sql -> deleteWhere(sql, "DELETE FROM holdings WHERE file_id IN (<ids>)", ids));
            deleteBlobs(notStuck(ids));
            database.update(sql -> deleteWhere(sql, "DELETE FROM files WHERE id IN (<ids>)", notStuck(ids)));
        }

        void deleteBlobs(List<String> keys) {
            try {
                stuck.putAll(blobs.deleteAll(keys));
            } catch (IOException e) {
                throw new StorageException("Cannot remove PDFs", e);
            }
        }

        private List<String> notStuck(List<String> ids) {
            return ids.stream().filter(id -> !stuck.containsKey(id)).toList();
        }
    }
}

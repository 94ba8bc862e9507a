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
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Removes what has ended. A row is first marked with the expiry time 0, which no clock can undo; then its PDF goes, and
 * the row last, so that a removal which fails half-way is found again.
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
        byte[] erased = {};
        database.update(
                sql -> sql.execute("UPDATE addresses SET expires_at = 0, pdf_passwords = ? WHERE id = ?", erased, id));
        try {
            removeAddress(id);
        } catch (StorageException e) {
            LOG.warn("Left the files of {} for the sweep: {}", id, e.getMessage());
        }
    }

    /** Removes expired addresses and files, with all that belongs to them. */
    public void removeExpired() {
        inBatches(() -> markExpired("addresses"), ids -> ids.forEach(this::removeAddress));
        inBatches(() -> markExpired("files"), this::removeFiles);
    }

    /** Removes old events, duplicate receipts and usage. */
    public void removeOldRecords() {
        removeOlder("events", "address_id, number", "happened_at", EventLog.KEPT_FOR);
        removeOlder("receipts", "address_id, fingerprint", "accepted_at", EventLog.KEPT_FOR);
        removeOlder("usage_log", "id", "used_at", UsageLog.KEPT_FOR);
    }

    /** Removes PDFs that a crash left without a row. */
    public void removeOrphans() {
        try {
            blobs.listOlderThan(clock.instant().minus(ORPHAN_AGE), keys -> {
                Set<String> known = database.read(sql -> sql.createQuery("SELECT id FROM files WHERE id IN (<ids>)")
                        .bindList("ids", keys)
                        .mapTo(String.class)
                        .set());
                deleteBlobs(keys.stream().filter(key -> !known.contains(key)).toList());
            });
        } catch (IOException e) {
            throw new StorageException("Cannot list the stored PDFs", e);
        }
    }

    private List<String> markExpired(String table) {
        return database.write(sql -> sql.createQuery("UPDATE " + table
                        + " SET expires_at = 0 WHERE expires_at <= :now AND id IN (" + "SELECT id FROM " + table
                        + " WHERE expires_at <= :now LIMIT " + BATCH + ") RETURNING id")
                .bind("now", Micros.now(clock))
                .mapTo(String.class)
                .list());
    }

    private void removeAddress(String id) {
        inBatches(
                () -> database.read(sql -> sql.select("SELECT id FROM files WHERE address_id = ? LIMIT ?", id, BATCH)
                        .mapTo(String.class)
                        .list()),
                this::removeFiles);
        database.update(sql -> sql.execute("DELETE FROM addresses WHERE id = ?", id));
    }

    private void removeFiles(List<String> ids) {
        deleteBlobs(ids);
        database.update(sql -> sql.createUpdate("DELETE FROM files WHERE id IN (<ids>)")
                .bindList("ids", ids)
                .execute());
    }

    private void deleteBlobs(List<String> keys) {
        try {
            for (String key : keys) {
                blobs.delete(key);
            }
        } catch (IOException e) {
            throw new StorageException("Cannot remove a PDF", e);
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

    private static void inBatches(Supplier<List<String>> next, Consumer<List<String>> remove) {
        for (List<String> ids = next.get(); !ids.isEmpty(); ids = next.get()) {
            remove.accept(ids);
        }
    }
}

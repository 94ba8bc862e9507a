package in.casmail.storage.file;

import in.casmail.storage.Lifetimes;
import in.casmail.storage.address.Address;
import in.casmail.storage.address.AddressRows;
import in.casmail.storage.cluster.Signals;
import in.casmail.storage.secret.Vault;
import in.casmail.storage.sql.Database;
import in.casmail.storage.sql.Micros;
import in.casmail.storage.work.Job;
import in.casmail.storage.work.JobKind;
import in.casmail.storage.work.WorkQueue;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jdbi.v3.core.Handle;

/** The second commit of a mail: its parse results, its place for the cursor and its webhook job. */
public final class Publisher {
    private final Database database;
    private final AddressRows addresses;
    private final WorkQueue queue;
    private final Signals signals;
    private final Vault vault;
    private final Lifetimes lifetimes;
    private final Clock clock;

    public Publisher(
            Database database,
            AddressRows addresses,
            WorkQueue queue,
            Signals signals,
            Vault vault,
            Lifetimes lifetimes,
            Clock clock) {
        this.database = database;
        this.addresses = addresses;
        this.queue = queue;
        this.signals = signals;
        this.vault = vault;
        this.lifetimes = lifetimes;
        this.clock = clock;
    }

    /** Calls back, on any node, when files may have been published at the address. */
    public Signals.Subscription onPublished(String addressId, Runnable listener) {
        return signals.subscribe(topic(addressId), listener);
    }

    /**
     * Finishes a parse job. Files that are new are published; files that were only unlocked keep their place and cause
     * no second webhook.
     *
     * @param results by file id, for each of the mail's files that was still open
     */
    public void publish(Job job, Map<String, ParseResult> results) {
        boolean webhookQueued = database.write(sql -> {
            Address address = addresses.lock(sql, job.addressId()).orElse(null);
            if (!queue.finish(sql, job) || address == null) {
                return false;
            }
            results.forEach((fileId, result) -> store(sql, fileId, result));
            String callbackUrl = address.options().callbackUrl();
            if (!placeNewFiles(sql, address, job.mailId()) || callbackUrl == null) {
                return false;
            }
            queue.addWebhook(sql, address.id(), job.mailId(), callbackUrl);
            return true;
        });
        if (webhookQueued) {
            queue.announce(JobKind.WEBHOOK);
        }
        signals.send(topic(job.addressId()));
    }

    /** Stores the result of a parse that a client asked for. The file keeps its place, and no webhook is sent. */
    public void amend(StoredFile file, ParseResult result) {
        database.update(
                sql -> addresses.lock(sql, file.addressId()).ifPresent(unused -> store(sql, file.id(), result)));
    }

    /** Queues the webhook of the file's mail once more, and returns its new id. Empty without a callback. */
    public Optional<String> replay(StoredFile file) {
        Optional<String> webhookId = database.write(sql -> addresses
                .lock(sql, file.addressId())
                .map(address -> address.options().callbackUrl())
                .map(callbackUrl -> queue.addReplay(sql, file.addressId(), file.mailId(), callbackUrl)));
        queue.announce(JobKind.WEBHOOK);
        return webhookId;
    }

    /** Parsed is final, so a slower attempt with the wrong password cannot undo a right one. */
    private void store(Handle sql, String fileId, ParseResult result) {
        int changed = sql.createUpdate("""
                        UPDATE files SET parse_status = :status, parse_error = :error, summary = :summary,
                                         reconciled = :reconciled
                        WHERE id = :id AND parse_status != 'PARSED'
                          AND NOT (parse_status = 'FAILED' AND :status = 'PASSWORD_REQUIRED')""")
                .bind("id", fileId)
                .bind("status", result.status().name())
                .bind("error", result.error())
                .bind("summary", result.summary())
                .bind("reconciled", result.reconciled())
                .execute();
        byte[] holdings = result.gzippedHoldings();
        if (changed == 1 && holdings != null) {
            sql.execute("INSERT INTO holdings (file_id, content) VALUES (?, ?)", fileId, vault.seal(fileId, holdings));
        }
    }

    // The address is locked until the commit, so commit order is cursor order on any number of nodes.
    private boolean placeNewFiles(Handle sql, Address address, String mailId) {
        List<String> fileIds = sql.select(
                        "SELECT id FROM files WHERE mail_id = ? AND received_at IS NULL ORDER BY place_in_mail", mailId)
                .mapTo(String.class)
                .list();
        Instant now = clock.instant();
        // Counted from now and not from acceptance, so that no backlog or outage can eat a file's time.
        Instant expiresAt = address.options().callbackUrl() == null ? null : now.plus(lifetimes.file());
        for (String fileId : fileIds) {
            long receivedAt = sql.createQuery("""
                            UPDATE addresses
                            SET last_received_at = CASE WHEN last_received_at < :now THEN :now ELSE last_received_at + 1 END
                            WHERE id = :id RETURNING last_received_at""")
                    .bind("id", address.id())
                    .bind("now", Micros.of(now))
                    .mapTo(long.class)
                    .one();
            sql.createUpdate("UPDATE files SET received_at = :receivedAt, expires_at = :expiresAt WHERE id = :id")
                    .bind("id", fileId)
                    .bind("receivedAt", receivedAt)
                    .bind("expiresAt", Micros.orNull(expiresAt))
                    .execute();
        }
        return !fileIds.isEmpty();
    }

    private static String topic(String addressId) {
        return "files " + addressId;
    }
}

package in.casmail.storage.file;

import in.casmail.storage.Lifetimes;
import in.casmail.storage.address.Address;
import in.casmail.storage.address.AddressRows;
import in.casmail.storage.cluster.Signals;
import in.casmail.storage.event.EventLog;
import in.casmail.storage.event.FailingWebhooks;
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
    private final ResultRows resultRows;
    private final FailingWebhooks failing;
    private final Lifetimes lifetimes;
    private final Clock clock;

    public Publisher(
            Database database,
            AddressRows addresses,
            WorkQueue queue,
            Signals signals,
            Vault vault,
            EventLog events,
            FailingWebhooks failing,
            Lifetimes lifetimes,
            Clock clock) {
        this.database = database;
        this.addresses = addresses;
        this.queue = queue;
        this.signals = signals;
        this.resultRows = new ResultRows(vault, events);
        this.failing = failing;
        this.lifetimes = lifetimes;
        this.clock = clock;
    }

    /** Calls back, on any node, when files may have been published at the address. */
    public Signals.Subscription onPublished(String addressId, Runnable listener) {
        return signals.subscribe(topic(addressId), listener);
    }

    /** Like {@link #onPublished}, for any address of the tenant. */
    public Signals.Subscription onPublishedFor(String tenant, Runnable listener) {
        return signals.subscribe(tenantsTopic(tenant), listener);
    }

    /**
     * Finishes a parse job. Files that are new are published; files that were only unlocked keep their place and cause
     * no second webhook.
     *
     * @param results by file id, for each of the mail's files that was still open
     */
    public void publish(Job job, Map<String, ParseResult> results) {
        database.write(sql -> {
                    Optional<Address> address = addresses.lock(sql, job.addressId());
                    return queue.finish(sql, job)
                            ? address.map(live -> publish(sql, live, job.mailId(), results))
                            : Optional.<Runnable>empty();
                })
                .ifPresent(Runnable::run);
    }

    /** Part of a transaction that holds the address. Returns the step that spreads the news after the commit. */
    Runnable publish(Handle sql, Address address, String mailId, Map<String, ParseResult> results) {
        results.forEach((fileId, result) -> resultRows.store(sql, address.id(), fileId, result, false));
        String callbackUrl =
                placeNewFiles(sql, address, mailId) ? address.options().callbackUrl() : null;
        if (callbackUrl != null) {
            queue.addWebhook(sql, address.id(), mailId, callbackUrl);
        }
        return () -> {
            if (callbackUrl != null) {
                queue.announce(JobKind.WEBHOOK);
            }
            signals.send(topic(address.id()));
            signals.send(tenantsTopic(address.tenant()));
        };
    }

    /** Stores the result of a parse that a client asked for. The file keeps its place, and no webhook is sent. */
    public void amend(StoredFile file, ParseResult result) {
        amend(file, result, false);
    }

    /** With {@code anew}, holdings also take the place of earlier holdings. A failure never does. */
    public void amend(StoredFile file, ParseResult result, boolean anew) {
        database.update(sql -> addresses
                .lock(sql, file.addressId())
                .ifPresent(address -> resultRows.store(sql, address.id(), file.id(), result, anew)));
    }

    /** Queues the webhook of the file's mail once more, and returns its new id. Empty without a callback. */
    public Optional<String> replay(StoredFile file) {
        Optional<String> webhookId = database.write(sql -> addresses
                .lock(sql, file.addressId())
                .map(address -> address.options().callbackUrl())
                .map(callbackUrl -> {
                    failing.resolve(sql, List.of(file.mailId()));
                    return queue.addReplay(sql, file.addressId(), file.mailId(), callbackUrl);
                }));
        queue.announce(JobKind.WEBHOOK);
        return webhookId;
    }

    // The address is locked until the commit, so commit order is cursor order on any number of nodes.
    private boolean placeNewFiles(Handle sql, Address address, String mailId) {
        List<String> fileIds = sql.select(
                        "SELECT id FROM files WHERE mail_id = ? AND received_at IS NULL ORDER BY place_in_mail", mailId)
                .mapTo(String.class)
                .list();
        Instant now = clock.instant();
        // Counted from now and not from acceptance, so that no backlog or outage can eat a file's time.
        Instant expiresAt = lifetimes.endOfFile(address.options(), now);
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

    private static String tenantsTopic(String tenant) {
        return "tenant's files " + tenant;
    }
}

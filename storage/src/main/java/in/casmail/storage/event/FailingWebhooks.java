package in.casmail.storage.event;

import in.casmail.storage.address.AddressRows;
import in.casmail.storage.sql.Database;
import in.casmail.storage.sql.Micros;
import in.casmail.storage.work.JobKind;
import in.casmail.storage.work.WorkQueue;
import java.time.Clock;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import org.jdbi.v3.core.Handle;

/** The mails whose latest webhook attempt failed. That attempt's event bears a mark until another attempt or a replay. */
public final class FailingWebhooks {
    /** A replay is possible for the marked event {@code e} of the address {@code a}. Binds {@code :now}. */
    public static final String REPLAYABLE = """
            a.callback_url IS NOT NULL AND EXISTS (
                SELECT 1 FROM files f WHERE f.mail_id = e.failing_mail AND (f.expires_at IS NULL OR f.expires_at > :now))""";

    /** Few, as mail for these addresses waits until the commit. */
    private static final int BATCH = 50;

    private final Database database;
    private final AddressRows addresses;
    private final WorkQueue queue;
    private final Clock clock;

    public FailingWebhooks(Database database, AddressRows addresses, WorkQueue queue, Clock clock) {
        this.database = database;
        this.addresses = addresses;
        this.queue = queue;
        this.clock = clock;
    }

    private record GivenUp(String addressId, String mailId, long place) {}

    /** Takes these mails' marks off, and returns how many. It passes over a row that another is clearing or erasing. */
    public int resolve(Handle sql, Collection<String> mailIds) {
        if (mailIds.isEmpty()) {
            return 0;
        }
        return sql.createUpdate("""
                        UPDATE events SET failing_mail = NULL, failing_outcome = NULL WHERE (address_id, number) IN (
                            SELECT address_id, number FROM events WHERE failing_mail IN (<mails>)""" + database.forUpdateSkipLocked() + ")")
                .bindList("mails", mailIds)
                .execute();
    }

    /** Queues each of the tenant's given-up webhooks once more, and returns how many. Two calls never queue one twice. */
    public int replayGivenUp(String tenant) {
        int replayed = 0;
        // From the newest back, so that a replay which is given up meanwhile is not met again.
        for (List<GivenUp> batch = givenUp(tenant, Long.MAX_VALUE);
                !batch.isEmpty();
                batch = givenUp(tenant, batch.get(batch.size() - 1).place())) {
            replayed += replay(batch);
            queue.announce(JobKind.WEBHOOK);
        }
        return replayed;
    }

    private List<GivenUp> givenUp(String tenant, long before) {
        return database.read(sql -> sql.createQuery("""
                        SELECT e.address_id, e.failing_mail, e.place FROM events e JOIN addresses a ON a.id = e.address_id
                        WHERE e.feed_tenant = :tenant AND e.failing_outcome = 'gave_up' AND e.place < :before AND\s""" + REPLAYABLE + " ORDER BY e.place DESC LIMIT " + BATCH)
                .bind("tenant", tenant)
                .bind("before", before)
                .bind("now", Micros.now(clock))
                .map((row, unused) -> new GivenUp(row.getString(1), row.getString(2), row.getLong(3)))
                .list());
    }

    private int replay(List<GivenUp> batch) {
        // Addresses are locked in one order, so that two replays cannot deadlock.
        List<GivenUp> ordered =
                batch.stream().sorted(Comparator.comparing(GivenUp::addressId)).toList();
        return database.write(sql -> {
            int replayed = 0;
            for (GivenUp webhook : ordered) {
                String callbackUrl = addresses
                        .lock(sql, webhook.addressId())
                        .map(address -> address.options().callbackUrl())
                        .orElse(null);
                if (callbackUrl != null && resolve(sql, List.of(webhook.mailId())) > 0) {
                    queue.addReplay(sql, webhook.addressId(), webhook.mailId(), callbackUrl);
                    replayed++;
                }
            }
            return replayed;
        });
    }
}

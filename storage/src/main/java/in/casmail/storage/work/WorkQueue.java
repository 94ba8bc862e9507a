package in.casmail.storage.work;

import static java.util.Objects.requireNonNullElse;

import in.casmail.storage.cluster.Signals;
import in.casmail.storage.event.Event;
import in.casmail.storage.event.EventLog;
import in.casmail.storage.secret.Ids;
import in.casmail.storage.sql.Database;
import in.casmail.storage.sql.Micros;
import java.net.URI;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jdbi.v3.core.Handle;

/**
 * Jobs as rows. A claim moves a job's due time to the end of a lease, so the job of a worker that died simply falls due
 * again.
 */
public final class WorkQueue {
    public static final Duration LEASE = Duration.ofSeconds(45);
    private static final String WEBHOOK_PREFIX = "msg_";

    private final Database database;
    private final Signals signals;
    private final EventLog events;
    private final Clock clock;

    public WorkQueue(Database database, Signals signals, EventLog events, Clock clock) {
        this.database = database;
        this.signals = signals;
        this.events = events;
        this.clock = clock;
    }

    /** How many jobs there are, waiting or running, and how long the most overdue one has waited. */
    public record Backlog(long depth, Duration oldest) {}

    /** Part of a larger transaction; {@link #announce} it after the commit. */
    public void addParse(Handle sql, String addressId, String mailId) {
        add(sql, JobKind.PARSE, Ids.ordered("job_", clock.instant()), addressId, mailId, "");
    }

    /**
     * Like {@link #addParse}. The job's id is the {@code webhook-id}. It follows from the mail's, so that it is the same
     * when a restored backup publishes the mail again.
     */
    public void addWebhook(Handle sql, String addressId, String mailId, String callbackUrl) {
        String id = WEBHOOK_PREFIX + mailId.substring(mailId.indexOf('_') + 1);
        add(sql, JobKind.WEBHOOK, id, addressId, mailId, laneOf(callbackUrl));
    }

    /** Like {@link #addWebhook}, under a new id, which it returns. */
    public String addReplay(Handle sql, String addressId, String mailId, String callbackUrl) {
        String id = Ids.ordered(WEBHOOK_PREFIX, clock.instant());
        add(sql, JobKind.WEBHOOK, id, addressId, mailId, laneOf(callbackUrl));
        return id;
    }

    /** Webhooks that were backing off from the old URL need not wait to try the new one. */
    public void redirectWebhooks(Handle sql, String addressId, String callbackUrl) {
        sql.execute(
                "UPDATE jobs SET lane = ?, due_at = ? WHERE address_id = ? AND kind = 'WEBHOOK' AND claim IS NULL",
                laneOf(callbackUrl),
                Micros.now(clock),
                addressId);
    }

    private static String laneOf(String callbackUrl) {
        return requireNonNullElse(URI.create(callbackUrl).getRawAuthority(), "");
    }

    private void add(Handle sql, JobKind kind, String id, String addressId, String mailId, String lane) {
        sql.execute(
                "INSERT INTO jobs (id, kind, address_id, mail_id, lane, due_at) VALUES (?, ?, ?, ?, ?, ?)",
                id,
                kind.name(),
                addressId,
                mailId,
                lane,
                Micros.now(clock));
    }

    /** Wakes the workers of all nodes. */
    public void announce(JobKind kind) {
        signals.send(kind.topic());
    }

    Signals.Subscription onAnnouncement(JobKind kind, Runnable listener) {
        return signals.subscribe(kind.topic(), listener);
    }

    /** Claims the jobs that have been due longest, passing over those of the given addresses and lanes. */
    public List<Job> claim(JobKind kind, int most, Set<String> busy) {
        String claim = Ids.random("");
        String notBusy = busy.isEmpty() ? "" : " AND address_id NOT IN (<busy>) AND lane NOT IN (<busy>)";
        return database.write(sql -> {
            Instant now = clock.instant();
            // MATERIALIZED, or PostgreSQL may run the limited query once for each row and claim more.
            var query = sql.createQuery(
                            "WITH due AS MATERIALIZED (SELECT id FROM jobs WHERE kind = :kind AND due_at <= :now"
                                    + notBusy + " ORDER BY due_at LIMIT :most" + database.forUpdateSkipLocked() + ")"
                                    + " UPDATE jobs SET claim = :claim, due_at = :until, attempts = attempts + 1"
                                    + " WHERE id IN (SELECT id FROM due) RETURNING id, address_id, mail_id, lane, attempts")
                    .bind("kind", kind.name())
                    .bind("now", Micros.of(now))
                    .bind("most", most)
                    .bind("claim", claim)
                    .bind("until", Micros.of(now.plus(LEASE)));
            if (!busy.isEmpty()) {
                query.bindList("busy", busy);
            }
            return query.map((row, unused) -> new Job(
                            row.getString("id"),
                            row.getString("address_id"),
                            row.getString("mail_id"),
                            row.getString("lane"),
                            row.getInt("attempts"),
                            claim))
                    .list();
        });
    }

    /** Restarts the leases of jobs that are still running. */
    public void renew(Collection<Job> jobs) {
        long until = Micros.of(clock.instant().plus(LEASE));
        database.update(sql -> jobs.forEach(job ->
                sql.execute("UPDATE jobs SET due_at = ? WHERE id = ? AND claim = ?", until, job.id(), job.claim())));
    }

    /** Part of the transaction that holds the job's result. False when the job has passed to another worker. */
    public boolean finish(Handle sql, Job job) {
        return sql.execute("DELETE FROM jobs WHERE id = ? AND claim = ?", job.id(), job.claim()) == 1;
    }

    public void finish(Job job) {
        database.write(sql -> finish(sql, job));
    }

    public void finish(Job job, Event outcome) {
        database.update(sql -> {
            events.add(sql, job.addressId(), outcome);
            finish(sql, job);
        });
    }

    public void retry(Job job, Instant at, Event outcome) {
        database.update(sql -> {
            events.add(sql, job.addressId(), outcome);
            release(sql, job, at, job.attempt());
        });
    }

    public void retry(Job job, Duration delay) {
        database.update(sql -> release(sql, job, clock.instant().plus(delay), job.attempt()));
    }

    /** Gives the job back without counting the attempt, for a failure that was not the job's fault. */
    public void postpone(Job job, Duration delay) {
        database.update(sql -> release(sql, job, clock.instant().plus(delay), job.attempt() - 1));
    }

    private static void release(Handle sql, Job job, Instant dueAt, int attempts) {
        sql.execute(
                "UPDATE jobs SET claim = NULL, due_at = ?, attempts = ? WHERE id = ? AND claim = ?",
                Micros.of(dueAt),
                attempts,
                job.id(),
                job.claim());
    }

    /** For a lone node at start-up: whoever held a claim is dead. */
    public void releaseAllClaims() {
        database.update(sql ->
                sql.execute("UPDATE jobs SET claim = NULL, due_at = ? WHERE claim IS NOT NULL", Micros.now(clock)));
    }

    /** When the first job falls due after that time. */
    Optional<Instant> nextDue(JobKind kind, Instant after) {
        return database.read(sql -> sql.select(
                                "SELECT due_at FROM jobs WHERE kind = ? AND due_at > ? ORDER BY due_at LIMIT 1",
                                kind.name(),
                                Micros.of(after))
                        .mapTo(long.class)
                        .findOne())
                .map(Micros::toInstant);
    }

    public Backlog backlog(JobKind kind) {
        long now = Micros.now(clock);
        return database.read(sql -> sql.select(
                        "SELECT count(*), coalesce(min(due_at), ?) FROM jobs WHERE kind = ?", now, kind.name())
                .map((row, unused) ->
                        new Backlog(row.getLong(1), Duration.of(Math.max(0, now - row.getLong(2)), ChronoUnit.MICROS)))
                .one());
    }
}

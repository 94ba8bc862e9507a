package in.casmail.storage.feed;

import in.casmail.storage.event.EventLog;
import in.casmail.storage.event.FailingWebhooks;
import in.casmail.storage.file.FileState;
import in.casmail.storage.file.StoredFile;
import in.casmail.storage.file.StoredFiles;
import in.casmail.storage.query.Follower;
import in.casmail.storage.query.Where;
import in.casmail.storage.sql.Database;
import in.casmail.storage.sql.Micros;
import java.time.Clock;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jdbi.v3.core.Handle;

/** A tenant's files and events, from all of its addresses. What has expired is never returned. */
public final class Feeds {
    public static final int MOST_COUNTED = 10_000;

    private static final List<String> FAILING = List.of("retrying", "gave_up");
    private static final String EVENT_COLUMNS = "e.address_id, e.happened_at, e.type, e.reason, e.detail, e.fields";

    private final Database database;
    private final FailingWebhooks failing;
    private final Sequencer sequencer;
    private final Clock clock;

    public Feeds(Database database, FailingWebhooks failing, Clock clock) {
        this.database = database;
        this.failing = failing;
        this.sequencer = new Sequencer(database, failing);
        this.clock = clock;
    }

    /**
     * Counts by outcome.
     *
     * @param days how files fared when they arrived, and how many mails were refused, oldest day first
     * @param attention the files and webhooks that are in trouble now, each up to {@link #MOST_COUNTED}, and the days' refusals
     */
    public record Summary(Map<LocalDate, Map<String, Long>> days, Map<String, Long> attention) {}

    /** For a timed job, so that no reader meets a long backlog. */
    public void catchUp() {
        sequencer.files().catchUp(Follower.BATCHES_IN_BACKGROUND);
        sequencer.events().catchUp(Follower.BATCHES_IN_BACKGROUND);
    }

    public List<Placed<StoredFile>> files(String tenant, FileFilter filter, Window window) {
        sequencer.files().catchUp(Follower.BATCHES_FOR_A_READER);
        if (filter.states().isEmpty()) {
            return List.of();
        }
        return database.read(sql -> search(sql, tenant, filter).page(StoredFiles.COLUMNS, window, StoredFiles::map));
    }

    public List<Placed<EventLog.Entry>> events(String tenant, EventFilter filter, Window window) {
        sequencer.events().catchUp(Follower.BATCHES_FOR_A_READER);
        if (filter.contradictsItself()) {
            return List.of();
        }
        return database.read(
                sql -> search(sql, tenant, filter).page(EVENT_COLUMNS, window, (row, unused) -> EventLog.read(row)));
    }

    /** Queues the tenant's given-up webhooks once more, and returns how many. */
    public int replayGivenUp(String tenant) {
        sequencer.events().catchUp(Follower.BATCHES_FOR_A_READER);
        return failing.replayGivenUp(tenant);
    }

    /** The last of the days is today, in UTC. */
    public Summary summary(String tenant, int dayCount) {
        sequencer.files().catchUp(Follower.BATCHES_FOR_A_READER);
        sequencer.events().catchUp(Follower.BATCHES_FOR_A_READER);
        LocalDate today = LocalDate.ofInstant(clock.instant(), ZoneOffset.UTC);
        return database.read(sql -> {
            Map<LocalDate, Map<String, Long>> days =
                    DailyOutcomes.read(sql, tenant, today.minusDays(dayCount - 1L), today);
            Map<String, Long> attention = new LinkedHashMap<>();
            for (FileState state :
                    List.of(FileState.MISMATCH, FileState.HOLDINGS_ONLY, FileState.LOCKED, FileState.FAILED)) {
                long count = search(sql, tenant, new FileFilter(null, null, Set.of(state)))
                        .count(MOST_COUNTED);
                attention.merge(DailyOutcomes.of(state), count, (some, more) -> Math.min(MOST_COUNTED, some + more));
            }
            attention.put(
                    DailyOutcomes.REJECTED,
                    days.values().stream()
                            .mapToLong(day -> day.getOrDefault(DailyOutcomes.REJECTED, 0L))
                            .sum());
            FAILING.forEach(outcome -> attention.put(
                    outcome,
                    search(sql, tenant, new EventFilter(null, null, null, null, outcome, true))
                            .count(MOST_COUNTED)));
            return new Summary(days, attention);
        });
    }

    private FeedQuery search(Handle sql, String tenant, FileFilter filter) {
        Where filters = new Where().and(StoredFiles.LIVE, "now", Micros.now(clock));
        List<Where> ranges = List.of(new Where());
        if (!filter.states().equals(FileFilter.NONE.states())) {
            List<String> states =
                    filter.states().stream().sorted().map(FileState::condition).toList();
            filters = filters.and("(" + String.join(" OR ", states) + ")");
            ranges = states.stream().map(new Where()::and).toList();
        }
        return new FeedQuery(sql, "files", "f", tenant, filters, ranges).of(filter.reference(), filter.forwardedBy());
    }

    private FeedQuery search(Handle sql, String tenant, EventFilter filter) {
        Where filters = new Where()
                .and("(a.expires_at IS NULL OR a.expires_at > :now)", "now", Micros.now(clock))
                .and(
                        "e.happened_at > :oldest",
                        "oldest",
                        Micros.of(clock.instant().minus(EventLog.KEPT_FOR)))
                .equal("e.type", filter.type())
                .equal("e.reason", filter.reason())
                .equal("e.outcome", filter.outcome());
        if (filter.unresolved()) {
            filters = filters.and(FailingWebhooks.REPLAYABLE);
        }
        return new FeedQuery(sql, "events", "e", tenant, filters, rangesOf(filter))
                .of(filter.reference(), filter.forwardedBy());
    }

    private static List<Where> rangesOf(EventFilter filter) {
        if (filter.unresolved()) {
            return FAILING.stream()
                    .filter(outcome ->
                            filter.outcome() == null || filter.outcome().equals(outcome))
                    .map(outcome -> new Where().and("e.failing_outcome = '" + outcome + "'"))
                    .toList();
        }
        Where narrow = new Where().equal("e.reason", filter.reason()).equal("e.outcome", filter.outcome());
        return List.of(
                filter.reason() == null && filter.outcome() == null ? narrow.equal("e.type", filter.type()) : narrow);
    }
}

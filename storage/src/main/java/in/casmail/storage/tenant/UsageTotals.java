package in.casmail.storage.tenant;

import in.casmail.storage.query.Follower;
import in.casmail.storage.sql.Database;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.Query;

/** Usage added up by the hour, so that a month's total reads some hundred rows however many it covers. */
final class UsageTotals {
    private static final long HOUR = TimeUnit.HOURS.toMicros(1);
    private static final String UNCOUNTED = "usage_log WHERE counted = FALSE ORDER BY counted, tenant, used_at";

    /** Whole hours, the rows in the two broken hours, and the rows that are in no total yet, all seen at one moment. */
    private static final String SUM = """
            SELECT feature, sum(millicredits) AS millicredits, sum(requests) AS requests FROM (
                SELECT feature, millicredits, requests FROM usage_totals
                WHERE tenant = :tenant AND hour_start >= :wholeFrom AND hour_start < :wholeUntil
                UNION ALL SELECT feature, millicredits, 1 FROM usage_log
                WHERE tenant = :tenant AND used_at >= :from AND used_at < :wholeFrom AND used_at <= :to
                UNION ALL SELECT feature, millicredits, 1 FROM usage_log
                WHERE tenant = :tenant AND used_at >= :wholeUntil AND used_at <= :to
                UNION ALL SELECT feature, millicredits, 1 FROM usage_log
                WHERE counted = FALSE AND tenant = :tenant AND used_at >= :wholeFrom AND used_at < :wholeUntil
            ) AS parts GROUP BY feature ORDER BY feature""";

    private final Database database;
    private final Follower follower;

    UsageTotals(Database database) {
        this.database = database;
        this.follower = new Follower(database, "usage", UNCOUNTED, this::count);
    }

    private record Hour(String tenant, long start, String feature) {}

    void catchUp() {
        follower.catchUp(Follower.BATCHES_IN_BACKGROUND);
    }

    private Follower.Progress count(Handle sql, long lastPlace) {
        Map<Hour, LongSummaryStatistics> hours = sql.createQuery("WITH due AS MATERIALIZED (SELECT id FROM " + UNCOUNTED
                        + " LIMIT " + Follower.BATCH + database.forUpdateSkipLocked()
                        + ") UPDATE usage_log SET counted = TRUE"
                        + " WHERE id IN (SELECT id FROM due) RETURNING tenant, used_at, feature, millicredits")
                .map((row, unused) -> Map.entry(
                        new Hour(row.getString(1), startOfHour(row.getLong(2)), row.getString(3)), row.getLong(4)))
                .collect(Collectors.groupingBy(Map.Entry::getKey, Collectors.summarizingLong(Map.Entry::getValue)));
        hours.forEach((hour, used) ->
                sql.execute("""
                INSERT INTO usage_totals (tenant, hour_start, feature, millicredits, requests) VALUES (?, ?, ?, ?, ?)
                ON CONFLICT (tenant, hour_start, feature) DO UPDATE
                SET millicredits = usage_totals.millicredits + excluded.millicredits,
                    requests = usage_totals.requests + excluded.requests""", hour.tenant(), hour.start(), hour.feature(), used.getSum(), used.getCount()));
        return new Follower.Progress(
                (int) hours.values().stream()
                        .mapToLong(LongSummaryStatistics::getCount)
                        .sum(),
                lastPlace);
    }

    /** Rows of {@code feature}, {@code millicredits} and {@code requests}. Both ends of the period are part of it. */
    Query sum(Handle sql, String tenant, long from, long to) {
        long wholeFrom = startOfHour(from + HOUR - 1);
        // A period mostly ends now. Its last hour's total then holds nothing too late, and counts as whole.
        boolean nothingLater = sql.select(
                        "SELECT 1 FROM usage_log WHERE tenant = ? AND used_at > ? ORDER BY used_at LIMIT 1", tenant, to)
                .mapTo(int.class)
                .findOne()
                .isEmpty();
        return sql.createQuery(SUM)
                .bind("tenant", tenant)
                .bind("from", from)
                .bind("to", to)
                .bind("wholeFrom", wholeFrom)
                .bind("wholeUntil", Math.max(wholeFrom, startOfHour(nothingLater ? to + HOUR : to + 1)));
    }

    private static long startOfHour(long micros) {
        return Math.floorDiv(micros, HOUR) * HOUR;
    }
}

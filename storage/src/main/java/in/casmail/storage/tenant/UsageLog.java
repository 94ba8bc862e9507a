package in.casmail.storage.tenant;

import in.casmail.storage.query.Where;
import in.casmail.storage.secret.Ids;
import in.casmail.storage.sql.Database;
import in.casmail.storage.sql.Micros;
import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** Credits used by each tenant. They are counted, never limited. */
public final class UsageLog {
    public static final String MAIL_FEATURE = "inbound_email";
    public static final Duration KEPT_FOR = Duration.ofDays(400);
    private static final BigDecimal MAIL_CREDITS = new BigDecimal("0.2");
    private static final int STORED_DECIMALS = 3;

    private final Database database;
    private final UsageTotals totals;
    private final Clock clock;

    public UsageLog(Database database, Clock clock) {
        this.database = database;
        this.totals = new UsageTotals(database);
        this.clock = clock;
    }

    /** One feature's use in a period. */
    public record Total(String feature, BigDecimal credits, long requests) {}

    /** Where a row stands in the list. */
    public record Place(long micros, String id) {}

    /** Some rows, and the last one's place if more follow. */
    public record Page(List<Usage> rows, @Nullable Place last) {}

    public void add(String tenant, Usage usage) {
        database.update(sql -> add(sql, tenant, usage));
    }

    /** Part of the transaction that accepts the mail, so that it is charged exactly once. */
    public void addAcceptedMail(Handle sql, String tenant) {
        add(
                sql,
                tenant,
                new Usage(Ids.random("req_"), MAIL_FEATURE, "/v4/inbound-email", 200, MAIL_CREDITS, clock.instant()));
    }

    private static void add(Handle sql, String tenant, Usage usage) {
        sql.execute(
                """
                INSERT INTO usage_log (id, tenant, request_id, feature, path, status_code, millicredits, used_at)
                VALUES (?, ?, ?, ?, ?, ?, ?, ?)""",
                Ids.ordered("", usage.at()),
                tenant,
                usage.requestId(),
                usage.feature(),
                usage.path(),
                usage.statusCode(),
                usage.credits().movePointRight(STORED_DECIMALS).longValueExact(),
                Micros.of(usage.at()));
    }

    /** Newest first. Both ends of the period are part of it. */
    public List<Usage> list(String tenant, Instant from, Instant to, int limit) {
        return page(tenant, from, to, null, limit).rows();
    }

    /** Like {@link #list}, for the rows that follow {@code after}. */
    public Page page(String tenant, Instant from, Instant to, @Nullable Place after, int limit) {
        Where period = new Where()
                .equal("tenant", tenant)
                .and("used_at >= :from", "from", Micros.of(from))
                .and("used_at <= :to", "to", Math.min(Micros.of(to), after == null ? Long.MAX_VALUE : after.micros()));
        Where where = after == null
                ? period
                : period.and(new Where()
                        .and("(used_at < :at OR id < :id)", "at", after.micros())
                        .with("id", after.id())
                        .unindexed());
        List<Map.Entry<Place, Usage>> found = database.read(sql -> where.query(
                        sql,
                        "SELECT id, request_id, feature, path, status_code, millicredits, used_at FROM usage_log",
                        "ORDER BY used_at DESC, id DESC LIMIT " + (limit + 1))
                .map((row, unused) -> Map.entry(
                        new Place(row.getLong("used_at"), row.getString("id")),
                        new Usage(
                                row.getString("request_id"),
                                row.getString("feature"),
                                row.getString("path"),
                                row.getInt("status_code"),
                                credits(row),
                                Micros.read(row, "used_at"))))
                .list());
        return new Page(
                found.stream().limit(limit).map(Map.Entry::getValue).toList(),
                found.size() > limit ? found.get(limit - 1).getKey() : null);
    }

    public List<Total> totals(String tenant, Instant from, Instant to) {
        return database.read(sql -> totals.sum(sql, tenant, Micros.of(from), Micros.of(to))
                .map((row, unused) -> new Total(row.getString("feature"), credits(row), row.getLong("requests")))
                .list());
    }

    /** For a timed job. Totals are exact without it, but slower with each row. */
    public void catchUp() {
        totals.catchUp();
    }

    private static BigDecimal credits(ResultSet row) throws SQLException {
        BigDecimal credits =
                BigDecimal.valueOf(row.getLong("millicredits"), STORED_DECIMALS).stripTrailingZeros();
        return credits.setScale(Math.max(1, credits.scale()));
    }
}

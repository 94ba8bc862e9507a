package in.casmail.storage.tenant;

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
import org.jdbi.v3.core.Handle;

/** Credits used by each tenant. They are counted, never limited. */
public final class UsageLog {
    public static final String MAIL_FEATURE = "inbound_email";
    public static final Duration KEPT_FOR = Duration.ofDays(400);
    private static final BigDecimal MAIL_CREDITS = new BigDecimal("0.2");
    private static final int STORED_DECIMALS = 3;
    private static final String IN_PERIOD = " FROM usage_log WHERE tenant = ? AND used_at >= ? AND used_at <= ?";

    private final Database database;
    private final Clock clock;

    public UsageLog(Database database, Clock clock) {
        this.database = database;
        this.clock = clock;
    }

    /** One feature's use in a period. */
    public record Total(String feature, BigDecimal credits, long requests) {}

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
        return database.read(sql -> sql.select(
                        "SELECT request_id, feature, path, status_code, millicredits, used_at" + IN_PERIOD
                                + " ORDER BY used_at DESC LIMIT ?",
                        tenant,
                        Micros.of(from),
                        Micros.of(to),
                        limit)
                .map((row, unused) -> new Usage(
                        row.getString("request_id"),
                        row.getString("feature"),
                        row.getString("path"),
                        row.getInt("status_code"),
                        credits(row),
                        Micros.read(row, "used_at")))
                .list());
    }

    public List<Total> totals(String tenant, Instant from, Instant to) {
        return database.read(sql -> sql.select(
                        "SELECT feature, sum(millicredits) AS millicredits, count(*) AS requests" + IN_PERIOD
                                + " GROUP BY feature ORDER BY feature",
                        tenant,
                        Micros.of(from),
                        Micros.of(to))
                .map((row, unused) -> new Total(row.getString("feature"), credits(row), row.getLong("requests")))
                .list());
    }

    private static BigDecimal credits(ResultSet row) throws SQLException {
        BigDecimal credits =
                BigDecimal.valueOf(row.getLong("millicredits"), STORED_DECIMALS).stripTrailingZeros();
        return credits.setScale(Math.max(1, credits.scale()));
    }
}

package in.casmail.storage.feed;

import static java.util.Objects.requireNonNullElse;

import in.casmail.storage.file.FileState;
import in.casmail.storage.sql.Micros;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jdbi.v3.core.Handle;

/** One batch's additions to the counts of files and refused mails, by tenant and UTC day. */
final class DailyOutcomes {
    static final String REJECTED = "rejected";
    static final List<String> NAMES = List.of("ok", "mismatch", "password_required", "failed", REJECTED);

    private final Map<Key, Long> counts = new HashMap<>();

    private record Key(String tenant, Instant day, String outcome) {}

    static String of(FileState state) {
        return requireNonNullElse(state.reconciliationLabel(), state.parseLabel());
    }

    void count(String tenant, Instant at, String outcome) {
        counts.merge(new Key(tenant, at.truncatedTo(ChronoUnit.DAYS), outcome), 1L, Long::sum);
    }

    void store(Handle sql) {
        counts.forEach((key, count) -> sql.execute("""
                INSERT INTO daily_outcomes (tenant, day_start, outcome, total) VALUES (?, ?, ?, ?)
                ON CONFLICT (tenant, day_start, outcome) DO UPDATE SET total = daily_outcomes.total + excluded.total""", key.tenant(), Micros.of(key.day()), key.outcome(), count));
    }

    /** Each day from {@code first} to {@code last}, with each outcome. */
    static Map<LocalDate, Map<String, Long>> read(Handle sql, String tenant, LocalDate first, LocalDate last) {
        Map<Key, Long> stored = sql.select(
                        "SELECT day_start, outcome, total FROM daily_outcomes WHERE tenant = ? AND day_start >= ?",
                        tenant,
                        Micros.of(startOf(first)))
                .map((row, unused) -> Map.entry(
                        new Key(tenant, Micros.read(row, "day_start"), row.getString("outcome")), row.getLong("total")))
                .collectToMap(Map.Entry::getKey, Map.Entry::getValue);
        Map<LocalDate, Map<String, Long>> days = new LinkedHashMap<>();
        first.datesUntil(last.plusDays(1)).forEach(day -> {
            Map<String, Long> counts = new LinkedHashMap<>();
            NAMES.forEach(name -> counts.put(name, stored.getOrDefault(new Key(tenant, startOf(day), name), 0L)));
            days.put(day, counts);
        });
        return days;
    }

    private static Instant startOf(LocalDate day) {
        return day.atStartOfDay(ZoneOffset.UTC).toInstant();
    }
}

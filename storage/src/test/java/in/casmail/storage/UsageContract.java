package in.casmail.storage;

import static org.assertj.core.api.Assertions.assertThat;

import in.casmail.storage.tenant.Usage;
import in.casmail.storage.tenant.UsageLog;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** Totals of usage, which are partly added up in advance. */
abstract class UsageContract extends StorageFixture {
    @Test
    void anyPeriodsTotalIsThatOfItsRowsHoweverManyAreAddedUp() {
        var random = new Random(7);
        Instant start = clock.instant().truncatedTo(ChronoUnit.HOURS);
        // On a coarse grid, so that rows and periods often begin exactly on the hour.
        Supplier<Instant> anyTime = () -> start.plus(Duration.ofMinutes(20L * random.nextInt(13)));
        List<Instant> used = new ArrayList<>();
        for (int round = 0; round < 4; round++) {
            storage.usage().catchUp();
            for (int row = 0; row < 8; row++) {
                var usage = new Usage("req_1", "smart_parser", "/", 200, new BigDecimal("0.2"), anyTime.get());
                storage.usage().add(row == 0 ? "other" : "default", usage);
                if (row > 0) {
                    used.add(usage.at());
                }
            }
            for (int period = 0; period < 30; period++) {
                Instant from = anyTime.get();
                Instant to = anyTime.get();
                long rows = used.stream()
                        .filter(at -> !at.isBefore(from) && !at.isAfter(to))
                        .count();

                assertThat(storage.usage().totals("default", from, to))
                        .as("%s to %s", from, to)
                        .isEqualTo(
                                rows == 0
                                        ? List.of()
                                        : List.of(new UsageLog.Total(
                                                "smart_parser", BigDecimal.valueOf(2 * rows, 1), rows)));
            }
        }
        assertThat(rows("usage_log WHERE counted")).isEqualTo(24);
    }
}

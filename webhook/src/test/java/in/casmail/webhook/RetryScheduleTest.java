package in.casmail.webhook;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RetryScheduleTest {
    private static final Instant NOW = Instant.parse("2026-03-01T10:00:00Z");

    private static RetrySchedule schedule(double random) {
        return new RetrySchedule(Duration.ofSeconds(5), () -> random);
    }

    @ParameterizedTest
    @CsvSource({"0.5, 39", "0, 33", "1, 45"})
    void allAttemptsFitInAFilesLifetime(double random, long hours) {
        Instant last = NOW;
        for (int attempt = 1; attempt < RetrySchedule.ATTEMPTS; attempt++) {
            last = schedule(random).next(attempt, null, last).orElseThrow();
        }

        assertThat(Duration.between(NOW, last).toHours()).isEqualTo(hours);
        assertThat(schedule(random).next(RetrySchedule.ATTEMPTS, null, last)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "120 | 120",
                "Sun, 01 Mar 2026 10:05:00 GMT | 300",
                "1 | 5",
                "soon | 5",
                "-9 | 5",
                "999999999 | 21600"
            })
    void retryAfterLengthensTheWaitWithinReason(String header, long seconds) {
        assertThat(schedule(0.5).next(1, header, NOW)).hasValue(NOW.plusSeconds(seconds));
    }
}

package in.casmail.webhook;

import static java.util.Objects.requireNonNullElse;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/** When a failed webhook is tried again. From a base of 5 s, the attempts span about 40 hours. */
public final class RetrySchedule {
    static final int ATTEMPTS = 22;

    private static final long LARGEST_MULTIPLE = 2_700;
    private static final double JITTER = 0.15;

    /** A receiver that asks for more would otherwise be tried only after its files have expired. */
    private static final Duration LONGEST_RETRY_AFTER = Duration.ofHours(6);

    private final Duration base;
    private final DoubleSupplier random;

    public RetrySchedule(Duration base) {
        this(base, () -> ThreadLocalRandom.current().nextDouble());
    }

    RetrySchedule(Duration base, DoubleSupplier random) {
        this.base = base;
        this.random = random;
    }

    /** Empty after the last attempt. {@code retryAfter} is the receiver's header, and can only lengthen the wait. */
    Optional<Instant> next(int failedAttempt, @Nullable String retryAfter, Instant now) {
        if (failedAttempt >= ATTEMPTS) {
            return Optional.empty();
        }
        long multiple = Math.min(1L << (failedAttempt - 1), LARGEST_MULTIPLE);
        double jitter = 1 + JITTER * (2 * random.getAsDouble() - 1);
        Duration backOff = Duration.ofMillis(Math.round(jitter * (double) (base.toMillis() * multiple)));
        Duration asked = Collections.min(List.of(asked(retryAfter, now), LONGEST_RETRY_AFTER));
        return Optional.of(now.plus(Collections.max(List.of(backOff, asked))));
    }

    /** Seconds or a date (RFC 9110 section 10.2.3). */
    private static Duration asked(@Nullable String retryAfter, Instant now) {
        String value = requireNonNullElse(retryAfter, "0").strip();
        if (value.matches("\\d{1,15}")) {
            return Duration.ofSeconds(Long.parseLong(value));
        }
        try {
            return Duration.between(now, DateTimeFormatter.RFC_1123_DATE_TIME.parse(value, Instant::from));
        } catch (DateTimeException e) {
            return Duration.ZERO;
        }
    }
}

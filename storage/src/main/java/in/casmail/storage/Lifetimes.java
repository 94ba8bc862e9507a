package in.casmail.storage;

import java.time.Duration;

/**
 * How long things are kept.
 *
 * @param file a file at an address with a callback, from its publication
 * @param session an address without a callback, from its creation or last poll
 * @param untilInactive time without mail after which an address counts as inactive
 */
public record Lifetimes(Duration file, Duration session, Duration untilInactive) {
    public static final Lifetimes DEFAULT =
            new Lifetimes(Duration.ofHours(48), Duration.ofMinutes(30), Duration.ofDays(30));
}

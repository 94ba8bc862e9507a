package in.casmail.storage;

import in.casmail.storage.address.AddressOptions;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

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

    /** The longest that a link to a file lasts at an address with {@code keepDays}. */
    public static final Duration LINK = Duration.ofHours(48);

    /** When a file that is published now ends. Null when it lives as long as its address. */
    public @Nullable Instant endOfFile(AddressOptions options, Instant now) {
        if (options.keepDays() != null) {
            return now.plus(Duration.ofDays(options.keepDays()));
        }
        return options.callbackUrl() == null ? null : now.plus(file);
    }

    /** When an address with these options ends, unless it is polled. Null when it lasts. */
    public @Nullable Instant endOfAddress(AddressOptions options, Instant now) {
        return options.lasts() ? null : now.plus(session);
    }
}

package in.casmail.storage.feed;

import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What listed events must have. A null allows any; {@code forwardedBy} matches in any case.
 *
 * @param unresolved only the latest attempts of webhooks that are still failing and can be replayed
 */
public record EventFilter(
        @Nullable String reference,
        @Nullable String forwardedBy,
        @Nullable String type,
        @Nullable String reason,
        @Nullable String outcome,
        boolean unresolved) {
    public static final EventFilter NONE = new EventFilter(null, null, null, null, null, false);

    /** Whether it asks for what belongs to two types, which a search would find out only at the feed's end. */
    boolean contradictsItself() {
        return Stream.of(
                                type,
                                reason == null ? null : "rejected",
                                outcome != null || unresolved ? "webhook_attempt" : null)
                        .filter(Objects::nonNull)
                        .distinct()
                        .count()
                > 1;
    }
}

package in.casmail.storage.address;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What an address's owner chooses and can read back.
 *
 * @param allowedSources issuers in lower case, such as {@code cams}; empty allows all
 * @param keepDays how long its files last; null leaves that to the callback or the session
 */
public record AddressOptions(
        @Nullable String callbackUrl,
        List<String> allowedSources,
        @Nullable String reference,
        Map<String, String> metadata,
        boolean paused,
        boolean requireDkim,
        @Nullable Integer keepDays) {
    public static final AddressOptions DEFAULT = new AddressOptions(null, List.of(), null, Map.of(), false, false);

    public AddressOptions(
            @Nullable String callbackUrl,
            List<String> allowedSources,
            @Nullable String reference,
            Map<String, String> metadata,
            boolean paused,
            boolean requireDkim) {
        this(callbackUrl, allowedSources, reference, metadata, paused, requireDkim, null);
    }

    /** Whether the address lives until it is deleted. */
    public boolean lasts() {
        return callbackUrl != null || keepDays != null;
    }

    public boolean allows(String casType) {
        return allowedSources.isEmpty() || allowedSources.contains(casType);
    }
}

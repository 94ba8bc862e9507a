package in.casmail.storage.tenant;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a key, which is not the key itself.
 *
 * @param masked its first and last four characters
 * @param operator whether it is the operator's key, which may also read metrics
 */
public record ApiKey(
        String id,
        String tenant,
        String masked,
        boolean operator,
        Instant createdAt,
        @Nullable Instant revokedAt) {
    public static final String DEFAULT_TENANT = "default";

    public boolean isRevoked() {
        return revokedAt != null;
    }
}

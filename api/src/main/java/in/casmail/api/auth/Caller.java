package in.casmail.api.auth;

import in.casmail.storage.address.Reach;
import in.casmail.storage.tenant.ApiKey;
import org.jspecify.annotations.Nullable;

/**
 * Whoever presented a working key or token.
 *
 * @param token null when the key itself was presented
 */
public record Caller(ApiKey key, @Nullable AccessToken token, Reach reach) {
    public String tenant() {
        return key.tenant();
    }
}

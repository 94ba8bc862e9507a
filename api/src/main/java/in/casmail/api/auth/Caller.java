package in.casmail.api.auth;

import in.casmail.storage.address.Address;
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

    /** Null unless a narrow token was presented. */
    public @Nullable FixedAddress fixedAddress() {
        return token == null ? null : token.address();
    }

    /** A narrow token deletes only an address that it made and that does not last. */
    public boolean mayDelete(Address address) {
        return token == null
                || token.address() == null
                || (token.id().equals(address.tokenId()) && !address.options().lasts());
    }
}

package in.casmail.api.auth;

import in.casmail.api.values.TokenScope;
import in.casmail.storage.address.Reach;
import in.casmail.storage.secret.Ids;
import in.casmail.storage.secret.Vault;
import in.casmail.storage.tenant.ApiKey;
import in.casmail.storage.tenant.ApiKeys;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns the value of {@code x-api-key} into a caller, and makes access tokens. */
public final class Authenticator {
    private final ApiKeys keys;
    private final Vault vault;
    private final TokenScope scope;
    private final Clock clock;

    /** What a credential is worth. */
    public sealed interface Verdict {
        record Valid(Caller caller) implements Verdict {}

        record Invalid(String why) implements Verdict {}
    }

    public Authenticator(ApiKeys keys, Vault vault, TokenScope scope, Clock clock) {
        this.keys = keys;
        this.vault = vault;
        this.scope = scope;
        this.clock = clock;
    }

    public Verdict check(String credential) {
        if (credential.startsWith(AccessToken.PREFIX)) {
            return checkToken(credential);
        }
        return keys.find(credential)
                .<Verdict>map(key -> new Verdict.Valid(new Caller(key, null, Reach.wholeTenant(key.tenant()))))
                .orElse(new Verdict.Invalid("Invalid API key"));
    }

    private Verdict checkToken(String credential) {
        AccessToken token = AccessToken.decode(credential, vault).orElse(null);
        if (token == null) {
            return new Verdict.Invalid("Invalid token");
        }
        if (!clock.instant().isBefore(token.expiresAt())) {
            return new Verdict.Invalid("Token has expired");
        }
        return keys.findById(token.keyId())
                .<Verdict>map(key -> new Verdict.Valid(new Caller(key, token, reach(key, token))))
                .orElse(new Verdict.Invalid("The token's API key was revoked"));
    }

    private Reach reach(ApiKey key, AccessToken token) {
        return scope == TokenScope.TENANT && token.address() == null
                ? Reach.wholeTenant(key.tenant())
                : new Reach(key.tenant(), token.id(), token.addressIds());
    }

    public String issueToken(ApiKey key, Duration validity, List<String> addressIds, @Nullable FixedAddress address) {
        return new AccessToken(Ids.random(""), key.id(), clock.instant().plus(validity), addressIds, address)
                .encode(vault);
    }
}

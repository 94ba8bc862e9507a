package in.casmail.api.auth;

import in.casmail.api.values.TokenScope;
import in.casmail.storage.secret.Vault;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A short-lived stand-in for a key. It is signed, not stored. */
public record AccessToken(String id, String keyId, Instant expiresAt, List<String> addressIds) {
    public static final String PREFIX = TokenScope.TOKEN_PREFIX;

    private static final String PURPOSE = "access token";
    private static final int FIXED_PARTS = 3;

    /** The parts hold only letters, digits and underscores, and are joined by hyphens. */
    String encode(Vault vault) {
        List<String> parts = new ArrayList<>(List.of(id, keyId, Long.toString(expiresAt.getEpochSecond())));
        parts.addAll(addressIds);
        String claims = PREFIX + String.join("-", parts);
        return claims + "-" + vault.sign(PURPOSE, claims);
    }

    /** Empty unless this installation made it. It may have expired. */
    static Optional<AccessToken> decode(String token, Vault vault) {
        int cut = token.lastIndexOf('-');
        if (cut < 0 || !vault.verifies(PURPOSE, token.substring(0, cut), token.substring(cut + 1))) {
            return Optional.empty();
        }
        List<String> parts = List.of(token.substring(PREFIX.length(), cut).split("-", -1));
        Instant expiresAt = Instant.ofEpochSecond(Long.parseLong(parts.get(2)));
        return Optional.of(
                new AccessToken(parts.get(0), parts.get(1), expiresAt, parts.subList(FIXED_PARTS, parts.size())));
    }
}

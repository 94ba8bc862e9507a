package in.casmail.api.auth;

import in.casmail.api.values.TokenScope;
import in.casmail.storage.secret.Vault;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A short-lived stand-in for a key. It is signed, not stored.
 *
 * @param address null unless the token is narrow
 */
public record AccessToken(
        String id,
        String keyId,
        Instant expiresAt,
        List<String> addressIds,
        @Nullable FixedAddress address) {
    public static final String PREFIX = TokenScope.TOKEN_PREFIX;

    private static final String PURPOSE = "access token";

    /** Apart, so that a node too old to know a narrow token refuses it instead of taking it for a wide one. */
    private static final String NARROW_PURPOSE = "narrow access token";

    private static final int FIXED_PARTS = 3;

    /** The parts hold no hyphens, and are joined by them. A narrow token's last is its address. */
    String encode(Vault vault) {
        List<String> parts = new ArrayList<>(List.of(id, keyId, Long.toString(expiresAt.getEpochSecond())));
        parts.addAll(addressIds);
        if (address != null) {
            parts.add(address.seal(vault, id));
        }
        String claims = PREFIX + String.join("-", parts);
        return claims + "-" + vault.sign(address == null ? PURPOSE : NARROW_PURPOSE, claims);
    }

    /** Empty unless this installation made it. It may have expired. */
    static Optional<AccessToken> decode(String token, Vault vault) {
        int cut = token.lastIndexOf('-');
        String claims = token.substring(0, Math.max(0, cut));
        String signature = token.substring(cut + 1);
        boolean narrow = vault.verifies(NARROW_PURPOSE, claims, signature);
        if (!narrow && !vault.verifies(PURPOSE, claims, signature)) {
            return Optional.empty();
        }
        List<String> parts = List.of(claims.substring(PREFIX.length()).split("-", -1));
        int endOfIds = parts.size() - (narrow ? 1 : 0);
        return Optional.of(new AccessToken(
                parts.get(0),
                parts.get(1),
                Instant.ofEpochSecond(Long.parseLong(parts.get(2))),
                parts.subList(FIXED_PARTS, endOfIds),
                narrow ? FixedAddress.open(vault, parts.get(0), parts.get(endOfIds)) : null));
    }
}

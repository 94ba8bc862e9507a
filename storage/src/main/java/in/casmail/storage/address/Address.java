package in.casmail.storage.address;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A live inbound address.
 *
 * @param localPart the alias, or else the id
 * @param tokenId the access token that created it, if one did
 * @param expiresAt null when it lasts until it is deleted
 */
public record Address(
        String id,
        String tenant,
        String localPart,
        @Nullable String tokenId,
        AddressOptions options,
        boolean inactive,
        Instant createdAt,
        Instant updatedAt,
        @Nullable Instant expiresAt) {}

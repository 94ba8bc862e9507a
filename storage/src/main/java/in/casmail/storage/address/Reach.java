package in.casmail.storage.address;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The addresses that a caller may see.
 *
 * @param tokenId null for all of the tenant's; otherwise only those made with this token, and the named ones
 */
public record Reach(String tenant, @Nullable String tokenId, List<String> namedIds) {
    public static Reach wholeTenant(String tenant) {
        return new Reach(tenant, null, List.of());
    }

    public boolean covers(Address address) {
        return tenant.equals(address.tenant())
                && (tokenId == null || tokenId.equals(address.tokenId()) || namedIds.contains(address.id()));
    }
}

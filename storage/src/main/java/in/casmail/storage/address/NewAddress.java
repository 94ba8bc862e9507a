package in.casmail.storage.address;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What it takes to create an address. The alias is in lower case. */
public record NewAddress(
        String tenant,
        @Nullable String tokenId,
        @Nullable String alias,
        AddressOptions options,
        List<String> pdfPasswords) {
    @Override
    public String toString() {
        return "NewAddress[tenant=" + tenant + "]";
    }
}

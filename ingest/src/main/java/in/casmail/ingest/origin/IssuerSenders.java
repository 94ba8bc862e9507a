package in.casmail.ingest.origin;

import in.casmail.ingest.mime.Addresses;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The addresses that statements come from. Only a whole address matches. */
public final class IssuerSenders {
    private static final Map<String, String> BUILT_IN = Map.of(
            "ecas@cdslstatement.com", "cdsl",
            "nsdl-cas@nsdl.co.in", "nsdl",
            "donotreply@camsonline.com", "cams",
            "samfs@kfintech.com", "kfintech");

    private final Map<String, String> issuers = new HashMap<>(BUILT_IN);

    /**
     * The built-in senders, and more.
     *
     * @param extra from an address to {@code cdsl}, {@code nsdl}, {@code cams} or {@code kfintech}
     * @throws IllegalArgumentException if an entry is anything else
     */
    public IssuerSenders(Map<String, String> extra) {
        extra.forEach((address, issuer) -> {
            if (!address.matches("[\\w.+=-]+@[\\w-]+(\\.[\\w-]+)+")) {
                throw new IllegalArgumentException("'" + address + "' is not a whole mail address");
            }
            if (!BUILT_IN.containsValue(issuer)) {
                throw new IllegalArgumentException("'" + issuer + "' is not cdsl, nsdl, cams or kfintech");
            }
            issuers.put(Addresses.lowerCase(address), issuer);
        });
    }

    Optional<String> issuerOf(String address) {
        return Optional.ofNullable(issuers.get(address));
    }

    boolean contains(String address) {
        return issuers.containsKey(address);
    }
}

package in.casmail.ingest.origin;

import in.casmail.ingest.mime.Addresses;
import in.casmail.ingest.mime.Headers;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Finds the mailbox that handed a mail over. It is a claim, not a proof. */
final class Forwarders {
    private static final String RESENT_FROM = "Resent-From";

    /** In each, the first address is the investor's. */
    private static final List<String> RELAY_HEADERS = List.of(
            "X-Forwarded-For", // Gmail. Web proxies put an IP address under the same name.
            RESENT_FROM,
            "X-MS-Exchange-Inbox-Rules-Loop",
            "X-MS-Exchange-ForwardingLoop",
            "X-Sieve-Redirected-From",
            "X-Yahoo-Forwarded");

    private Forwarders() {}

    static Optional<String> of(Headers outer, IssuerSenders issuers, Predicate<String> isOurs) {
        Optional<String> from = outer.addresses("From").stream().findFirst();
        return lastRelay(outer)
                .or(() -> from.filter(address -> !issuers.contains(address)))
                .or(() -> outer.addresses("To").stream().filter(isOurs.negate()).findFirst())
                .or(() -> from);
    }

    private static Optional<String> lastRelay(Headers outer) {
        return outer.fields().stream()
                .filter(field -> RELAY_HEADERS.stream().anyMatch(field::is))
                .map(field -> field.is(RESENT_FROM) ? field.addresses() : Addresses.inText(field.value()))
                .flatMap(List::stream)
                .findFirst();
    }
}

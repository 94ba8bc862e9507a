package in.casmail.ingest.origin;

import in.casmail.ingest.mime.Addresses;
import in.casmail.ingest.mime.Headers;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Knows bounces and automatic answers. */
final class AutoReplies {
    private static final String MAILER_DAEMON = "mailer-daemon";
    private static final Set<String> BOUNCERS = Set.of(MAILER_DAEMON, "postmaster");

    /** A header, and how its value starts. Issuers and forwarding rules set the other marks of automatic mail. */
    private static final Map<String, String> MARKS = Map.of(
            "Auto-Submitted", "auto-replied",
            "Precedence", "auto_reply",
            "X-Autoreply", "",
            "X-Autorespond", "");

    private AutoReplies() {}

    static boolean isOne(Headers headers, Optional<String> envelopeSender, IssuerSenders issuers) {
        // Some redirects send with an empty envelope sender too, but a bounce is never from an issuer.
        boolean fromIssuer = headers.author().filter(issuers::contains).isPresent();
        return (!fromIssuer
                        && envelopeSender.filter(AutoReplies::isBounceSender).isPresent())
                || headers.mediaType().equals("multipart/report")
                || headers.addresses("From").stream()
                        .map(Addresses::localPartOf)
                        .anyMatch(BOUNCERS::contains)
                || MARKS.entrySet().stream().anyMatch(mark -> has(headers, mark.getKey(), mark.getValue()));
    }

    /** Not enough to refuse a statement, but enough not to bounce a mail that holds no PDF. */
    static boolean isGenerated(Headers headers) {
        return has(headers, "Auto-Submitted", "auto-generated");
    }

    private static boolean isBounceSender(String envelopeSender) {
        return envelopeSender.isEmpty() || Addresses.localPartOf(envelopeSender).equalsIgnoreCase(MAILER_DAEMON);
    }

    private static boolean has(Headers headers, String name, String start) {
        return headers.all(name).stream()
                .anyMatch(field -> field.value().toLowerCase(Locale.ROOT).startsWith(start));
    }
}

package in.casmail.ingest.origin;

import in.casmail.ingest.mime.Unopened;
import in.casmail.ingest.spool.SpooledBytes;
import java.util.List;
import java.util.Optional;

/** What a mail turned out to be, before any address's own rules apply. */
public sealed interface Reading {
    /** A PDF from an issuer. Copies of the same bytes in one mail share one {@code bytes} object. */
    record Statement(Origin origin, Optional<String> fileName, SpooledBytes bytes) {}

    /** At least one statement, in the mail's order. */
    record Statements(List<Statement> statements, String forwardedBy, Optional<String> messageId) implements Reading {}

    /** A mail provider asks whether it may forward mail here. */
    record Confirmation(String sender, Optional<String> code, Optional<String> url) implements Reading {}

    /** A bounce or an automatic answer. */
    record AutoReply(Optional<String> sender) implements Reading {}

    /** An issuer's mail that holds no PDF. */
    record NoPdf(String sender, Optional<Unopened> unopened) implements Reading {}

    /** No issuer anywhere. The sender is the likeliest first author. */
    record UnknownSender(Optional<String> sender, Optional<Unopened> unopened) implements Reading {}

    /** Past the limit that the sentence names. */
    record TooLarge(String limit) implements Reading {}
}

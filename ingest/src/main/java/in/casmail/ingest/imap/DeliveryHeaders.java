package in.casmail.ingest.imap;

import in.casmail.ingest.mime.Addresses;
import in.casmail.ingest.mime.Headers;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Recovers a mail's envelope, which IMAP does not have, from its headers. */
final class DeliveryHeaders {
    /** Each server that delivers a mail puts these on top, so the topmost is the latest. */
    private static final List<String> FROM_THE_ENVELOPE = List.of("Delivered-To", "X-Original-To", "Envelope-To");

    private static final List<String> OTHERS_IN_ORDER = List.of("X-Forwarded-To", "Resent-To", "To", "Cc");
    private static final Pattern FOR_CLAUSE = Pattern.compile("(?i)\\sfor\\s++(\\S++)");
    private static final int MAX_RECIPIENTS = 200;

    private DeliveryHeaders() {}

    /** The likeliest first. */
    static List<String> recipients(Headers headers) {
        Stream<String> fromTheEnvelope = headers.fields().stream()
                .filter(field -> FROM_THE_ENVELOPE.stream().anyMatch(field::is))
                .flatMap(field -> field.addresses().stream());
        Stream<String> others = OTHERS_IN_ORDER.stream().flatMap(name -> headers.addresses(name).stream());
        Stream<String> receivedFor = headers.all("Received").stream()
                .flatMap(field -> FOR_CLAUSE.matcher(field.value()).results())
                .flatMap(clause -> Addresses.inText(clause.group(1)).stream());
        return Stream.concat(Stream.concat(fromTheEnvelope, others), receivedFor)
                .distinct()
                .limit(MAX_RECIPIENTS)
                .toList();
    }

    /** An empty string for a bounce. */
    static Optional<String> sender(Headers headers) {
        return headers.value("Return-Path").filter(path -> !path.isEmpty()).map(path -> path.replaceAll("[<>\\s]", ""));
    }
}

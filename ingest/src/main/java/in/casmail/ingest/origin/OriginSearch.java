package in.casmail.ingest.origin;

import in.casmail.ingest.mime.BodyText;
import in.casmail.ingest.mime.Mail;
import in.casmail.ingest.origin.Origin.FoundIn;
import java.io.IOException;
import java.util.Optional;

/** The search for one mail's origin: in its header, then its text parts, then its HTML parts. */
final class OriginSearch {
    private final Mail mail;
    private final IssuerSenders issuers;
    private final String subject;
    private Optional<Origin> origin = Optional.empty();
    private Optional<String> senderFound = Optional.empty();

    private OriginSearch(Mail mail, IssuerSenders issuers) {
        this.mail = mail;
        this.issuers = issuers;
        this.subject = mail.headers().subject();
    }

    static OriginSearch in(Mail mail, IssuerSenders issuers) throws IOException {
        var search = new OriginSearch(mail, issuers);
        mail.headers().author().ifPresent(author -> search.consider(author, FoundIn.FROM));
        mail.headers()
                .soleAddress("X-Original-From")
                .ifPresent(author -> search.consider(author, FoundIn.ORIGINAL_FROM));
        search.readTexts(/* html= */ false);
        search.readTexts(/* html= */ true);
        return search;
    }

    Optional<Origin> origin() {
        return origin;
    }

    /** The issuer; else the last sender quoted, who in a forward of a forward is the first author; else the author. */
    Optional<String> senderFound() {
        return senderFound;
    }

    private void readTexts(boolean html) throws IOException {
        for (BodyText text : mail.texts()) {
            if (origin.isEmpty() && text.isHtml() == html) {
                QuotedBlocks.read(subject, text, sender -> consider(sender, FoundIn.QUOTED_BLOCK));
            }
        }
    }

    private void consider(String sender, FoundIn foundIn) {
        if (origin.isEmpty()) {
            senderFound = Optional.of(sender);
            origin = issuers.issuerOf(sender).map(issuer -> new Origin(mail, issuer, sender, foundIn));
        }
    }
}

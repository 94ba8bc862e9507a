package in.casmail.ingest.origin;

import in.casmail.ingest.mime.Addresses;
import in.casmail.ingest.mime.Entity;
import in.casmail.ingest.mime.Headers;
import in.casmail.ingest.mime.LimitExceededException;
import in.casmail.ingest.mime.Mail;
import in.casmail.ingest.mime.MailContents;
import in.casmail.ingest.mime.MailContents.Pdf;
import in.casmail.ingest.mime.MimeLimits;
import in.casmail.ingest.mime.Unopened;
import in.casmail.ingest.origin.Reading.Confirmation;
import in.casmail.ingest.origin.Reading.Statement;
import in.casmail.ingest.spool.Spool;
import in.casmail.ingest.spool.SpooledBytes;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.function.Predicate;

/** Decides what a mail is. Thread-safe. */
public final class MailReader {
    /** Reading keeps a processor busy and can take a few MiB, so more at once would only cost memory. */
    private static final int READS_AT_ONCE = 8;

    private final IssuerSenders issuers;
    private final MimeLimits limits;
    private final Predicate<String> isOurs;
    private final Semaphore turns = new Semaphore(READS_AT_ONCE, true);

    public MailReader(IssuerSenders issuers, MimeLimits limits, Predicate<String> isOurs) {
        this.issuers = issuers;
        this.limits = limits;
        this.isOurs = isOurs;
    }

    /**
     * Reads a mail. Whatever its bytes are, the answer is a reading, which can be used while the scope is open.
     *
     * @param envelopeSender an empty string for a bounce's {@code <>}, and absent when it is not known
     * @throws IOException only when the spool fails
     */
    public Reading read(SpooledBytes mail, Optional<String> envelopeSender, Spool.Scope scope) throws IOException {
        turns.acquireUninterruptibly();
        try {
            return decide(mail, envelopeSender, scope);
        } catch (LimitExceededException e) {
            return new Reading.TooLarge(Objects.requireNonNull(e.getMessage()));
        } finally {
            turns.release();
        }
    }

    /** Who handed the mail over, whatever it turned out to be. */
    public Optional<String> forwarderOf(SpooledBytes mail, Optional<String> envelopeSender) throws IOException {
        turns.acquireUninterruptibly();
        try {
            return forwarderIn(Entity.flat(mail.open()).headers(), envelopeSender);
        } catch (LimitExceededException unreadableHeader) {
            return forwarderIn(new Headers(List.of()), envelopeSender);
        } finally {
            turns.release();
        }
    }

    private Optional<String> forwarderIn(Headers outer, Optional<String> envelopeSender) {
        return Forwarders.of(outer, issuers, isOurs)
                .or(() -> envelopeSender.flatMap(
                        sender -> Addresses.inText(sender).stream().findFirst()));
    }

    private Reading decide(SpooledBytes mail, Optional<String> envelopeSender, Spool.Scope scope)
            throws IOException, LimitExceededException {
        Headers headers = Entity.flat(mail.open()).headers();
        if (headers.author().filter(Confirmations::mayComeFrom).isPresent()) {
            Optional<Confirmation> confirmation =
                    Confirmations.in(MailContents.of(mail, limits, scope).outer());
            if (confirmation.isPresent()) {
                return confirmation.get();
            }
        }
        // The body stays unread: a bounce can return a whole statement, or a mail that is past the limits.
        if (AutoReplies.isOne(headers, envelopeSender, issuers)) {
            return new Reading.AutoReply(headers.author());
        }
        return findStatements(MailContents.of(mail, limits, scope), envelopeSender);
    }

    private Reading findStatements(MailContents contents, Optional<String> envelopeSender) throws IOException {
        Map<Mail, OriginSearch> searches = new LinkedHashMap<>();
        for (Mail mail : contents.mails()) {
            searches.put(mail, OriginSearch.in(mail, issuers));
        }
        List<Statement> statements = new ArrayList<>();
        for (Pdf pdf : contents.pdfs()) {
            Objects.requireNonNull(searches.get(pdf.mail()))
                    .origin()
                    .ifPresent(origin -> statements.add(new Statement(origin, pdf.fileName(), pdf.bytes())));
        }
        if (statements.isEmpty()) {
            return whyNone(contents, searches);
        }
        Headers outer = contents.outer().headers();
        String forwardedBy = forwarderIn(outer, envelopeSender).orElse("");
        return new Reading.Statements(
                statements, forwardedBy, outer.value("Message-ID").filter(id -> !id.isBlank()));
    }

    private static Reading whyNone(MailContents contents, Map<Mail, OriginSearch> searches) {
        Optional<Origin> origin = searches.values().stream()
                .flatMap(search -> search.origin().stream())
                .findFirst();
        Optional<Unopened> unopened = contents.unopened().stream().min(Comparator.comparing(Unopened::kind));
        if (origin.isPresent()) {
            return new Reading.NoPdf(origin.get().sender(), unopened);
        }
        Headers outer = contents.outer().headers();
        boolean mayHoldPdf = !contents.pdfs().isEmpty()
                || unopened.filter(file -> file.kind() == Unopened.Kind.ENCRYPTED)
                        .isPresent();
        // A forwarding rule marks its mail as generated too, and its statement must not vanish behind a 250.
        if (AutoReplies.isGenerated(outer) && !mayHoldPdf) {
            return new Reading.AutoReply(outer.author());
        }
        Mail likeliest = contents.pdfs().isEmpty()
                ? contents.mails().get(contents.mails().size() - 1)
                : contents.pdfs().get(0).mail();
        return new Reading.UnknownSender(
                Objects.requireNonNull(searches.get(likeliest)).senderFound().or(outer::author), unopened);
    }
}

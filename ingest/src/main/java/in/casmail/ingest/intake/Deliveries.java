package in.casmail.ingest.intake;

import in.casmail.ingest.dkim.DkimResult;
import in.casmail.ingest.origin.Reading;
import in.casmail.ingest.origin.Reading.Statement;
import in.casmail.storage.Storage;
import in.casmail.storage.address.Address;
import in.casmail.storage.event.Event;
import in.casmail.storage.file.Inbox;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** Applies one address's rules to a mail that has been read, and stores its PDFs or an event that says why not. */
final class Deliveries {
    private final Storage storage;

    Deliveries(Storage storage) {
        this.storage = storage;
    }

    Verdict deliver(Submission submission, Address address) throws IOException {
        List<Statement> allowed = submission.statements().stream()
                .filter(statement -> address.options().allows(statement.origin().issuer()))
                .toList();
        if (allowed.isEmpty()) {
            String wanted = address.options().allowedSources().stream()
                    .map(source -> source.toUpperCase(Locale.ROOT))
                    .collect(Collectors.joining(" or "));
            String advice = "Please forward your statement from " + wanted + ".";
            return refuse(address, Outcome.SOURCE_NOT_ALLOWED.verdict(advice), submission.statements(), submission);
        }
        if (!address.options().requireDkim()) {
            return store(submission, allowed, address);
        }
        List<Statement> signed = new ArrayList<>();
        for (Statement statement : allowed) {
            DkimResult proof = submission.proofOf(statement);
            if (proof == DkimResult.KEY_UNAVAILABLE) {
                // Taking the other PDFs now would lose this one for good.
                return Outcome.DNS_FAILURE.verdict();
            }
            if (proof == DkimResult.VERIFIED) {
                signed.add(statement);
            }
        }
        return signed.isEmpty()
                ? refuse(address, Outcome.DKIM_REQUIRED.verdict(), allowed, submission)
                : store(submission, signed, address);
    }

    /** For every reading but that of statements. */
    Verdict report(Reading reading, Optional<String> forwarder, Address address) {
        return reading instanceof Reading.Confirmation confirmation
                ? passOn(confirmation, address)
                : refuse(address, refusalOf(reading), forwarder);
    }

    /** Before the mail is known. */
    Verdict refuseAsPaused(Address address) {
        return refuse(address, Refusal.of(Outcome.PAUSED.verdict(), Optional.empty()), Optional.empty());
    }

    /** Before the mail is known. */
    Verdict refuseAsFull(Address address) {
        return refuse(address, Refusal.of(full(), Optional.empty()), Optional.empty());
    }

    private Verdict full() {
        return Outcome.ADDRESS_FULL.verdict("Its limit is " + storage.inbox().filesPerAddress() + " files.");
    }

    private Verdict store(Submission submission, List<Statement> kept, Address address) throws IOException {
        Inbox.Receipt receipt = storage.inbox().receive(address.id(), submission.with(kept));
        return switch (receipt.result()) {
            case ACCEPTED -> new Verdict(Outcome.ACCEPTED, Outcome.ACCEPTED.advice, receipt.fileIds());
            case DUPLICATE -> Outcome.DUPLICATE.verdict();
            case ADDRESS_GONE -> Outcome.UNKNOWN_ADDRESS.verdict();
            case ADDRESS_PAUSED -> refuse(address, Outcome.PAUSED.verdict(), kept, submission);
            case ADDRESS_FULL -> refuse(address, full(), kept, submission);
        };
    }

    private Verdict passOn(Reading.Confirmation confirmation, Address address) {
        Verdict verdict = Outcome.FORWARDING_CONFIRMATION.verdict();
        Event event = Event.of(verdict.outcome().label(), verdict.text())
                .with(Refusal.SENDER_FIELD, confirmation.sender())
                .with("code", confirmation.code().orElse(null))
                .with("url", confirmation.url().orElse(null));
        storage.events().add(address.id(), event);
        return verdict;
    }

    private Verdict refuse(Address address, Verdict verdict, List<Statement> refused, Submission submission) {
        Optional<String> sender = Optional.of(refused.get(0).origin().sender());
        return refuse(address, Refusal.of(verdict, sender), submission.forwarder());
    }

    private Verdict refuse(Address address, Refusal refusal, Optional<String> forwarder) {
        storage.events().add(address.id(), refusal.event(forwarder));
        return refusal.verdict();
    }

    private static Refusal refusalOf(Reading reading) {
        if (reading instanceof Reading.AutoReply autoReply) {
            return Refusal.of(Outcome.AUTO_REPLY.verdict(), autoReply.sender());
        }
        if (reading instanceof Reading.NoPdf noPdf) {
            return Refusal.of(Outcome.NO_PDF, Optional.of(noPdf.sender()), noPdf.unopened());
        }
        if (reading instanceof Reading.UnknownSender unknown) {
            return Refusal.of(Outcome.UNKNOWN_SENDER, unknown.sender(), unknown.unopened());
        }
        return Refusal.of(Outcome.TOO_LARGE.verdict(((Reading.TooLarge) reading).limit()), Optional.empty());
    }
}

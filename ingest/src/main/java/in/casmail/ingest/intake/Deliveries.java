package in.casmail.ingest.intake;

import in.casmail.ingest.dkim.DkimResult;
import in.casmail.ingest.mime.Unopened;
import in.casmail.ingest.origin.Reading;
import in.casmail.ingest.origin.Reading.Statement;
import in.casmail.storage.Storage;
import in.casmail.storage.address.Address;
import in.casmail.storage.event.Event;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** Applies one address's rules to a mail that has been read, and stores its PDFs or an event that says why not. */
final class Deliveries {
    private static final String SENDER_FIELD = "sender_email";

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
            return refuse(address, Outcome.SOURCE_NOT_ALLOWED.verdict(advice), senderOf(submission.statements()));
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
                ? refuse(address, Outcome.DKIM_REQUIRED.verdict(), senderOf(allowed))
                : store(submission, signed, address);
    }

    /** For every reading but that of statements. */
    Verdict report(Reading reading, Address address) {
        if (reading instanceof Reading.Confirmation confirmation) {
            return passOn(confirmation, address);
        }
        if (reading instanceof Reading.AutoReply autoReply) {
            return refuse(address, Outcome.AUTO_REPLY.verdict(), autoReply.sender());
        }
        if (reading instanceof Reading.NoPdf noPdf) {
            return refuse(address, Outcome.NO_PDF, Optional.of(noPdf.sender()), noPdf.unopened());
        }
        if (reading instanceof Reading.UnknownSender unknown) {
            return refuse(address, Outcome.UNKNOWN_SENDER, unknown.sender(), unknown.unopened());
        }
        return refuse(address, Outcome.TOO_LARGE.verdict(((Reading.TooLarge) reading).limit()), Optional.empty());
    }

    Verdict refuseAsPaused(Address address) {
        return refuse(address, Outcome.PAUSED.verdict(), Optional.empty());
    }

    Verdict refuseAsFull(Address address, Optional<String> sender) {
        String limit = "Its limit is " + storage.inbox().filesPerAddress() + " files.";
        return refuse(address, Outcome.ADDRESS_FULL.verdict(limit), sender);
    }

    private Verdict store(Submission submission, List<Statement> kept, Address address) throws IOException {
        return switch (storage.inbox().accept(address.id(), submission.with(kept))) {
            case ACCEPTED -> Outcome.ACCEPTED.verdict();
            case DUPLICATE -> Outcome.DUPLICATE.verdict();
            case ADDRESS_GONE -> Outcome.UNKNOWN_ADDRESS.verdict();
            case ADDRESS_PAUSED -> refuseAsPaused(address);
            case ADDRESS_FULL -> refuseAsFull(address, senderOf(kept));
        };
    }

    private Verdict passOn(Reading.Confirmation confirmation, Address address) {
        Verdict verdict = Outcome.FORWARDING_CONFIRMATION.verdict();
        Event event = Event.of(verdict.outcome().label(), verdict.text())
                .with(SENDER_FIELD, confirmation.sender())
                .with("code", confirmation.code().orElse(null))
                .with("url", confirmation.url().orElse(null));
        storage.events().add(address.id(), event);
        return verdict;
    }

    /** Only the event has the file's name, since nothing from a mail goes into an SMTP reply. */
    private Verdict refuse(Address address, Outcome outcome, Optional<String> sender, Optional<Unopened> unopened) {
        Verdict verdict =
                unopened.map(file -> outcome.verdict(adviceOn(file.kind()))).orElseGet(outcome::verdict);
        String named = unopened.flatMap(Unopened::fileName)
                .map(name -> " That file is " + name + ".")
                .orElse("");
        return refuse(address, verdict, named, sender);
    }

    private Verdict refuse(Address address, Verdict verdict, Optional<String> sender) {
        return refuse(address, verdict, "", sender);
    }

    private Verdict refuse(Address address, Verdict verdict, String particulars, Optional<String> sender) {
        String detail = verdict.text()
                + particulars
                + sender.map(found -> " The sender found was " + found + ".").orElse("");
        Event event = Event.rejected(verdict.outcome().label(), detail).with(SENDER_FIELD, sender.orElse(null));
        storage.events().add(address.id(), event);
        return verdict;
    }

    private static String adviceOn(Unopened.Kind kind) {
        return switch (kind) {
            case ENCRYPTED -> "This mail is encrypted, so it cannot be read. Please forward it without encryption.";
            case OUTLOOK_MSG ->
                "An attached Outlook .msg file was not opened. Please open that mail itself, and use Forward.";
            case ZIP ->
                "An attached ZIP archive was not opened. Please forward the issuer's mail with the PDF itself attached.";
        };
    }

    private static Optional<String> senderOf(List<Statement> statements) {
        return Optional.of(statements.get(0).origin().sender());
    }
}

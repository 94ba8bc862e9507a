package in.casmail.ingest.intake;

import in.casmail.ingest.mime.Unopened;
import in.casmail.storage.event.Event;
import java.util.Optional;

/**
 * A mail that is not taken, and what its event says beyond the verdict, which holds nothing from the mail.
 *
 * @param fileName of the file that the verdict says was not opened
 */
record Refusal(Verdict verdict, Optional<String> sender, Optional<String> fileName) {
    static final String SENDER_FIELD = "sender_email";

    static Refusal of(Verdict verdict, Optional<String> sender) {
        return new Refusal(verdict, sender, Optional.empty());
    }

    static Refusal of(Outcome outcome, Optional<String> sender, Optional<Unopened> unopened) {
        Verdict verdict =
                unopened.map(file -> outcome.verdict(adviceOn(file.kind()))).orElseGet(outcome::verdict);
        return new Refusal(verdict, sender, unopened.flatMap(Unopened::fileName));
    }

    Event event(Optional<String> forwarder) {
        String detail = verdict.text()
                + fileName.map(name -> " That file is " + name + ".").orElse("")
                + sender.map(found -> " The sender found was " + found + ".").orElse("");
        Event event = Event.rejected(verdict.outcome().label(), detail).with(SENDER_FIELD, sender.orElse(null));
        return forwarder.map(address -> event.with("forwarded_by", address)).orElse(event);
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
}

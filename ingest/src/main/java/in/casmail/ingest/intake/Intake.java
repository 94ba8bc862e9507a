package in.casmail.ingest.intake;

import static in.casmail.ingest.intake.Outcomes.NO_ADDRESS;

import in.casmail.ingest.dkim.Dkim;
import in.casmail.ingest.origin.MailReader;
import in.casmail.ingest.origin.Reading;
import in.casmail.ingest.spool.Spool;
import in.casmail.ingest.spool.SpooledBytes;
import in.casmail.storage.Storage;
import in.casmail.storage.address.Address;
import io.micrometer.core.instrument.MeterRegistry;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;

/**
 * The way in for every mail. No method throws: a fault of any kind gives a temporary verdict, so that the mail stays
 * with its sender, and a verdict that takes a mail comes only once it is durable. Thread-safe.
 */
public final class Intake {
    private final AddressForm addressForm;
    private final long maxMailBytes;
    private final Spool spool;
    private final MailReader reader;
    private final Dkim dkim;
    private final Storage storage;
    private final Deliveries deliveries;
    private final Outcomes outcomes;

    public Intake(IntakeSettings settings, Spool spool, Dkim dkim, Storage storage, MeterRegistry meters) {
        this.addressForm = settings.addressForm();
        this.maxMailBytes = settings.maxMailBytes();
        this.spool = spool;
        this.reader = new MailReader(settings.issuers(), settings.mimeLimits(), addressForm::isOurs);
        this.dkim = dkim;
        this.storage = storage;
        this.deliveries = new Deliveries(storage);
        this.outcomes = new Outcomes(meters);
    }

    public AddressForm addressForm() {
        return addressForm;
    }

    public long maxMailBytes() {
        return maxMailBytes;
    }

    /** Where a receiver keeps one mail, until it has the verdict. */
    public Spool.Scope newScope() {
        return spool.newScope();
    }

    /** Decides on the first of these recipients that is a live address. */
    public Admission admit(List<String> candidates) {
        try {
            Optional<Address> address = candidates.stream()
                    .flatMap(candidate -> addressForm.nameIn(candidate).stream())
                    .flatMap(name -> storage.addresses().findByLocalPart(name).stream())
                    .findFirst();
            return address.map(this::admit)
                    .orElseGet(
                            () -> new Admission.Refused(outcomes.note(NO_ADDRESS, Outcome.UNKNOWN_ADDRESS.verdict())));
        } catch (RuntimeException e) {
            return new Admission.Refused(defer(e, List.of()));
        }
    }

    private Admission admit(Address address) {
        if (address.options().paused()) {
            return new Admission.Refused(outcomes.note(address.id(), deliveries.refuseAsPaused(address)));
        }
        // Refused now, a full address does not hold up the mail's other recipients.
        return storage.inbox().isFull(address.id())
                ? new Admission.Refused(outcomes.note(address.id(), deliveries.refuseAsFull(address)))
                : new Admission.Admitted(address);
    }

    /**
     * Gives a verdict for each recipient.
     *
     * @param envelopeSender an empty string for a bounce's {@code <>}, and absent when it is not known
     */
    public List<Verdict> receive(SpooledBytes mail, Optional<String> envelopeSender, Collection<Address> recipients) {
        try (Spool.Scope scope = spool.newScope()) {
            Reading reading = reader.read(mail, envelopeSender, scope);
            if (reading instanceof Reading.Statements statements) {
                var submission = new Submission(mail, statements, dkim);
                return forEach(recipients, address -> deliveries.deliver(submission, address));
            }
            Optional<String> forwarder = reader.forwarderOf(mail, envelopeSender);
            return forEach(recipients, address -> deliveries.report(reading, forwarder, address));
        } catch (IOException | RuntimeException e) {
            return List.of(defer(e, recipients));
        }
    }

    /** Refuses a mail past {@link #maxMailBytes}, with an event for each recipient that is known by then. */
    public Verdict refuseOversized(Collection<Address> recipients) {
        var reading = new Reading.TooLarge("The size limit is " + maxMailBytes + " bytes.");
        return recipients.isEmpty()
                ? outcomes.note(NO_ADDRESS, Outcome.TOO_LARGE.verdict(reading.limit()))
                : Verdict.forAll(forEach(recipients, address -> deliveries.report(reading, Optional.empty(), address)));
    }

    /** The mail itself is not kept, and not logged either, as it could be a statement. */
    public Verdict noteForPostmaster() {
        return outcomes.note(NO_ADDRESS, Outcome.POSTMASTER.verdict());
    }

    /** For a mail that a fault of ours, such as a full disk, keeps from being taken. */
    public Verdict defer(Exception fault, Collection<Address> recipients) {
        return recipients.isEmpty()
                ? outcomes.noteDeferred(NO_ADDRESS, fault)
                : Verdict.forAll(recipients.stream()
                        .map(address -> outcomes.noteDeferred(address.id(), fault))
                        .toList());
    }

    private interface Delivery {
        Verdict to(Address address) throws IOException;
    }

    private List<Verdict> forEach(Collection<Address> recipients, Delivery delivery) {
        List<Verdict> verdicts = new ArrayList<>();
        for (Address address : recipients) {
            try {
                verdicts.add(outcomes.note(address.id(), delivery.to(address)));
            } catch (IOException | RuntimeException e) {
                verdicts.add(outcomes.noteDeferred(address.id(), e));
            }
        }
        return verdicts;
    }
}

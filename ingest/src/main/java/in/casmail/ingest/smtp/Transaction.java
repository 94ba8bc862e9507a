package in.casmail.ingest.smtp;

import in.casmail.ingest.intake.Admission;
import in.casmail.ingest.intake.Intake;
import in.casmail.ingest.intake.Verdict;
import in.casmail.ingest.spool.Spool;
import in.casmail.ingest.spool.SpooledBytes;
import in.casmail.storage.address.Address;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.subethamail.smtp.DropConnectionException;
import org.subethamail.smtp.MessageHandler;
import org.subethamail.smtp.RejectException;
import org.subethamail.smtp.server.Session;

/** One mail, from MAIL to the answer after DATA or the last BDAT. */
final class Transaction implements MessageHandler {
    /** RFC 5321 section 4.5.1 and RFC 2142 ask every domain to take these. */
    private static final Set<String> ROLE_NAMES = Set.of("postmaster", "abuse");

    /** An oversized mail is read to its end, since many clients miss an earlier answer, but only this much further. */
    static final long MAX_DISCARDED_BYTES = 64L << 20;

    private final Intake intake;
    private final int maxRecipients;
    private final Connections connections;
    private final Map<String, Address> addressesById = new LinkedHashMap<>();
    private final Spool.Scope scope;
    private final SpooledBytes mail;
    private String sender = "";
    private int recipientCount;
    private boolean forPostmaster;
    private boolean inFlight;
    private boolean hasContent;
    private long size;
    private @Nullable IOException spoolFault;

    Transaction(Intake intake, int maxRecipients, Connections connections) {
        this.intake = intake;
        this.maxRecipients = maxRecipients;
        this.connections = connections;
        scope = intake.newScope();
        mail = scope.newBytes();
    }

    /** The one that is in progress. */
    static Transaction of(Session session) {
        return (Transaction) session.getMessageHandler();
    }

    @Override
    public void from(String envelopeSender) throws DropConnectionException {
        sender = envelopeSender;
        inFlight = connections.beginMail();
        if (!inFlight) {
            throw new DropConnectionException(421, Connections.SHUTTING_DOWN);
        }
    }

    @Override
    public void recipient(String recipient) throws RejectException {
        if (recipientCount == maxRecipients) {
            throw new RejectException(452, "4.5.3 A mail may have " + maxRecipients + " recipients.");
        }
        if (isRole(recipient)) {
            forPostmaster = true;
        } else {
            Admission admission = intake.admit(List.of(recipient));
            if (admission instanceof Admission.Refused refused) {
                throw rejection(refused.verdict());
            }
            Address address = ((Admission.Admitted) admission).address();
            addressesById.put(address.id(), address);
        }
        recipientCount++;
    }

    boolean hasContent() {
        return hasContent;
    }

    /**
     * Spools more of the mail. It reads to the end even if the mail cannot be taken, or drops the connection: what was
     * left unread would run as commands.
     */
    void append(InputStream bytes) throws IOException, DropConnectionException {
        hasContent = true;
        byte[] block = new byte[16 * 1024];
        for (int count = bytes.read(block); count >= 0; count = bytes.read(block)) {
            size += count;
            if (size - intake.maxMailBytes() > MAX_DISCARDED_BYTES) {
                Verdict refusal = intake.refuseOversized(addressesById.values());
                throw new DropConnectionException(refusal.smtpCode(), refusal.smtpText());
            }
            if (size <= intake.maxMailBytes() && spoolFault == null) {
                try {
                    mail.write(block, 0, count);
                } catch (IOException e) {
                    spoolFault = e;
                }
            }
        }
    }

    @Override
    public String data(InputStream lastBytes) throws IOException, RejectException {
        append(lastBytes);
        Verdict verdict = deliver();
        if (!verdict.isTaken()) {
            throw rejection(verdict);
        }
        return verdict.smtpText();
    }

    /** The library calls it however the transaction or its connection ends. */
    @Override
    public void done() {
        scope.close();
        if (inFlight) {
            inFlight = false;
            connections.endMail();
        }
    }

    private Verdict deliver() {
        if (size > intake.maxMailBytes()) {
            return intake.refuseOversized(addressesById.values());
        }
        if (spoolFault != null) {
            return intake.defer(spoolFault, addressesById.values());
        }
        List<Verdict> verdicts = new ArrayList<>();
        if (!addressesById.isEmpty()) {
            verdicts.addAll(intake.receive(mail, Optional.of(sender), addressesById.values()));
        }
        if (forPostmaster) {
            verdicts.add(intake.noteForPostmaster());
        }
        return Verdict.forAll(verdicts);
    }

    private boolean isRole(String recipient) {
        return recipient.equalsIgnoreCase("postmaster")
                || intake.addressForm()
                        .nameIn(recipient)
                        .filter(ROLE_NAMES::contains)
                        .isPresent();
    }

    private static RejectException rejection(Verdict verdict) {
        return new RejectException(verdict.smtpCode(), verdict.smtpText());
    }
}

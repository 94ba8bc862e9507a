package in.casmail.ingest.imap;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import in.casmail.ingest.imap.Attempts.MessageKey;
import in.casmail.ingest.intake.Admission;
import in.casmail.ingest.intake.Intake;
import in.casmail.ingest.intake.Verdict;
import in.casmail.ingest.mime.Entity;
import in.casmail.ingest.mime.Headers;
import in.casmail.ingest.mime.LimitExceededException;
import in.casmail.ingest.spool.Spool;
import in.casmail.ingest.spool.SpooledBytes;
import in.casmail.storage.address.Address;
import jakarta.mail.FetchProfile;
import jakarta.mail.Flags;
import jakarta.mail.Folder;
import jakarta.mail.Message;
import jakarta.mail.MessagingException;
import jakarta.mail.UIDFolder;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.eclipse.angus.mail.imap.IMAPFolder;
import org.eclipse.angus.mail.imap.IMAPMessage;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Works through the inbox, which is the queue: a message leaves it only after its verdict is committed. If the move is
 * lost, the message is read again and storage finds it a duplicate.
 */
final class Mailbox {
    private static final Logger LOG = LoggerFactory.getLogger(Mailbox.class);

    /** How often a message must come at one size before that is believed against the server's own figure. */
    private static final int SHORT_READS_TO_BELIEVE = 4;

    /** Room for a multipart's last boundary, and for a footer after it. */
    private static final int TAIL_BYTES = 8 * 1024;

    private final ImapConnection connection;
    private final Intake intake;
    private final Attempts attempts;
    private final Folder done;
    private final Folder refused;
    private final boolean canMove;
    private final boolean canExpungeOne;

    Mailbox(ImapConnection connection, ImapSettings.Folders folders, Intake intake, Attempts attempts)
            throws MessagingException {
        this.connection = connection;
        this.intake = intake;
        this.attempts = attempts;
        done = connection.createdFolder(folders.done());
        refused = connection.createdFolder(folders.refused());
        canMove = connection.supports("MOVE");
        canExpungeOne = connection.supports("UIDPLUS");
    }

    /** Reads every message that is due, and counts those left. Throws only when the connection is of no more use. */
    int readAll(long sweep, BooleanSupplier goOn) throws MessagingException {
        InboxFolder inbox = connection.openInbox(Folder.READ_WRITE);
        Map<MessageKey, IMAPMessage> waiting = waitingIn(inbox);
        attempts.keepOnly(waiting.keySet());
        int left = waiting.size();
        for (Map.Entry<MessageKey, IMAPMessage> message : waiting.entrySet()) {
            if (goOn.getAsBoolean() && attempts.begin(message.getKey(), sweep)) {
                try {
                    left -= settle(inbox, message.getKey(), message.getValue()) ? 1 : 0;
                } catch (MessagingException | IOException | RuntimeException e) {
                    if (!inbox.isOpen()) {
                        throw new MessagingException("The connection was lost", e);
                    }
                    LOG.warn(
                            "Left message {} for a later sweep: {}",
                            message.getKey().uid(),
                            e.toString());
                }
            }
        }
        inbox.close(false);
        return left;
    }

    private static Map<MessageKey, IMAPMessage> waitingIn(IMAPFolder inbox) throws MessagingException {
        Message[] messages = inbox.getMessages();
        var profile = new FetchProfile();
        profile.add(UIDFolder.FetchProfileItem.UID);
        profile.add(FetchProfile.Item.FLAGS);
        profile.add(FetchProfile.Item.SIZE);
        inbox.fetch(messages, profile);
        Map<MessageKey, IMAPMessage> waiting = new LinkedHashMap<>();
        for (Message message : messages) {
            if (!message.isExpunged() && !message.isSet(Flags.Flag.DELETED)) {
                waiting.put(new MessageKey(inbox.getUIDValidity(), inbox.getUID(message)), (IMAPMessage) message);
            }
        }
        return waiting;
    }

    /** False if the message has to wait. */
    private boolean settle(InboxFolder inbox, MessageKey key, IMAPMessage message)
            throws MessagingException, IOException {
        Verdict verdict;
        try (Spool.Scope scope = intake.newScope()) {
            SpooledBytes mail = scope.newBytes();
            // The server's size may be only an estimate, so it neither ends the download nor refuses the mail.
            inbox.download(message, message.getSizeLong(), intake.maxMailBytes(), mail);
            Headers headers = Entity.flat(mail.open()).headers();
            if (mayBeCutShort(mail, headers, message.getSizeLong())
                    && attempts.countShortRead(key, mail.size()) < SHORT_READS_TO_BELIEVE) {
                throw new IOException("The server sent " + mail.size() + " of " + message.getSizeLong() + " bytes");
            }
            verdict = verdictOn(mail, headers);
        } catch (LimitExceededException unreadableHeader) {
            verdict = intake.refuseOversized(List.of());
        }
        if (!verdict.isTemporary()) {
            move(inbox, message, verdict.isTaken() ? done : refused);
        }
        return !verdict.isTemporary();
    }

    /** A mail that closes its outer multipart is whole, whatever the estimate was. */
    private boolean mayBeCutShort(SpooledBytes mail, Headers headers, long statedSize) throws IOException {
        if (mail.size() == 0) {
            // A server that cannot reach a message may give no size for it either.
            return true;
        }
        if (mail.size() == statedSize || mail.size() > intake.maxMailBytes()) {
            return false;
        }
        if (headers.boundary().isEmpty()) {
            return mail.size() < statedSize;
        }
        long length = Math.min(mail.size(), TAIL_BYTES);
        String tail = new String(mail.open(mail.size() - length, length).readAllBytes(), ISO_8859_1);
        return !tail.contains("\n--" + headers.boundary() + "--");
    }

    private Verdict verdictOn(SpooledBytes mail, Headers headers) {
        Admission admission = intake.admit(DeliveryHeaders.recipients(headers));
        if (admission instanceof Admission.Refused refusal) {
            return refusal.verdict();
        }
        List<Address> recipient = List.of(((Admission.Admitted) admission).address());
        return mail.size() > intake.maxMailBytes()
                ? intake.refuseOversized(recipient)
                : Verdict.forAll(intake.receive(mail, DeliveryHeaders.sender(headers), recipient));
    }

    private void move(IMAPFolder inbox, Message message, Folder target) throws MessagingException {
        Message[] one = {message};
        if (canMove) {
            inbox.moveMessages(one, target);
            return;
        }
        inbox.copyMessages(one, target);
        message.setFlag(Flags.Flag.DELETED, true);
        if (canExpungeOne) {
            inbox.expunge(one);
        } else {
            inbox.expunge();
        }
    }
}

package in.casmail.ingest.imap;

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
import java.io.InputStream;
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

    /** Of an oversized message, only enough is fetched to tell whose it is. */
    private static final int HEADER_BYTES = 256 * 1024;

    private final ImapConnection connection;
    private final Intake intake;
    private final Folder done;
    private final Folder refused;
    private final boolean canMove;
    private final boolean canExpungeOne;

    Mailbox(ImapConnection connection, ImapSettings.Folders folders, Intake intake) throws MessagingException {
        this.connection = connection;
        this.intake = intake;
        done = connection.createdFolder(folders.done());
        refused = connection.createdFolder(folders.refused());
        canMove = connection.supports("MOVE");
        canExpungeOne = connection.supports("UIDPLUS");
    }

    /** Reads every message that is due. Throws only when the connection is of no more use. */
    void readAll(Attempts attempts, long sweep, BooleanSupplier goOn) throws MessagingException {
        IMAPFolder inbox = connection.openInbox(Folder.READ_WRITE);
        Map<MessageKey, IMAPMessage> waiting = waitingIn(inbox);
        attempts.keepOnly(waiting.keySet());
        for (Map.Entry<MessageKey, IMAPMessage> message : waiting.entrySet()) {
            if (goOn.getAsBoolean() && attempts.begin(message.getKey(), sweep)) {
                try {
                    settle(inbox, message.getValue());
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

    private void settle(IMAPFolder inbox, IMAPMessage message) throws MessagingException, IOException {
        Verdict verdict = verdictOn(message);
        if (!verdict.isTemporary()) {
            move(inbox, message, verdict.isTaken() ? done : refused);
        }
    }

    private Verdict verdictOn(IMAPMessage message) throws MessagingException, IOException {
        try (Spool.Scope scope = intake.newScope()) {
            // The size is only the server's estimate, so the bytes are counted too.
            boolean declaredTooLarge = message.getSizeLong() > intake.maxMailBytes();
            SpooledBytes mail = scope.newBytes();
            download(message, declaredTooLarge ? HEADER_BYTES : intake.maxMailBytes(), mail);
            Headers headers = Entity.flat(mail.open()).headers();

            Admission admission = intake.admit(DeliveryHeaders.recipients(headers));
            if (admission instanceof Admission.Refused refusal) {
                return refusal.verdict();
            }
            List<Address> recipient = List.of(((Admission.Admitted) admission).address());
            return declaredTooLarge || mail.size() > intake.maxMailBytes()
                    ? intake.refuseOversized(recipient)
                    : Verdict.forAll(intake.receive(mail, DeliveryHeaders.sender(headers), recipient));
        } catch (LimitExceededException unreadableHeader) {
            return intake.refuseOversized(List.of());
        }
    }

    /** Stops at the end of the message, or soon after the limit. */
    private static void download(IMAPMessage message, long limit, SpooledBytes into)
            throws MessagingException, IOException {
        byte[] block = new byte[32 * 1024];
        try (InputStream in = message.getMimeStream()) {
            for (int count = in.read(block); count >= 0 && into.size() <= limit; count = in.read(block)) {
                into.write(block, 0, count);
            }
        }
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

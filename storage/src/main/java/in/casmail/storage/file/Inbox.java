package in.casmail.storage.file;

import in.casmail.storage.StorageException;
import in.casmail.storage.address.Address;
import in.casmail.storage.address.AddressRows;
import in.casmail.storage.blob.BlobStore;
import in.casmail.storage.event.Event;
import in.casmail.storage.event.EventLog;
import in.casmail.storage.secret.Ids;
import in.casmail.storage.sql.Database;
import in.casmail.storage.sql.Micros;
import in.casmail.storage.sql.Text;
import in.casmail.storage.tenant.UsageLog;
import in.casmail.storage.work.JobKind;
import in.casmail.storage.work.WorkQueue;
import java.io.IOException;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.jdbi.v3.core.Handle;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The first commit of a mail: its PDFs, its rows, its charge and its parse job. */
public final class Inbox {
    private static final Logger LOG = LoggerFactory.getLogger(Inbox.class);

    private final Database database;
    private final BlobStore blobs;
    private final AddressRows addresses;
    private final EventLog events;
    private final UsageLog usage;
    private final WorkQueue queue;
    private final int filesPerAddress;
    private final Clock clock;

    public Inbox(
            Database database,
            BlobStore blobs,
            AddressRows addresses,
            EventLog events,
            UsageLog usage,
            WorkQueue queue,
            int filesPerAddress,
            Clock clock) {
        this.database = database;
        this.blobs = blobs;
        this.addresses = addresses;
        this.events = events;
        this.usage = usage;
        this.queue = queue;
        this.filesPerAddress = filesPerAddress;
        this.clock = clock;
    }

    /** What became of a mail. The first two are durable and have their event; the others stored nothing. */
    public enum Result {
        ACCEPTED,
        DUPLICATE,
        ADDRESS_GONE,
        ADDRESS_PAUSED,
        ADDRESS_FULL
    }

    /** The result, and the ids of the files that were added, if any. */
    public record Receipt(Result result, List<String> fileIds) {}

    public int filesPerAddress() {
        return filesPerAddress;
    }

    /** Whether not even one more file fits. {@link #accept} has the last word. */
    public boolean isFull(String addressId) {
        return database.read(sql ->
                sql.select("SELECT 1 FROM addresses WHERE id = ? AND files_at_most >= ?", addressId, filesPerAddress)
                                .mapTo(int.class)
                                .findOne()
                                .isPresent()
                        && countFiles(sql, addressId, clock.instant()) >= filesPerAddress);
    }

    /** Throws {@link StorageException} when the mail may not be durable; the sender must then try again. */
    public Receipt receive(String addressId, IncomingMail mail) {
        // Blobs, then rows, then 250. On 250 the sender drops its copy (RFC 5321 section 6.1), so both must be
        // durable by then. A crash in between leaves a stray blob, which the sweep removes.
        List<String> fileIds = storeBlobs(mail);
        // If this throws, the commit may still have happened, so the blobs have to stay.
        Result result = database.write(sql -> commit(sql, addressId, mail, fileIds));
        if (result == Result.ACCEPTED) {
            queue.announce(JobKind.PARSE);
        } else {
            discard(fileIds);
        }
        return new Receipt(result, result == Result.ACCEPTED ? fileIds : List.of());
    }

    /** Like {@link #receive}, without the files' ids. */
    public Result accept(String addressId, IncomingMail mail) {
        return receive(addressId, mail).result();
    }

    private List<String> storeBlobs(IncomingMail mail) {
        List<String> fileIds = new ArrayList<>();
        try {
            for (IncomingMail.Pdf pdf : mail.pdfs()) {
                String fileId = Ids.ordered("att_", clock.instant());
                blobs.put(fileId, pdf.content(), pdf.facts().size());
                fileIds.add(fileId);
            }
            return fileIds;
        } catch (IOException e) {
            discard(fileIds);
            throw new StorageException("Cannot store a PDF", e);
        }
    }

    private void discard(List<String> fileIds) {
        try {
            for (String fileId : fileIds) {
                blobs.delete(fileId);
            }
        } catch (IOException e) {
            LOG.warn("Left an unused PDF for the sweep: {}", e.getMessage());
        }
    }

    private Result commit(Handle sql, String addressId, IncomingMail mail, List<String> fileIds) {
        Address address = addresses.lock(sql, addressId).orElse(null);
        if (address == null) {
            return Result.ADDRESS_GONE;
        }
        if (hasReceipt(sql, addressId, mail)) {
            events.add(
                    sql,
                    addressId,
                    Event.of("duplicate", "This mail was accepted before, so nothing was added.")
                            .with("forwarded_by", mail.forwardedBy()));
            return Result.DUPLICATE;
        }
        if (address.options().paused()) {
            return Result.ADDRESS_PAUSED;
        }
        Instant now = clock.instant();
        if (!makeRoom(sql, addressId, fileIds.size(), now)) {
            return Result.ADDRESS_FULL;
        }
        String mailId = Ids.ordered("mail_", now);
        sql.execute(
                "INSERT INTO receipts (address_id, fingerprint, accepted_at) VALUES (?, ?, ?)",
                addressId,
                mail.fingerprint(),
                Micros.of(now));
        for (int place = 0; place < fileIds.size(); place++) {
            insertFile(sql, fileIds.get(place), addressId, mailId, place, mail, now);
        }
        usage.addAcceptedMail(sql, address.tenant());
        String detail = "Accepted a mail with " + (fileIds.size() == 1 ? "one PDF." : fileIds.size() + " PDFs.");
        events.add(
                sql,
                addressId,
                Event.of("accepted", detail)
                        .with("forwarded_by", mail.forwardedBy())
                        .with("sender_email", mail.pdfs().get(0).facts().senderEmail())
                        .with("message_ids", fileIds));
        queue.addParse(sql, addressId, mailId);
        return Result.ACCEPTED;
    }

    private static boolean hasReceipt(Handle sql, String addressId, IncomingMail mail) {
        return sql.select(
                        "SELECT 1 FROM receipts WHERE address_id = ? AND fingerprint = ?",
                        addressId,
                        mail.fingerprint())
                .mapTo(int.class)
                .findOne()
                .isPresent();
    }

    /** Counts the arrival. Files are really counted only when the running figure, which ignores expiry, says full. */
    private boolean makeRoom(Handle sql, String addressId, int arriving, Instant now) {
        if (sql.execute(
                        "UPDATE addresses SET files_at_most = files_at_most + ?, last_mail_at = ? WHERE id = ? AND files_at_most <= ?",
                        arriving,
                        Micros.of(now),
                        addressId,
                        filesPerAddress - arriving)
                == 1) {
            return true;
        }
        long wouldHold = arriving + countFiles(sql, addressId, now);
        if (wouldHold > filesPerAddress) {
            return false;
        }
        sql.execute(
                "UPDATE addresses SET files_at_most = ?, last_mail_at = ? WHERE id = ?",
                wouldHold,
                Micros.of(now),
                addressId);
        return true;
    }

    private static long countFiles(Handle sql, String addressId, Instant now) {
        return sql.select(
                        "SELECT count(*) FROM files WHERE address_id = ? AND (expires_at IS NULL OR expires_at > ?)",
                        addressId,
                        Micros.of(now))
                .mapTo(long.class)
                .one();
    }

    private static void insertFile(
            Handle sql, String id, String addressId, String mailId, int place, IncomingMail mail, Instant now) {
        PdfFacts facts = mail.pdfs().get(place).facts();
        String name = facts.originalFilename();
        sql.createUpdate("""
                        INSERT INTO files (id, address_id, mail_id, place_in_mail, forwarded_by, original_filename, cas_type,
                                           sender_email, verification, sha256, size, accepted_at, parse_status)
                        VALUES (:id, :addressId, :mailId, :place, :forwardedBy, :name, :casType,
                                :sender, :verification, :sha256, :size, :now, 'PENDING')""")
                .bind("id", id)
                .bind("addressId", addressId)
                .bind("mailId", mailId)
                .bind("place", place)
                .bind("forwardedBy", Text.storable(mail.forwardedBy()))
                .bind("name", name == null ? null : Text.storable(name))
                .bind("casType", facts.casType())
                .bind("sender", facts.senderEmail())
                .bind("verification", facts.verification())
                .bind("sha256", facts.sha256())
                .bind("size", facts.size())
                .bind("now", Micros.of(now))
                .execute();
    }
}

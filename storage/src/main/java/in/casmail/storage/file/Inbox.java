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
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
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
    private final Publisher publisher;
    private final FileQuota quota;
    private final Clock clock;

    public Inbox(
            Database database,
            BlobStore blobs,
            AddressRows addresses,
            EventLog events,
            UsageLog usage,
            WorkQueue queue,
            Publisher publisher,
            int filesPerAddress,
            Clock clock) {
        this.database = database;
        this.blobs = blobs;
        this.addresses = addresses;
        this.events = events;
        this.usage = usage;
        this.queue = queue;
        this.publisher = publisher;
        this.quota = new FileQuota(filesPerAddress);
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

    private record Committed(Result result, Runnable announcement) {
        Committed(Result refusal) {
            this(refusal, () -> {});
        }
    }

    public int filesPerAddress() {
        return quota.filesPerAddress();
    }

    /** Whether not even one more file fits. {@link #accept} has the last word. */
    public boolean isFull(String addressId) {
        return database.read(sql -> quota.isFull(sql, addressId, clock.instant()));
    }

    /** Throws {@link StorageException} when the mail may not be durable; the sender must then try again. */
    public Receipt receive(String addressId, IncomingMail mail) {
        return store(mail, (sql, fileIds) -> commitMail(sql, addressId, mail, fileIds));
    }

    /** Accepts a PDF that is parsed already, and publishes it in the same commit. Each upload is a new file. */
    public Receipt upload(String addressId, IncomingMail.Pdf pdf, ParseResult result) {
        var upload = new IncomingMail("", "", List.of(pdf));
        return store(
                upload,
                (sql, fileIds) -> addresses
                        .lock(sql, addressId)
                        .map(address -> admit(sql, address, upload, fileIds, mailId -> {
                            events.add(
                                    sql,
                                    addressId,
                                    Event.of("accepted", "Accepted an uploaded PDF.")
                                            .with("message_ids", fileIds));
                            return publisher.publish(sql, address, mailId, Map.of(fileIds.get(0), result));
                        }))
                        .orElse(new Committed(Result.ADDRESS_GONE)));
    }

    /** Like {@link #receive}, without the files' ids. */
    public Result accept(String addressId, IncomingMail mail) {
        return receive(addressId, mail).result();
    }

    private Receipt store(IncomingMail mail, BiFunction<Handle, List<String>, Committed> commit) {
        // Blobs, then rows, then 250. On 250 the sender drops its copy (RFC 5321 section 6.1), so both must be
        // durable by then. A crash in between leaves a stray blob, which the sweep removes.
        List<String> fileIds = storeBlobs(mail);
        // If this throws, the commit may still have happened, so the blobs have to stay.
        Committed committed = database.write(sql -> commit.apply(sql, fileIds));
        if (committed.result() != Result.ACCEPTED) {
            discard(fileIds);
            return new Receipt(committed.result(), List.of());
        }
        committed.announcement().run();
        return new Receipt(Result.ACCEPTED, fileIds);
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

    private Committed commitMail(Handle sql, String addressId, IncomingMail mail, List<String> fileIds) {
        Address address = addresses.lock(sql, addressId).orElse(null);
        if (address == null) {
            return new Committed(Result.ADDRESS_GONE);
        }
        if (hasReceipt(sql, addressId, mail)) {
            events.add(
                    sql,
                    addressId,
                    Event.of("duplicate", "This mail was accepted before, so nothing was added.")
                            .with("forwarded_by", mail.forwardedBy()));
            return new Committed(Result.DUPLICATE);
        }
        return admit(sql, address, mail, fileIds, mailId -> {
            sql.execute(
                    "INSERT INTO receipts (address_id, fingerprint, accepted_at) VALUES (?, ?, ?)",
                    addressId,
                    mail.fingerprint(),
                    Micros.now(clock));
            String detail = "Accepted a mail with " + (fileIds.size() == 1 ? "one PDF." : fileIds.size() + " PDFs.");
            events.add(
                    sql,
                    addressId,
                    Event.of("accepted", detail)
                            .with("forwarded_by", mail.forwardedBy())
                            .with("sender_email", mail.pdfs().get(0).facts().senderEmail())
                            .with("message_ids", fileIds));
            queue.addParse(sql, addressId, mailId);
            return () -> queue.announce(JobKind.PARSE);
        });
    }

    /** Adds and charges the files if the address takes them. {@code handOn} is then given the mail's id. */
    private Committed admit(
            Handle sql, Address address, IncomingMail mail, List<String> fileIds, Function<String, Runnable> handOn) {
        if (address.options().paused()) {
            return new Committed(Result.ADDRESS_PAUSED);
        }
        Instant now = clock.instant();
        if (!quota.makeRoom(sql, address.id(), fileIds.size(), now)) {
            return new Committed(Result.ADDRESS_FULL);
        }
        String mailId = Ids.ordered("mail_", now);
        for (int place = 0; place < fileIds.size(); place++) {
            insertFile(sql, fileIds.get(place), address.id(), mailId, place, mail, now);
        }
        usage.addAcceptedMail(sql, address.tenant());
        return new Committed(Result.ACCEPTED, handOn.apply(mailId));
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

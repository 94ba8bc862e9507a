package in.casmail.api.routes;

import in.casmail.api.http.ApiException;
import in.casmail.api.http.Request;
import in.casmail.api.http.Route;
import in.casmail.api.http.Route.Access;
import in.casmail.api.upload.Upload;
import in.casmail.ingest.parse.BoundedParser;
import in.casmail.ingest.parse.ParseStep;
import in.casmail.parser.model.Statement;
import in.casmail.storage.Storage;
import in.casmail.storage.address.Address;
import in.casmail.storage.blob.Content;
import in.casmail.storage.event.Event;
import in.casmail.storage.file.Inbox;
import in.casmail.storage.file.IncomingMail;
import in.casmail.storage.file.PdfFacts;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Clock;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Takes a PDF for an address over HTTP, and treats it like a mail's. */
public final class UploadRoutes {
    private static final Logger LOG = LoggerFactory.getLogger(UploadRoutes.class);

    private final Storage storage;
    private final Lookup lookup;
    private final BoundedParser parser;
    private final Supplier<Upload> uploads;
    private final PdfUrls urls;
    private final FileJson fileJson;
    private final Clock clock;

    public UploadRoutes(
            Storage storage,
            BoundedParser parser,
            Supplier<Upload> uploads,
            PdfUrls urls,
            FileJson fileJson,
            Clock clock) {
        this.storage = storage;
        this.lookup = new Lookup(storage);
        this.parser = parser;
        this.uploads = uploads;
        this.urls = urls;
        this.fileJson = fileJson;
        this.clock = clock;
    }

    public List<Route> routes() {
        return List.of(new Route("POST", Lookup.ADDRESS + "/files", Access.KEY_OR_TOKEN, this::receive));
    }

    private void receive(Request request) throws IOException, InterruptedException {
        Address address = lookup.address(request);
        if (address.options().requireDkim()) {
            throw refuse(
                    address,
                    "dkim_required",
                    "This address takes only mail that its issuer signed, so it takes no upload.");
        }
        if (address.options().paused()) {
            throw refuseAsPaused(address);
        }
        Inbox.Receipt receipt;
        try (Upload upload = uploads.get()) {
            receipt = parseAndStore(address, ParseCalls.pdfOf(request, upload, urls), upload);
        }
        String fileId = switch (receipt.result()) {
            case ACCEPTED, DUPLICATE -> receipt.fileIds().get(0);
            case ADDRESS_GONE -> throw ApiException.addressNotFound();
            case ADDRESS_PAUSED -> throw refuseAsPaused(address);
            case ADDRESS_FULL ->
                throw refuse(
                        address,
                        "address_full",
                        "This address is full. Its limit is " + storage.inbox().filesPerAddress() + " files.");
        };
        LOG.info("Upload for {}: accepted, files {}", address.id(), fileId);
        request.reply(201, fileJson.file(lookup.file(address, fileId)));
    }

    private Inbox.Receipt parseAndStore(Address address, Path pdf, Upload upload)
            throws IOException, InterruptedException {
        var passwords = new Passwords(upload.text("password"), storage.secrets().pdfPasswords(address.id()));
        Statement statement = ParseCalls.statement(parser, pdf, passwords);
        String issuer = statement.issuer().name().toLowerCase(Locale.ROOT);
        if (!address.options().allows(issuer)) {
            String detail = "This statement is from " + statement.issuer() + ", and the address takes only "
                    + String.join(" or ", address.options().allowedSources()).toUpperCase(Locale.ROOT) + ".";
            throw record(
                    address,
                    "source_not_allowed",
                    detail,
                    new ApiException(400, "Unsupported CAS type", "UNSUPPORTED_FORMAT").detail(detail));
        }
        var facts = new PdfFacts(upload.fileName().orElse(null), issuer, "", "upload", sha256(pdf), Files.size(pdf));
        return storage.inbox()
                .upload(
                        address.id(),
                        new IncomingMail.Pdf(facts, Content.of(pdf)),
                        ParseStep.toResult(statement, clock.instant()));
    }

    private ApiException refuseAsPaused(Address address) {
        return refuse(address, "paused", "This address is paused.");
    }

    private ApiException refuse(Address address, String reason, String message) {
        return record(address, reason, message, ApiException.badRequest(message));
    }

    private ApiException record(Address address, String reason, String detail, ApiException answer) {
        storage.events()
                .add(
                        address.id(),
                        Event.rejected(reason, "An upload was refused. " + detail)
                                .with("sender_email", null));
        LOG.info("Upload for {}: {}", address.id(), reason);
        return answer.reason(reason);
    }

    private static String sha256(Path pdf) throws IOException {
        try (InputStream file = Files.newInputStream(pdf);
                var hashed = new DigestInputStream(file, MessageDigest.getInstance("SHA-256"))) {
            hashed.transferTo(OutputStream.nullOutputStream());
            return HexFormat.of().formatHex(hashed.getMessageDigest().digest());
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("This JDK lacks SHA-256", e);
        }
    }
}

package in.casmail.api.routes;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
import in.casmail.api.http.Json;
import in.casmail.api.http.Times;
import in.casmail.storage.address.Address;
import in.casmail.storage.file.PdfFacts;
import in.casmail.storage.file.StoredFile;
import java.util.List;

/** Files as polling and the webhook show them. */
public final class FileJson {
    private final Links links;

    public FileJson(Links links) {
        this.links = links;
    }

    /** The body of a mail's webhook. */
    public String webhook(Address address, List<StoredFile> files) {
        ObjectNode json = Json.object()
                .put("inbound_email_id", address.id())
                .put("forwarded_by", files.get(0).forwardedBy())
                .put("reference", address.options().reference());
        json.putPOJO("metadata", address.options().metadata());
        return Json.write(addFiles(json, files));
    }

    ObjectNode addFiles(ObjectNode json, List<StoredFile> files) {
        json.putArray("files").addAll(files.stream().map(this::file).toList());
        return json.put("count", files.size());
    }

    ObjectNode file(StoredFile file) {
        PdfFacts facts = file.facts();
        ObjectNode json = Json.object()
                .put("message_id", file.id())
                .put("filename", file.filename())
                .put("original_filename", requireNonNullElse(facts.originalFilename(), file.filename()))
                .put("message_date", file.messageDate().toString())
                .put("cas_type", facts.casType())
                .put("sender_email", facts.senderEmail().isEmpty() ? null : facts.senderEmail())
                .put("size", facts.size())
                .put("url", links.toPdf(file))
                .put("expires_in", links.secondsLeft(file))
                .put("received_at", Times.cursor(requireNonNull(file.receivedAt())))
                .put("sha256", facts.sha256())
                .put("sender_verification", facts.verification())
                .put("parse_status", file.state().parseLabel())
                .put("parse_error", file.parseError());
        String summary = file.summary();
        // Raw, so that its numbers keep their printed decimals.
        json.putRawValue("summary", new RawValue(requireNonNullElse(summary, "null")));
        return json.put("reconciliation_status", file.state().reconciliationLabel())
                .put("holdings_status", file.state().holdingsLabel())
                .put("holdings_url", summary == null ? null : links.toHoldings(file));
    }
}

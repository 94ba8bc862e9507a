package in.casmail.api.routes;

import in.casmail.api.http.ApiException;
import in.casmail.api.values.WebUrl;
import in.casmail.storage.address.Reach;
import in.casmail.storage.blob.BlobStore;
import in.casmail.storage.file.StoredFile;
import in.casmail.webhook.outbound.OutboundClient;
import in.casmail.webhook.outbound.OutboundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.util.Optional;

/** Gets the PDF behind a {@code pdf_url}: our own links from storage, all others through the guarded client. */
public final class PdfUrls {
    private final Links links;
    private final BlobStore blobs;
    private final OutboundClient client;

    public PdfUrls(Links links, BlobStore blobs, OutboundClient client) {
        this.links = links;
        this.blobs = blobs;
        this.client = client;
    }

    void fetch(String text, Reach reach, OutputStream into) throws IOException {
        URI url = WebUrl.parse(text.strip())
                .orElseThrow(() ->
                        ApiException.badRequest("pdf_url must be an absolute HTTP or HTTPS URL without a user name"));
        Optional<StoredFile> own = links.follow(url, reach);
        if (own.isPresent()) {
            try (InputStream pdf = blobs.open(own.get().id())) {
                pdf.transferTo(into);
            }
        } else if (links.isOurs(url)) {
            throw ApiException.badRequest("pdf_url has expired or was altered");
        } else {
            try {
                client.download(url, into);
            } catch (OutboundException e) {
                throw ApiException.badRequest("pdf_url could not be fetched: " + e.getMessage());
            }
        }
    }
}

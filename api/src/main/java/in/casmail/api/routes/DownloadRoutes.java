package in.casmail.api.routes;

import in.casmail.api.http.ApiException;
import in.casmail.api.http.Request;
import in.casmail.api.http.Route;
import in.casmail.api.http.Route.Access;
import in.casmail.storage.Storage;
import in.casmail.storage.file.StoredFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.NoSuchFileException;
import java.util.List;

/** Serves signed links. */
public final class DownloadRoutes {
    private final Storage storage;
    private final Links links;

    public DownloadRoutes(Storage storage, Links links) {
        this.storage = storage;
        this.links = links;
    }

    public List<Route> routes() {
        return List.of(
                new Route("GET", Links.PDF_PATH + "{filename}", Access.OPEN, this::pdf),
                new Route("GET", Links.HOLDINGS_PATH + "{message_id}", Access.OPEN, this::holdings));
    }

    private void pdf(Request request) throws IOException {
        StoredFile file = follow(request);
        try {
            request.context()
                    .result(storage.blobs().open(file.id()))
                    .contentType("application/pdf")
                    .header("Content-Length", Long.toString(file.facts().size()))
                    .header("Content-Disposition", "attachment; filename=\"" + file.filename() + "\"");
        } catch (NoSuchFileException e) {
            throw ended();
        }
    }

    private void holdings(Request request) throws IOException {
        InputStream holdings = storage.files().holdings(follow(request)).orElseThrow(DownloadRoutes::ended);
        request.context().contentType("application/json").result(holdings);
    }

    private StoredFile follow(Request request) {
        return links.follow(request.context().path(), request.context().queryString())
                .orElseThrow(DownloadRoutes::ended);
    }

    private static ApiException ended() {
        return new ApiException(
                403, "This link has expired or was altered. Polling the address gives a fresh one.", null);
    }
}

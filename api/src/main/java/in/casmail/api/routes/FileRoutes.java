package in.casmail.api.routes;

import in.casmail.api.http.Json;
import in.casmail.api.http.Request;
import in.casmail.api.http.Route;
import in.casmail.api.http.Route.Access;
import in.casmail.storage.Storage;
import java.util.List;

/** Reads and erases one file. */
public final class FileRoutes {
    private final Storage storage;
    private final Lookup lookup;
    private final FileJson fileJson;

    public FileRoutes(Storage storage, FileJson fileJson) {
        this.storage = storage;
        this.lookup = new Lookup(storage);
        this.fileJson = fileJson;
    }

    public List<Route> routes() {
        return List.of(
                new Route(
                        "GET",
                        Lookup.FILE,
                        Access.KEY_OR_TOKEN,
                        request -> request.reply(fileJson.file(lookup.file(request)))),
                new Route("DELETE", Lookup.FILE, Access.KEY, this::erase));
    }

    private void erase(Request request) {
        storage.retention().deleteFile(lookup.file(request).id());
        request.reply(Json.success().put("msg", "File deleted successfully"));
    }
}

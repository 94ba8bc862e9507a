package in.casmail.api.openapi;

import com.fasterxml.jackson.databind.JsonNode;
import in.casmail.api.http.Route;
import in.casmail.api.http.Route.Access;
import java.util.List;
import java.util.stream.Stream;

/** Serves the document, and the page that shows it. */
public final class OpenApiRoutes {
    private OpenApiRoutes() {}

    public static List<Route> routes() {
        var document =
                new Route("GET", "/openapi.json", Access.OPEN, request -> request.reply(OnFirstRequest.DOCUMENT));
        return Stream.concat(Stream.of(document), DocsPage.routes().stream()).toList();
    }

    /** The JVM initialises this class at its first use, which keeps the document out of the server's start. */
    private static final class OnFirstRequest {
        static final JsonNode DOCUMENT = Assembly.document();

        private OnFirstRequest() {}
    }
}

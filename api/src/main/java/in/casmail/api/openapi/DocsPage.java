package in.casmail.api.openapi;

import in.casmail.api.http.ApiException;
import in.casmail.api.http.Request;
import in.casmail.api.http.Route;
import in.casmail.api.http.Route.Access;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Properties;

/** Swagger UI at {@code /docs}, served from the jar. */
public final class DocsPage {
    // Swagger UI's style sheet holds its icons as data URLs.
    private static final String POLICY = "default-src 'none'; script-src 'self'; style-src 'self'; "
            + "img-src 'self' data:; connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

    private DocsPage() {}

    static List<Route> routes() {
        return List.of(
                new Route("GET", "/docs", Access.OPEN, DocsPage::page),
                new Route("GET", "/docs/{asset}", Access.OPEN, DocsPage::asset));
    }

    private static void page(Request request) {
        // The page's links are relative, so that they work behind a proxy's path prefix; a final slash breaks them.
        if (request.context().path().endsWith("/")) {
            request.context().redirect("../docs");
        } else {
            send(request, "text/html", "docs/index.html");
        }
    }

    private static void asset(Request request) throws IOException {
        String name = request.context().pathParam("asset");
        switch (name) {
            case "start.js" -> send(request, "text/javascript", "docs/start.js");
            case "swagger-ui-bundle.js" -> send(request, "text/javascript", swaggerFolder() + name);
            case "swagger-ui.css" -> send(request, "text/css", swaggerFolder() + name);
            default -> throw ApiException.notFound("No such route");
        }
    }

    private static String swaggerFolder() throws IOException {
        var artifact = new Properties();
        artifact.load(
                new ByteArrayInputStream(Resources.read("/META-INF/maven/org.webjars/swagger-ui/pom.properties")));
        return "/META-INF/resources/webjars/swagger-ui/" + artifact.getProperty("version") + "/";
    }

    private static void send(Request request, String type, String resource) {
        request.context()
                .header("Content-Security-Policy", POLICY)
                .header("Referrer-Policy", "no-referrer")
                .contentType(type + "; charset=utf-8")
                .result(Resources.read(resource));
    }
}

package in.casmail.api.pages;

import in.casmail.api.http.ApiException;
import in.casmail.api.http.Request;
import in.casmail.api.http.Route;
import in.casmail.api.http.Route.Access;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.zip.CRC32;

/** The console, the investor's page, the script that embeds it, and their assets. */
public final class PageRoutes {
    /** With Trusted Types required and no policy allowed, the browser refuses to parse any string as markup. */
    private static final String POLICY = "default-src 'none'; script-src 'self'; style-src 'self';"
            + " connect-src 'self'; base-uri 'none'; form-action 'none';"
            + " require-trusted-types-for 'script'; trusted-types 'none'";

    private static final String CONSOLE_POLICY = POLICY + "; img-src 'self'; frame-src 'self'; frame-ancestors 'none'";

    /** An app's logo may lie anywhere. */
    private static final String INVESTORS_POLICY = POLICY + "; img-src 'self' https: http: data:";

    private static final Pattern ASSET = Pattern.compile("assets/[a-z]+/[a-z-]+\\.(js|css|svg)");

    private static final Map<String, String> TYPES = Map.of(
            "html", "text/html; charset=utf-8",
            "js", "text/javascript; charset=utf-8",
            "css", "text/css; charset=utf-8",
            "svg", "image/svg+xml");

    private PageRoutes() {}

    public static List<Route> routes() {
        return List.of(
                new Route("GET", "/", Access.OPEN, request -> send(request.context(), "console.html", CONSOLE_POLICY)),
                new Route("GET", "/connect", Access.OPEN, PageRoutes::investorsPage),
                new Route("GET", "/connect.js", Access.OPEN, request -> send(request.context(), "connect.js", POLICY)),
                new Route("GET", "/assets/{folder}/{file}", Access.OPEN, PageRoutes::asset));
    }

    private static void investorsPage(Request request) throws IOException {
        Context context = request.context();
        if (context.path().endsWith("/")) {
            // The page's relative URLs would resolve one level too deep.
            context.status(HttpStatus.MOVED_PERMANENTLY).header("Location", "../connect");
        } else {
            send(context, "connect.html", INVESTORS_POLICY);
        }
    }

    private static void asset(Request request) throws IOException {
        Context context = request.context();
        String name = "assets/" + context.pathParam("folder") + "/" + context.pathParam("file");
        if (!ASSET.matcher(name).matches()) {
            throw noSuchFile();
        }
        send(context, name, POLICY);
    }

    private static void send(Context context, String name, String policy) throws IOException {
        byte[] content = read(name);
        var checksum = new CRC32();
        checksum.update(content);
        context.contentType(TYPES.getOrDefault(name.substring(name.lastIndexOf('.') + 1), "application/octet-stream"))
                .header("Content-Security-Policy", policy)
                .header("Referrer-Policy", "no-referrer")
                // Asked about on each use, so that an upgrade never leaves a browser with a mix of old and new files.
                .header("Cache-Control", "no-cache")
                .header("ETag", "\"" + Long.toHexString(checksum.getValue()) + "\"")
                .result(content);
    }

    private static byte[] read(String name) throws IOException {
        try (InputStream content = PageRoutes.class.getResourceAsStream(name)) {
            if (content == null) {
                throw noSuchFile();
            }
            return content.readAllBytes();
        }
    }

    private static ApiException noSuchFile() {
        return ApiException.notFound("No such file");
    }
}

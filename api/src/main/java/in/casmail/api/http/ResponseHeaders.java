package in.casmail.api.http;

import static java.util.Objects.requireNonNullElse;

import in.casmail.storage.secret.Ids;
import io.javalin.http.Context;
import java.util.regex.Pattern;

/** The headers of every answer, errors included. */
final class ResponseHeaders {
    static final String REQUEST_ID = "X-Request-ID";

    private static final Pattern CALLERS_ID = Pattern.compile("req_[A-Za-z0-9]{1,60}");

    private ResponseHeaders() {}

    static void addTo(Context context) {
        String given = context.header(REQUEST_ID);
        context.header(REQUEST_ID, given != null && CALLERS_ID.matcher(given).matches() ? given : Ids.random("req_"));
        // Any origin, since a call is authorised by a header and never by a cookie.
        context.header("Access-Control-Allow-Origin", "*");
        context.header(
                "Access-Control-Expose-Headers",
                REQUEST_ID + ", Retry-After, X-Credits-Used, X-Incomplete, X-Same-Problems");
        context.header("Cache-Control", "no-store");
        context.header("X-Content-Type-Options", "nosniff");
    }

    static void answerPreflight(Context context) {
        String asked = requireNonNullElse(context.header("Access-Control-Request-Headers"), "");
        // The official SDKs add headers of their own when they run in a browser.
        String extra = asked.matches("[\\w, -]{1,2000}") ? ", " + asked : "";
        context.header("Access-Control-Allow-Methods", "GET, POST, PATCH, DELETE");
        context.header("Access-Control-Allow-Headers", "x-api-key, content-type, x-request-id" + extra);
        context.header("Access-Control-Max-Age", "7200");
        context.status(204);
    }
}

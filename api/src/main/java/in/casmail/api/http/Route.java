package in.casmail.api.http;

import java.io.IOException;
import java.util.regex.Pattern;

/** One method and path, who may call it, and what answers. Paths name their parameters as OpenAPI does. */
public record Route(String method, String path, Access access, Handler handler) {
    /** Answers through {@link Request#reply}, or throws {@link ApiException}. */
    public interface Handler {
        void handle(Request request) throws IOException, InterruptedException;
    }

    /** Who may call a route. */
    public enum Access {
        OPEN,
        KEY_OR_TOKEN,
        KEY,
        OPERATOR
    }

    /** Whether a request's path is this route's, whatever its method. */
    boolean isAt(String requestPath) {
        return requestPath.matches(Pattern.quote(path).replaceAll("\\{\\w+}", "\\\\E[^/]+\\\\Q") + "/?");
    }

    /** The same route under an older path. */
    public Route at(String otherPath) {
        return new Route(method, otherPath, access, handler);
    }
}

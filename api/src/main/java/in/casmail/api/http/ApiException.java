package in.casmail.api.http;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.javalin.http.Context;
import java.time.Duration;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A request that ends in an error answer. The wording of the inherited errors is part of the contract. */
public final class ApiException extends RuntimeException {
    private final int status;
    private final @Nullable String code;
    private final Map<String, String> headers = new HashMap<>();
    private @Nullable String detail;
    private @Nullable String reason;

    public ApiException(int status, String message, @Nullable String code) {
        super(message, null, false, false);
        this.status = status;
        this.code = code;
    }

    public static ApiException badRequest(String message) {
        return new ApiException(400, message, null);
    }

    public static ApiException forbidden(String message) {
        return new ApiException(403, message, null);
    }

    static ApiException wrongMethod(String method, Collection<String> allowed) {
        String list = String.join(", ", allowed);
        return new ApiException(405, "This route takes " + list + ", not " + method, null).header("Allow", list);
    }

    public static ApiException notFound(String message) {
        return new ApiException(404, message, null);
    }

    public static ApiException addressNotFound() {
        return notFound("Inbound email not found");
    }

    public static ApiException missingKey() {
        return new ApiException(
                401,
                "Authentication failed: API key is missing. Please provide a valid API key in the x-api-key header.",
                "INVALID_API_KEY");
    }

    public static ApiException invalidKey() {
        return new ApiException(
                403,
                "Authentication failed: API quota exceeded or invalid API key. Please check your API key or quota limits.",
                "INVALID_API_KEY");
    }

    public static ApiException tooManyRequests(String message, Duration wait) {
        return new ApiException(429, message, "RATE_LIMITED").retryAfter(wait);
    }

    ApiException retryAfter(Duration wait) {
        return header("Retry-After", Long.toString(wait.plusMillis(999).toSeconds()));
    }

    /** Tells the official SDKs that the same request would fail again. */
    public ApiException doNotRetry() {
        return header("X-Should-Retry", "false");
    }

    private ApiException header(String name, String value) {
        headers.put(name, value);
        return this;
    }

    /** Says more where {@code msg} is fixed by the contract. */
    public ApiException detail(String detail) {
        this.detail = detail;
        return this;
    }

    /** Why an address refused an upload, in the words of its events. */
    public ApiException reason(String reason) {
        this.reason = reason;
        return this;
    }

    int status() {
        return status;
    }

    void send(Context context) {
        ObjectNode body = Json.object().put("status", "failed").put("msg", getMessage());
        if (code != null) {
            body.put("code", code);
        }
        if (reason != null) {
            body.put("reason", reason);
        }
        boolean accountRoute = Stream.of("/v1/", "/credits", "/logs").anyMatch(context.path()::startsWith);
        if (detail != null || accountRoute) {
            body.put("detail", accountRoute ? getMessage() : detail);
        }
        headers.forEach(context::header);
        Json.send(context, status, body);
    }
}

package in.casmail.api.http;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import in.casmail.api.auth.Caller;
import in.casmail.api.values.ByteSize;
import io.javalin.http.Context;
import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One HTTP request, as a route sees it. */
public final class Request {
    private final Context context;
    private final @Nullable Caller caller;
    private final ByteSize largestBody;

    Request(Context context, @Nullable Caller caller, ByteSize largestBody) {
        this.context = context;
        this.caller = caller;
        this.largestBody = largestBody;
    }

    public Context context() {
        return context;
    }

    /** Only for routes that are not open. */
    public Caller caller() {
        return requireNonNull(caller);
    }

    public String id() {
        return requireNonNull(context.res().getHeader(ResponseHeaders.REQUEST_ID));
    }

    /** An empty value counts as absent. */
    public Optional<String> query(String name) {
        return Optional.ofNullable(context.queryParam(name)).filter(value -> !value.isEmpty());
    }

    public int queryInteger(String name, int least, int most, int otherwise) {
        String text = query(name).orElse(Integer.toString(otherwise));
        long value = text.matches("-?\\d{1,18}") ? Long.parseLong(text) : Long.MIN_VALUE;
        if (value < least || value > most) {
            throw Fields.outOfRange(name, least, most);
        }
        return (int) value;
    }

    /** The body as a JSON object; an empty one counts as {@code {}}, whatever the content type. */
    public Fields body() throws IOException {
        var tooLarge = new ApiException(413, "Request body too large: the limit is " + largestBody, "FILE_TOO_LARGE");
        byte[] bytes = bodyStream(largestBody.bytes(), tooLarge).readAllBytes();
        try {
            JsonNode json = Json.MAPPER.readTree(bytes);
            if (json instanceof ObjectNode object) {
                return new Fields(object);
            }
            if (json.isMissingNode() || json.isNull()) {
                return new Fields(Json.object());
            }
            throw ApiException.badRequest("The body must be a JSON object");
        } catch (IOException e) {
            // Jackson's message quotes the body, which may hold a password.
            throw ApiException.badRequest("The body is not valid JSON");
        }
    }

    /** The body as it arrives. Reading throws {@code tooLarge} past the limit, and a 408 if the client dawdles. */
    public InputStream bodyStream(long limit, ApiException tooLarge) throws IOException {
        if (context.req().getContentLengthLong() > limit) {
            throw tooLarge;
        }
        return new GuardedBody(context.req().getInputStream(), limit, tooLarge);
    }

    public void reply(JsonNode json) {
        reply(200, json);
    }

    public void reply(int status, JsonNode json) {
        Json.send(context, status, json);
    }
}

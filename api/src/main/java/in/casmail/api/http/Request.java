package in.casmail.api.http;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import in.casmail.api.auth.Caller;
import in.casmail.api.values.ByteSize;
import io.javalin.http.Context;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One HTTP request, as a route sees it. */
public final class Request {
    private final Context context;
    private final @Nullable Caller caller;
    private final ByteSize largestBody;
    private final Warnings warnings = new Warnings();
    private final Warnings.Names parameters = warnings.parameters();
    private boolean bodyRead;

    Request(Context context, @Nullable Caller caller, ByteSize largestBody) {
        this.context = context;
        this.caller = caller;
        this.largestBody = largestBody;
        context.queryParamMap().keySet().stream()
                .filter(name -> !name.isEmpty())
                .forEach(parameters::given);
    }

    public Warnings warnings() {
        return warnings;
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
        parameters.used(name);
        return Optional.ofNullable(context.queryParam(name)).filter(value -> !value.isEmpty());
    }

    /**
     * An exact filter. An empty or malformed value does not count as absent: the caller wants one investor's items, and
     * would get everyone's.
     */
    public Optional<String> filter(String name) {
        parameters.used(name);
        String value = context.queryParam(name);
        if (value == null && ("&" + context.queryString() + "&").matches("(?s).*&" + Pattern.quote(name) + "[=&].*")) {
            throw ApiException.badRequest(name + " must be URL-encoded, with %25 for a percent sign");
        }
        return Optional.ofNullable(value);
    }

    /** A parameter that takes one of a few words. */
    public Optional<String> queryChoice(String name, List<String> choices) {
        Optional<String> value = query(name);
        if (value.isPresent() && !choices.contains(value.get())) {
            throw ApiException.badRequest(name + " must be one of " + String.join(", ", choices));
        }
        return value;
    }

    /** For a route that would do harm by ignoring a misspelt limit to what it does. Call it after reading the query. */
    public void refuseUnusedParameters() {
        parameters.unused().findFirst().ifPresent(name -> {
            throw ApiException.badRequest("This route does not take the query parameter " + name);
        });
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
                return new Fields(object, warnings, "");
            }
            if (json.isMissingNode() || json.isNull()) {
                return new Fields(Json.object(), warnings, "");
            }
            throw ApiException.badRequest("The body must be a JSON object");
        } catch (IOException e) {
            throw BadJson.of(e);
        }
    }

    /** The body as it arrives. Reading throws {@code tooLarge} past the limit, and a 408 if the client dawdles. */
    public InputStream bodyStream(long limit, ApiException tooLarge) throws IOException {
        if (context.req().getContentLengthLong() > limit) {
            throw tooLarge;
        }
        bodyRead = true;
        return new GuardedBody(context.req().getInputStream(), limit, tooLarge);
    }

    public void reply(JsonNode json) {
        reply(200, json);
    }

    public void reply(int status, JsonNode json) {
        List<String> sentences = sentences();
        if (sentences.isEmpty() || !(json instanceof ObjectNode object)) {
            Json.send(context, status, json);
        } else {
            ObjectNode copy = Json.object().setAll(object);
            Json.send(context, status, copy.putPOJO("warnings", sentences));
        }
    }

    /** For a 200 too large to hold. The caller writes one JSON object that has fields, from its opening brace on. */
    public OutputStream replyStream() throws IOException {
        OutputStream out = context.contentType("application/json").res().getOutputStream();
        List<String> sentences = sentences();
        return sentences.isEmpty() ? out : new LeadingField(out, "warnings", Json.MAPPER.valueToTree(sentences));
    }

    // Probes and browsers add parameters of their own to the open routes.
    private List<String> sentences() {
        return caller == null && !bodyRead ? List.of() : warnings.sentences();
    }
}

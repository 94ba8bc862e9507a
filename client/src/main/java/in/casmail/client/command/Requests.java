package in.casmail.client.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.node.ObjectNode;
import in.casmail.client.document.Input;
import in.casmail.client.document.Input.Place;
import in.casmail.client.document.Operation;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpRequest;
import java.time.Duration;
import java.util.List;

/** Turns an operation and its arguments into HTTP. */
final class Requests {
    static final String KEY_HEADER = "x-api-key";

    /** Longer than the longest poll, and than a parse with its wait for a turn. */
    private static final Duration TIMEOUT = Duration.ofMinutes(2);

    private final String baseUrl;
    private final String apiKey;

    /** The key is empty if there is none. */
    Requests(String baseUrl, String apiKey) {
        this.baseUrl = baseUrl;
        this.apiKey = apiKey;
    }

    HttpRequest build(Operation operation, ObjectNode arguments) throws IOException {
        HttpRequest.Builder request = to(URI.create(url(operation, arguments)));
        if (operation.needsKey()) {
            if (apiKey.isEmpty()) {
                throw ClientException.usage(
                        "No API key: set CASMAIL_API_KEY or give --api-key. The server's first key is in data/api-key.");
            }
            request.header(KEY_HEADER, headerValue("The API key", apiKey));
        }
        for (Input header : given(operation, Place.HEADER, arguments)) {
            request.header(
                    header.wireName(),
                    headerValue(header.name(), arguments.get(header.name()).asText()));
        }
        var body = HttpRequest.BodyPublishers.noBody();
        if (operation.hasBody()) {
            request.header("Content-Type", "application/json");
            body = HttpRequest.BodyPublishers.ofByteArray(
                    ExactJson.MAPPER.writeValueAsBytes(body(operation, arguments)));
        }
        return request.method(operation.httpMethod(), body).build();
    }

    static HttpRequest.Builder to(URI url) {
        return HttpRequest.newBuilder(url).timeout(TIMEOUT).header("User-Agent", "casmail");
    }

    String url(Operation operation, ObjectNode arguments) throws ClientException {
        String path = operation.path();
        for (Input segment : operation.inputsIn(Place.PATH)) {
            String value = arguments.path(segment.name()).asText();
            // Here or at a proxy, any of these could lead to another route than the one that was asked for.
            if (value.matches("\\.*") || value.contains("/") || value.contains("\\")) {
                throw ClientException.usage(segment.name() + " must not be empty, be only dots, or hold a slash");
            }
            path = path.replace("{" + segment.wireName() + "}", encode(value));
        }
        String query = given(operation, Place.QUERY, arguments).stream()
                .map(input -> input.wireName() + "="
                        + encode(arguments.get(input.name()).asText()))
                .collect(joining("&"));
        return baseUrl + path + (query.isEmpty() ? "" : "?" + query);
    }

    /** All that is no parameter, so that a field which only a newer server knows reaches it. */
    static ObjectNode body(Operation operation, ObjectNode arguments) {
        List<String> parameters = operation.inputs().stream()
                .filter(input -> input.place() != Place.BODY)
                .map(Input::name)
                .toList();
        return arguments.deepCopy().remove(parameters);
    }

    private static List<Input> given(Operation operation, Place place, ObjectNode arguments) {
        return operation.inputsIn(place).stream()
                .filter(input -> arguments.hasNonNull(input.name()))
                .toList();
    }

    // The HTTP client's own refusal would quote the value.
    private static String headerValue(String what, String value) throws ClientException {
        if (!value.matches("\\p{Print}*")) {
            throw ClientException.usage(what + " holds a character that cannot be sent in a header");
        }
        return value;
    }

    private static String encode(String text) {
        return URLEncoder.encode(text, UTF_8).replace("+", "%20");
    }
}

package in.casmail.client.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import in.casmail.client.command.ClientException.Kind;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Optional;
import java.util.stream.Stream;

/** What the server answered. */
public final class Answer {
    private final HttpResponse<byte[]> response;

    Answer(HttpResponse<byte[]> response) {
        this.response = response;
    }

    int status() {
        return response.statusCode();
    }

    Optional<String> header(String name) {
        return response.headers().firstValue(name);
    }

    /** Without its parameters. */
    public String mediaType() {
        return header("Content-Type").orElse("").replaceFirst(";.*", "").strip();
    }

    public boolean isJson() {
        return mediaType().equals("application/json");
    }

    public boolean isText() {
        return isJson() || mediaType().startsWith("text/");
    }

    public byte[] bytes() {
        return response.body();
    }

    public String text() {
        return new String(bytes(), UTF_8);
    }

    JsonNode json() throws ClientException {
        try {
            return ExactJson.MAPPER.readTree(bytes());
        } catch (IOException e) {
            throw new ClientException(Kind.FAILED, "The answer is not JSON. Is --base-url a casmail server?");
        }
    }

    /** How long a 429 asks us to wait: in seconds, or until a date. */
    Optional<Duration> retryAfter(Instant now) {
        String value = header("Retry-After").orElse("").strip();
        if (value.matches("\\d{1,9}")) {
            return Optional.of(Duration.ofSeconds(Long.parseLong(value)));
        }
        try {
            return Optional.of(Duration.between(now, ZonedDateTime.parse(value, DateTimeFormatter.RFC_1123_DATE_TIME)));
        } catch (DateTimeParseException e) {
            return Optional.empty();
        }
    }

    /** For an answer that is no success. {@code advice} ends the message. */
    ClientException asFailure(String advice) throws ClientException {
        JsonNode body = isJson() ? json() : MissingNode.getInstance();
        String code = body.path("code").asText();
        String facts = Stream.of(
                        "HTTP " + status(), code, header("X-Request-ID").orElse(""))
                .filter(fact -> !fact.isEmpty())
                .collect(joining(", "));
        return new ClientException(kindOf(code), cause(body) + " (" + facts + ")" + advice);
    }

    private String cause(JsonNode body) {
        if (body.has("msg")) {
            String message = body.get("msg").asText();
            String detail = body.path("detail").asText(message);
            return detail.equals(message) ? message : message + ": " + detail;
        }
        if (status() / 100 == 3) {
            return "The server redirects, and the key is not sent on. Set --base-url to where it leads";
        }
        return body.isMissingNode() ? "The server answered with an error" : ExactJson.line(body);
    }

    private Kind kindOf(String code) {
        return switch (code) {
            case "INVALID_PASSWORD" -> Kind.LOCKED;
            case "INVALID_PDF", "UNSUPPORTED_FORMAT" -> Kind.UNREADABLE;
            default -> status() >= 500 ? Kind.UNAVAILABLE : Kind.FAILED;
        };
    }
}

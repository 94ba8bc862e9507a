package in.casmail.app.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import in.casmail.api.http.Json;
import in.casmail.app.server.Node;
import in.casmail.app.settings.Settings;
import in.casmail.fixtures.SampleStatement;
import in.casmail.fixtures.SampleStatements;
import in.casmail.fixtures.mail.Forward;
import in.casmail.fixtures.mail.SmtpSender;
import in.casmail.storage.tenant.ApiKeys;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;

/** A whole casmail on free loopback ports, and a client for it. */
public final class TestNode implements AutoCloseable {
    public static final String KEY = "sk_test_0123456789abcdef0123456789";
    public static final String ADDRESSES = "/v4/inbound-email";
    public static final String INVESTOR = "asha@example.org";
    public static final String PASSWORD = "ZZZPN0000A";
    public static final Duration PATIENCE = Duration.ofSeconds(60);

    /** A CAMS statement locked with {@link #PASSWORD}. */
    public static final SampleStatement STATEMENT = SampleStatements.draw("cams", 1, PASSWORD);

    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private final Node node;

    private TestNode(Node node) {
        this.node = node;
    }

    public static TestNode start(Path folder, String... flags) throws IOException {
        return start(folder, Clock.systemUTC(), flags);
    }

    /** Later flags override these defaults. */
    public static TestNode start(Path folder, Clock clock, String... flags) throws IOException {
        Stream<String> defaults = Stream.of(
                "--data-dir=" + folder,
                "--http-port=0",
                "--smtp-port=0",
                "--api-key=" + KEY,
                "--rate-limit=0",
                "--webhook-retry-base=50ms",
                "--dns-server=127.0.0.1:9");
        return new TestNode(
                Node.start(Settings.of(Stream.concat(defaults, Stream.of(flags)).toArray(String[]::new)), clock));
    }

    /** An HTTP answer. */
    public record Answer(HttpResponse<byte[]> response) {
        public int status() {
            return response.statusCode();
        }

        public String header(String name) {
            return response.headers().firstValue(name).orElse(null);
        }

        public String text() {
            return new String(response.body(), UTF_8);
        }

        public JsonNode json() {
            try {
                return Json.MAPPER.readTree(response.body());
            } catch (IOException e) {
                throw new AssertionError("Not JSON: " + text(), e);
            }
        }

        /** The body, which must have come with this status. */
        public JsonNode expect(int status) {
            assertThat(status())
                    .as("%s answered %s", response.request(), text())
                    .isEqualTo(status);
            return json();
        }
    }

    /** An address as create returned it. */
    public record Created(JsonNode json) {
        public String id() {
            return json.get("inbound_email_id").asText();
        }

        public String email() {
            return json.get("email").asText();
        }

        public String path() {
            return ADDRESSES + "/" + id();
        }
    }

    public Node node() {
        return node;
    }

    public String url() {
        return node.localUrl();
    }

    public Answer call(String method, String path) {
        return call(method, path, null);
    }

    public Answer call(String method, String path, Object body) {
        return callAs(KEY, method, path, body);
    }

    /** The key may be null. A string body is sent as it is, and anything else as JSON. */
    public Answer callAs(String key, String method, String path, Object body) {
        String text = body == null ? "" : body instanceof String raw ? raw : Json.write(Json.MAPPER.valueToTree(body));
        return send(request(key, path)
                .header("content-type", "application/json")
                .method(method, HttpRequest.BodyPublishers.ofString(text)));
    }

    public HttpRequest.Builder request(String key, String path) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(url() + path));
        return key == null ? request : request.header("x-api-key", key);
    }

    public static Answer fetch(String url) {
        return send(HttpRequest.newBuilder(URI.create(url)));
    }

    public static Answer send(HttpRequest.Builder request) {
        return sendAsync(request).join();
    }

    public static CompletableFuture<Answer> sendAsync(HttpRequest.Builder request) {
        return HTTP.sendAsync(request.timeout(PATIENCE).build(), HttpResponse.BodyHandlers.ofByteArray())
                .thenApply(Answer::new);
    }

    public Created create(Map<String, ?> fields) {
        return new Created(call("POST", ADDRESSES, fields).expect(201));
    }

    public String token(Map<String, ?> fields) {
        return call("POST", "/v1/token", fields).expect(200).get("access_token").asText();
    }

    public String keyOfTenant(String tenant) {
        String key = ApiKeys.generate();
        node.storage().keys().add(tenant, key);
        return key;
    }

    /** Returns the SMTP code. */
    public int mail(Created address, Forward forward) throws IOException {
        return SmtpSender.send(
                        node.smtpAddress(),
                        INVESTOR,
                        address.email(),
                        forward.from(INVESTOR).to(address.email()).bytes())
                .code();
    }

    /** Forwards {@link #STATEMENT} to an address that has no file yet, and returns the file once it is published. */
    public JsonNode receiveStatement(Created address) throws IOException {
        assertThat(mail(address, Forward.inline("cams", STATEMENT.pdf()))).isEqualTo(250);
        return awaitFiles(address, 1).get(0);
    }

    public JsonNode files(Created address) {
        return call("GET", address.path() + "/files?limit=50").expect(200).get("files");
    }

    public JsonNode awaitFiles(Created address, int count) {
        return await().atMost(PATIENCE)
                .pollInterval(Duration.ofMillis(20))
                .until(() -> files(address), files -> files.size() >= count);
    }

    @Override
    public void close() {
        node.close();
    }
}

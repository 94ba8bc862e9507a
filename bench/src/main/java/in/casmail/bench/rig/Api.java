package in.casmail.bench.rig;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;

/** One node's HTTP API. An answer that is no success is an {@link IOException}. */
public final class Api {
    static final String KEY = "sk_bench_0123456789abcdef0123456789abcdef";
    static final ObjectMapper JSON = new ObjectMapper().enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS);

    private static final String ADDRESSES = "/v4/inbound-email";
    private static final HttpClient HTTP = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .connectTimeout(Duration.ofSeconds(10))
            .build();

    private final String base;

    Api(int port) {
        base = "http://127.0.0.1:" + port;
    }

    public Address create(Map<String, ?> fields) throws IOException, InterruptedException {
        JsonNode address = post(ADDRESSES, fields);
        return new Address(
                address.path("inbound_email_id").asText(), address.path("email").asText());
    }

    public List<Address> create(int count, Map<String, ?> fields) throws IOException, InterruptedException {
        List<Address> addresses = new ArrayList<>();
        while (addresses.size() < count) {
            addresses.add(create(fields));
        }
        return addresses;
    }

    public void delete(Address address) throws IOException, InterruptedException {
        send(request(ADDRESSES + "/" + address.id()).DELETE());
    }

    /** The default page from the start, unread, so that timing it times the server. */
    public byte[] firstPage(String addressId) throws IOException, InterruptedException {
        return send(request(ADDRESSES + "/" + addressId + "/files"));
    }

    /** An empty cursor reads from the start. */
    public JsonNode page(Address address, String cursor, int waitSeconds) throws IOException, InterruptedException {
        return json(send(pageRequest(address.id(), cursor, waitSeconds)));
    }

    /** As {@link #page}, without a thread. */
    public CompletableFuture<HttpResponse<Void>> longPoll(String addressId, String cursor, int waitSeconds) {
        return HTTP.sendAsync(
                pageRequest(addressId, cursor, waitSeconds).build(), HttpResponse.BodyHandlers.discarding());
    }

    public List<JsonNode> allFiles(Address address) throws IOException, InterruptedException {
        List<JsonNode> files = new ArrayList<>();
        JsonNode page = page(address, "", 0);
        while (!page.path("files").isEmpty()) {
            page.path("files").forEach(files::add);
            page = page(address, page.path("cursor").asText(), 0);
        }
        return files;
    }

    /** The credits charged since then. */
    public BigDecimal credits(Instant since) throws IOException, InterruptedException {
        return post("/v1/usage/summary", Map.of("start_time", since.toString()))
                .at("/summary/total_credits")
                .decimalValue();
    }

    /** The jobs that wait or run in the queue {@code parse} or {@code webhook}. */
    public double queueDepth(String queue) throws IOException, InterruptedException {
        return metric("casmail_queue_depth{queue=\"" + queue + "\"}");
    }

    /** The series is written as {@code /metrics} writes it, with its labels. */
    public double metric(String series) throws IOException, InterruptedException {
        return new String(get("/metrics"), UTF_8)
                .lines()
                .filter(line -> line.startsWith(series + " "))
                .map(line -> Double.valueOf(line.substring(series.length())))
                .findFirst()
                .orElseThrow(() -> new IOException("/metrics has no " + series));
    }

    public byte[] get(String pathAndQuery) throws IOException, InterruptedException {
        return send(request(pathAndQuery));
    }

    /** Has the PDF parsed, and gives the answer unread. */
    public byte[] upload(byte[] pdf, String password) throws IOException, InterruptedException {
        String boundary = UUID.randomUUID().toString();
        String field = "--" + boundary + "\r\nContent-Disposition: form-data; name=";
        var body = new ByteArrayOutputStream();
        body.writeBytes((field + "\"password\"\r\n\r\n" + password + "\r\n").getBytes(UTF_8));
        body.writeBytes((field + "\"pdf_file\"; filename=\"cas.pdf\"\r\n\r\n").getBytes(UTF_8));
        body.writeBytes(pdf);
        body.writeBytes(("\r\n--" + boundary + "--\r\n").getBytes(UTF_8));
        return send(request("/v4/smart/parse")
                .header("Content-Type", "multipart/form-data; boundary=" + boundary)
                .POST(HttpRequest.BodyPublishers.ofByteArray(body.toByteArray())));
    }

    public boolean isIdle() throws IOException, InterruptedException {
        return queueDepth("parse") == 0 && queueDepth("webhook") == 0;
    }

    public boolean isReady() throws InterruptedException {
        return readiness() == 200;
    }

    /** The status of {@code /readyz}, or 0 when nothing answers. */
    public int readiness() throws InterruptedException {
        try {
            return HTTP.send(request("/readyz").build(), HttpResponse.BodyHandlers.discarding())
                    .statusCode();
        } catch (IOException down) {
            return 0;
        }
    }

    /** A link from a file object, fetched without a key. */
    public static byte[] download(String url) throws IOException, InterruptedException {
        return send(HttpRequest.newBuilder(URI.create(url)).timeout(Duration.ofMinutes(1)));
    }

    public static JsonNode json(byte[] body) throws IOException {
        return JSON.readTree(body);
    }

    private JsonNode post(String path, Map<String, ?> body) throws IOException, InterruptedException {
        return json(send(request(path).POST(HttpRequest.BodyPublishers.ofByteArray(JSON.writeValueAsBytes(body)))));
    }

    private HttpRequest.Builder pageRequest(String addressId, String cursor, int waitSeconds) {
        return request(ADDRESSES + "/" + addressId + "/files?limit=50&wait=" + waitSeconds + "&since="
                + URLEncoder.encode(cursor, UTF_8));
    }

    private HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(URI.create(base + path))
                .header("x-api-key", KEY)
                .timeout(Duration.ofMinutes(1));
    }

    private static byte[] send(HttpRequest.Builder request) throws IOException, InterruptedException {
        HttpResponse<byte[]> answer = HTTP.send(request.build(), HttpResponse.BodyHandlers.ofByteArray());
        if (answer.statusCode() / 100 != 2) {
            throw new IOException(answer.uri().getPath() + " answered " + answer.statusCode() + ": "
                    + new String(answer.body(), UTF_8));
        }
        return answer.body();
    }
}

package in.casmail.app.api;

import static in.casmail.app.testing.TestNode.PASSWORD;
import static in.casmail.app.testing.TestNode.STATEMENT;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import in.casmail.app.testing.TestNode;
import in.casmail.app.testing.TestNode.Answer;
import in.casmail.app.testing.TestReceiver;
import in.casmail.fixtures.SampleStatements;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.http.HttpRequest;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ParseRoutesTest extends NodeFixture {
    private static final String SMART = "/v4/smart/parse";
    private static final String RAW = new String(STATEMENT.pdf(), ISO_8859_1);
    private static final String BASE64 = Base64.getEncoder().encodeToString(STATEMENT.pdf());

    private static String part(String disposition, String content) {
        return "--cut\r\nContent-Disposition: form-data; " + disposition + "\r\n\r\n" + content + "\r\n";
    }

    private static Answer multipart(TestNode target, String parts) {
        return TestNode.send(target.request(TestNode.KEY, SMART)
                .header("content-type", "multipart/form-data; boundary=\"cut\"")
                .POST(HttpRequest.BodyPublishers.ofString(
                        part("name=\"password\"", PASSWORD) + parts + "--cut--\r\n", ISO_8859_1)));
    }

    @AfterEach
    void noUploadIsKept() {
        assertThat(data.resolve("spool-0")).isEmptyDirectory();
    }

    @Test
    void everyMultipartFormOfTheOfficialClientsParses() {
        for (String parts : List.of(
                part("name=\"pdf_file\"\r\nContent-Type: text/plain; charset=utf-8", BASE64),
                part("name=\"pdf_file\"; filename=\"upload\"\r\nContent-Type: application/octet-stream", RAW),
                part("name=\"pdf_file\"; filename=\"upload\"", BASE64),
                part("filename=\"name=x.pdf\"; name=file", RAW),
                part("name=\"pdf_file\"; filename=\"\"", "")
                        + part("name=\"file\"", RAW)
                        + part("name=\"pdf_url\"", "nonsense"))) {
            assertIsTheSampleStatement(multipart(node, parts).expect(200));
        }
    }

    @Test
    void base64InJsonParsesHoweverItIsWrappedOrEscaped() {
        for (String spelt : List.of(
                BASE64,
                BASE64.replaceAll(".{70}", "$0\\\\r\\\\n "),
                BASE64.replace("/", "\\/").replace("+", "\\u002B"),
                BASE64.replace("=", ""),
                "data:application/pdf;base64," + BASE64)) {
            String body = "{\"नोट\": {\"password\": [1]}, \"pdf_url\": null, \"pdf_file\": \"" + spelt
                    + "\", \"password\": \" " + PASSWORD + "\\t\"}";

            assertIsTheSampleStatement(node.call("POST", SMART, body).expect(200));
        }
    }

    @Test
    void aPdfUrlIsFetchedThroughTheGuardAndWithinTheLimit() throws IOException {
        try (var elsewhere = new TestReceiver()) {
            String pdf = elsewhere.serve("pdf", exchange -> {
                exchange.sendResponseHeaders(200, 0);
                exchange.getResponseBody()
                        .write(exchange.getRequestURI().getQuery() == null ? STATEMENT.pdf() : new byte[2 << 20]);
                exchange.close();
            });

            assertIsTheSampleStatement(
                    multipart(node, part("name=\"pdf_url\"", pdf)).expect(200));
            node.call("POST", SMART, Map.of("pdf_url", pdf + "?large")).expect(413);
            assertThat(node.call("POST", SMART, Map.of("pdf_url", pdf.replace("127.0.0.1", "127.0.0.2")))
                            .expect(400)
                            .get("msg")
                            .asText())
                    .contains("CASMAIL_PRIVATE_TARGETS");
        }
    }

    @Test
    void ourOwnLinkIsReadFromStorage(@TempDir Path folder) throws IOException {
        try (TestNode proxied = TestNode.start(folder, "--public-url=https://cas.invalid/prefix/")) {
            String url = proxied.receiveStatement(proxied.create(Map.of()))
                    .get("url")
                    .asText();

            assertThat(url).startsWith("https://cas.invalid/prefix/v4/");
            assertIsTheSampleStatement(proxied.call("POST", SMART, Map.of("pdf_url", url, "password", PASSWORD))
                    .expect(200));
        }
    }

    static Stream<Arguments> failures() {
        String large = Base64.getEncoder().encodeToString(new byte[(1 << 20) + 1]);
        return Stream.of(
                Arguments.of(SMART, Map.of(), 400, "No PDF file provided", ""),
                Arguments.of(SMART, Map.of("pdf_file", BASE64), 400, "Invalid password for PDF", "INVALID_PASSWORD"),
                Arguments.of(SMART, Map.of("pdf_file", "not base64!"), 400, "Invalid PDF file", "INVALID_PDF"),
                Arguments.of(
                        SMART, Map.of("pdf_file", BASE64.substring(0, 400)), 400, "Invalid PDF file", "INVALID_PDF"),
                Arguments.of(SMART, Map.of("pdf_file", 7), 400, "pdf_file must be a string", ""),
                Arguments.of(SMART, Map.of("pdf_file", large), 413, "File too large", "FILE_TOO_LARGE"),
                Arguments.of(
                        SMART, Map.of("pdf_url", "file:///etc/hosts"), 400, "pdf_url must be an absolute HTTP", ""),
                Arguments.of(SMART, "{\"pdf_file\": \"cut short", 400, "The body is not valid JSON at line 1", ""),
                Arguments.of(
                        "/v4/nsdl/parse",
                        Map.of("pdf_file", BASE64, "password", PASSWORD),
                        400,
                        "Unsupported CAS type",
                        "UNSUPPORTED_FORMAT"));
    }

    @ParameterizedTest(name = "{3}")
    @MethodSource("failures")
    void aFailureHasTheInheritedWordingAndCostsNothing(
            String path, Object body, int status, String message, String code) {
        Answer answer = node.call("POST", path, body);

        assertThat(answer.expect(status).get("msg").asText()).startsWith(message);
        assertThat(answer.json().path("code").asText()).isEqualTo(code);
        assertThat(answer.header("X-Credits-Used")).isEqualTo("0.0");
    }

    @Test
    void aPdfPastALimitIsRefusedOnTheRouteAndFailsInMail(@TempDir Path folder) throws IOException {
        try (TestNode small = TestNode.start(folder.resolve("small"), "--max-inflated-size=1KiB");
                TestNode hasty = TestNode.start(folder.resolve("hasty"), "--max-parse-time=1ms")) {
            byte[] lengthy = SampleStatements.draw("cams", 1, PASSWORD, 50).pdf();
            Answer late = hasty.call("POST", SMART, Map.of("pdf_file", lengthy, "password", PASSWORD));
            JsonNode file = small.receiveStatement(small.create(Map.of("pdf_passwords", List.of(PASSWORD))));

            assertThat(late.expect(504).get("code").asText()).isEqualTo("TIMEOUT");
            assertThat(late.header("X-Should-Retry")).isEqualTo("false");
            multipart(small, part("name=\"file\"", RAW)).expect(413);
            assertThat(file.get("parse_status").asText()).isEqualTo("failed");
        }
    }

    @ParameterizedTest
    @CsvSource({TestNode.KEY + ", 413", "sk_unknown, 403"})
    void aClientThatSendsItsWholeUploadFirstStillReadsTheRefusal(String key, int status) throws IOException {
        byte[] body = new byte[40 << 20];
        try (var client =
                new Socket(InetAddress.getLoopbackAddress(), node.node().httpPort())) {
            String head = "POST %s HTTP/1.1\r\nHost: localhost\r\nx-api-key: %s\r\nContent-Length: %d\r\n\r\n";
            client.getOutputStream()
                    .write(head.formatted(SMART, key, body.length).getBytes(ISO_8859_1));
            client.getOutputStream().write(body);

            assertThat(client.getInputStream().readNBytes(12))
                    .asString(ISO_8859_1)
                    .isEqualTo("HTTP/1.1 " + status);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {16_381, 300_000})
    void bytesAfterThePdfsEndAreIgnored(int count) {
        byte[] padded = Arrays.copyOf(STATEMENT.pdf(), STATEMENT.pdf().length + count);

        assertIsTheSampleStatement(node.call("POST", SMART, Map.of("pdf_file", padded, "password", PASSWORD))
                .expect(200));
    }

    @Test
    void eachCallIsOneUsageRowUnderItsRequestId() throws IOException {
        String key = node.keyOfTenant("counted");
        Answer good =
                node.callAs(key, "POST", "/v4/cams_kfintech/parse", Map.of("pdf_file", BASE64, "password", PASSWORD));
        clock.advance(Duration.ofSeconds(1));
        Answer bad = node.callAs(key, "POST", SMART, null);

        JsonNode logs = node.callAs(
                        key, "POST", "/v1/usage", Map.of("start_time", "2026-01-02T00:00:00.123456789+05:30"))
                .expect(200);

        assertThat(logs.findValuesAsText("request_id"))
                .containsExactly(bad.header("X-Request-ID"), good.header("X-Request-ID"));
        assertThat(logs.findValuesAsText("status_code")).containsExactly("400", "200");
        assertThat(node.callAs(key, "POST", "/v1/usage/summary", Map.of("start_time", "2026-01-01T00:00:00"))
                        .json()
                        .get("summary"))
                .isEqualTo(json("""
                {"total_credits": 1.0, "total_requests": 2, "by_feature": [
                  {"feature": "cams_kfintech_cas_parser", "credits": 1.0, "requests": 1},
                  {"feature": "smart_parser", "credits": 0.0, "requests": 1}]}"""));
        assertThat(node.callAs(key, "POST", "/v1/credits", null)
                        .json()
                        .get("resets_at")
                        .asText())
                .isEqualTo("2026-04-01T00:00:00Z");
    }
}

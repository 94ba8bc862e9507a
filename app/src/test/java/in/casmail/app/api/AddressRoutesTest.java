package in.casmail.app.api;

import static in.casmail.app.testing.TestNode.ADDRESSES;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import in.casmail.app.testing.TestNode;
import in.casmail.app.testing.TestNode.Answer;
import in.casmail.app.testing.TestNode.Created;
import in.casmail.fixtures.mail.Forward;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AddressRoutesTest extends NodeFixture {
    @Test
    void anEmptyBodyMakesAnAddressWithEveryKeyPresent() throws IOException {
        JsonNode address = TestNode.send(
                        node.request(TestNode.KEY, ADDRESSES).POST(HttpRequest.BodyPublishers.noBody()))
                .expect(201);

        String id = address.get("inbound_email_id").asText();
        assertThat(id).matches("ie_[0-9a-f]{12}");
        assertThat(address).isEqualTo(json("""
                {"inbound_email_id": "%1$s", "email": "%1$s@import.localhost", "callback_url": null, "allowed_sources": [],
                 "reference": null, "metadata": {}, "status": "active", "created_at": "%2$s", "updated_at": "%2$s",
                 "require_dkim": false, "keep_days": null, "inactive": false, "webhook_secret": null}""".formatted(id, clock.instant())));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"callback_url": "http://app.example.com/"}      | callback_url must be HTTPS
            {"callback_url": "http://localhost.example.com"} | callback_url must be HTTPS
            {"callback_url": "/hook"}                        | callback_url must be HTTPS
            {"callback_url": "https://user:pw@example.com"}  | no user name
            {"callback_url": 5}                              | callback_url must be a string
            {"alias": "ab"}                                  | alias must be
            {"alias": "ie_0123456789ab"}                     | alias must be
            {"alias": "Abuse"}                               | alias already taken
            {"allowed_sources": ["bank"]}                    | allowed_sources may hold only
            {"allowed_sources": "cams"}                      | allowed_sources must be a list
            {"metadata": {"a": 1}}                           | metadata must be
            {"reference": "a\\u0000"}                        | reference must be
            {"pdf_passwords": ["1","2","3","4","5","6"]}     | pdf_passwords must be a list of up to 5
            {"require_dkim": "yes"}                          | require_dkim must be true or false
            []                                               | JSON object
            {} {}                                            | not valid JSON
            """)
    void aBadFieldIsNamed(String body, String message) {
        assertThat(node.call("POST", ADDRESSES, body).expect(400).get("msg").asText())
                .contains(message);
    }

    @Test
    void aPatchChangesWhatItNamesAndClearsWhatIsNull() throws IOException {
        Created address =
                node.create(Map.of("reference", "r", "metadata", Map.of("a", "b"), "allowed_sources", List.of("nsdl")));

        JsonNode patched = node.call("PATCH", address.path(), """
                {"reference": null, "status": "paused", "callback_url": "https://app.example.com/"}""").expect(200);

        assertThat(patched.get("reference").isNull()).isTrue();
        assertThat(patched.get("metadata")).isEqualTo(json("{\"a\": \"b\"}"));
        assertThat(patched.get("webhook_secret").asText()).startsWith("whsec_");
        assertThat(node.call("GET", address.path()).json()).isEqualTo(((ObjectNode) patched).putNull("webhook_secret"));
        assertThat(node.mail(address, Forward.inline("nsdl", TestNode.STATEMENT.pdf())))
                .isEqualTo(450);
    }

    @Test
    void aListIsPagedNewestFirstAndFiltered() {
        String key = node.keyOfTenant("lister");
        for (String reference : List.of("first", "second", "third")) {
            clock.advance(Duration.ofSeconds(1));
            node.callAs(key, "POST", ADDRESSES, Map.of("reference", reference)).expect(201);
        }

        JsonNode page = node.callAs(key, "GET", ADDRESSES + "?limit=2&offset=1&status=active", null)
                .expect(200);

        assertThat(page.findValuesAsText("reference")).containsExactly("second", "first");
        assertThat(page.get("total").asInt()).isEqualTo(3);
        assertThat(node.callAs(key, "GET", ADDRESSES + "?status=paused", null)
                        .json()
                        .get("total")
                        .asInt())
                .isZero();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"limit=0", "limit=101", "limit=x", "offset=-1", "offset=99999999999999999999", "status=inactive"
            })
    void aQueryOutOfRangeIsRefused(String query) {
        assertThat(node.call("GET", ADDRESSES + "?" + query)
                        .expect(400)
                        .get("msg")
                        .asText())
                .startsWith(query.replaceAll("=.*", ""));
    }

    @Test
    void aDeletedAddressIsGoneWithItsLinks() throws IOException {
        Created address = node.create(Map.of());
        String url = node.receiveStatement(address).get("url").asText();

        node.call("DELETE", address.path()).expect(200);

        node.call("DELETE", address.path()).expect(404);
        assertThat(TestNode.fetch(url).status()).isEqualTo(403);
        assertThat(node.mail(address, Forward.inline("cams", TestNode.STATEMENT.pdf())))
                .isEqualTo(550);
    }

    @Test
    void everyAnswerHasARequestIdAndAllowsBrowsers() {
        Answer kept = TestNode.send(node.request(null, "/v4/generate").header("X-Request-ID", "req_mine1"));
        Answer replaced = TestNode.send(node.request(null, ADDRESSES).header("X-Request-ID", "<mine>"));
        Answer preflight = TestNode.send(
                node.request(null, ADDRESSES + "/ie_0").method("OPTIONS", HttpRequest.BodyPublishers.noBody()));

        assertThat(kept.expect(404).get("status").asText()).isEqualTo("failed");
        assertThat(kept.header("X-Request-ID")).isEqualTo("req_mine1");
        assertThat(replaced.header("X-Request-ID")).matches("req_[A-Za-z0-9]+");
        assertThat(replaced.header("Access-Control-Expose-Headers")).contains("X-Request-ID");
        assertThat(preflight.status()).isEqualTo(204);
        assertThat(preflight.header("Access-Control-Allow-Methods")).contains("PATCH");
        assertThat(preflight.header("Access-Control-Allow-Headers")).contains("x-api-key", "content-type");
    }

    @Test
    void aLargeBodyIsRefusedEvenWithoutADeclaredLength() {
        var chunked = HttpRequest.BodyPublishers.ofInputStream(
                () -> new ByteArrayInputStream(" ".repeat(70_000).getBytes(UTF_8)));

        assertThat(TestNode.send(node.request(TestNode.KEY, ADDRESSES).POST(chunked))
                        .expect(413)
                        .get("msg")
                        .asText())
                .contains("64 KiB");
    }
}

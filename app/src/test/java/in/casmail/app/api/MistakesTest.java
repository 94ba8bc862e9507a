package in.casmail.app.api;

import static in.casmail.app.testing.TestNode.ADDRESSES;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import in.casmail.app.testing.TestNode;
import in.casmail.app.testing.TestNode.Created;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** What a developer is told about a request that is not what they meant. */
class MistakesTest extends NodeFixture {
    private static final String PDF = Base64.getEncoder().encodeToString(TestNode.STATEMENT.pdf());

    private static List<String> warnings(String method, String path, Object body) {
        TestNode.Answer answer = node.call(method, path, body);
        assertThat(answer.status()).as(answer.text()).isBetween(200, 201);
        return answer.json()
                .path("warnings")
                .valueStream()
                .map(JsonNode::asText)
                .toList();
    }

    @Test
    void anUnusedNameIsReportedWithTheLikelyOne() {
        assertThat(warnings("POST", ADDRESSES + "?alias=one", Map.of("requireDkim", true)))
                .containsExactly(
                        "The query parameter alias was ignored: this route does not use it. Did you mean the field alias?",
                        "The field requireDkim was ignored: this route does not use it. Did you mean the field require_dkim?");
        assertThat(warnings("GET", "/v4/files?refrence=a&colour=b", null))
                .satisfiesExactly(
                        near -> assertThat(near).endsWith("parameter reference?"),
                        far -> assertThat(far).endsWith("use it."));
        assertThat(warnings("POST", "/v1/token", Map.of("address", Map.of("password", "secret"))))
                .singleElement()
                .asString()
                .contains("address.password", "address.pdf_passwords?")
                .doesNotContain("secret");
    }

    @Test
    void holdingsCarryWarningsToo() {
        JsonNode answer = node.call(
                        "POST",
                        "/v4/smart/parse",
                        Map.of("pdf_file", PDF, "password", TestNode.PASSWORD, "pdfUrl", "x"))
                .expect(200);

        assertIsTheSampleStatement(answer);
        assertThat(answer.at("/warnings/0").asText()).endsWith("pdf_url?");
    }

    @Test
    void aGoodRequestHasNoWarnings() {
        Created address = node.create(
                Map.of("reference", "r", "callback_url", " https://app.example.com/hook\n", "alias", "good"));

        assertThat(address.json().has("warnings")).isFalse();
        assertThat(address.json().get("callback_url").asText()).isEqualTo("https://app.example.com/hook");
        assertThat(warnings("PATCH", address.path(), Map.of("status", "paused", "pdf_passwords", List.of())))
                .isEmpty();
        assertThat(warnings("GET", address.path() + "/files?since=&limit=1&wait=0", null))
                .isEmpty();
        assertThat(warnings("GET", "/openapi.json?v=2", null)).isEmpty();
    }

    // These addresses get no mail, so nothing is ever sent to the callbacks.
    @Test
    void aCallbackThatNoWebhookCanReachIsPointedOut() {
        for (String refused : List.of("https://127.0.0.2/hook", "http://[::1]:9000/")) {
            assertThat(warnings("POST", ADDRESSES, Map.of("callback_url", refused)))
                    .singleElement()
                    .asString()
                    .contains("CASMAIL_PRIVATE_TARGETS");
        }
        assertThat(warnings("POST", ADDRESSES, Map.of("callback_url", "http://localhost:9000/")))
                .isEmpty();
    }

    @Test
    void aWrongMethodIsToldFromAWrongPath() {
        TestNode.Answer answer = node.call("PUT", ADDRESSES + "/ie_0123456789ab");

        assertThat(answer.expect(405).get("msg").asText()).contains("not PUT");
        assertThat(answer.header("Allow")).isEqualTo("DELETE, GET, PATCH");
        assertThat(node.call("GET", "/v4/smart/parse").header("Allow")).isEqualTo("POST");
        node.call("POST", "/v4/contract_note/parse").expect(404);
    }

    @Test
    void badJsonIsPlacedAndExplainedWithoutBeingQuoted() {
        Map.of(
                        "{\"password\": \"a\"\n \"b\": 1}", "line 2, column 2: a comma is expected",
                        "{\"password\": hunter2}", "text must be in double quotes",
                        "{'password': 'hunter2'}", "name in double quotes",
                        "{\"password\": \"hunter2\",}", "a comma before }",
                        "{\"password\": \"hunter2", "it ends before",
                        "{\"password\" \"hunter2\"}", "a colon is expected",
                        "{\"password\": \"C:\\hunter2\"}", "a backslash")
                .forEach((body, cause) -> {
                    for (String path : List.of(ADDRESSES, "/v4/smart/parse")) {
                        assertThat(node.call("POST", path, body)
                                        .expect(400)
                                        .get("msg")
                                        .asText())
                                .startsWith("The body is not valid JSON at line")
                                .contains(cause)
                                .doesNotContain("hunter2");
                    }
                });
    }

    @Test
    void aMissingPasswordIsToldFromAWrongOne() {
        JsonNode missing =
                node.call("POST", "/v4/smart/parse", Map.of("pdf_file", PDF)).expect(400);
        JsonNode wrong = node.call("POST", "/v4/smart/parse", Map.of("pdf_file", PDF, "password", "no"))
                .expect(400);

        assertThat(missing.get("msg")).isEqualTo(wrong.get("msg"));
        assertThat(missing.get("detail").asText()).contains("none was given");
        assertThat(wrong.get("detail").asText()).contains("does not open");
    }
}

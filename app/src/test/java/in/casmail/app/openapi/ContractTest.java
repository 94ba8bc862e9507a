package in.casmail.app.openapi;

import static in.casmail.app.testing.TestNode.ADDRESSES;
import static in.casmail.app.testing.TestNode.PASSWORD;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import in.casmail.api.http.Json;
import in.casmail.api.http.Route;
import in.casmail.api.openapi.Assembly;
import in.casmail.api.openapi.DocsPage;
import in.casmail.app.testing.TestNode;
import in.casmail.app.testing.TestNode.Answer;
import in.casmail.app.testing.TestNode.Created;
import in.casmail.app.testing.TestReceiver;
import in.casmail.client.document.ApiDocument;
import in.casmail.client.document.Input;
import in.casmail.fixtures.SampleStatements;
import in.casmail.fixtures.mail.Forward;
import in.casmail.ingest.intake.Outcome;
import in.casmail.storage.file.PasswordGuesses;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The server does what the document says. */
class ContractTest {
    private static TestNode node;
    private final Contract contract = new Contract();

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException {
        node = TestNode.start(folder);
    }

    @AfterAll
    static void stop() {
        node.close();
    }

    @Test
    void theServerAndTheDocumentHaveTheSameRoutes() {
        assertThat(apiRoutes())
                .map(route -> route.method() + " " + route.path())
                .containsExactlyInAnyOrderElementsOf(contract.routes());
    }

    @Test
    void aRouteIsDocumentedAsOpenOnlyIfItAnswersWithoutAKey() {
        for (Route route : apiRoutes()) {
            Answer answer = node.callAs(null, route.method(), route.path().replaceAll("\\{\\w+}", "x"), null);
            if (ApiDocument.needsKey(contract.operation(route.method(), route.path()))) {
                contract.check(401, answer);
            } else {
                assertThat(answer.status()).as(route.path()).isNotEqualTo(401);
            }
        }
    }

    @Test
    void everyOperationSucceedsAsDocumented() throws IOException {
        useAnAddress();
        useTheTenantsRoutes();
        parseEachIssuer();
        useTheAccount();
        for (String path : List.of("/healthz", "/readyz", "/metrics", "/openapi.json")) {
            call(200, "GET", path, null);
        }

        assertThat(contract.succeeded()).containsExactlyElementsOf(contract.routes());
    }

    private void useAnAddress() throws IOException {
        try (var receiver = new TestReceiver()) {
            var address = new Created(call(
                    201,
                    "POST",
                    ADDRESSES,
                    Map.of(
                            "callback_url",
                            receiver.url(),
                            "alias",
                            "Contract",
                            "metadata",
                            Map.of("plan", "premium"))));
            call(200, "GET", address.path() + "/files", null);
            call(200, "POST", address.path() + "/sample", Map.of("issuer", "cams", "password", PASSWORD));
            contract.checkWebhook(receiver.awaitCall(1));

            String messageId = call(200, "GET", address.path() + "/files", null)
                    .at("/files/0/message_id")
                    .asText();
            call(200, "POST", address.path() + "/files/" + messageId + "/parse", Map.of("password", PASSWORD));
            call(200, "POST", address.path() + "/files/" + messageId + "/redact", Map.of("password", PASSWORD));
            call(200, "GET", address.path() + "/portfolio", null);
            call(200, "GET", address.path() + "/gains", null);
            JsonNode file = call(200, "GET", address.path() + "/files", null).at("/files/0");
            contract.check(200, TestNode.fetch(file.get("url").asText()));
            contract.check(200, TestNode.fetch(file.get("holdings_url").asText()));

            call(200, "POST", address.path() + "/rotate-secret", null);
            call(200, "POST", address.path() + "/replay", Map.of("message_id", messageId));
            contract.checkWebhook(receiver.awaitCall(2));

            call(
                    200,
                    "PATCH",
                    address.path(),
                    Json.object().putNull("callback_url").put("status", "paused"));
            call(200, "GET", address.path(), null);
            call(200, "GET", ADDRESSES + "?status=paused", null);
            call(200, "GET", address.path() + "/events", null);
            call(200, "DELETE", address.path(), null);
        }
    }

    private void useTheTenantsRoutes() {
        var address = new Created(call(201, "POST", ADDRESSES, Map.of("keep_days", 30, "reference", "contract")));
        JsonNode file = call(
                201,
                "POST",
                address.path() + "/files",
                Map.of("pdf_file", base64(TestNode.STATEMENT.pdf()), "password", PASSWORD));
        String path = address.path() + "/files/" + file.get("message_id").asText();
        call(200, "GET", path, null);
        call(200, "POST", path + "/parse", Map.of("again", true, "password", PASSWORD));
        call(200, "POST", path + "/parse?misspelt", null);
        for (String feed : List.of("/v4/files", "/v4/events", "/v4/summary")) {
            call(200, "GET", feed + "?reference=contract&misspelt", null);
        }
        call(200, "POST", "/v4/replay", null);
        call(200, "DELETE", path, null);
        call(200, "DELETE", ADDRESSES + "?reference=contract", null);
    }

    private void parseEachIssuer() {
        Map.of("cams", "cams_kfintech", "kfintech", "smart", "nsdl", "nsdl", "cdsl", "cdsl")
                .forEach((issuer, route) -> {
                    byte[] pdf = SampleStatements.draw(issuer, 7, PASSWORD).pdf();
                    JsonNode holdings = call(
                            200,
                            "POST",
                            "/v4/" + route + "/parse",
                            Map.of("pdf_file", base64(pdf), "password", PASSWORD));
                    assertThat(holdings.at("/meta/issuer").asText()).isEqualTo(issuer);
                    assertThat(holdings.findValues("isin")).isNotEmpty();
                });
    }

    private void useTheAccount() {
        for (String path : List.of("/v1/token", "/v1/access-token")) {
            call(200, "POST", path, Map.of("expiry_minutes", 5, "address", Map.of("keep_days", 7)));
        }
        call(200, "POST", "/v1/token/verify", Map.of("access_token", node.token(Map.of("address", Map.of()))));
        call(200, "POST", "/v1/verify-token", Map.of("access_token", "at_forged"));
        for (String path :
                List.of("/v1/credits", "/credits", "/v1/usage", "/logs", "/v1/usage/summary", "/logs/summary")) {
            call(200, "POST", path, null);
        }
    }

    @Test
    void eventsAreAsDocumented() throws IOException {
        try (var receiver = new TestReceiver()) {
            receiver.answerWith(500);
            Created address = node.create(Map.of("callback_url", receiver.url(), "allowed_sources", List.of("cams")));
            Forward forward = Forward.inline("cams", TestNode.STATEMENT.pdf()).messageId("<once@example.org>");
            node.mail(address, forward);
            node.mail(address, forward);
            node.mail(address, Forward.inline("nsdl", TestNode.STATEMENT.pdf()));
            receiver.awaitCall(2);

            assertThat(call(200, "GET", address.path() + "/events?limit=50", null)
                            .findValuesAsText("type"))
                    .contains("accepted", "duplicate", "rejected", "webhook_attempt");
            node.call("DELETE", address.path());
        }
    }

    @Test
    void everyOutcomeOfAMailThatLeavesAnEventIsInTheDocument() {
        JsonNode schemas = new ApiDocument(Assembly.document()).json().at("/components/schemas");
        List<String> documented = new ArrayList<>(Input.texts(schemas.at("/EventType/enum")));
        documented.addAll(Input.texts(schemas.at("/RejectionReason/enum")));
        List<String> withoutEvent = List.of("postmaster", "dns_failure", "deferred", "unknown_address");

        assertThat(List.of(Outcome.values()))
                .map(outcome -> outcome.name().toLowerCase(Locale.ROOT))
                .filteredOn(outcome -> !withoutEvent.contains(outcome))
                .isSubsetOf(documented);
    }

    @Test
    void errorsAreAsDocumented() throws IOException {
        String locked = base64(TestNode.STATEMENT.pdf());
        String token = node.token(Map.of());
        contract.check(403, node.callAs("sk_unknown", "GET", ADDRESSES, null));
        contract.check(403, node.callAs(token, "GET", "/metrics", null));
        contract.check(403, node.call("GET", "/v4/downloads/holdings/att_0?expires=1&signature=0"));
        contract.check(400, node.callAs(token, "POST", "/v1/credits", null));
        contract.check(400, node.call("POST", ADDRESSES, Map.of("callback_url", "http://example.org")));
        contract.check(400, node.call("GET", ADDRESSES + "?limit=0"));
        contract.check(404, node.call("GET", ADDRESSES + "/ie_000000000000/files"));
        contract.check(413, node.call("POST", ADDRESSES, Map.of("reference", "x".repeat(66_000))));
        call(400, "POST", "/v4/smart/parse", Map.of());
        call(400, "POST", "/v4/smart/parse", Map.of("pdf_file", base64(new byte[9])));
        call(400, "POST", "/v4/smart/parse", Map.of("pdf_file", locked));
        call(400, "POST", "/v4/nsdl/parse", Map.of("pdf_file", locked, "password", PASSWORD));

        Created address = node.create(Map.of());
        String unlock = address.path() + "/files/"
                + node.receiveStatement(address).get("message_id").asText() + "/parse";
        for (int guess = 0; guess < PasswordGuesses.ALLOWED; guess++) {
            call(400, "POST", unlock, Map.of("password", "wrong"));
        }
        call(429, "POST", unlock, Map.of("password", "wrong"));
    }

    @Test
    void theCheckNoticesAFieldThatIsAddedMissingOrWronglyNull() {
        ObjectNode address = (ObjectNode) node.create(Map.of()).json();
        String schema = "/components/schemas/Address";

        assertThat(contract.violations(schema, address)).isEmpty();
        assertThat(contract.violations(schema, address.deepCopy().put("surprise", 1)))
                .isNotEmpty();
        assertThat(contract.violations(schema, address.deepCopy().without("reference")))
                .isNotEmpty();
        assertThat(contract.violations(schema, address.deepCopy().putNull("email")))
                .isNotEmpty();
        assertThat(contract.violations(schema, address.deepCopy().put("created_at", "today")))
                .isNotEmpty();
    }

    @Test
    void theDocsPageLoadsOnlyFromThisServerUnderAStrictPolicy() {
        Answer page = node.callAs(null, "GET", "/docs", null);

        assertThat(page.header("Content-Security-Policy"))
                .startsWith("default-src 'none'")
                .doesNotContain("unsafe", "http", "*");
        assertThat(Pattern.compile("(?:src|href)=\"(.*?)\"")
                        .matcher(page.text())
                        .results())
                .map(link ->
                        URI.create(node.url() + "/docs").resolve(link.group(1)).toString())
                .hasSizeGreaterThan(3)
                .allSatisfy(url -> {
                    assertThat(url).startsWith(node.url());
                    assertThat(TestNode.fetch(url).status()).as(url).isEqualTo(200);
                });
        assertThat(node.call("GET", "/docs/").header("Location")).isEqualTo("../docs");
        assertThat(node.call("GET", "/docs/api.yaml").status()).isEqualTo(404);
    }

    /** HTML pages and their assets are no part of the API. They are told by the class that answers for them. */
    private static List<Route> apiRoutes() {
        return node.node().routes().stream()
                .filter(route -> Stream.of("in.casmail.api.pages.", DocsPage.class.getName())
                        .noneMatch(route.handler().getClass().getName()::startsWith))
                .toList();
    }

    private JsonNode call(int status, String method, String path, Object body) {
        if (body != null) {
            contract.checkRequestBody(method, path, Json.MAPPER.valueToTree(body));
        }
        return contract.check(status, node.call(method, path, body));
    }

    private static String base64(byte[] bytes) {
        return Base64.getEncoder().encodeToString(bytes);
    }
}

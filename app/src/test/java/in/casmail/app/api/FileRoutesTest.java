package in.casmail.app.api;

import static in.casmail.app.testing.TestNode.PASSWORD;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import in.casmail.app.testing.TestNode;
import in.casmail.app.testing.TestNode.Created;
import in.casmail.app.testing.TestReceiver;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Uploading, erasing and parsing one file, and finding it in the tenant's feeds. */
class FileRoutesTest extends NodeFixture {
    private static TestNode.Answer upload(Created address, String password) {
        return node.call(
                "POST",
                address.path() + "/files",
                Map.of("pdf_file", Base64.getEncoder().encodeToString(TestNode.STATEMENT.pdf()), "password", password));
    }

    private static String pathOf(Created address, JsonNode file) {
        return address.path() + "/files/" + file.get("message_id").asText();
    }

    private static JsonNode get(String path) {
        return node.call("GET", path).expect(200);
    }

    @Test
    void anUploadIsDeliveredLikeAMailAndCanBeErased() throws IOException {
        try (var receiver = new TestReceiver()) {
            Created address = node.create(Map.of("callback_url", receiver.url(), "pdf_passwords", List.of(PASSWORD)));
            var form = new ByteArrayOutputStream();
            form.write("--cut\r\nContent-Disposition: form-data; name=\"file\"; filename=\"docs/मेरा.pdf\"\r\n\r\n"
                    .getBytes(UTF_8));
            form.write(TestNode.STATEMENT.pdf());
            form.write("\r\n--cut--\r\n".getBytes(UTF_8));

            JsonNode file = TestNode.send(node.request(TestNode.KEY, address.path() + "/files")
                            .header("content-type", "multipart/form-data; boundary=cut")
                            .POST(HttpRequest.BodyPublishers.ofByteArray(form.toByteArray())))
                    .expect(201);

            assertThat(Stream.of(
                                    "original_filename",
                                    "cas_type",
                                    "sender_verification",
                                    "sender_email",
                                    "holdings_status")
                            .map(field -> file.get(field).textValue()))
                    .containsExactly("मेरा.pdf", "cams", "upload", null, "ok");
            assertThat(receiver.awaitCall(1).json().at("/files/0")).isEqualTo(file);
            assertThat(get(pathOf(address, file))).isEqualTo(file);
            assertThat(TestNode.fetch(file.get("url").asText()).response().body())
                    .isEqualTo(TestNode.STATEMENT.pdf());
            assertIsTheSampleStatement(
                    TestNode.fetch(file.get("holdings_url").asText()).json());
            assertThat(file.get("sha256"))
                    .isEqualTo(node.receiveStatement(node.create(Map.of())).get("sha256"));

            node.call("DELETE", pathOf(address, file)).expect(200);

            node.call("GET", pathOf(address, file)).expect(404);
            assertThat(TestNode.fetch(file.get("url").asText()).status()).isEqualTo(403);
        }
    }

    @Test
    void aRefusedUploadSaysWhyAndStoresNothing() {
        Created paused = node.create(Map.of());
        node.call("PATCH", paused.path(), Map.of("status", "paused")).expect(200);
        Created open = node.create(Map.of());

        assertThat(upload(open, "wrong").expect(400).get("code").asText()).isEqualTo("INVALID_PASSWORD");
        assertThat(node.files(open)).isEmpty();
        Map.of(
                        "paused",
                        paused,
                        "dkim_required",
                        node.create(Map.of("require_dkim", true)),
                        "source_not_allowed",
                        node.create(Map.of("allowed_sources", List.of("nsdl"))))
                .forEach((reason, address) -> {
                    assertThat(upload(address, PASSWORD)
                                    .expect(400)
                                    .get("reason")
                                    .asText())
                            .isEqualTo(reason);
                    assertThat(get(address.path() + "/events").findValuesAsText("reason"))
                            .containsExactly(reason);
                    assertThat(node.files(address)).isEmpty();
                });
    }

    @Test
    void parsingAgainKeepsThePlaceAndSurvivesAFailure() {
        Created address = node.create(Map.of());
        JsonNode file = upload(address, PASSWORD).expect(201);
        String parse = pathOf(address, file) + "/parse";
        JsonNode first = node.call("POST", parse).expect(200);
        clock.advance(Duration.ofSeconds(5));

        node.callAs(
                        node.token(Map.of("inbound_email_ids", List.of(address.id()))),
                        "POST",
                        parse,
                        Map.of("again", true))
                .expect(403);
        node.call("POST", parse, Map.of("again", true)).expect(400);
        assertThat(node.call("POST", parse).expect(200)).isEqualTo(first);
        node.call("PATCH", address.path(), Map.of("pdf_passwords", List.of(PASSWORD)))
                .expect(200);
        JsonNode second = node.call("POST", parse, Map.of("again", true)).expect(200);

        assertThat(second.at("/meta/generated_at").asText())
                .isGreaterThan(first.at("/meta/generated_at").asText());
        assertThat(get(pathOf(address, file)).get("received_at")).isEqualTo(file.get("received_at"));
        assertThat(get(address.path() + "/events").findValuesAsText("type")).containsExactly("accepted", "parsed");
    }

    @Test
    void theTenantsFeedsWaitFilterAndPage() throws IOException {
        Created address = node.create(Map.of("reference", "feed"));
        var waiting = TestNode.sendAsync(node.request(TestNode.KEY, "/v4/files?reference=feed&wait=30"));
        var unlocking = TestNode.sendAsync(node.request(TestNode.KEY, "/v4/events?reference=feed&type=parsed&wait=30"));
        JsonNode locked = node.receiveStatement(address);
        JsonNode page = waiting.join().expect(200);
        JsonNode uploaded = upload(address, PASSWORD).expect(201);

        assertThat(page.at("/files/0/inbound_email_id").asText()).isEqualTo(address.id());
        assertThat(page.at("/files/0/forwarded_by").asText()).isEqualTo(TestNode.INVESTOR);
        String cursor = page.get("cursor").asText();
        Map.of(
                        "since=" + cursor,
                        uploaded,
                        "holdings_status=ok",
                        uploaded,
                        "order=newest&limit=1",
                        uploaded,
                        "parse_status=password_required",
                        locked,
                        "forwarded_by=ASHA@example.org",
                        locked)
                .forEach((query, file) -> assertThat(
                                get("/v4/files?reference=feed&" + query).findValues("message_id"))
                        .as(query)
                        .containsExactly(file.get("message_id")));
        assertThat(get("/v4/files?parse_status=failed&holdings_status=ok&since=" + cursor)
                        .get("cursor")
                        .asText())
                .isEqualTo(cursor);
        assertThat(get("/v4/files?since=2100-01-01").get("files")).isEmpty();
        node.call("GET", "/v4/events?since=" + cursor).expect(400);
        node.call("GET", "/v4/files?parse_status=locked").expect(400);

        node.call("POST", pathOf(address, locked) + "/parse", Map.of("password", PASSWORD))
                .expect(200);

        assertThat(unlocking.join().expect(200).at("/events/0/message_ids/0")).isEqualTo(locked.get("message_id"));
    }

    @Test
    void usageIsPagedWithoutLosingRowsOfOneInstant() {
        String key = node.keyOfTenant("paging");
        for (int call = 0; call < 3; call++) {
            node.callAs(key, "POST", "/v4/smart/parse", null).expect(400);
        }

        JsonNode first =
                node.callAs(key, "POST", "/v1/usage", Map.of("limit", 2)).expect(200);
        JsonNode second = node.callAs(key, "POST", "/v1/usage", Map.of("cursor", first.get("next_cursor")))
                .expect(200);

        assertThat(first.findValuesAsText("request_id"))
                .hasSize(2)
                .doesNotContainAnyElementsOf(second.findValuesAsText("request_id"));
        assertThat(second.get("count").asInt()).isOne();
        assertThat(second.get("next_cursor").isNull()).isTrue();
        node.callAs(key, "POST", "/v1/usage", Map.of("cursor", "next")).expect(400);
    }
}

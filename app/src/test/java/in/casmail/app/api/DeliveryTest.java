package in.casmail.app.api;

import static in.casmail.app.testing.TestNode.PASSWORD;
import static in.casmail.app.testing.TestNode.STATEMENT;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import in.casmail.api.http.Json;
import in.casmail.app.testing.TestNode;
import in.casmail.app.testing.TestNode.Answer;
import in.casmail.app.testing.TestNode.Created;
import in.casmail.app.testing.TestReceiver;
import in.casmail.fixtures.SampleStatements;
import in.casmail.fixtures.mail.Forward;
import in.casmail.storage.file.PasswordGuesses;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URLEncoder;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A mail goes in over SMTP, and comes out by webhook, polling and links. */
class DeliveryTest extends NodeFixture {
    private TestReceiver receiver;

    @BeforeEach
    void listen() throws IOException {
        receiver = new TestReceiver();
    }

    @AfterEach
    void stopListening() {
        receiver.close();
    }

    private Created withCallback() {
        return node.create(Map.of("callback_url", receiver.url(), "pdf_passwords", List.of(PASSWORD)));
    }

    private static Answer unlock(Created address, JsonNode file, String password) {
        return node.call(
                "POST",
                address.path() + "/files/" + file.get("message_id").asText() + "/parse",
                Map.of("password", password));
    }

    @Test
    void theWebhookCarriesThePolledFileAndItsLinksGiveThePdfAndTheHoldings() throws IOException {
        Created address = withCallback();

        JsonNode file = node.receiveStatement(address);

        assertThat(receiver.awaitCall(1).json()).isEqualTo(json("""
                {"inbound_email_id": "%s", "forwarded_by": "asha@example.org", "reference": null, "metadata": {},
                 "files": [%s], "count": 1}""".formatted(address.id(), Json.write(file))));
        assertThat(file.get("expires_in").asInt()).isEqualTo(172_800);
        Answer download = TestNode.fetch(file.get("url").asText());
        assertThat(download.response().body()).isEqualTo(STATEMENT.pdf());
        assertThat(download.header("Content-Disposition")).isEqualTo("attachment; filename=" + file.get("filename"));
        JsonNode holdings = TestNode.fetch(file.get("holdings_url").asText()).expect(200);
        assertIsTheSampleStatement(holdings);
        assertThat(file.get("reconciliation_status").asText()).isEqualTo("ok");
        assertThat(file.get("summary")).isEqualTo(holdings.get("summary"));
    }

    @Test
    void aStatementThatDoesNotAddUpSaysSoBesideItsSummary() throws IOException {
        var lostItsLastPage = new ByteArrayOutputStream();
        try (PDDocument pdf =
                Loader.loadPDF(SampleStatements.draw("cams", 1, null, 4).pdf())) {
            pdf.removePage(pdf.getNumberOfPages() - 1);
            pdf.save(lostItsLastPage);
        }

        node.mail(withCallback(), Forward.inline("cams", lostItsLastPage.toByteArray()));

        JsonNode file = receiver.awaitCall(1).json().at("/files/0");
        assertThat(file.get("parse_status").asText()).isEqualTo("parsed");
        assertThat(file.get("reconciliation_status").asText()).isEqualTo("mismatch");
    }

    @Test
    void aLinkWorksExactlyAsLongAsItSaysEvenWhenPollingKeepsTheFile() throws IOException {
        Created address = node.create(Map.of());
        JsonNode file = node.receiveStatement(address);
        String url = file.get("url").asText();

        clock.advance(Duration.ofSeconds(file.get("expires_in").asLong() - 1));
        assertThat(TestNode.fetch(url).status()).isEqualTo(200);
        String fresh = node.files(address).at("/0/url").asText();
        clock.advance(Duration.ofSeconds(2));

        assertThat(TestNode.fetch(url).status()).isEqualTo(403);
        assertThat(TestNode.fetch(fresh).status()).isEqualTo(200);
        assertThat(TestNode.fetch(fresh.replaceFirst("(expires=.*)&(.*)", "$2&$1"))
                        .status())
                .isEqualTo(200);
        assertThat(TestNode.fetch(fresh.replace("expires=", "expires=9")).status())
                .isEqualTo(403);
        assertThat(node.call("POST", "/v4/smart/parse", Map.of("pdf_url", url))
                        .expect(400)
                        .get("msg")
                        .asText())
                .contains("expired");
    }

    @Test
    void onlyPollingForFilesKeepsASessionAlive() {
        Created address = node.create(Map.of());
        clock.advance(Duration.ofMinutes(29));
        node.call("GET", address.path()).expect(200);
        node.call("GET", address.path() + "/events").expect(200);

        clock.advance(Duration.ofMinutes(1));

        node.call("GET", address.path() + "/files").expect(404);
    }

    @Test
    void aCursorWorksInEverySpellingAndAnEmptyPageRepeatsIt() throws IOException {
        Created address = node.create(Map.of());
        assertThat(node.call("GET", address.path() + "/files?since=")
                        .json()
                        .get("cursor")
                        .isNull())
                .isTrue();
        String first = node.receiveStatement(address).get("received_at").asText();
        node.mail(address, Forward.inline("cams", STATEMENT.pdf()));
        String second = node.awaitFiles(address, 2).at("/1/received_at").asText();
        String india = OffsetDateTime.parse(first)
                .withOffsetSameInstant(ZoneOffset.of("+05:30"))
                .toString();

        for (String since : List.of(
                first,
                URLEncoder.encode(first, UTF_8),
                first.replace("+00:00", ""),
                first.replace("+00:00", "999Z"),
                india)) {
            JsonNode page =
                    node.call("GET", address.path() + "/files?since=" + since).expect(200);
            assertThat(page.findValuesAsText("received_at")).as(since).containsExactly(second);
        }
        assertThat(node.call("GET", address.path() + "/files?since=" + second)
                        .json()
                        .get("cursor")
                        .asText())
                .isEqualTo(second);
        assertThat(node.call("GET", address.path() + "/files?since=yesterday")
                        .expect(400)
                        .get("msg")
                        .asText())
                .startsWith("since");
    }

    @Test
    void aLongPollAnswersWithTheFileOrEmptyWhenItsTimeIsUp() throws IOException {
        Created address = node.create(Map.of());
        CompletableFuture<Answer> poll =
                TestNode.sendAsync(node.request(TestNode.KEY, address.path() + "/files?wait=30"));
        assertThat(node.call("GET", address.path() + "/files?wait=1")
                        .expect(200)
                        .get("count")
                        .asInt())
                .isZero();
        assertThat(poll).isNotDone();

        node.mail(address, Forward.inline("cams", STATEMENT.pdf()));

        assertThat(poll.join().expect(200).get("count").asInt()).isOne();
    }

    @Test
    void aLongPollOnAnAddressThatIsDeletedEndsIn404() {
        Created address = withCallback();
        CompletableFuture<Answer> poll =
                TestNode.sendAsync(node.request(TestNode.KEY, address.path() + "/files?wait=3"));
        node.call("GET", address.path() + "/files?wait=1").expect(200);

        node.call("DELETE", address.path());

        assertThat(poll.join().expect(404).get("msg").asText()).isEqualTo("Inbound email not found");
    }

    @Test
    void aPasswordGivenLaterUnlocksTheFileInPlace() throws IOException {
        Created address = node.create(Map.of());
        JsonNode locked = node.receiveStatement(address);
        assertThat(locked.get("parse_status").asText()).isEqualTo("password_required");

        assertThat(unlock(address, locked, "wrong").expect(400).get("code").asText())
                .isEqualTo("INVALID_PASSWORD");
        assertIsTheSampleStatement(
                unlock(address, locked, PASSWORD.toLowerCase(Locale.ROOT)).expect(200));

        JsonNode file = node.files(address).get(0);
        assertThat(file.get("parse_status").asText()).isEqualTo("parsed");
        assertThat(file.get("received_at")).isEqualTo(locked.get("received_at"));
        assertThat(node.node().storage().secrets().pdfPasswords(address.id())).isEmpty();
    }

    @Test
    void guessingIsSlowedAndPatchedPasswordsStillUnlock() throws IOException {
        Created address = node.create(Map.of());
        JsonNode locked = node.receiveStatement(address);
        IntStream.range(0, PasswordGuesses.ALLOWED)
                .forEach(guess -> unlock(address, locked, "guess" + guess).expect(400));

        assertThat(unlock(address, locked, PASSWORD).header("Retry-After")).isEqualTo("300");
        node.call("PATCH", address.path(), Map.of("pdf_passwords", List.of(PASSWORD)))
                .expect(200);

        await().atMost(TestNode.PATIENCE)
                .until(() -> node.files(address).at("/0/parse_status").asText().equals("parsed"));
    }

    @Test
    void aReplayHasANewIdAndARotationTwoSignatures() throws IOException {
        Created address = withCallback();
        JsonNode file = node.receiveStatement(address);
        TestReceiver.Call first = receiver.awaitCall(1);
        JsonNode rotated = node.call("POST", address.path() + "/rotate-secret").expect(200);

        JsonNode replay = node.call("POST", address.path() + "/replay", Map.of("message_id", file.get("message_id")))
                .expect(200);

        TestReceiver.Call second = receiver.awaitCall(2);
        assertThat(second.body()).isEqualTo(first.body());
        assertThat(second.headers().getFirst("webhook-id"))
                .isEqualTo(replay.get("webhook_id").asText())
                .isNotEqualTo(first.headers().getFirst("webhook-id"));
        assertThat(second.headers().getFirst("webhook-signature").split(" ", -1))
                .hasSize(2);
        assertThat(rotated.get("webhook_secret")).isNotEqualTo(address.json().get("webhook_secret"));
        node.call("POST", address.path() + "/replay", Map.of("message_id", "att_0"))
                .expect(404);
    }

    @Test
    void aReceiverThatHangsDelaysNoOther() throws IOException {
        try (var silent = new ServerSocket(0, 100, InetAddress.getLoopbackAddress())) {
            Created hanging = node.create(Map.of("callback_url", "http://127.0.0.1:" + silent.getLocalPort()));
            for (int mail = 0; mail < 12; mail++) {
                node.mail(hanging, Forward.inline("cams", STATEMENT.pdf()));
            }
            node.awaitFiles(hanging, 12);

            node.receiveStatement(withCallback());
            receiver.awaitCall(1);

            assertThat(node.call("GET", hanging.path() + "/events").json().findValuesAsText("type"))
                    .containsOnly("accepted");
            node.call("DELETE", hanging.path());
        }
    }

    @Test
    void aMailIsChargedOnceThoughItIsSentTwiceAndItsWebhookFails() throws IOException {
        String key = node.keyOfTenant("charged");
        receiver.answerWith(500);
        var address = new Created(node.callAs(key, "POST", TestNode.ADDRESSES, Map.of("callback_url", receiver.url()))
                .expect(201));
        Forward forward = Forward.inline("cams", STATEMENT.pdf()).messageId("<same@example.org>");

        assertThat(List.of(node.mail(address, forward), node.mail(address, forward)))
                .containsOnly(250);

        await().atMost(TestNode.PATIENCE)
                .untilAsserted(() -> assertThat(node.callAs(key, "GET", address.path() + "/events", null)
                                .json()
                                .findValuesAsText("type"))
                        .containsExactlyInAnyOrder("accepted", "duplicate", "webhook_attempt"));
        assertThat(node.callAs(key, "POST", "/v1/credits", null).text()).contains("\"used\":0.2,");
        node.callAs(key, "DELETE", address.path(), null);
    }

    @Test
    void aSampleGoesThroughTheSameChecksAsMail() {
        Created open = node.create(Map.of());
        Created strict = node.create(Map.of("require_dkim", true));

        assertThat(node.call("POST", open.path() + "/sample")
                        .expect(200)
                        .get("accepted")
                        .asBoolean())
                .isTrue();
        assertThat(node.call("POST", strict.path() + "/sample")
                        .expect(200)
                        .get("smtp_code")
                        .asInt())
                .isEqualTo(550);

        assertThat(node.awaitFiles(open, 1).at("/0/parse_status").asText()).isEqualTo("parsed");
    }

    @Test
    void metricsCountMailParsesAndWebhooks() throws IOException {
        node.receiveStatement(withCallback());

        await().atMost(TestNode.PATIENCE)
                .untilAsserted(() -> assertThat(TestNode.send(node.request(null, "/metrics")
                                        .header("Authorization", "Bearer " + TestNode.KEY))
                                .text())
                        .containsPattern("casmail_mail_total.outcome=.accepted.. [1-9]")
                        .containsPattern("casmail_parse_seconds_count.outcome=.ok.. [1-9]")
                        .containsPattern("casmail_webhook_attempts_total.outcome=.delivered.. [1-9]")
                        .contains(
                                "casmail_webhook_attempts_total{outcome=\"gave_up\"} 0",
                                "casmail_queue_depth{queue=\"parse\"}",
                                "casmail_queue_age_seconds{queue=\"webhook\"}"));
    }
}

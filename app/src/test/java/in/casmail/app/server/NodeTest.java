package in.casmail.app.server;

import static in.casmail.app.testing.TestNode.PASSWORD;
import static in.casmail.app.testing.TestNode.STATEMENT;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import in.casmail.app.settings.Settings;
import in.casmail.app.testing.TestNode;
import in.casmail.app.testing.TestNode.Created;
import in.casmail.app.testing.TestReceiver;
import in.casmail.fixtures.mail.Forward;
import in.casmail.storage.Storage;
import in.casmail.storage.address.Address;
import in.casmail.storage.testing.TestClock;
import in.casmail.storage.testing.TestStorage;
import in.casmail.storage.work.JobKind;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NodeTest {
    @TempDir
    Path folder;

    @Test
    void aFirstStartMakesAPrivateFolderAndAKeyThatOutlivesARestart() throws IOException {
        Path data = folder.resolve("data");
        Settings settings = Settings.of("--data-dir=" + data, "--http-port=0", "--smtp-port=0");
        Node.start(settings, Clock.systemUTC()).close();
        String key = Files.readString(data.resolve("api-key")).strip();

        try (Node node = Node.start(settings, Clock.systemUTC())) {
            assertThat(node.storage().keys().find(key).orElseThrow().operator()).isTrue();
        }
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(data)))
                .isEqualTo("rwx------");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(data.resolve("api-key"))))
                .isEqualTo("rw-------");
        assertThat(Files.readString(data.resolve("casmail.db"), ISO_8859_1)).doesNotContain(key);
    }

    @Test
    void aSecondServerOnOneFolderAndAChangedSecretAreRefused() throws IOException {
        try (TestNode unused = TestNode.start(folder)) {
            assertThatThrownBy(() -> TestNode.start(folder)).hasMessageContaining("another casmail server");
        }

        assertThatThrownBy(() -> TestNode.start(folder, "--secret-key=" + "x".repeat(32)))
                .hasMessageContaining("CASMAIL_SECRET_KEY");
        Files.delete(folder.resolve("secret-key"));
        assertThatThrownBy(() -> TestNode.start(folder)).hasMessageContaining("CASMAIL_SECRET_KEY");
    }

    @Test
    void aChangedSecretHonoursLinksAndTokensUntilTheOldOneIsDropped() throws IOException {
        String secret = "--secret-key=" + "x".repeat(32);
        Created address;
        String link;
        String token;
        try (TestNode node = TestNode.start(folder)) {
            address = node.create(Map.of("pdf_passwords", List.of(PASSWORD)));
            link = node.receiveStatement(address)
                    .get("holdings_url")
                    .asText()
                    .substring(node.url().length());
            token = node.token(Map.of("inbound_email_ids", List.of(address.id())));
        }
        String old = Files.readString(folder.resolve("secret-key"));

        try (TestNode node = TestNode.start(folder, secret, "--secondary-secret-key=" + old)) {
            await().atMost(TestNode.PATIENCE)
                    .until(() -> node.call("GET", "/metrics").text().contains("casmail_secrets_in_use 1.0"));
            TestNode.fetch(node.url() + link).expect(200);
            node.callAs(token, "GET", address.path(), null).expect(200);
        }

        try (TestNode node = TestNode.start(folder, secret)) {
            TestNode.fetch(node.files(address).at("/0/holdings_url").asText()).expect(200);
            TestNode.fetch(node.url() + link).expect(403);
            node.callAs(token, "GET", address.path(), null).expect(403);
        }
    }

    @Test
    void workThatADeadNodeHadClaimedResumesAtStartUp() throws IOException {
        try (var receiver = new TestReceiver()) {
            try (Storage storage = TestStorage.open(folder, Clock.systemUTC())) {
                Address address = TestStorage.createAddress(storage, TestStorage.callback(receiver.url()), PASSWORD);
                storage.inbox().accept(address.id(), TestStorage.mail(STATEMENT.pdf()));
                assertThat(storage.queue().claim(JobKind.PARSE, 1, Set.of())).hasSize(1);
            }

            // This clock stands still, so the lease cannot simply run out.
            try (TestNode unused =
                    TestNode.start(folder, new TestClock(Instant.now()), "--secret-key=" + TestStorage.SECRET)) {
                assertThat(receiver.awaitCall(1)
                                .json()
                                .at("/files/0/parse_status")
                                .asText())
                        .isEqualTo("parsed");
            }
        }
    }

    @Test
    void withoutItsBlobStoreANodeIsNotReadyAndDefersMail() throws IOException {
        try (TestNode node = TestNode.start(folder)) {
            Created address = node.create(Map.of());
            Forward forward = Forward.inline("cams", STATEMENT.pdf());
            Path blobs = folder.resolve("blobs");
            Files.delete(blobs);
            Files.createFile(blobs);

            assertThat(node.mail(address, forward)).isEqualTo(451);
            assertThat(node.call("GET", "/readyz").expect(503).get("blobs").asText())
                    .isEqualTo("unavailable");
            node.call("GET", "/healthz").expect(200);

            Files.delete(blobs);
            Files.createDirectory(blobs);
            assertThat(node.mail(address, forward)).isEqualTo(250);
            assertThat(node.awaitFiles(address, 1)).hasSize(1);
        }
    }

    @Test
    void httpCanListenApartFromSmtp() throws IOException {
        try (TestNode node = TestNode.start(folder, "--bind=127.0.0.2", "--http-bind=127.0.0.1")) {
            assertThat(node.node().smtpAddress().getHostString()).isEqualTo("127.0.0.2");
            assertThat(node.receiveStatement(node.create(Map.of())).get("url").asText())
                    .startsWith("http://127.0.0.1:");
        }
    }

    @Test
    void hundredsOfStalledUploadsHoldUpNoOtherRequest() throws IOException {
        String start =
                "POST /v4/smart/parse HTTP/1.1\r\nHost: localhost\r\nx-api-key: %s\r\nContent-Length: 99\r\n\r\n{";
        List<Socket> stalled = new ArrayList<>();
        try (TestNode node = TestNode.start(folder)) {
            for (int count = 0; count < 300; count++) {
                stalled.add(
                        new Socket(InetAddress.getLoopbackAddress(), node.node().httpPort()));
                stalled.get(count)
                        .getOutputStream()
                        .write(start.formatted(TestNode.KEY).getBytes(ISO_8859_1));
            }
            await().atMost(Duration.ofSeconds(40))
                    .until(() -> folder.resolve("spool-0").toFile().list().length == stalled.size());

            assertThat(node.create(Map.of()).id()).startsWith("ie_");
            for (Socket client : stalled) {
                client.close();
            }
        }
    }

    @Test
    void stoppingAnswersOpenLongPolls() throws IOException {
        CompletableFuture<TestNode.Answer> poll;
        try (TestNode node = TestNode.start(folder)) {
            Created address = node.create(Map.of());
            poll = TestNode.sendAsync(node.request(TestNode.KEY, address.path() + "/files?wait=30"));
            node.call("GET", address.path() + "/files?wait=2").expect(200);
        }

        assertThat(poll.join().expect(200).get("count").asInt()).isZero();
    }
}

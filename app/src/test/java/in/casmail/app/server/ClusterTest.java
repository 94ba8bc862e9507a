package in.casmail.app.server;

import static in.casmail.app.testing.TestNode.PASSWORD;
import static in.casmail.app.testing.TestNode.STATEMENT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import in.casmail.app.testing.TestNode;
import in.casmail.app.testing.TestNode.Created;
import in.casmail.app.testing.TestReceiver;
import in.casmail.fixtures.mail.Forward;
import in.casmail.storage.testing.TestPostgres;
import in.casmail.storage.testing.TestS3;
import in.casmail.storage.testing.TestStorage;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Two nodes on PostgreSQL and S3. */
class ClusterTest {
    @TempDir
    Path folder;

    @BeforeAll
    static void giveTheSdkStaticCredentials() {
        System.setProperty("aws.accessKeyId", TestS3.ACCESS_KEY);
        System.setProperty("aws.secretAccessKey", TestS3.SECRET_KEY);
    }

    private static String[] withBucket(TestS3 s3, String... flags) {
        return Stream.concat(
                        Stream.of(
                                "--s3-bucket=" + TestS3.BUCKET,
                                "--s3-endpoint=" + s3.endpoint(),
                                "--s3-region=us-east-1"),
                        Stream.of(flags))
                .toArray(String[]::new);
    }

    @Test
    void eitherNodeServesWhatTheOtherReceived() throws Exception {
        try (var s3 = new TestS3();
                var receiver = new TestReceiver()) {
            String[] cluster = withBucket(
                    s3, "--database-url=" + TestPostgres.newDatabase(), "--secret-key=" + TestStorage.SECRET);
            try (TestNode first = TestNode.start(folder, cluster);
                    TestNode second = TestNode.start(folder, cluster)) {
                Created address =
                        first.create(Map.of("callback_url", receiver.url(), "pdf_passwords", List.of(PASSWORD)));
                var poll = TestNode.sendAsync(second.request(
                        first.token(Map.of("inbound_email_ids", List.of(address.id()))),
                        address.path() + "/files?wait=30"));
                Forward forward = Forward.inline("cams", STATEMENT.pdf()).messageId("<once@example.org>");

                assertThat(List.of(first.mail(address, forward), second.mail(address, forward)))
                        .containsOnly(250);

                String url = poll.join().expect(200).at("/files/0/url").asText();
                assertThat(url).startsWith(s3.endpoint().toString());
                assertThat(TestNode.fetch(url).response().body()).isEqualTo(STATEMENT.pdf());
                second.call("POST", "/v4/smart/parse", Map.of("pdf_url", url, "password", PASSWORD))
                        .expect(200);
                assertThat(receiver.awaitCall(1)
                                .json()
                                .at("/files/0/parse_status")
                                .asText())
                        .isEqualTo("parsed");
                assertThat(first.files(address)).hasSize(1);
                second.call("DELETE", address.path()).expect(200);
                assertThat(TestNode.fetch(url).status()).isEqualTo(404);
            }
        }
    }

    @Test
    void aLinkThatIsNotPresignedStreamsFromTheBucketAndItsPdfIsNotLeftBehind() throws Exception {
        try (var s3 = new TestS3();
                var sameBucketElsewhere = new TestS3()) {
            try (TestNode node = TestNode.start(folder, withBucket(s3, "--s3-presign=false"))) {
                String url =
                        node.receiveStatement(node.create(Map.of())).get("url").asText();

                assertThat(url).startsWith(node.url());
                assertThat(TestNode.fetch(url).response().body()).isEqualTo(STATEMENT.pdf());
                await().atMost(TestNode.PATIENCE)
                        .untilAsserted(
                                () -> assertThat(folder.resolve("spool-0")).isEmptyDirectory());
            }

            String stranded = "still only in the bucket statements at " + s3.endpoint();
            assertThatThrownBy(() -> TestNode.start(folder)).hasMessageContaining(stranded);
            assertThatThrownBy(() -> TestNode.start(folder, withBucket(sameBucketElsewhere)))
                    .hasMessageContaining(stranded);
        }
    }
}

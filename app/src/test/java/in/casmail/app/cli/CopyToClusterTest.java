package in.casmail.app.cli;

import static in.casmail.app.testing.TestNode.PASSWORD;
import static in.casmail.app.testing.TestNode.STATEMENT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import in.casmail.app.settings.Environment;
import in.casmail.app.testing.TestNode;
import in.casmail.app.testing.TestNode.Created;
import in.casmail.app.testing.TestReceiver;
import in.casmail.fixtures.mail.Forward;
import in.casmail.storage.testing.TestClock;
import in.casmail.storage.testing.TestPostgres;
import in.casmail.storage.testing.TestS3;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

class CopyToClusterTest {
    @TempDir
    Path folder;

    private List<String> cluster;

    private String[] clusterAnd(String... flags) {
        return Stream.concat(cluster.stream(), Stream.of(flags)).toArray(String[]::new);
    }

    /** What it printed, and then why it failed, if it did. */
    private String copy(String... flags) {
        var out = new StringWriter();
        Environment.asDefaultsOf(new CopyToClusterCommand(), Map.of("CASMAIL_DATA_DIR", folder.toString()))
                .setOut(new PrintWriter(out))
                .setExecutionExceptionHandler((failure, command, unused) -> {
                    out.append("Failed: " + failure.getMessage());
                    return CommandLine.ExitCode.SOFTWARE;
                })
                .execute(clusterAnd(flags));
        return out.toString();
    }

    @Test
    void aClusterGoesOnWhereTheLoneNodeStopped() throws Exception {
        System.setProperty("aws.accessKeyId", TestS3.ACCESS_KEY);
        System.setProperty("aws.secretAccessKey", TestS3.SECRET_KEY);
        var clock = new TestClock(Instant.now());
        Forward forward = Forward.inline("cams", STATEMENT.pdf()).messageId("<once@example.org>");
        try (var s3 = new TestS3();
                var receiver = new TestReceiver()) {
            cluster = List.of(
                    "--database-url=" + TestPostgres.newDatabase(),
                    "--s3-bucket=" + TestS3.BUCKET,
                    "--s3-endpoint=" + s3.endpoint(),
                    "--s3-region=us-east-1");
            Created address;
            JsonNode page;
            String oldUrl;
            String token;
            String tenantsKey;
            String lostId;
            String feedCursor;
            try (TestNode lone = TestNode.start(folder, clock)) {
                address =
                        lone.create(Map.of("callback_url", "http://127.0.0.1:9/", "pdf_passwords", List.of(PASSWORD)));
                assertThat(lone.mail(address, forward)).isEqualTo(250);
                lone.awaitFiles(address, 1);
                page = lone.call("GET", address.path() + "/files").expect(200);
                oldUrl = lone.url();
                token = lone.token(Map.of("inbound_email_ids", List.of(address.id())));
                tenantsKey = lone.keyOfTenant("acme");
                lostId = lone.receiveStatement(lone.create(Map.of()))
                        .get("message_id")
                        .asText();
                Files.writeString(lone.node().storage().blobs().local(lostId).path(), "rotten");
                JsonNode feed = lone.call("GET", "/v4/files").expect(200);
                assertThat(feed.get("files")).hasSize(2);
                feedCursor = feed.get("cursor").asText();

                assertThat(copy()).contains("Failed: A casmail server is using");
            }
            String[] nodeFlags = clusterAnd("--secret-key=" + Files.readString(folder.resolve("secret-key")));

            assertThat(copy())
                    .contains("copied and checked 1,", "Failed: 1 of the PDFs are missing or damaged", lostId);
            assertThatThrownBy(() -> TestNode.start(folder, nodeFlags)).hasMessageContaining("unfinished copy");
            assertThat(copy("--skip-damaged-pdfs"))
                    .contains("copied and checked 0, and 1 were there", "Skipped the PDF of " + lostId, "Done.");
            assertThatThrownBy(() -> TestNode.start(folder)).hasMessageContaining("copied to a cluster");

            try (TestNode node = TestNode.start(folder.resolve("elsewhere"), clock, nodeFlags)) {
                JsonNode file = page.at("/files/0");
                assertThat(TestNode.fetch(file.get("url").asText().replace(oldUrl, node.url()))
                                .response()
                                .body())
                        .isEqualTo(STATEMENT.pdf());
                TestNode.fetch(file.get("holdings_url").asText().replace(oldUrl, node.url()))
                        .expect(200);
                node.callAs(tenantsKey, "GET", TestNode.ADDRESSES, null).expect(200);

                node.call("PATCH", address.path(), Map.of("callback_url", receiver.url()))
                        .expect(200);
                clock.advance(Duration.ofMinutes(1));
                assertThat(receiver.awaitCall(1).json().at("/files/0/message_id"))
                        .isEqualTo(file.get("message_id"));

                assertThat(node.mail(address, forward)).as("a sender's retry").isEqualTo(250);
                assertThat(node.mail(address, Forward.inline("cams", STATEMENT.pdf())))
                        .isEqualTo(250);
                node.awaitFiles(address, 2);
                String since = page.get("cursor").asText().replace("+", "%2B");
                JsonNode later = node.callAs(token, "GET", address.path() + "/files?since=" + since, null)
                        .expect(200);
                assertThat(later.findValuesAsText("parse_status")).containsExactly("parsed");
                assertThat(node.call("GET", "/v4/files?since=" + feedCursor)
                                .expect(200)
                                .findValuesAsText("message_id"))
                        .isEqualTo(later.findValuesAsText("message_id"));

                assertThat(copy()).contains("finished before");
                assertThat(node.files(address)).hasSize(2);
            }
            cluster = List.of(
                    "--database-url=" + TestPostgres.newDatabase(), cluster.get(1), cluster.get(2), cluster.get(3));
            assertThat(copy()).contains("Failed: This data was copied to another database before");
        }
    }
}

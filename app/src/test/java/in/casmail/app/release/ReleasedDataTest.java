package in.casmail.app.release;

import static in.casmail.app.release.ReleasedSurfaceTest.RELEASE;
import static in.casmail.app.testing.TestNode.ADDRESSES;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.standardwebhooks.Webhook;
import in.casmail.api.http.Json;
import in.casmail.app.client.Cli;
import in.casmail.app.testing.TestNode;
import in.casmail.app.testing.TestNode.Created;
import in.casmail.app.testing.TestReceiver;
import in.casmail.storage.testing.TestClock;
import in.casmail.storage.testing.TestPostgres;
import in.casmail.storage.testing.TestS3;
import in.casmail.storage.testing.TestStorage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.sql.DriverManager;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import software.amazon.awssdk.regions.Region;
import software.amazon.awssdk.services.s3.S3Client;

/** What a release stored opens whole in this build, and the work that it left queued gets done. */
class ReleasedDataTest {
    private static final String PUBLIC_URL = "http://casmail.example";

    @TempDir
    Path folder;

    private JsonNode facts;
    private TestClock clock;
    private TestNode node;

    @BeforeAll
    static void giveTheSdkStaticCredentials() {
        System.setProperty("aws.accessKeyId", TestS3.ACCESS_KEY);
        System.setProperty("aws.secretAccessKey", TestS3.SECRET_KEY);
    }

    @Test
    void aDataFolderOpensWhole() throws Exception {
        copyDataFolder();

        assertOpensWhole("lone");
    }

    @Test
    void aDumpAndItsBucketOpenWhole() throws Exception {
        String database = TestPostgres.newDatabase();
        try (var connection = DriverManager.getConnection(database);
                var statement = connection.createStatement()) {
            // Lines that begin with a backslash are for psql.
            statement.execute(
                    Files.readString(RELEASE.resolve("cluster/dump.sql")).replaceAll("(?m)^\\\\.*", ""));
        }
        try (var s3 = new TestS3();
                var client = S3Client.builder()
                        .endpointOverride(s3.endpoint())
                        .forcePathStyle(true)
                        .region(Region.US_EAST_1)
                        .build()) {
            Path bucket = RELEASE.resolve("cluster/bucket");
            for (Path object : filesUnder(bucket)) {
                client.putObject(
                        put -> put.bucket(TestS3.BUCKET)
                                .key(bucket.relativize(object).toString()),
                        object);
            }

            assertOpensWhole("cluster", clusterFlags(database, s3, TestStorage.SECRET));
        }
    }

    @Test
    void aDataFolderIsCopiedToAClusterWhole() throws Exception {
        copyDataFolder();
        try (var s3 = new TestS3()) {
            String secret = Files.readString(folder.resolve("secret-key")).strip();
            String[] cluster = clusterFlags(TestPostgres.newDatabase(), s3, secret);

            new Cli("", "")
                    .with("CASMAIL_DATA_DIR", folder.toString())
                    .run("copy-to-cluster", Arrays.copyOf(cluster, cluster.length - 1))
                    .text();

            assertOpensWhole("lone", cluster);
        }
    }

    private void copyDataFolder() throws IOException {
        Path released = RELEASE.resolve("lone/data");
        for (Path file : filesUnder(released)) {
            Path copy = folder.resolve(released.relativize(file));
            Files.createDirectories(copy.getParent());
            Files.copy(file, copy);
        }
    }

    private static String[] clusterFlags(String database, TestS3 s3, String secret) {
        return new String[] {
            "--database-url=" + database,
            "--s3-bucket=" + TestS3.BUCKET,
            "--s3-endpoint=" + s3.endpoint(),
            "--s3-region=us-east-1",
            "--s3-presign=false",
            "--secret-key=" + secret
        };
    }

    private void assertOpensWhole(String installation, String... flags) throws Exception {
        facts = Json.MAPPER.readTree(
                RELEASE.resolve(installation + "/facts.json").toFile());
        clock = new TestClock(Instant.parse(fact("at")));
        Stream<String> asReleased = Stream.of("--public-url=" + PUBLIC_URL, "--private-targets=127.0.0.0/8");
        try (TestNode started = TestNode.start(
                folder, clock, Stream.concat(asReleased, Stream.of(flags)).toArray(String[]::new))) {
            node = started;
            assertSameAnswers();
            assertLinksAndCredentialsWork();
            assertQueuedWorkIsDone();
            assertReleasedRowsAreInTheFeeds();
        }
    }

    private void assertSameAnswers() {
        facts.get("answers").forEachEntry((request, released) -> {
            String[] methodAndPath = request.split(" ", 2);
            assertHolds(node.call(methodAndPath[0], methodAndPath[1]).expect(200), released, request);
        });
    }

    /** An object may have gained fields. */
    private static void assertHolds(JsonNode now, JsonNode released, String where) {
        if (released.isObject()) {
            released.forEachEntry((name, value) -> assertHolds(now.path(name), value, where + "." + name));
        } else if (released.isArray()) {
            assertThat(now.size()).as(where).isEqualTo(released.size());
            // The charges were all made in one instant, so they have no order.
            Comparator<JsonNode> byRequest =
                    Comparator.comparing(item -> item.path("request_id").asText());
            Iterator<JsonNode> items = now.valueStream().sorted(byRequest).iterator();
            released.valueStream().sorted(byRequest).forEach(item -> assertHolds(items.next(), item, where + "[]"));
        } else {
            assertThat(now.toString()).as(where).isEqualTo(released.toString());
        }
    }

    private void assertLinksAndCredentialsWork() throws Exception {
        List<JsonNode> files = facts.get("answers").findParents("sha256");
        assertThat(files).hasSize(2);
        for (JsonNode file : files) {
            byte[] pdf = TestNode.fetch(file.get("url").asText().replace(PUBLIC_URL, node.url()))
                    .response()
                    .body();
            assertThat(HexFormat.of()
                            .formatHex(MessageDigest.getInstance("SHA-256").digest(pdf)))
                    .isEqualTo(file.get("sha256").asText());
        }
        Created locked = address("with_locked_file");
        String unlock =
                locked.path() + "/files/" + files.get(1).get("message_id").asText() + "/parse";
        node.callAs(fact("token"), "POST", unlock, Map.of("password", TestNode.PASSWORD))
                .expect(200);
        assertThat(node.callAs(fact("other_tenants_key"), "GET", ADDRESSES, null)
                        .expect(200)
                        .findValuesAsText("reference"))
                .containsExactly("theirs");
    }

    private void assertQueuedWorkIsDone() throws Exception {
        try (var receiver = new TestReceiver()) {
            node.call("PATCH", address("with_webhook").path(), Map.of("callback_url", receiver.url()))
                    .expect(200);
            clock.advance(Duration.ofMinutes(20));

            assertThat(node.awaitFiles(address("with_unparsed_mail"), 1)
                            .at("/0/reconciliation_status")
                            .asText())
                    .isEqualTo("ok");
            TestReceiver.Call call = receiver.awaitCall(1);
            assertThat(call.headers().getFirst("webhook-id")).isEqualTo(fact("webhook_id"));
            long sentAt = Long.parseLong(call.headers().getFirst("webhook-timestamp"));
            for (JsonNode secret : facts.get("webhook_secrets")) {
                assertThat(call.headers().getFirst("webhook-signature"))
                        .contains(new Webhook(secret.asText()).sign(fact("webhook_id"), sentAt, call.body()));
            }
        }
    }

    private void assertReleasedRowsAreInTheFeeds() {
        assertThat(node.call("GET", "/v4/files").expect(200).findValuesAsText("holdings_status"))
                .containsExactly("ok", "ok", "ok");
        assertThat(node.call("GET", "/v4/events?type=rejected").expect(200).get("events"))
                .hasSize(1);
        assertThat(node.call("GET", address("with_webhook").path() + "/portfolio")
                        .expect(200)
                        .at("/statements/0/used")
                        .asBoolean())
                .isTrue();
    }

    private String fact(String name) {
        return facts.get(name).asText();
    }

    private Created address(String name) {
        return new Created(node.call("GET", ADDRESSES + "/" + fact(name)).expect(200));
    }

    private static List<Path> filesUnder(Path root) throws IOException {
        try (Stream<Path> paths = Files.walk(root)) {
            return paths.filter(Files::isRegularFile).toList();
        }
    }
}

package in.casmail.storage.blob;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import software.amazon.awssdk.auth.credentials.AwsBasicCredentials;
import software.amazon.awssdk.auth.credentials.AwsCredentialsProvider;
import software.amazon.awssdk.auth.credentials.StaticCredentialsProvider;
import software.amazon.awssdk.auth.credentials.WebIdentityTokenFileCredentialsProvider;

/** What S3Proxy does not do, from a server that answers as each test tells it. */
class S3QuirksTest {
    private static final String EMPTY_LIST = "<ListBucketResult><IsTruncated>false</IsTruncated></ListBucketResult>";

    @TempDir
    Path spool;

    private final List<Call> calls = new CopyOnWriteArrayList<>();
    private volatile Function<Call, Reply> script;
    private HttpServer server;
    private BlobStore store;

    private record Call(String method, String target, com.sun.net.httpserver.Headers headers, String body) {}

    private record Reply(int status, String body) {
        static Reply error(int status, String code) {
            return new Reply(status, "<Error><Code>" + code + "</Code><Message>" + code + "</Message></Error>");
        }
    }

    @BeforeEach
    void start() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            var call = new Call(
                    exchange.getRequestMethod(),
                    exchange.getRequestURI().toString(),
                    exchange.getRequestHeaders(),
                    new String(exchange.getRequestBody().readAllBytes(), UTF_8));
            calls.add(call);
            Reply reply = script.apply(call);
            exchange.sendResponseHeaders(
                    reply.status(), reply.body().isEmpty() ? -1 : reply.body().length());
            exchange.getResponseBody().write(reply.body().getBytes(UTF_8));
            exchange.close();
        });
        server.start();
        store = open(StaticCredentialsProvider.create(AwsBasicCredentials.create("id", "secret")));
    }

    private URI endpoint() {
        return URI.create("http://127.0.0.1:" + server.getAddress().getPort());
    }

    private BlobStore open(AwsCredentialsProvider credentials) {
        return new S3BlobStore(
                new S3Settings("bucket", endpoint(), null, "us-east-1", true, false, null, null, true),
                "ours/",
                spool,
                credentials);
    }

    @AfterEach
    void stop() {
        store.close();
        server.stop(0);
    }

    @Test
    void aThousandKeysGoInOneRequestAndEachFailureIsNamed() throws IOException {
        script = call -> new Reply(200, !call.body().contains("att_7.pdf") ? "<DeleteResult/>" : """
                <DeleteResult><Error><Key>ours/att_7.pdf</Key><Code>AccessDenied</Code></Error>
                <Error><Key>ours/att_8.pdf</Key><Code>NoSuchKey</Code></Error></DeleteResult>""");

        Map<String, String> failures = store.deleteAll(
                IntStream.range(0, 1_001).mapToObj(number -> "att_" + number).toList());

        assertThat(failures).isEqualTo(Map.of("att_7", "S3: AccessDenied"));
        assertThat(calls).hasSize(2).allMatch(call -> call.headers().containsKey("Content-MD5"));
    }

    @Test
    void aStoreWithoutBatchesThatAnswers404ForAnAbsentKeyLosesAllButTheBadObject() throws IOException {
        script = call -> switch (call.target()) {
            case "/bucket/ours/absent.pdf" -> Reply.error(404, "NoSuchKey");
            case "/bucket/ours/held.pdf" -> Reply.error(403, "AccessDenied");
            case "/bucket/ours/plain.pdf" -> new Reply(204, "");
            default -> Reply.error(400, "NotImplemented");
        };

        assertThat(store.deleteAll(List.of("absent", "held", "plain"))).containsOnlyKeys("held");
        assertThat(calls).last().extracting(Call::target).isEqualTo("/bucket/ours/plain.pdf");
    }

    @Test
    void deletingOneByOneEndsWhenTheStoreStopsAnswering() {
        script = call -> {
            if (call.method().equals("DELETE")) {
                throw new IllegalStateException("Hangs up");
            }
            return Reply.error(400, "NotImplemented");
        };

        assertThatIOException().isThrownBy(() -> store.deleteAll(List.of("first", "second")));

        assertThat(calls).noneMatch(call -> call.target().contains("second"));
    }

    @Test
    void aBucketThatIsGoneDoesNotPassForDeletedObjects() throws IOException {
        script = call -> Reply.error(404, "NoSuchBucket");

        assertThat(store.deleteAll(List.of("att_1"))).containsOnlyKeys("att_1");
    }

    @Test
    void theCheckFailsForAsLongAsWritingOrReadingIsDenied() throws IOException {
        deny("PUT");
        assertThatIOException().isThrownBy(store::check).withMessageContaining("403");
        deny("GET");
        assertThatIOException().isThrownBy(store::check).withMessageContaining("403");
        deny("DELETE");
        store.check();
        calls.clear();
        store.check();
        assertThat(calls).as("a recent trial holds").extracting(Call::method).containsExactly("GET");

        deny("PUT");
        assertThatIOException().isThrownBy(() -> store.put("att_1", Content.of(new byte[1]), 1));
        assertThatIOException().isThrownBy(store::check);
    }

    private void deny(String method) {
        script = call -> call.target().contains("list-type")
                ? new Reply(200, EMPTY_LIST)
                : call.method().equals(method) ? Reply.error(403, "AccessDenied") : new Reply(200, "");
    }

    @Test
    void aServiceAccountsTokenIsExchangedForARole() throws IOException {
        script = call -> new Reply(200, !call.method().equals("POST") ? "" : """
                <AssumeRoleWithWebIdentityResponse><AssumeRoleWithWebIdentityResult><Credentials>
                <AccessKeyId>ROLEKEY</AccessKeyId><SecretAccessKey>secret</SecretAccessKey>
                <SessionToken>session</SessionToken><Expiration>2999-01-01T00:00:00Z</Expiration>
                </Credentials></AssumeRoleWithWebIdentityResult></AssumeRoleWithWebIdentityResponse>""");
        Map<String, String> pod = Map.of(
                "aws.region",
                "ap-south-1",
                "aws.endpointUrlSts",
                endpoint().toString(),
                "aws.roleArn",
                "arn:aws:iam::111122223333:role/casmail",
                "aws.webIdentityTokenFile",
                Files.writeString(spool.resolve("token"), "pods-token").toString());
        pod.forEach(System::setProperty);

        // The link of the SDK's chain that Kubernetes uses, alone, so that a failure cannot lead on to other hosts.
        try (var role = WebIdentityTokenFileCredentialsProvider.create();
                BlobStore underRole = open(role)) {
            underRole.put("att_1", Content.of(new byte[1]), 1);

            assertThat(calls.get(0).body()).contains("Action=AssumeRoleWithWebIdentity", "WebIdentityToken=pods-token");
            assertThat(calls.get(1).headers().getFirst("Authorization")).contains("Credential=ROLEKEY/");
            assertThat(underRole.presign("att_1", "a.pdf", Duration.ofHours(1))).isEmpty();
        } finally {
            pod.keySet().forEach(System::clearProperty);
        }
    }
}

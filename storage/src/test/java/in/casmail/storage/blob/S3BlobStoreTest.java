package in.casmail.storage.blob;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.awaitility.Awaitility.await;

import in.casmail.storage.secret.Ids;
import in.casmail.storage.testing.TestS3;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import software.amazon.awssdk.auth.credentials.AwsBasicCredentials;
import software.amazon.awssdk.auth.credentials.AwsCredentials;
import software.amazon.awssdk.auth.credentials.AwsSessionCredentials;
import software.amazon.awssdk.auth.credentials.StaticCredentialsProvider;

class S3BlobStoreTest implements BlobStoreContract {
    private static final AwsCredentials LASTING = AwsBasicCredentials.create(TestS3.ACCESS_KEY, TestS3.SECRET_KEY);
    private static TestS3 server;

    @TempDir
    Path spool;

    private BlobStore store;

    @BeforeAll
    static void startServer() throws Exception {
        server = new TestS3();
    }

    @AfterAll
    static void stopServer() throws Exception {
        server.close();
    }

    @BeforeEach
    void open() {
        store = open(LASTING, false);
    }

    private BlobStore open(AwsCredentials credentials, boolean checksums) {
        var settings =
                new S3Settings(TestS3.BUCKET, server.endpoint(), null, "us-east-1", true, checksums, null, null, true);
        return new S3BlobStore(settings, Ids.random("") + "/", spool, StaticCredentialsProvider.create(credentials));
    }

    @AfterEach
    void close() {
        store.close();
        assertThat(spool).isEmptyDirectory();
    }

    @Override
    public BlobStore store() {
        return store;
    }

    @Test
    void aPresignedLinkLasts48HoursNamesTheDownloadAndCannotBeEdited() throws Exception {
        store.put(KEY, Content.of(PDF), PDF.length);

        URI link = store.presign(KEY, "cams_20260301_att.pdf", Duration.ofHours(48))
                .orElseThrow();

        assertThat(link).hasParameter("X-Amz-Expires", "172800");
        HttpResponse<byte[]> download = get(link);
        assertThat(download.body()).isEqualTo(PDF);
        assertThat(download.headers().firstValue("Content-Disposition"))
                .hasValue("attachment; filename=\"cams_20260301_att.pdf\"");
        assertThat(get(URI.create(link.toString().replace("172800", "172801"))).statusCode())
                .isEqualTo(403);
    }

    @Test
    void aPresignedLinkEnds() throws Exception {
        store.put(KEY, Content.of(PDF), PDF.length);

        URI link = store.presign(KEY, "a.pdf", Duration.ofSeconds(1)).orElseThrow();

        await().atMost(Duration.ofSeconds(30)).until(() -> get(link).statusCode() == 403);
    }

    @Test
    void noLinkIsPresignedThatCouldEndEarly() {
        try (BlobStore temporary = open(AwsSessionCredentials.create("id", "secret", "session"), false)) {
            assertThat(temporary.presign(KEY, "a.pdf", Duration.ofHours(48))).isEmpty();
        }
        assertThat(store.presign(KEY, "a.pdf", Duration.ofDays(8))).isEmpty();
    }

    @Test
    void uploadsWorkWithChecksumsToo() throws IOException {
        try (BlobStore checking = open(LASTING, true)) {
            checking.put(KEY, Content.of(PDF), PDF.length);

            try (InputStream in = checking.open(KEY)) {
                assertThat(in).hasBinaryContent(PDF);
            }
        }
    }

    @Test
    void stalledReadersShareOneCopyAndHoldUpNoUpload() throws IOException {
        store.put(KEY, Content.of(new byte[300_000]), 300_000);
        List<InputStream> stalled = new ArrayList<>();
        for (int reader = 0; reader < 120; reader++) {
            stalled.add(store.open(KEY));
        }

        store.put("att_next", Content.of(PDF), PDF.length);

        assertThat(spool.toFile().list()).hasSize(1);
        for (InputStream reader : stalled) {
            assertThat(reader.readAllBytes()).hasSize(300_000);
            reader.close();
            reader.close();
        }
    }

    @Test
    void downloadsTakeOnlyTheirShareOfTheSpool() throws IOException {
        store.put(KEY, Content.of(PDF), PDF.length);
        store.put("att_next", Content.of(PDF), PDF.length);
        var copies = new SharedCopies(store::local, PDF.length);

        try (InputStream unused = copies.open(KEY);
                InputStream same = copies.open(KEY)) {
            assertThat(same).hasBinaryContent(PDF);
            assertThatIOException().isThrownBy(() -> copies.open("att_next")).withMessageContaining("spool");
        }
        try (InputStream next = copies.open("att_next")) {
            assertThat(next).hasBinaryContent(PDF);
        }
    }

    @Test
    void theCheckNoticesWrongCredentials() throws IOException {
        store.check();
        store.listOlderThan(Instant.MAX, keys -> assertThat(keys).isEmpty());

        try (BlobStore wrong = open(AwsBasicCredentials.create(TestS3.ACCESS_KEY, "wrong"), false)) {
            assertThatIOException().isThrownBy(wrong::check).withMessageContaining("403");
        }
    }

    private static HttpResponse<byte[]> get(URI link) throws Exception {
        return HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .build()
                .send(HttpRequest.newBuilder(link).build(), HttpResponse.BodyHandlers.ofByteArray());
    }
}

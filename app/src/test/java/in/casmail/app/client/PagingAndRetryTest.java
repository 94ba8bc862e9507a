package in.casmail.app.client;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Paging, rate limits and outages. */
class PagingAndRetryTest {
    private static final String FILES = "inbound-email files list --id ie_1";

    private ScriptedServer server;

    @BeforeEach
    void start() throws IOException {
        server = new ScriptedServer();
    }

    @AfterEach
    void stop() {
        server.close();
    }

    @Test
    void theCursorIsPassedOnAndOnlyTheFirstPageWaits() {
        server.then(files(0, 50, "12:00+00:00")).then(files(50, 53, "later"));

        assertThat(server.cli().run(FILES + " --wait 9").jsonLines()).hasSize(53);
        assertThat(server.queries()).containsExactly("limit=50&wait=9", "since=12:00+00:00&limit=50");
    }

    @Test
    void deletingAddressesWhileTheyAreListedSkipsNone() {
        // Of 0 to 149, the first 30 go while the first page is being read.
        server.then(addresses(0, 100, 150)).then(addresses(130, 150, 120)).then(addresses(100, 150, 120));

        assertThat(ids(server.cli().run("inbound-email list")))
                .isEqualTo(IntStream.range(0, 150).boxed().toList());
        assertThat(server.queries()).endsWith("limit=100&offset=70");
    }

    @Test
    void creatingAddressesWhileTheyAreListedRepeatsNone() {
        server.then(addresses(0, 100, 110)).then(addresses(98, 110, 112));

        assertThat(ids(server.cli().run("inbound-email list")))
                .isEqualTo(IntStream.range(0, 110).boxed().toList());
    }

    @Test
    void aClosedPipeEndsTheListQuietlyButAFullDiskIsAFailure() {
        server.then(files(0, 50, "a")).then(files(0, 50, "a"));

        Cli.Run closed = server.cli().writingTo(failingWith("Broken pipe")).run(FILES);

        assertThat(closed).isEqualTo(new Cli.Run(0, "", ""));
        assertThat(server.queries()).hasSize(1);
        server.cli()
                .writingTo(failingWith("No space left on device"))
                .run(FILES)
                .failedWith(1, "No space left");
    }

    @Test
    void aListCutShortIsNotValidJson() {
        server.then(files(0, 50, "a")).then(503, "{'msg': 'Storage is unavailable'}", Map.of());

        Cli.Run run = server.cli().run(FILES + " --format json");

        run.failedWith(1, "Storage is unavailable");
        assertThat(run.out().strip()).startsWith("[").doesNotEndWith("]");
    }

    @Test
    void aRateLimitIsWaitedOutAsRetryAfterSays() {
        server.then(429, "{'msg': 'Too many requests'}", Map.of("Retry-After", "2"))
                .then("{'used': 1}");
        long start = System.nanoTime();

        Cli.Run run = server.cli().run("credits check");

        assertThat(Duration.ofNanos(System.nanoTime() - start)).isGreaterThanOrEqualTo(Duration.ofSeconds(2));
        assertThat(run.json().get("used").asInt()).isOne();
        assertThat(run.err()).contains("Waiting 2 s");
    }

    @ParameterizedTest
    @ValueSource(strings = {"86400", "Fri, 01 Jan 2100 00:00:00 GMT"})
    void aVeryLongWaitIsLeftToTheUser(String retryAfter) {
        server.then(429, "{'msg': 'Too many requests'}", Map.of("Retry-After", retryAfter));

        server.cli().run("credits check").failedWith(1, "Try again in");
    }

    @Test
    void aFailedCreateIsNotRepeatedAndARedirectIsNotFollowed() {
        server.then(500, "{'msg': 'Internal server error'}", Map.of()).then(307, "{}", Map.of("Location", "elsewhere"));

        server.cli().run("inbound-email create").failedWith(1, "Internal server error");
        server.cli().run("inbound-email create").failedWith(1, "redirects");
        assertThat(server.queries()).hasSize(2);
    }

    @Test
    void followOutlastsAnOutageAndEndsWithItsAddress() {
        server.then(files(0, 1, "a"))
                .then(503, "{'msg': 'Storage is unavailable'}", Map.of())
                .then(files(1, 2, "b"))
                .then(404, "{'msg': 'Inbound email not found'}", Map.of());

        Cli.Run run = server.cli().run(FILES + " --follow");

        run.failedWith(1, "Inbound email not found");
        assertThat(run.out().lines()).hasSize(2);
        assertThat(server.queries())
                .containsExactly(
                        "limit=50", "since=a&limit=50&wait=30", "since=a&limit=50&wait=30", "since=b&limit=50&wait=30");
    }

    @Test
    void aServerThatIsGoneIsNamedEvenWhenFollowing() {
        server.close();

        server.cli().run(FILES + " --follow").failedWith(1, "No answer from http://127.0.0.1:");
    }

    private static List<Integer> ids(Cli.Run run) {
        return run.jsonLines().stream()
                .map(address -> address.get("inbound_email_id").asInt())
                .toList();
    }

    private static String files(int from, int to, String cursor) {
        return "{'files': " + items("message_id", from, to) + ", 'cursor': '" + cursor + "'}";
    }

    private static String addresses(int from, int to, int total) {
        return "{'inbound_emails': " + items("inbound_email_id", from, to) + ", 'total': " + total + "}";
    }

    private static String items(String field, int from, int to) {
        return IntStream.range(from, to)
                .mapToObj(id -> "{'" + field + "': '" + id + "'}")
                .toList()
                .toString();
    }

    private static OutputStream failingWith(String message) {
        return new OutputStream() {
            @Override
            public void write(int oneByte) throws IOException {
                throw new IOException(message);
            }

            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                throw new IOException(message);
            }
        };
    }
}

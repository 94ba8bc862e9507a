package in.casmail.app.server;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import in.casmail.api.routes.Probe;
import in.casmail.app.testing.TestNode;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HealthTest {
    @TempDir
    Path folder;

    private static String metrics(TestNode node) {
        return node.call("GET", "/metrics").text();
    }

    @Test
    void aLostSpoolFailsReadinessAndADeadThreadFailsLivenessToo() throws IOException {
        var clock = new FatalClock();
        try (TestNode node = TestNode.start(folder, clock)) {
            await().atMost(TestNode.PATIENCE)
                    .untilAsserted(() -> assertThat(metrics(node))
                            .contains(
                                    "casmail_threads_stopped 0.0",
                                    "casmail_ready{dependency=\"spool\"} 1.0",
                                    "casmail_timed_jobs_total{name=\"remove-expired\",outcome=\"failed\"} 0.0")
                            .containsPattern("name=\"remove-expired\",outcome=\"ok\"} [1-9]"));

            Files.delete(folder.resolve("spool-0"));
            await().atMost(TestNode.PATIENCE)
                    .untilAsserted(() -> assertThat(node.call("GET", "/readyz")
                                    .expect(503)
                                    .get("spool")
                                    .asText())
                            .isEqualTo("unavailable"));
            assertThat(metrics(node)).contains("casmail_ready{dependency=\"spool\"} 0.0");
            assertThat(node.call("HEAD", "/readyz").status()).isEqualTo(503);
            assertThat(node.call("HEAD", "/healthz").status()).isEqualTo(200);
            node.call("GET", "/healthz").expect(200);
            Files.createDirectory(folder.resolve("spool-0"));
            await().atMost(TestNode.PATIENCE)
                    .until(() -> node.call("GET", "/readyz").status() == 200);

            clock.victim = "parse-dispatcher";
            await().dontCatchUncaughtExceptions()
                    .atMost(TestNode.PATIENCE)
                    .until(() -> node.call("GET", "/healthz").status() == 503);

            assertThat(node.call("GET", "/readyz")
                            .expect(503)
                            .at("/stopped_threads/0")
                            .asText())
                    .startsWith("parse-dispatcher");
            assertThat(metrics(node)).contains("casmail_threads_stopped 1.0");
        }
    }

    @Test
    void aDeadSmtpAcceptThreadFailsLiveness() throws IOException {
        // A thread copies this for each thread that it makes, as the accept thread does for a session.
        var fatal = new InheritableThreadLocal<Boolean>() {
            @Override
            protected Boolean childValue(Boolean parents) {
                if (Thread.currentThread().getName().contains("smtp-accept")) {
                    throw new LinkageError("Thrown by the test");
                }
                return parents;
            }
        };
        fatal.set(true);
        try (TestNode node = TestNode.start(folder)) {
            node.call("GET", "/healthz").expect(200);

            new Socket(
                            node.node().smtpAddress().getAddress(),
                            node.node().smtpAddress().getPort())
                    .close();

            await().dontCatchUncaughtExceptions()
                    .atMost(TestNode.PATIENCE)
                    .until(() -> node.call("GET", "/healthz").status() == 503);
            assertThat(node.call("GET", "/healthz")
                            .json()
                            .at("/stopped_threads/0")
                            .asText())
                    .isEqualTo("smtp-accept");
        } finally {
            fatal.remove();
        }
    }

    @Test
    void aRefusedImapLoginShowsInTheMetricsAndLeavesTheNodeReady() throws IOException {
        try (var imap = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
                TestNode node = TestNode.start(
                        folder,
                        "--imap-host=127.0.0.1",
                        "--imap-port=" + imap.getLocalPort(),
                        "--imap-security=none",
                        "--imap-user=cas",
                        "--imap-password=wrong");
                imap) {
            refuseALogin(imap);

            await().atMost(TestNode.PATIENCE)
                    .untilAsserted(() -> assertThat(metrics(node))
                            .contains(
                                    "casmail_imap_logins_refused_total 1.0",
                                    "casmail_imap_failing 1.0",
                                    "casmail_imap_reading 0.0"));
            node.call("GET", "/readyz").expect(200);
        }
    }

    private static void refuseALogin(ServerSocket imap) throws IOException {
        imap.setSoTimeout((int) TestNode.PATIENCE.toMillis());
        try (Socket client = imap.accept()) {
            client.getOutputStream().write("* OK [CAPABILITY IMAP4rev1] Ready\r\n".getBytes(US_ASCII));
            String login = new BufferedReader(new InputStreamReader(client.getInputStream(), US_ASCII)).readLine();
            String tag = login.substring(0, login.indexOf(" LOGIN "));
            client.getOutputStream().write((tag + " NO [AUTHENTICATIONFAILED] Wrong\r\n").getBytes(US_ASCII));
        }
    }

    @Test
    void aSilentDependencyCountsAsDownAndIsAskedOnlyOnceAtATime() {
        var answer = new CompletableFuture<Boolean>();
        var checks = new AtomicInteger();
        var probe = new Probe(
                "database",
                () -> {
                    checks.incrementAndGet();
                    answer.join();
                },
                Duration.ofMillis(200));

        assertThat(probe.passes().join()).isFalse();
        await().atMost(TestNode.PATIENCE).until(() -> checks.get() > 0);
        assertThat(probe.passes().join()).isFalse();
        assertThat(checks).hasValue(1);

        answer.complete(true);
        await().atMost(TestNode.PATIENCE).until(() -> probe.passes().join());
    }

    /** Ends the thread of that name as soon as it asks the time. */
    private static final class FatalClock extends Clock {
        volatile String victim = "nobody";

        @Override
        public Instant instant() {
            if (Thread.currentThread().getName().startsWith(victim)) {
                throw new LinkageError("Thrown by the test");
            }
            return Instant.now();
        }

        @Override
        public ZoneId getZone() {
            return ZoneId.of("UTC");
        }

        @Override
        public Clock withZone(ZoneId zone) {
            throw new UnsupportedOperationException();
        }
    }
}

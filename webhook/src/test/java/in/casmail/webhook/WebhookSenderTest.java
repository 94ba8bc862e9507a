package in.casmail.webhook;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.read.ListAppender;
import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpServer;
import in.casmail.storage.Storage;
import in.casmail.storage.address.Address;
import in.casmail.storage.testing.TestClock;
import in.casmail.storage.testing.TestStorage;
import in.casmail.storage.work.JobKind;
import in.casmail.webhook.outbound.OutboundClient;
import in.casmail.webhook.outbound.TargetGuard;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.slf4j.LoggerFactory;

class WebhookSenderTest {
    private record Call(Headers headers, String body) {}

    private final TestClock clock = new TestClock();
    private final List<Call> calls = new CopyOnWriteArrayList<>();
    private final Logger log = (Logger) LoggerFactory.getLogger(WebhookSender.class);
    private final ListAppender<ILoggingEvent> lines = new ListAppender<>();
    private volatile int status = 200;
    private HttpServer receiver;
    private Storage storage;
    private OutboundClient client;
    private WebhookSender sender;
    private Address address;

    @BeforeEach
    void publishAMail(@TempDir Path folder) throws IOException {
        lines.start();
        log.addAppender(lines);
        log.setLevel(Level.INFO);
        receiver = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        receiver.createContext("/", exchange -> {
            calls.add(new Call(
                    exchange.getRequestHeaders(),
                    new String(exchange.getRequestBody().readAllBytes(), UTF_8)));
            exchange.getResponseHeaders().set("Retry-After", "60");
            exchange.sendResponseHeaders(status, -1);
            exchange.close();
        });
        receiver.start();
        storage = TestStorage.open(folder, clock);
        client = new OutboundClient(
                new TargetGuard(InetAddress::getAllByName, TargetGuard.LOOPBACK), Duration.ofSeconds(20));
        sender = new WebhookSender(
                storage,
                client,
                (unusedAddress, unusedFiles) -> "\"मेरा " + clock.instant() + "\"",
                new RetrySchedule(Duration.ofSeconds(5)),
                new SimpleMeterRegistry(),
                clock);
        address = TestStorage.createAddress(
                storage,
                TestStorage.callback("http://127.0.0.1:" + receiver.getAddress().getPort()));
        storage.inbox().accept(address.id(), TestStorage.mail("%PDF-".getBytes(UTF_8)));
        TestStorage.publishWaitingMail(storage);
    }

    @AfterEach
    void stop() {
        log.setLevel(null);
        log.detachAppender(lines);
        client.close();
        storage.close();
        receiver.stop(0);
    }

    private void runDueAfter(Duration time) {
        clock.advance(time);
        storage.queue().claim(JobKind.WEBHOOK, 10, Set.of()).forEach(sender::attempt);
    }

    private List<Object> outcomes() {
        return TestStorage.events(storage, address).stream()
                .filter(event -> event.type().equals("webhook_attempt"))
                .map(event -> event.fields().get("outcome"))
                .toList();
    }

    @Test
    void aRetryWaitsAsAskedKeepsItsIdAndIsWrittenAfresh() {
        status = 503;
        runDueAfter(Duration.ZERO);
        status = 204;
        runDueAfter(Duration.ofSeconds(59));
        assertThat(calls).hasSize(1);

        runDueAfter(Duration.ofSeconds(1));
        runDueAfter(Duration.ofHours(1));

        assertThat(outcomes()).containsExactly("retrying", "delivered");
        assertThat(calls.get(1).headers().getFirst("webhook-id"))
                .isEqualTo(calls.get(0).headers().getFirst("webhook-id"));
        assertThat(calls.get(1).body()).isNotEqualTo(calls.get(0).body());
    }

    @Test
    void bothSecretsSignDuringARotation() throws GeneralSecurityException {
        String old = storage.secrets().webhookSecrets(address.id()).get(0);
        String fresh = storage.secrets().rotateWebhookSecret(address.id());

        runDueAfter(Duration.ZERO);

        Call call = calls.get(0);
        assertThat(call.headers().getFirst("webhook-signature")).isEqualTo(sign(fresh, call) + " " + sign(old, call));
    }

    private String sign(String secret, Call call) throws GeneralSecurityException {
        Mac mac = Mac.getInstance("HmacSHA256");
        mac.init(new SecretKeySpec(Base64.getDecoder().decode(secret.substring("whsec_".length())), "HmacSHA256"));
        String signed =
                call.headers().getFirst("webhook-id") + "." + clock.instant().getEpochSecond() + "." + call.body();
        return "v1," + Base64.getEncoder().encodeToString(mac.doFinal(signed.getBytes(UTF_8)));
    }

    @Test
    void aReceiverThatNeverRecoversIsGivenUpWithAnEventAndOneLineOfIds() {
        String fileId = TestStorage.publishedFiles(storage, address).get(0).id();
        status = 500;

        for (int minutes = 0; minutes < 47 * 60; minutes += 5) {
            runDueAfter(Duration.ofMinutes(5));
        }

        assertThat(calls).hasSize(RetrySchedule.ATTEMPTS);
        assertThat(outcomes()).last().isEqualTo("gave_up");
        assertThat(storage.queue().backlog(JobKind.WEBHOOK).depth()).isZero();
        assertThat(lines.list)
                .extracting(ILoggingEvent::getFormattedMessage)
                .containsExactly("Webhook %s for %s: gave_up at attempt 22, files [%s]. The receiver answered 500"
                        .formatted(calls.get(0).headers().getFirst("webhook-id"), address.id(), fileId));
    }

    @Test
    void expiredFilesAreNotSent() {
        runDueAfter(Duration.ofHours(48));

        assertThat(calls).isEmpty();
        assertThat(outcomes()).containsExactly("gave_up");
    }
}

package in.casmail.ingest.smtp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.awaitility.Awaitility.await;

import in.casmail.fixtures.mail.SmtpSender;
import in.casmail.fixtures.mail.SmtpSender.Reply;
import in.casmail.storage.address.Address;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.time.Duration;
import java.util.HexFormat;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SmtpConnectionTest extends SmtpRig {
    private static final Duration BRIEF = Duration.ofMillis(300);
    private static final Duration PATIENCE = Duration.ofSeconds(60);
    private static final SmtpSettings.Limits ONE_EACH = new SmtpSettings.Limits(3, 100, 1, LONG, LONG);

    @Test
    void aConnectionPastTheLimitIsToldSoUntilAnotherEnds() throws IOException {
        start(new SmtpSettings.Limits(3, 2, 100, LONG, LONG));
        greeted();
        SmtpSender second = greeted();

        Reply third = greeting();
        second.close();

        assertThat(third.code()).isEqualTo(421);
        assertThat(third.text()).contains("limit of 2 connections");
        await().atMost(PATIENCE).until(() -> greeting().code() == 220);
    }

    @Test
    void oneClientHasALimitOfItsOwn() throws IOException {
        start(ONE_EACH);
        greeted();

        assertThat(greeting().text()).contains("limit of 1 connections from one address");
    }

    @Test
    void clientsBehindANamedProxyCountApart() throws IOException {
        start(ONE_EACH, Optional.empty(), InetAddress::isLoopbackAddress);
        SmtpSender from192002 = behindVersion2("2111", "c0000202" + "c0000264" + "30390019");

        assertThat(from192002.reply().code()).isEqualTo(220);
        assertThat(proxied("TCP4 192.0.2.1 192.0.2.100").code()).isEqualTo(220);
        assertThat(proxied("TCP4 192.0.2.2 192.0.2.100").code()).isEqualTo(421);
        assertThat(proxied("TCP6 2001:db8::1 2001:db8:1::1").code()).isEqualTo(220);
        assertThat(proxied("TCP6 2001:db8::2 2001:db8:1::1").code()).isEqualTo(421);
    }

    @Test
    void anyOtherPeerCannotClaimAnAddress() throws IOException {
        start(ROOMY);

        assertThat(greeted()
                        .command("PROXY TCP4 192.0.2.1 192.0.2.100 12345 25")
                        .code())
                .isEqualTo(500);
    }

    @Test
    void aSilentClientIsDropped() throws IOException {
        start(new SmtpSettings.Limits(3, 100, 100, BRIEF, LONG));
        var client = new SmtpSender(socket());

        assertThat(client.reply().code()).isEqualTo(220);
        assertThat(client.reply().code()).isEqualTo(421);
        assertThatIOException().isThrownBy(client::reply);
    }

    @Test
    void aConnectionEndsAtItsTotalTimeThoughItIsNotYetIdle() throws IOException {
        start(new SmtpSettings.Limits(3, 100, 100, LONG, BRIEF));
        var client = new SmtpSender(socket());

        assertThat(client.reply().code()).isEqualTo(220);
        assertThat(client.reply().text()).contains("A connection may last");
        assertThatIOException().isThrownBy(client::reply);
    }

    @Test
    void closingLetsAMailInFlightFinishAndTakesNoOther() throws Exception {
        start(ROOMY);
        Address address = rig.address();
        SmtpSender idle = greeted();
        SmtpSender late = greeted();
        SmtpSender busy = greeted();
        begin(busy, address);

        CompletableFuture<Void> closed = CompletableFuture.runAsync(server::close);
        await().atMost(PATIENCE).until(() -> greeting().code() == 421);

        assertThat(late.command("MAIL FROM:<asha@example.org>").code()).isEqualTo(421);
        assertThat(busy.data(forward()).code()).isEqualTo(250);
        assertThat(idle.reply().text()).contains("shutting down");
        closed.get(PATIENCE.toSeconds(), TimeUnit.SECONDS);
        assertThat(rig.files(address)).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(ints = {128, 255, 400, 65_535})
    void aProxyHeaderMayCarryExtensionsOfAnyLength(int length) throws IOException {
        start(ONE_EACH, Optional.empty(), InetAddress::isLoopbackAddress);
        String ipv6Endpoints = "20010db8" + "00".repeat(28) + "ffff0019";

        SmtpSender client = behindVersion2("2121", ipv6Endpoints + "04".repeat(length - 36));

        assertThat(client.greet().code()).isEqualTo(250);
        assertThat(proxied("TCP6 2001:db8::2 2001:db8:1::1").code()).isEqualTo(421);
    }

    @Test
    void aBalancersOwnConnectionIsServedAndAMalformedHeaderIsNot() throws IOException {
        start(ROOMY, Optional.empty(), InetAddress::isLoopbackAddress);

        assertThat(behindVersion2("2000", "").reply().code()).isEqualTo(220);
        assertThat(behindVersion2("2111", "c0000202").reply().code()).isEqualTo(421);
        assertThat(behindVersion2("3111", "00".repeat(12)).reply().code()).isEqualTo(421);
    }

    @Test
    void runningOutOfThreadsCostsOneConnection() throws IOException {
        var spent = new AtomicBoolean();
        start(session -> {
            if (!spent.getAndSet(true)) {
                throw new OutOfMemoryError("unable to create native thread");
            }
            return new Thread(session);
        });

        assertThatIOException().isThrownBy(this::greeting);

        assertThat(greeting().code()).isEqualTo(220);
        assertThat(server.hasStopped()).isFalse();
    }

    @Test
    void anErrorThatEndsTheAcceptThreadShows() throws IOException {
        start(session -> {
            throw new LinkageError("for the test");
        });
        assertThat(server.hasStopped()).isFalse();

        socket();

        await().dontCatchUncaughtExceptions().atMost(PATIENCE).until(server::hasStopped);
    }

    private SmtpSender behindVersion2(String commandAndFamily, String rest) throws IOException {
        String header = "0d0a0d0a000d0a515549540a%s%04x%s".formatted(commandAndFamily, rest.length() / 2, rest);
        Socket socket = socket();
        socket.getOutputStream().write(HexFormat.of().parseHex(header));
        return new SmtpSender(socket);
    }

    private Reply greeting() throws IOException {
        try (var client = new SmtpSender(socket())) {
            return client.reply();
        }
    }

    private Reply proxied(String addresses) throws IOException {
        return new SmtpSender(socket()).command("PROXY " + addresses + " 12345 25");
    }
}

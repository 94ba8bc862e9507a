package in.casmail.webhook.outbound;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.ConnectException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketAddress;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.apache.hc.client5.http.ssl.DefaultClientTlsStrategy;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OutboundClientTest {
    private static final Duration TIMEOUT = Duration.ofSeconds(20);

    private final List<String> dialled = new CopyOnWriteArrayList<>();
    private HttpServer server;

    /** Every name has the given addresses, and no socket can connect: it only notes where it was sent. */
    private OutboundClient offline(List<IpRange> privateTargets, String... literals) {
        TargetGuard.Resolver stub = unused -> {
            InetAddress[] addresses = new InetAddress[literals.length];
            for (int i = 0; i < literals.length; i++) {
                addresses[i] = InetAddress.getAllByName(literals[i])[0];
            }
            return addresses;
        };
        return new OutboundClient(
                new TargetGuard(stub, privateTargets),
                TIMEOUT,
                unusedProxy -> new Socket() {
                    @Override
                    public void connect(SocketAddress target, int timeout) throws IOException {
                        dialled.add(((InetSocketAddress) target).getAddress().getHostAddress());
                        throw new ConnectException("This socket never connects");
                    }
                },
                DefaultClientTlsStrategy.createDefault());
    }

    private static OutboundClient.Answer post(OutboundClient client, String url) throws OutboundException {
        return client.postJson(URI.create(url), Map.of(), "{}".getBytes(UTF_8));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "127.0.0.1",
                "0.0.0.0",
                "10.1.2.3",
                "172.31.255.255",
                "192.168.0.1",
                "169.254.0.1",
                "100.64.0.1",
                "224.0.0.1",
                "255.255.255.255",
                "[::1]",
                "[::]",
                "[fd00::1]",
                "[fe80::1]",
                "[::ffff:10.0.0.1]",
                "[64:ff9b::a00:1]",
                "[2002:a00:1::]"
            })
    void aPrivateAddressIsNeverDialledByNameOrAsALiteral(String address) {
        try (OutboundClient client = offline(List.of(), address)) {
            for (String host : List.of("hook.example", address)) {
                assertThatThrownBy(() -> post(client, "https://" + host + "/"))
                        .hasMessageContaining("CASMAIL_PRIVATE_TARGETS");
            }
        }
        assertThat(dialled).isEmpty();
    }

    @Test
    void onlyTheAllowedAddressesOfANameAreDialled() {
        try (OutboundClient client =
                offline(IpRange.parseAll("10.2.0.0/15"), "10.1.0.1", "10.3.0.1", "10.4.0.1", "172.32.0.1")) {
            assertThatThrownBy(() -> post(client, "https://hook.example/?secret"))
                    .hasMessage("the host does not accept connections");
        }
        assertThat(dialled).containsExactly("10.3.0.1", "172.32.0.1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "localhost", "10.0.0/8", "10.0.0.256", "10.0.0.0/33", "fd00::/129", "1.2.3.4.5", ":::"})
    void aMalformedRangeIsRefused(String range) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> IpRange.parse(range))
                .withMessageContaining("not an IP range");
    }

    private String serve(HttpHandler handler) throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", handler);
        server.start();
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    @AfterEach
    void stop() {
        if (server != null) {
            server.stop(0);
        }
    }

    private static OutboundClient loopback(Duration timeout) {
        return new OutboundClient(new TargetGuard(InetAddress::getAllByName, IpRange.parseAll("127.0.0.1")), timeout);
    }

    @Test
    void aWebhookFollowsNoRedirectAndADownloadOnlyThroughTheGuard() throws Exception {
        String url = serve(exchange -> {
            exchange.getResponseHeaders()
                    .set("Location", "http://127.0.0.2:" + server.getAddress().getPort());
            exchange.sendResponseHeaders(307, -1);
            exchange.close();
        });

        try (OutboundClient client = loopback(TIMEOUT)) {
            assertThat(post(client, url).status()).isEqualTo(307);
            assertThatThrownBy(() -> client.download(URI.create(url), new ByteArrayOutputStream()))
                    .hasMessageContaining("CASMAIL_PRIVATE_TARGETS");
        }
    }

    @Test
    void anEndlessBodyIsCutOff() throws Exception {
        String url = serve(exchange -> {
            exchange.sendResponseHeaders(200, 0);
            for (long sent = 0; sent < 1L << 40; sent += 4096) {
                exchange.getResponseBody().write(new byte[4096]);
            }
        });

        try (OutboundClient patient = loopback(TIMEOUT);
                OutboundClient hasty = loopback(Duration.ofSeconds(1))) {
            assertThat(post(patient, url).status()).isEqualTo(200);
            assertThatThrownBy(() -> hasty.download(URI.create(url), OutputStream.nullOutputStream()))
                    .hasMessage("no answer within 1 s");
        }
    }

    @Test
    void aSilentReceiverTimesOut() throws IOException {
        try (var silent = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
                OutboundClient client = loopback(Duration.ofSeconds(1))) {
            for (String scheme : List.of("http", "https")) {
                assertThatThrownBy(() -> post(client, scheme + "://127.0.0.1:" + silent.getLocalPort()))
                        .isInstanceOf(OutboundException.class);
            }
        }
    }
}

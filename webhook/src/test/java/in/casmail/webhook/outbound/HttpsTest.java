package in.casmail.webhook.outbound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsServer;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import javax.net.ssl.SSLContext;
import org.apache.hc.client5.http.ssl.DefaultClientTlsStrategy;
import org.apache.hc.core5.ssl.SSLContexts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HttpsTest {
    private static final String STORE_PASSWORD = "only-for-tests";

    @Test
    void aCertificateMustBeTrustedAndNameTheHost(@TempDir Path folder) throws Exception {
        SSLContext tls = selfSigned(folder.resolve("hook.p12"), "hook.example");
        HttpsServer server = HttpsServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.setHttpsConfigurator(new HttpsConfigurator(tls));
        server.createContext("/", exchange -> {
            exchange.sendResponseHeaders(204, -1);
            exchange.close();
        });
        server.start();
        var guard =
                new TargetGuard(unused -> new InetAddress[] {InetAddress.getLoopbackAddress()}, TargetGuard.LOOPBACK);
        Duration timeout = Duration.ofSeconds(30);

        try (var trusting =
                        new OutboundClient(guard, timeout, unused -> new Socket(), new DefaultClientTlsStrategy(tls));
                var ordinary = new OutboundClient(guard, timeout)) {
            assertThat(post(trusting, "hook.example", server)).isEqualTo(204);
            assertThatThrownBy(() -> post(trusting, "other.example", server)).hasMessageContaining("TLS");
            assertThatThrownBy(() -> post(ordinary, "hook.example", server)).hasMessageContaining("TLS");
        } finally {
            server.stop(0);
        }
    }

    private static int post(OutboundClient client, String host, HttpsServer server) throws OutboundException {
        return client.postJson(
                        URI.create("https://" + host + ":" + server.getAddress().getPort()), Map.of(), new byte[0])
                .status();
    }

    private static SSLContext selfSigned(Path store, String host) throws Exception {
        Process keytool = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "keytool")
                                .toString(),
                        "-genkeypair",
                        "-keyalg",
                        "EC",
                        "-dname",
                        "CN=" + host,
                        "-ext",
                        "san=dns:" + host,
                        "-keystore",
                        store.toString(),
                        "-storepass",
                        STORE_PASSWORD)
                .start();
        assertThat(keytool.waitFor()).isZero();
        char[] password = STORE_PASSWORD.toCharArray();
        return SSLContexts.custom()
                .loadKeyMaterial(store, password, password)
                .loadTrustMaterial(store, password)
                .build();
    }
}

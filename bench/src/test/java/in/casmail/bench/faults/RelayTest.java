package in.casmail.bench.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketTimeoutException;
import org.junit.jupiter.api.Test;

class RelayTest {
    private static final InetAddress LOOPBACK = InetAddress.getLoopbackAddress();

    @Test
    void silenceHoldsBackBytesAndTheHangUpUntilItEnds() throws IOException {
        try (var server = new ServerSocket(0, 1, LOOPBACK);
                var relay = new Relay(server.getLocalPort());
                var client = new Socket(LOOPBACK, relay.port());
                Socket served = server.accept()) {
            client.getOutputStream().write(1);
            assertThat(served.getInputStream().read()).isOne();

            relay.goSilent();
            client.getOutputStream().write(2);
            client.shutdownOutput();
            served.setSoTimeout(200);
            assertThatThrownBy(served.getInputStream()::read).isInstanceOf(SocketTimeoutException.class);

            relay.speakAgain();
            served.setSoTimeout(60_000);
            assertThat(served.getInputStream().readAllBytes()).containsExactly(2);
        }
    }
}

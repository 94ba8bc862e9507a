package in.casmail.ingest.smtp;

import static org.assertj.core.api.Assertions.assertThat;

import in.casmail.fixtures.mail.Forward;
import in.casmail.fixtures.mail.SmtpSender;
import in.casmail.ingest.testing.MailRig;
import in.casmail.storage.address.Address;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ThreadFactory;
import java.util.function.Predicate;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;

/** Starts servers and clients on loopback, and closes them after each test. */
abstract class SmtpRig {
    static final Duration LONG = Duration.ofMinutes(5);
    static final SmtpSettings.Limits ROOMY = new SmtpSettings.Limits(3, 100, 100, LONG, LONG);
    private static final InetSocketAddress ANY_PORT = new InetSocketAddress(InetAddress.getLoopbackAddress(), 0);

    static MailRig rig;
    SmtpServer server;
    private final List<Socket> sockets = new ArrayList<>();

    @BeforeAll
    static void openStorage(@TempDir Path folder) throws IOException {
        rig = new MailRig(folder);
    }

    @AfterAll
    static void closeStorage() {
        rig.close();
    }

    @AfterEach
    void closeServer() throws IOException {
        for (Socket socket : sockets) {
            socket.close();
        }
        if (server != null) {
            server.close();
        }
    }

    void start(SmtpSettings.Limits limits) throws IOException {
        start(limits, Optional.empty(), peer -> false);
    }

    void start(SmtpSettings.Limits limits, Optional<PemCertificate> certificate, Predicate<InetAddress> isProxy)
            throws IOException {
        server = SmtpServer.start(new SmtpSettings(ANY_PORT, MailRig.DOMAIN, certificate, isProxy, limits), rig.intake);
    }

    void start(ThreadFactory sessionThreads) throws IOException {
        var settings = new SmtpSettings(ANY_PORT, MailRig.DOMAIN, Optional.empty(), peer -> false, ROOMY);
        server = SmtpServer.start(settings, rig.intake, sessionThreads);
    }

    Socket socket() throws IOException {
        var socket = new Socket(InetAddress.getLoopbackAddress(), server.port());
        sockets.add(socket);
        return socket;
    }

    SmtpSender greeted() throws IOException {
        var client = new SmtpSender(socket());
        assertThat(client.greet().code()).isEqualTo(250);
        return client;
    }

    static void begin(SmtpSender client, Address... recipients) throws IOException {
        assertThat(client.command("MAIL FROM:<asha@example.org>").code()).isEqualTo(250);
        for (Address recipient : recipients) {
            assertThat(client.command("RCPT TO:<" + MailRig.emailOf(recipient) + ">")
                            .code())
                    .isEqualTo(250);
        }
    }

    static SmtpSender.Reply deliver(SmtpSender client, Address to, byte[] mail) throws IOException {
        return client.deliver(Forward.INVESTOR, MailRig.emailOf(to), mail);
    }

    static byte[] forward() {
        return Forward.inline("cams", MailRig.PDF).bytes();
    }
}

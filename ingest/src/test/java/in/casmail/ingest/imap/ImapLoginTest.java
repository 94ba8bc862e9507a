package in.casmail.ingest.imap;

import static org.assertj.core.api.Assertions.assertThat;

import in.casmail.ingest.imap.ImapSettings.Security;
import in.casmail.ingest.testing.TestCertificate;
import in.casmail.storage.cluster.Locks;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.net.ssl.SSLContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ImapLoginTest extends ImapRig {
    private static final ImapSettings.Login LOGIN = new ImapSettings.Password(PASSWORD);

    @TempDir
    private Path folder;

    @Test
    void tlsNeedsATrustedCertificateThatNamesTheHost() throws Exception {
        SSLContext context = TestCertificate.create(folder, "EC").context();
        relay.close();
        relay = new ImapRelay(
                context.getServerSocketFactory().createServerSocket(0, 50, InetAddress.getLoopbackAddress()),
                server.getImap().getPort());
        deliver(forwardTo(address));
        assertNoLogin("localhost", Security.TLS);

        SSLContext usual = SSLContext.getDefault();
        SSLContext.setDefault(context);
        try {
            assertNoLogin("127.0.0.1", Security.TLS);
            startReader("localhost", Security.TLS, LOGIN);
            awaitCounts(0, 1, 0);
        } finally {
            SSLContext.setDefault(usual);
        }
    }

    @Test
    void aServerWithoutStartTlsNeverSeesThePassword() {
        assertNoLogin("127.0.0.1", Security.STARTTLS);
    }

    @Test
    void anExpiredTokenIsRetriedAndItsRenewalPickedUp() throws Exception {
        Path token = Files.writeString(folder.resolve("token"), "expired\n");
        deliver(forwardTo(address));
        startReader("127.0.0.1", Security.NONE, new ImapSettings.TokenFile(token));
        eventually(() -> relay.connectionsEnded.get() > 0);
        assertThat(count("INBOX")).isOne();
        eventually(() -> meters.counter("casmail.imap.logins.refused").count() > 0);
        assertThat(gauge("failing")).isOne();
        assertThat(gauge("reading")).isZero();

        Files.writeString(token, PASSWORD + "\n");

        awaitCounts(0, 1, 0);
        eventually(() -> gauge("failing") == 0 && gauge("reading") == 1);
        assertThat(relay.commands)
                .anyMatch(command -> command.contains("AUTHENTICATE XOAUTH2"))
                .noneMatch(command -> command.contains(" LOGIN "));
    }

    @Test
    void anErrorThatEndsTheReaderShows() {
        var settings = new ImapSettings("127.0.0.1", relay.port(), Security.NONE, user.getLogin(), LOGIN, FOLDERS);
        Locks broken = name -> {
            throw new LinkageError("for the test");
        };
        assertThat(startReader().hasStopped()).isFalse();

        try (var reader = ImapReader.start(settings, rig.intake, broken, rig.storage.signals(), meters)) {
            eventually(reader::hasStopped);
        }
    }

    private void assertNoLogin(String host, Security security) {
        int endedBefore = relay.connectionsEnded.get();
        try (ImapReader unused = startReader(host, security, LOGIN)) {
            eventually(() -> relay.connectionsEnded.get() > endedBefore);
        }
        assertThat(relay.commands).noneMatch(command -> command.contains("LOGIN") || command.contains("AUTHENTICATE"));
    }
}

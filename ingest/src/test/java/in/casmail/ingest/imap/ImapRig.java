package in.casmail.ingest.imap;

import static org.awaitility.Awaitility.await;

import com.icegreen.greenmail.store.MailFolder;
import com.icegreen.greenmail.user.GreenMailUser;
import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetupTest;
import in.casmail.fixtures.mail.Forward;
import in.casmail.ingest.imap.ImapSettings.Security;
import in.casmail.ingest.testing.MailRig;
import in.casmail.storage.address.Address;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import jakarta.mail.Session;
import jakarta.mail.internet.MimeMessage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.UUID;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** GreenMail behind a relay, with a fresh mailbox and a fresh address for each test. */
abstract class ImapRig {
    static final String PASSWORD = "a password";
    static final ImapSettings.Folders FOLDERS = new ImapSettings.Folders("INBOX", "done", "refused");

    static MailRig rig;
    static GreenMail server;
    ImapRelay relay;
    GreenMailUser user;
    Address address;
    final MeterRegistry meters = new SimpleMeterRegistry();
    private final List<ImapReader> readers = new ArrayList<>();

    @BeforeAll
    static void startServer(@TempDir Path folder) throws IOException {
        rig = new MailRig(folder);
        var setup = ServerSetupTest.IMAP.dynamicPort();
        setup.setServerStartupTimeout(60_000);
        server = new GreenMail(setup);
        server.start();
    }

    @AfterAll
    static void stopServer() {
        server.stop();
        rig.close();
    }

    @BeforeEach
    void createMailbox() throws IOException {
        String login = UUID.randomUUID() + "@example.com";
        user = server.setUser(login, login, PASSWORD);
        address = rig.address();
        relay = new ImapRelay(
                new ServerSocket(0, 50, InetAddress.getLoopbackAddress()),
                server.getImap().getPort());
    }

    @AfterEach
    void stopReading() throws IOException {
        readers.forEach(ImapReader::close);
        relay.close();
    }

    ImapReader startReader() {
        return startReader("127.0.0.1", Security.NONE, new ImapSettings.Password(PASSWORD));
    }

    ImapReader startReader(String host, Security security, ImapSettings.Login login) {
        var settings = new ImapSettings(host, relay.port(), security, user.getLogin(), login, FOLDERS);
        ImapReader reader = ImapReader.start(settings, rig.intake, rig.storage.locks(), rig.storage.signals(), meters);
        readers.add(reader);
        return reader;
    }

    void deliver(byte[] mail) throws Exception {
        user.deliver(new MimeMessage(Session.getInstance(new Properties()), new ByteArrayInputStream(mail)));
    }

    static byte[] forwardTo(Address address) {
        return Forward.inline("cams", MailRig.PDF).to(MailRig.emailOf(address)).bytes();
    }

    double gauge(String name) {
        return meters.get("casmail.imap." + name).gauge().value();
    }

    int count(String folder) {
        MailFolder found = server.getManagers().getImapHostManager().getFolder(user, folder);
        return found == null ? 0 : found.getMessageCount();
    }

    void awaitCounts(int inbox, int done, int refused) {
        eventually(() -> count("INBOX") == inbox && count("done") == done && count("refused") == refused);
    }

    static void eventually(Callable<Boolean> condition) {
        // GreenMail lets its threads die of a dropped connection.
        await().dontCatchUncaughtExceptions()
                .atMost(Duration.ofSeconds(60))
                .pollInterval(Duration.ofMillis(20))
                .until(condition);
    }

    /** As the scheduler would. */
    static void sweepUntil(ImapReader reader, Callable<Boolean> condition) {
        eventually(() -> {
            reader.sweep();
            return condition.call();
        });
    }
}

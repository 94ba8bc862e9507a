package in.casmail.bench.faults;

import static java.nio.charset.StandardCharsets.US_ASCII;

import com.icegreen.greenmail.store.MailFolder;
import com.icegreen.greenmail.user.GreenMailUser;
import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import in.casmail.bench.rig.Lab;
import jakarta.mail.MessagingException;
import jakarta.mail.Session;
import jakarta.mail.internet.MimeMessage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.SequenceInputStream;
import java.time.Duration;
import java.util.Map;
import java.util.Properties;

/** Mail into a GreenMail mailbox on loopback, which the nodes read over IMAP. */
final class ImapPost implements Post, AutoCloseable {
    private static final String USER = "cas@example.com";
    private static final String PASSWORD = "a-password-for-one-run";

    private final int port = Lab.freePort();
    private final Session session = Session.getInstance(new Properties());
    private final GreenMail server;
    private final GreenMailUser user;

    ImapPost() throws IOException {
        // GreenMail's threads die of each connection that a kill drops.
        Thread.setDefaultUncaughtExceptionHandler((thread, fault) -> {
            if (!thread.getName().startsWith("imap:")) {
                System.err.println(thread.getName() + " ended: " + fault);
            }
        });
        var setup = new ServerSetup(port, "127.0.0.1", ServerSetup.PROTOCOL_IMAP);
        setup.setServerStartupTimeout(Duration.ofMinutes(1).toMillis());
        server = new GreenMail(setup);
        server.start();
        user = server.setUser(USER, USER, PASSWORD);
    }

    Map<String, String> settings() {
        return Map.of(
                "CASMAIL_IMAP_HOST",
                "127.0.0.1",
                "CASMAIL_IMAP_PORT",
                Integer.toString(port),
                "CASMAIL_IMAP_SECURITY",
                "none",
                "CASMAIL_IMAP_USER",
                USER,
                "CASMAIL_IMAP_PASSWORD",
                PASSWORD,
                "CASMAIL_IMAP_SWEEP_INTERVAL",
                "2s");
    }

    @Override
    public boolean offer(Senders.Sent sent, Chance chance) throws MessagingException {
        byte[] envelope = ("Delivered-To: " + sent.to().email() + "\r\n").getBytes(US_ASCII);
        user.deliver(new MimeMessage(
                session,
                new SequenceInputStream(
                        new ByteArrayInputStream(envelope),
                        new ByteArrayInputStream(sent.mail().bytes()))));
        return true;
    }

    int count(String folder) {
        MailFolder found = server.getManagers().getImapHostManager().getFolder(user, folder);
        return found == null ? 0 : found.getMessageCount();
    }

    @Override
    public void close() {
        server.stop();
    }
}

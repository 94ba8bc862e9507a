package in.casmail.ingest.imap;

import in.casmail.ingest.imap.ImapSettings.Security;
import jakarta.mail.Folder;
import jakarta.mail.MessagingException;
import jakarta.mail.Session;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import javax.net.SocketFactory;
import org.eclipse.angus.mail.imap.IMAPStore;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A login to the IMAP server, which any thread can cut off. Jakarta Mail's own close waits for a silent server. */
final class ImapConnection implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(ImapConnection.class);
    private static final Duration TIMEOUT = Duration.ofSeconds(60);

    private final ImapSettings settings;
    private final Sockets sockets = new Sockets();
    private final IMAPStore store;

    ImapConnection(ImapSettings settings) {
        this.settings = settings;
        store = new IMAPStore(Session.getInstance(properties(settings, sockets)), null);
    }

    void logIn() throws MessagingException, IOException {
        store.connect(
                settings.host(),
                settings.port(),
                settings.user(),
                settings.login().secret());
    }

    boolean supports(String capability) throws MessagingException {
        return store.hasCapability(capability);
    }

    InboxFolder openInbox(int mode) throws MessagingException {
        var inbox = new InboxFolder(settings.folders().inbox(), store);
        inbox.open(mode);
        return inbox;
    }

    Folder createdFolder(String name) throws MessagingException {
        Folder folder = store.getFolder(name);
        if (!folder.exists() && !folder.create(Folder.HOLDS_MESSAGES)) {
            throw new MessagingException("Cannot create the folder " + name);
        }
        return folder;
    }

    @Override
    public void close() {
        sockets.closeAll();
    }

    private static Properties properties(ImapSettings settings, SocketFactory sockets) {
        var properties = new Properties();
        properties.put("mail.imap.socketFactory", sockets);
        properties.put("mail.imap.socketFactory.fallback", false);
        properties.put("mail.imap.connectiontimeout", (int) TIMEOUT.toMillis());
        properties.put("mail.imap.timeout", (int) TIMEOUT.toMillis());
        properties.put("mail.imap.ssl.enable", settings.security() == Security.TLS);
        properties.put("mail.imap.starttls.required", settings.security() == Security.STARTTLS);
        properties.put("mail.imap.ssl.checkserveridentity", true);
        if (settings.login() instanceof ImapSettings.TokenFile) {
            properties.put("mail.imap.auth.mechanisms", "XOAUTH2");
            properties.put("mail.imap.auth.login.disable", true);
        }
        return properties;
    }

    /** Jakarta Mail asks only for unconnected sockets, and lays TLS over them itself. */
    private static final class Sockets extends SocketFactory {
        private final List<Socket> made = new ArrayList<>();
        private boolean closed;

        @Override
        public synchronized Socket createSocket() throws IOException {
            if (closed) {
                throw new IOException("The IMAP connection is closed");
            }
            var socket = new Socket();
            made.add(socket);
            return socket;
        }

        @Override
        public Socket createSocket(String host, int port) {
            throw new UnsupportedOperationException();
        }

        @Override
        public Socket createSocket(String host, int port, InetAddress localHost, int localPort) {
            throw new UnsupportedOperationException();
        }

        @Override
        public Socket createSocket(InetAddress host, int port) {
            throw new UnsupportedOperationException();
        }

        @Override
        public Socket createSocket(InetAddress host, int port, InetAddress localHost, int localPort) {
            throw new UnsupportedOperationException();
        }

        synchronized void closeAll() {
            closed = true;
            for (Socket socket : made) {
                try {
                    socket.close();
                } catch (IOException e) {
                    LOG.debug("Could not close an IMAP socket: {}", e.getMessage());
                }
            }
        }
    }
}

package in.casmail.ingest.imap;

import in.casmail.storage.Threads;
import jakarta.mail.Folder;
import jakarta.mail.MessagingException;
import java.io.IOException;
import org.eclipse.angus.mail.imap.IMAPFolder;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Waits in IDLE, on a connection of its own, and tells when the inbox may have changed. */
final class IdleWatch implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(IdleWatch.class);

    private final ImapConnection connection;
    private final Runnable onChange;
    private volatile boolean broken;
    private volatile boolean closed;

    IdleWatch(ImapSettings settings, Runnable onChange) {
        this.connection = new ImapConnection(settings);
        this.onChange = onChange;
    }

    void start() {
        Threads.start("imap-idle", this::watch);
    }

    boolean isBroken() {
        return broken;
    }

    @Override
    public void close() {
        closed = true;
        connection.close();
    }

    private void watch() {
        try (connection) {
            connection.logIn();
            IMAPFolder inbox = connection.openInbox(Folder.READ_ONLY);
            while (!closed) {
                // First, too, because mail may have come before this connection was there to see it.
                onChange.run();
                inbox.idle(/* once= */ true);
            }
        } catch (MessagingException | IOException | RuntimeException e) {
            if (!closed) {
                LOG.warn("The IMAP IDLE connection ended: {}", e.toString());
            }
        } finally {
            // After an Error too, so that the reader starts a new watch.
            if (!closed) {
                broken = true;
                onChange.run();
            }
        }
    }
}

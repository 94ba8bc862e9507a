package in.casmail.storage.cluster;

import in.casmail.storage.Threads;
import in.casmail.storage.secret.Ids;
import in.casmail.storage.sql.PostgresDatabase;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.postgresql.PGConnection;
import org.postgresql.PGNotification;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Carries signals to the other nodes with LISTEN and NOTIFY. */
public final class PostgresSignals extends Signals {
    private static final Logger LOG = LoggerFactory.getLogger(PostgresSignals.class);
    private static final Duration PAUSE = Duration.ofSeconds(1);

    private final PostgresDatabase database;
    private final String ownPrefix = Ids.random("") + " ";
    private final BlockingQueue<String> outgoing = new LinkedBlockingQueue<>(10_000);
    private final Thread sender;
    private final Thread listener;
    private volatile boolean closed;

    public PostgresSignals(PostgresDatabase database) {
        this.database = database;
        this.sender = Threads.start("signal-sender", this::sendUntilClosed);
        this.listener = Threads.start("signal-listener", this::listenUntilClosed);
    }

    @Override
    public void send(String topic) {
        wake(topic);
        if (!outgoing.offer(topic)) {
            LOG.debug("Dropped a signal; other nodes will find the news when they next look");
        }
    }

    // Not in the transaction that made the news: NOTIFY holds a database-wide lock through that commit's fsync.
    private void sendUntilClosed() {
        while (!closed) {
            try {
                Set<String> topics = new HashSet<>(List.of(outgoing.take()));
                outgoing.drainTo(topics);
                database.read(sql -> sql.createQuery(
                                "SELECT count(pg_notify('casmail', :prefix || topic)) FROM unnest(:topics) AS topic")
                        .bind("prefix", ownPrefix)
                        .bindArray("topics", String.class, topics)
                        .mapTo(long.class)
                        .one());
            } catch (RuntimeException e) {
                LOG.debug("Cannot signal other nodes: {}", e.getMessage());
            } catch (InterruptedException e) {
                return;
            }
        }
    }

    private void listenUntilClosed() {
        while (!closed) {
            try (Connection session = database.openSession();
                    Statement statement = session.createStatement()) {
                statement.execute("LISTEN casmail");
                // Whatever was sent while this node was not listening is lost.
                wakeAll();
                receive(session);
            } catch (SQLException | RuntimeException e) {
                LOG.debug("Not hearing other nodes: {}", e.getMessage());
            }
            try {
                Thread.sleep(PAUSE.toMillis());
            } catch (InterruptedException e) {
                return;
            }
        }
    }

    private void receive(Connection session) throws SQLException {
        PGConnection connection = session.unwrap(PGConnection.class);
        long lastSpokeNanos = System.nanoTime();
        while (!closed) {
            // Also under a steady stream of signals, as the server ends a session that only listens.
            if (System.nanoTime() - lastSpokeNanos >= PAUSE.toNanos()) {
                if (!session.isValid(5)) {
                    return;
                }
                lastSpokeNanos = System.nanoTime();
            }
            PGNotification[] notifications = connection.getNotifications((int) PAUSE.toMillis());
            for (PGNotification notification : notifications) {
                String payload = notification.getParameter();
                if (!payload.startsWith(ownPrefix)) {
                    wake(payload.substring(payload.indexOf(' ') + 1));
                }
            }
        }
    }

    @Override
    public List<String> stoppedThreads() {
        return Threads.stopped(sender, listener);
    }

    @Override
    public void close() {
        closed = true;
        sender.interrupt();
        listener.interrupt();
        super.close();
    }
}

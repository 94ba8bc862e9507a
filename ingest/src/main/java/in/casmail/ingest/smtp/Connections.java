package in.casmail.ingest.smtp;

import in.casmail.storage.Threads;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.subethamail.smtp.server.Session;
import org.subethamail.smtp.server.SessionHandler;

/** The open connections: how many there may be, how long they may last, and their orderly end. Thread-safe. */
final class Connections implements SessionHandler {
    static final String SHUTTING_DOWN = "4.3.2 The server is shutting down. Please try again later.";

    private static final Logger LOG = LoggerFactory.getLogger(Connections.class);

    /** How long a connection that is told to end has for its last replies. */
    private static final Duration FAREWELL_TIME = Duration.ofSeconds(5);

    private static final int IPV6_NETWORK_BYTES = 8;

    private final SmtpSettings.Limits limits;
    private final ScheduledThreadPoolExecutor timer = new ScheduledThreadPoolExecutor(1, Threads.named("smtp-timer"));
    private final Map<Session, Connection> open = new HashMap<>();
    private final Map<String, Integer> countByClient = new HashMap<>();
    private int mailsInFlight;
    private boolean draining;

    Connections(SmtpSettings.Limits limits) {
        this.limits = limits;
        timer.setRemoveOnCancelPolicy(true);
    }

    @Override
    public synchronized SessionAcceptance accept(Session session) {
        String client = clientOf(session.getRemoteAddress().getAddress());
        if (draining) {
            return SessionAcceptance.failure(421, SHUTTING_DOWN);
        }
        if (open.size() >= limits.connections()) {
            return tooMany(limits.connections() + " connections");
        }
        if (countByClient.getOrDefault(client, 0) >= limits.connectionsPerClient()) {
            return tooMany(limits.connectionsPerClient() + " connections from one address");
        }
        countByClient.merge(client, 1, Integer::sum);
        open.put(session, new Connection(client, session.getSocket()));
        return SessionAcceptance.success();
    }

    @Override
    public void onSessionEnd(Session session) {
        // The reply can block, so the connection stays listed, and its timer running, until it is out.
        String farewell = farewellOf(session);
        if (farewell != null) {
            quietly(() -> session.sendResponse("421 " + farewell));
        }
        forget(session);
    }

    /** False once the server is shutting down. */
    synchronized boolean beginMail() {
        if (!draining) {
            mailsInFlight++;
        }
        return !draining;
    }

    synchronized void endMail() {
        mailsInFlight--;
        notifyAll();
    }

    synchronized void drain(Duration atMost) {
        draining = true;
        await(() -> mailsInFlight == 0, atMost);
        open.values().forEach(connection -> connection.end(SHUTTING_DOWN));
        await(open::isEmpty, FAREWELL_TIME);
        open.values().forEach(connection -> quietly(connection.socket::close));
        timer.shutdownNow();
    }

    private synchronized @Nullable String farewellOf(Session session) {
        Connection connection = open.get(session);
        return connection == null ? null : connection.farewell;
    }

    private synchronized void forget(Session session) {
        Connection connection = open.remove(session);
        if (connection != null) {
            connection.alarm.cancel(false);
            countByClient.computeIfPresent(connection.client, (client, count) -> count == 1 ? null : count - 1);
            notifyAll();
        }
    }

    private synchronized void await(BooleanSupplier condition, Duration atMost) {
        long deadline = System.nanoTime() + atMost.toNanos();
        try {
            while (!condition.getAsBoolean() && deadline - System.nanoTime() > 0) {
                TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private static SessionAcceptance tooMany(String limit) {
        return SessionAcceptance.failure(421, "4.7.0 The limit of " + limit + " is reached. Please try again later.");
    }

    /** One IPv6 client has a whole /64 to choose from. */
    private static String clientOf(InetAddress address) {
        return HexFormat.of().formatHex(Arrays.copyOf(address.getAddress(), IPV6_NETWORK_BYTES));
    }

    private interface SocketCall {
        void run() throws IOException;
    }

    private static void quietly(SocketCall call) {
        try {
            call.run();
        } catch (IOException e) {
            LOG.debug("The SMTP client is already gone: {}", e.getMessage());
        }
    }

    /** Guarded by the enclosing object. */
    private final class Connection {
        private final String client;
        private final Socket socket;
        private Future<?> alarm;
        private @Nullable String farewell;

        Connection(String client, Socket socket) {
            this.client = client;
            this.socket = socket;
            // Replies to pipelined commands are written one by one, and each would wait for the last one's ACK.
            quietly(() -> socket.setTcpNoDelay(true));
            alarm = after(limits.totalTime(), this::timeOut);
        }

        private void timeOut() {
            synchronized (Connections.this) {
                if (!draining) {
                    end("4.4.2 A connection may last " + limits.totalTime().toSeconds() + " s. Please connect again.");
                    alarm = after(FAREWELL_TIME, () -> quietly(socket::close));
                }
            }
        }

        /** Only reading stops, so a mail that is being stored still gets its answer. */
        void end(String reason) {
            farewell = reason;
            quietly(socket::shutdownInput);
        }

        private Future<?> after(Duration delay, Runnable action) {
            return timer.schedule(action, delay.toMillis(), TimeUnit.MILLISECONDS);
        }
    }
}

package in.casmail.ingest.imap;

import in.casmail.ingest.intake.Intake;
import in.casmail.storage.Threads;
import in.casmail.storage.cluster.Locks;
import in.casmail.storage.cluster.Signals;
import io.micrometer.core.instrument.MeterRegistry;
import jakarta.mail.MessagingException;
import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Feeds a mailbox to the intake. Every node runs one, and the one that holds the lock reads. */
public final class ImapReader implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(ImapReader.class);
    private static final String LOCK = "imap-reader";
    private static final String SWEEP_SIGNAL = "imap-sweep";

    private static final Duration LOCK_RETRY = Duration.ofSeconds(10);
    private static final Duration FIRST_BACK_OFF = Duration.ofMillis(500);
    private static final Duration MAX_BACK_OFF = Duration.ofMinutes(2);
    private static final Duration DRAIN_TIME = Duration.ofSeconds(10);

    /** A session that has lasted this long was sound, so the back-off starts afresh after it. */
    private static final Duration SOUND_SESSION = Duration.ofMinutes(1);

    /** Servers end an IDLE after 30 minutes (RFC 2177), and one that a router has dropped would wait for ever. */
    private static final Duration SESSION_TIME = Duration.ofMinutes(20);

    private final ImapSettings settings;
    private final Intake intake;
    private final Locks locks;
    private final Signals signals;
    private final ImapMeters meters;
    private final Signals.Subscription subscription;
    private final Attempts attempts = new Attempts();
    private final AtomicLong sweeps = new AtomicLong();
    private final Semaphore wakeUps = new Semaphore(0);
    private final CountDownLatch closing = new CountDownLatch(1);
    private final Thread thread;
    private volatile @Nullable ImapConnection current;

    private ImapReader(ImapSettings settings, Intake intake, Locks locks, Signals signals, MeterRegistry meters) {
        this.meters = new ImapMeters(meters);
        this.settings = settings;
        this.intake = intake;
        this.locks = locks;
        this.signals = signals;
        subscription = signals.subscribe(SWEEP_SIGNAL, () -> {
            sweeps.incrementAndGet();
            wakeUps.release();
        });
        thread = Threads.named("imap").newThread(this::run);
    }

    /** Returns at once. While the server cannot be reached, it logs why and keeps trying. */
    public static ImapReader start(
            ImapSettings settings, Intake intake, Locks locks, Signals signals, MeterRegistry meters) {
        var reader = new ImapReader(settings, intake, locks, signals, meters);
        reader.thread.start();
        return reader;
    }

    /** Has the node that reads the mailbox look for what IDLE missed, and retry what had to wait. */
    public void sweep() {
        signals.send(SWEEP_SIGNAL);
    }

    /** Whether the reading thread has ended. Only a restart brings it back. */
    public boolean hasStopped() {
        return !thread.isAlive();
    }

    /** Lets the message in hand finish. */
    @Override
    public void close() {
        subscription.close();
        closing.countDown();
        wakeUps.release();
        Threads.join(thread, DRAIN_TIME);
        ImapConnection stuck = current;
        if (stuck != null) {
            stuck.close();
        }
        Threads.join(thread, DRAIN_TIME);
    }

    private void run() {
        Duration backOff = FIRST_BACK_OFF;
        try {
            while (isOpen()) {
                long started = System.nanoTime();
                try {
                    readIfLockIsFree();
                } catch (MessagingException | IOException | RuntimeException | OutOfMemoryError e) {
                    // Memory can run short for a moment through no fault of this thread, which nothing would restart.
                    meters.failed(e);
                    if (since(started).compareTo(SOUND_SESSION) > 0) {
                        backOff = FIRST_BACK_OFF;
                    }
                    LOG.warn(
                            "Cannot read the IMAP mailbox; trying again in {} ms: {}",
                            backOff.toMillis(),
                            e.toString());
                    if (closing.await(backOff.toMillis(), TimeUnit.MILLISECONDS)) {
                        return;
                    }
                    backOff = Duration.ofMillis(Math.min(2 * backOff.toMillis(), MAX_BACK_OFF.toMillis()));
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            meters.stopped();
        }
    }

    private void readIfLockIsFree() throws MessagingException, IOException, InterruptedException {
        Optional<Locks.Held> acquired = locks.tryAcquire(LOCK);
        if (acquired.isEmpty()) {
            meters.anotherNodeReads();
            awaitWakeUp(LOCK_RETRY);
            return;
        }
        try (Locks.Held lock = acquired.get();
                var connection = new ImapConnection(settings);
                var watch = new IdleWatch(settings, wakeUps::release)) {
            current = connection;
            connection.logIn();
            var mailbox = new Mailbox(connection, settings.folders(), intake, attempts);
            meters.loggedIn();
            if (connection.supports("IDLE")) {
                watch.start();
            }
            long started = System.nanoTime();
            while (isOpen() && lock.isHeld() && since(started).compareTo(SESSION_TIME) < 0) {
                int left = mailbox.readAll(sweeps.get(), () -> isOpen() && lock.isHeld());
                if (watch.isBroken()) {
                    throw new MessagingException("IDLE has stopped");
                }
                meters.passed(left);
                awaitWakeUp(SESSION_TIME.minus(since(started)));
            }
        }
    }

    private void awaitWakeUp(Duration atMost) throws InterruptedException {
        if (isOpen() && wakeUps.tryAcquire(atMost.toMillis(), TimeUnit.MILLISECONDS)) {
            wakeUps.drainPermits();
        }
    }

    private boolean isOpen() {
        return closing.getCount() > 0;
    }

    private static Duration since(long nanoTime) {
        return Duration.ofNanos(System.nanoTime() - nanoTime);
    }
}

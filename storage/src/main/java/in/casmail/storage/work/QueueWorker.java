package in.casmail.storage.work;

import in.casmail.storage.StorageException;
import in.casmail.storage.Threads;
import in.casmail.storage.cluster.Signals;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Claims the jobs of one kind as they fall due, runs each on a thread of its own, and keeps their leases alive. The
 * handler must finish, retry or postpone its job.
 */
public final class QueueWorker implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(QueueWorker.class);

    /** Signals do the waking; this only covers a lost one. */
    private static final Duration LONGEST_SLEEP = Duration.ofSeconds(1);

    private static final Duration RENEW_EVERY = WorkQueue.LEASE.dividedBy(4);
    private static final Duration AFTER_A_FAULT = Duration.ofSeconds(5);
    private static final Duration DRAIN_TIME = Duration.ofSeconds(16);

    private final WorkQueue queue;
    private final JobKind kind;
    private final Capacity capacity;
    private final Consumer<Job> handler;
    private final Clock clock;
    private final Set<Job> running = ConcurrentHashMap.newKeySet();
    private final Semaphore wakeUps = new Semaphore(0);
    private final ExecutorService threads;
    private final Signals.Subscription announcements;
    private final Thread dispatcher;
    private long lastRenewalNanos = System.nanoTime();
    private volatile boolean closed;

    /** How many jobs may run at once on this node. The smaller limits keep a slow party from taking every thread. */
    public record Capacity(int total, int perLane, int perAddress) {}

    public QueueWorker(WorkQueue queue, JobKind kind, Capacity capacity, Consumer<Job> handler, Clock clock) {
        this.queue = queue;
        this.kind = kind;
        this.capacity = capacity;
        this.handler = handler;
        this.clock = clock;
        String name = kind.name().toLowerCase(Locale.ROOT);
        this.threads = Executors.newCachedThreadPool(Threads.named(name));
        this.announcements = queue.onAnnouncement(kind, wakeUps::release);
        this.dispatcher = Threads.start(name + "-dispatcher", this::dispatchUntilClosed);
    }

    private void dispatchUntilClosed() {
        while (!closed) {
            wakeUps.drainPermits();
            try {
                Duration sleep = dispatchOrBackOff();
                boolean unusedWoken = wakeUps.tryAcquire(sleep.toNanos(), TimeUnit.NANOSECONDS);
            } catch (InterruptedException e) {
                return;
            }
        }
    }

    private Duration dispatchOrBackOff() throws InterruptedException {
        try {
            return dispatch();
        } catch (RuntimeException | OutOfMemoryError e) {
            LOG.warn("Cannot claim {} jobs: {}", kind, e.getMessage());
            Thread.sleep(LONGEST_SLEEP.toMillis());
            return Duration.ZERO;
        }
    }

    /** Starts what can be started, and returns how long there will be nothing to do. */
    private Duration dispatch() {
        renewLeases();
        Set<String> busy = new HashSet<>();
        List<Job> snapshot = List.copyOf(running);
        int room = Math.min(
                capacity.total() - snapshot.size(),
                Math.min(
                        room(snapshot, Job::lane, capacity.perLane(), busy),
                        room(snapshot, Job::addressId, capacity.perAddress(), busy)));
        if (room == 0) {
            return LONGEST_SLEEP;
        }
        Instant now = clock.instant();
        List<Job> claimed = queue.claim(kind, room, busy);
        for (Job job : claimed) {
            running.add(job);
            try {
                threads.execute(() -> run(job));
            } catch (OutOfMemoryError e) {
                // No thread could be made. Left among the running, the job would have its lease renewed for ever.
                running.remove(job);
                throw e;
            }
        }
        if (claimed.size() == room) {
            return Duration.ZERO;
        }
        return queue.nextDue(kind, now)
                .map(due -> Duration.between(clock.instant(), due))
                .filter(wait -> wait.compareTo(LONGEST_SLEEP) < 0)
                .orElse(LONGEST_SLEEP);
    }

    /** Adds the full groups to {@code busy}, and returns how many more jobs fit even if all belong to one other group. */
    private static int room(List<Job> jobs, Function<Job, String> group, int limit, Set<String> busy) {
        Map<String, Integer> counts = new HashMap<>();
        jobs.forEach(job -> counts.merge(group.apply(job), 1, Integer::sum));
        int room = limit;
        for (var count : counts.entrySet()) {
            if (count.getValue() >= limit) {
                busy.add(count.getKey());
            } else {
                room = Math.min(room, limit - count.getValue());
            }
        }
        return room;
    }

    private void renewLeases() {
        if (System.nanoTime() - lastRenewalNanos >= RENEW_EVERY.toNanos()) {
            if (!running.isEmpty()) {
                queue.renew(List.copyOf(running));
            }
            lastRenewalNanos = System.nanoTime();
        }
    }

    private void run(Job job) {
        try {
            handler.accept(job);
        } catch (StorageException e) {
            LOG.warn("{} job {} waits for storage: {}", kind, job.id(), e.getMessage());
            giveBack(job, () -> queue.postpone(job, AFTER_A_FAULT));
        } catch (RuntimeException | Error e) {
            LOG.error("{} job {} failed on attempt {}", kind, job.id(), job.attempt(), e);
            giveBack(job, () -> queue.retry(job, AFTER_A_FAULT));
        } finally {
            running.remove(job);
            wakeUps.release();
        }
    }

    private void giveBack(Job job, Runnable release) {
        try {
            release.run();
        } catch (StorageException e) {
            LOG.warn("{} job {} will run again when its lease ends", kind, job.id());
        }
    }

    /** Its dispatcher, if that has ended. Until it is closed, it should not have. */
    public List<String> stoppedThreads() {
        return Threads.stopped(dispatcher);
    }

    /** Lets running jobs finish for a while, and gives the rest back to the queue. */
    @Override
    public void close() {
        closed = true;
        announcements.close();
        wakeUps.release();
        Threads.join(dispatcher, DRAIN_TIME);
        threads.shutdown();
        try {
            if (!threads.awaitTermination(DRAIN_TIME.toMillis(), TimeUnit.MILLISECONDS)) {
                // Given back first, so that what an interrupted handler makes of its job no longer counts.
                running.forEach(job -> giveBack(job, () -> queue.postpone(job, Duration.ZERO)));
                threads.shutdownNow();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}

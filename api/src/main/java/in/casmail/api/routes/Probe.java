package in.casmail.api.routes;

import in.casmail.storage.Threads;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Asks whether one dependency works. The check runs on a thread of its own, one at a time, so that a dependency which
 * has gone silent counts as down after a few seconds and holds up no caller. Thread-safe.
 */
public final class Probe {
    private static final Logger LOG = LoggerFactory.getLogger(Probe.class);

    /** Anyone may ask, and a check may cost a request to the bucket. */
    private static final Duration HOLDS_FOR = Duration.ofSeconds(1);

    private final String name;
    private final Check check;
    private final Duration patience;
    private @Nullable CompletableFuture<Boolean> verdict;
    private boolean running;
    private long endedAtNanos;

    /** Throws unless the dependency works. */
    public interface Check {
        void run() throws IOException;
    }

    public Probe(String name, Check check, Duration patience) {
        this.name = name;
        this.check = check;
        this.patience = patience;
    }

    public String name() {
        return name;
    }

    /** Completes within the patience, and never with an exception. */
    public synchronized CompletableFuture<Boolean> passes() {
        if (verdict == null || (!running && System.nanoTime() - endedAtNanos > HOLDS_FOR.toNanos())) {
            var next = new CompletableFuture<Boolean>();
            Threads.start("check-" + name, () -> run(next));
            running = true;
            verdict = next.completeOnTimeout(false, patience.toMillis(), TimeUnit.MILLISECONDS);
        }
        return verdict;
    }

    private void run(CompletableFuture<Boolean> result) {
        boolean passed = false;
        try {
            check.run();
            passed = true;
        } catch (IOException | RuntimeException e) {
            LOG.warn("Not ready, because of the {}: {}", name, e.getMessage());
        } finally {
            end();
            result.complete(passed);
        }
    }

    private synchronized void end() {
        endedAtNanos = System.nanoTime();
        running = false;
    }
}

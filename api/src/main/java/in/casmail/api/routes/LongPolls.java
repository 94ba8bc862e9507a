package in.casmail.api.routes;

import in.casmail.storage.Threads;
import in.casmail.storage.cluster.Signals;
import in.casmail.storage.file.Publisher;
import in.casmail.storage.file.StoredFile;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** Requests that wait for a file. A waiting one holds no thread and no database connection. */
public final class LongPolls implements AutoCloseable {
    private static final int THREADS = 4;

    private final Publisher publisher;
    private final ExecutorService readers = Executors.newFixedThreadPool(THREADS, Threads.named("long-poll"));
    private final Set<Runnable> waiting = ConcurrentHashMap.newKeySet();
    private volatile boolean ending;

    public LongPolls(Publisher publisher) {
        this.publisher = publisher;
    }

    /** Reads until that gives a file or the time is up. */
    CompletableFuture<List<StoredFile>> await(String addressId, Duration wait, Supplier<List<StoredFile>> read) {
        long deadlineNanos = System.nanoTime() + wait.toNanos();
        var woken = new CompletableFuture<Boolean>();
        Runnable wake = () -> woken.complete(true);
        // Subscribed before reading, so that a file published in between is not missed.
        Signals.Subscription news = publisher.onPublished(addressId, wake);
        waiting.add(wake);
        CompletableFuture<Boolean> finished = woken.whenComplete((unusedNews, unusedFailure) -> {
            news.close();
            waiting.remove(wake);
        });
        List<StoredFile> files;
        try {
            files = read.get();
        } catch (RuntimeException e) {
            woken.complete(false);
            throw e;
        }
        if (!files.isEmpty() || wait.isNegative() || wait.isZero() || ending) {
            woken.complete(false);
            return CompletableFuture.completedFuture(files);
        }
        var unusedSame = woken.completeOnTimeout(false, wait.toNanos(), TimeUnit.NANOSECONDS);
        return finished.thenComposeAsync(
                unused -> await(addressId, Duration.ofNanos(deadlineNanos - System.nanoTime()), read), readers);
    }

    /** Answers all waiting requests now, and lets no further one wait, so that the server can stop. */
    public void endWaiting() {
        ending = true;
        waiting.forEach(Runnable::run);
    }

    @Override
    public void close() {
        readers.shutdown();
    }
}

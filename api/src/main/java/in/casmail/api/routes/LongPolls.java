package in.casmail.api.routes;

import in.casmail.api.http.Request;
import in.casmail.storage.Threads;
import in.casmail.storage.cluster.Signals;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/** Requests that wait for a file or an event. A waiting one holds no thread and no database connection. */
public final class LongPolls implements AutoCloseable {
    static final Duration LONGEST_WAIT = Duration.ofSeconds(30);

    private static final int THREADS = 4;

    private final ExecutorService readers = Executors.newFixedThreadPool(THREADS, Threads.named("long-poll"));
    private final Set<Runnable> waiting = ConcurrentHashMap.newKeySet();
    private volatile boolean ending;

    /** Where news of an item comes from, and how often to look without any. */
    record Watch(Function<Runnable, Signals.Subscription> subscribe, Duration lookEvery) {}

    /** Answers with what {@code read} gives, once that is something or the wait is over. */
    <T> void answer(Request request, Watch watch, Duration wait, Supplier<List<T>> read, Consumer<List<T>> answer) {
        if (wait.isZero()) {
            answer.accept(read.get());
        } else {
            CompletableFuture<List<T>> items = await(watch, wait, read);
            request.context().future(() -> items.thenAccept(answer));
        }
    }

    static Duration waitOf(Request request) {
        return Duration.ofSeconds(request.queryInteger("wait", 0, (int) LONGEST_WAIT.toSeconds(), 0));
    }

    private <T> CompletableFuture<List<T>> await(Watch watch, Duration wait, Supplier<List<T>> read) {
        var answer = new CompletableFuture<List<T>>();
        look(watch, System.nanoTime() + wait.toNanos(), read, answer);
        return answer;
    }

    private <T> void look(Watch watch, long deadlineNanos, Supplier<List<T>> read, CompletableFuture<List<T>> answer) {
        var woken = new CompletableFuture<Boolean>();
        Runnable wake = () -> woken.complete(true);
        // Subscribed before reading, so that an item published in between is not missed.
        Signals.Subscription news = watch.subscribe().apply(wake);
        waiting.add(wake);
        CompletableFuture<Boolean> finished = woken.whenComplete((unusedNews, unusedFailure) -> {
            news.close();
            waiting.remove(wake);
        });
        long leftNanos = deadlineNanos - System.nanoTime();
        List<T> items;
        try {
            items = read.get();
        } catch (RuntimeException e) {
            woken.complete(false);
            throw e;
        }
        if (!items.isEmpty() || leftNanos <= 0 || ending) {
            woken.complete(false);
            answer.complete(items);
            return;
        }
        var unusedSame = woken.completeOnTimeout(
                false, Math.min(leftNanos, watch.lookEvery().toNanos()), TimeUnit.NANOSECONDS);
        var unusedNext = finished.thenRunAsync(() -> look(watch, deadlineNanos, read, answer), readers)
                .whenComplete((unused, failure) -> {
                    if (failure != null) {
                        answer.completeExceptionally(failure);
                    }
                });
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

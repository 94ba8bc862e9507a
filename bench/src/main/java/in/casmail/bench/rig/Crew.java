package in.casmail.bench.rig;

import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** Threads whose failures reach whoever waits for them. Closing it interrupts them. */
public final class Crew implements AutoCloseable {
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final CompletionService<Boolean> tasks = new ExecutorCompletionService<>(threads);
    private int running;

    /** A thread's work. */
    public interface Task {
        void run() throws Exception;
    }

    public void start(Task task) {
        running++;
        tasks.submit(() -> {
            task.run();
            return true;
        });
    }

    /** Throws at the first failure, since the others may be waiting for the thread that failed. */
    public void join() throws InterruptedException {
        try {
            while (running > 0) {
                running--;
                tasks.take().get();
            }
        } catch (ExecutionException e) {
            throw new IllegalStateException(e.getCause());
        }
    }

    @Override
    public void close() {
        threads.shutdownNow();
    }
}

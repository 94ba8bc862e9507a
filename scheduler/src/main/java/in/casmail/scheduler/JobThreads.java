package in.casmail.scheduler;

import in.casmail.storage.Threads;
import java.time.Duration;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.quartz.spi.ThreadPool;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A thread for each run; runs of one job never overlap, so they are few. Quartz's own pool waits for running jobs either
 * not at all or without end, and then half a second more. Public, because Quartz calls it by reflection.
 */
public final class JobThreads implements ThreadPool {
    static final Duration DRAIN_TIME = Duration.ofSeconds(3);

    private static final Logger LOG = LoggerFactory.getLogger(JobThreads.class);

    private final ExecutorService threads = Executors.newCachedThreadPool(Threads.named("timed-job"));

    @Override
    public boolean runInThread(Runnable run) {
        threads.execute(run);
        return true;
    }

    @Override
    public int blockForAvailableThreads() {
        return 1;
    }

    @Override
    public void shutdown(boolean waitForJobs) {
        threads.shutdown();
        try {
            if (waitForJobs && !threads.awaitTermination(DRAIN_TIME.toMillis(), TimeUnit.MILLISECONDS)) {
                LOG.info("A timed job is cut short, and will run again");
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public int getPoolSize() {
        return Integer.MAX_VALUE;
    }

    @Override
    public void initialize() {}

    @Override
    public void setInstanceId(String unused) {}

    @Override
    public void setInstanceName(String unused) {}
}

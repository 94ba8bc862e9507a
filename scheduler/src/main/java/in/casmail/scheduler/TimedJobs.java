package in.casmail.scheduler;

import in.casmail.storage.Storage;
import in.casmail.storage.StorageException;
import in.casmail.storage.Threads;
import in.casmail.storage.secret.Ids;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import javax.sql.DataSource;
import org.quartz.DisallowConcurrentExecution;
import org.quartz.Job;
import org.quartz.JobBuilder;
import org.quartz.JobExecutionContext;
import org.quartz.ObjectAlreadyExistsException;
import org.quartz.Scheduler;
import org.quartz.SchedulerException;
import org.quartz.SimpleScheduleBuilder;
import org.quartz.SimpleTrigger;
import org.quartz.Trigger;
import org.quartz.TriggerBuilder;
import org.quartz.impl.DirectSchedulerFactory;
import org.quartz.impl.SchedulerRepository;
import org.quartz.simpl.RAMJobStore;
import org.quartz.spi.JobStore;
import org.quartz.spi.ThreadExecutor;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Runs timed jobs with Quartz: from memory on a lone node, from its clustered store on PostgreSQL. */
public final class TimedJobs implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(TimedJobs.class);

    /** In a cluster the name is what makes the nodes one scheduler. */
    private static final String CLUSTER_NAME = "casmail";

    /** How soon a node notices a trigger that another has freed. */
    private static final Duration IDLE_WAIT = Duration.ofSeconds(5);

    /** Long enough for another node to take several turns at the frequent jobs. */
    private static final Duration STAND_ASIDE_FOR = Duration.ofSeconds(30);

    /** Quartz's own threads can be stuck on a database that has gone silent. */
    private static final Duration LONGEST_STOP = JobThreads.DRAIN_TIME.plusSeconds(2);

    private final Scheduler scheduler;
    private final OwnThreads ownThreads;

    private TimedJobs(Scheduler scheduler, OwnThreads ownThreads) {
        this.ownThreads = ownThreads;
        this.scheduler = scheduler;
    }

    public static TimedJobs start(List<TimedJob> jobs, Storage storage) {
        try {
            var ownThreads = new OwnThreads();
            Scheduler scheduler = create(storage, ownThreads);
            Map<String, TimedJob> byName = jobs.stream().collect(Collectors.toMap(TimedJob::name, job -> job));
            Runnable afterStall = storage.clusterDatabase().isPresent() ? () -> standAside(scheduler) : () -> {};
            scheduler.setJobFactory((unusedFiring, unusedScheduler) -> new Run(byName, afterStall));
            for (TimedJob job : jobs) {
                schedule(scheduler, job);
            }
            scheduler.start();
            return new TimedJobs(scheduler, ownThreads);
        } catch (SchedulerException e) {
            throw new StorageException("Cannot start the timed jobs", e);
        }
    }

    private static synchronized Scheduler create(Storage storage, OwnThreads ownThreads) throws SchedulerException {
        String node = Ids.random("node_", 6);
        Optional<DataSource> shared = storage.clusterDatabase();
        JobStore store = shared.isPresent() ? ClusteredStore.on(shared.get(), node, ownThreads) : new RAMJobStore();

        DirectSchedulerFactory factory = DirectSchedulerFactory.getInstance();
        factory.createScheduler(
                CLUSTER_NAME,
                node,
                new JobThreads(),
                ownThreads,
                store,
                Map.of(),
                null,
                0,
                IDLE_WAIT.toMillis(),
                IDLE_WAIT.toMillis(),
                false,
                null);
        Scheduler scheduler = factory.getScheduler(CLUSTER_NAME);
        // Quartz's registry is one for the whole JVM, and would refuse a second node in it.
        SchedulerRepository.getInstance().remove(CLUSTER_NAME);
        return scheduler;
    }

    private static void schedule(Scheduler scheduler, TimedJob job) throws SchedulerException {
        Trigger trigger = TriggerBuilder.newTrigger()
                .withIdentity(job.name())
                .withSchedule(SimpleScheduleBuilder.simpleSchedule()
                        .withIntervalInMilliseconds(job.every().toMillis())
                        .repeatForever()
                        .withMisfireHandlingInstructionNowWithExistingCount())
                .build();
        try {
            scheduler.scheduleJob(
                    JobBuilder.newJob(Run.class).withIdentity(job.name()).build(), trigger);
        } catch (ObjectAlreadyExistsException e) {
            // Another node scheduled it. Its rhythm stays, unless the setting has changed.
            if (scheduler.getTrigger(trigger.getKey()) instanceof SimpleTrigger stored
                    && stored.getRepeatInterval() != job.every().toMillis()) {
                scheduler.rescheduleJob(trigger.getKey(), trigger);
            }
        }
    }

    /**
     * A node whose run outlasts the job's interval is the first to find the job due again. If it has lost the store, it
     * would keep the job from the nodes that could do it.
     */
    private static void standAside(Scheduler scheduler) {
        try {
            scheduler.standby();
        } catch (SchedulerException e) {
            LOG.warn("Cannot leave the timed jobs to other nodes: {}", e.getMessage());
            return;
        }
        CompletableFuture.delayedExecutor(STAND_ASIDE_FOR.toMillis(), TimeUnit.MILLISECONDS, Runnable::run)
                .execute(() -> {
                    try {
                        scheduler.start();
                    } catch (SchedulerException e) {
                        LOG.debug("The node has stopped meanwhile");
                    }
                });
    }

    /** Quartz's own threads that have ended. Until it is closed, there should be none. */
    public List<String> stoppedThreads() {
        return Threads.stopped(ownThreads.started.toArray(Thread[]::new));
    }

    /**
     * Waits briefly for running jobs, since Quartz records their end in the database, which is closed next. A longer one
     * can be cut short at any point and simply runs again.
     */
    @Override
    public void close() {
        Threads.join(Threads.start("timed-jobs-stop", this::shutDown), LONGEST_STOP);
    }

    private void shutDown() {
        try {
            scheduler.shutdown(/* waitForJobsToComplete= */ true);
        } catch (SchedulerException e) {
            LOG.warn("The timed jobs did not stop cleanly: {}", e.getMessage());
        }
    }

    /** The threads that fire triggers and, in a cluster, take over from a dead node. An Error ends one for good. */
    private static final class OwnThreads implements ThreadExecutor {
        final List<Thread> started = new CopyOnWriteArrayList<>();

        @Override
        public void execute(Thread thread) {
            thread.start();
            started.add(thread);
        }

        @Override
        public void initialize() {}
    }

    /** Quartz's clustered store keeps this class's name, so it must not change. */
    @DisallowConcurrentExecution
    public static final class Run implements Job {
        private final Map<String, TimedJob> byName;
        private final Runnable afterStall;

        Run(Map<String, TimedJob> byName, Runnable afterStall) {
            this.afterStall = afterStall;
            this.byName = byName;
        }

        @Override
        public void execute(JobExecutionContext context) {
            // Unknown when another node, or an earlier start, had other settings.
            TimedJob job = byName.get(context.getJobDetail().getKey().getName());
            if (job == null) {
                return;
            }
            long startNanos = System.nanoTime();
            try {
                job.work().run();
            } catch (StorageException e) {
                LOG.warn("{} failed and will run again: {}", job.name(), e.getMessage());
                if (System.nanoTime() - startNanos > job.every().toNanos()) {
                    afterStall.run();
                }
            }
        }
    }
}

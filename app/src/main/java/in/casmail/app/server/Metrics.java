package in.casmail.app.server;

import in.casmail.api.routes.Probe;
import in.casmail.scheduler.TimedJob;
import in.casmail.storage.work.JobKind;
import in.casmail.storage.work.WorkQueue;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.Meter;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.binder.jvm.JvmMemoryMetrics;
import io.micrometer.core.instrument.config.MeterFilter;
import io.micrometer.core.instrument.distribution.DistributionStatisticConfig;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import java.util.Locale;
import java.util.function.Supplier;

/** The registry that {@code /metrics} shows. The modules add their own counters as things happen. */
final class Metrics {
    private static final double[] PARSE_BUCKET_NANOS = {1e7, 5e7, 2.5e8, 1e9, 5e9, 3e10};

    private Metrics() {}

    static PrometheusMeterRegistry create(WorkQueue queue, Health health) {
        var meters = new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
        meters.config().meterFilter(new MeterFilter() {
            @Override
            public DistributionStatisticConfig configure(Meter.Id id, DistributionStatisticConfig config) {
                return id.getName().equals("casmail.parse")
                        ? DistributionStatisticConfig.builder()
                                .serviceLevelObjectives(PARSE_BUCKET_NANOS)
                                .build()
                                .merge(config)
                        : config;
            }
        });
        new JvmMemoryMetrics().bindTo(meters);
        for (JobKind kind : JobKind.values()) {
            String name = kind.name().toLowerCase(Locale.ROOT);
            Gauge.builder(
                            "casmail.queue.depth",
                            fromDatabase(health, () -> queue.backlog(kind).depth()))
                    .description("Jobs waiting or running, on all nodes")
                    .tag("queue", name)
                    .register(meters);
            Gauge.builder(
                            "casmail.queue.age",
                            fromDatabase(
                                    health, () -> queue.backlog(kind).oldest().toMillis() / 1_000.0))
                    .description("How long the most overdue job has waited")
                    .baseUnit("seconds")
                    .tag("queue", name)
                    .register(meters);
        }
        for (Probe dependency : health.dependencies()) {
            Gauge.builder("casmail.ready", () -> dependency.passes().join() ? 1 : 0)
                    .description("1 while this node can use the dependency")
                    .tag("dependency", dependency.name())
                    .register(meters);
        }
        Gauge.builder("casmail.threads.stopped", () -> health.stoppedThreads().size())
                .description("Essential threads that have ended, which only a restart brings back")
                .register(meters);
        return meters;
    }

    /** A scrape must not wait for a database that is away, or the other figures would be lost with it. */
    static Supplier<Number> fromDatabase(Health health, Supplier<Number> query) {
        return () -> health.databaseAnswers() ? query.get() : Double.NaN;
    }

    /** The same job, with its runs counted. */
    static TimedJob counted(TimedJob job, MeterRegistry meters) {
        Counter ok = meters.counter("casmail.timed.jobs", "name", job.name(), "outcome", "ok");
        Counter failed = meters.counter("casmail.timed.jobs", "name", job.name(), "outcome", "failed");
        return new TimedJob(job.name(), job.every(), () -> {
            Counter outcome = failed;
            try {
                job.work().run();
                outcome = ok;
            } finally {
                outcome.increment();
            }
        });
    }
}

package in.casmail.app.server;

import in.casmail.storage.work.JobKind;
import in.casmail.storage.work.WorkQueue;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.Meter;
import io.micrometer.core.instrument.binder.jvm.JvmMemoryMetrics;
import io.micrometer.core.instrument.config.MeterFilter;
import io.micrometer.core.instrument.distribution.DistributionStatisticConfig;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import java.util.Locale;

/** The registry that {@code /metrics} shows. The modules add their own counters as things happen. */
final class Metrics {
    private static final double[] PARSE_BUCKET_NANOS = {1e7, 5e7, 2.5e8, 1e9, 5e9, 3e10};

    private Metrics() {}

    static PrometheusMeterRegistry create(WorkQueue queue) {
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
            Gauge.builder("casmail.queue.depth", () -> queue.backlog(kind).depth())
                    .description("Jobs waiting or running, on all nodes")
                    .tag("queue", name)
                    .register(meters);
            Gauge.builder(
                            "casmail.queue.age",
                            () -> queue.backlog(kind).oldest().toMillis() / 1_000.0)
                    .description("How long the most overdue job has waited")
                    .baseUnit("seconds")
                    .tag("queue", name)
                    .register(meters);
        }
        return meters;
    }
}

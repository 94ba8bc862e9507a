package in.casmail.app.server;

import in.casmail.scheduler.TimedJob;
import in.casmail.storage.Threads;
import in.casmail.storage.secret.SecretsInUse;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import java.time.Duration;
import java.util.Optional;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A node's part in changing the secret: it says which one it seals with, and reseals once all nodes agree. */
final class SecretRotation implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(SecretRotation.class);
    private static final Duration RENEW_EVERY = Duration.ofSeconds(10);

    /** Longer than a node takes to stop, or to give up on a silent connection and find another. */
    private static final Duration SILENCE_MEANS_GONE = Duration.ofMinutes(2);

    private final SecretsInUse secrets;

    /** A lone node has nobody to tell. */
    private final Optional<Thread> renewer;

    SecretRotation(SecretsInUse secrets, boolean cluster, Health health, MeterRegistry meters) {
        this.secrets = secrets;
        renewer = cluster
                ? Optional.of(Threads.start("secret-renewer", () -> renewUntilInterrupted(secrets)))
                : Optional.empty();
        renewer.ifPresent(thread -> health.watch(() -> Threads.stopped(thread)));
        Gauge.builder("casmail.secrets.in.use", Metrics.fromDatabase(health, secrets::count))
                .description("Secrets that stored values may be sealed with; 1 unless a rotation is under way")
                .register(meters);
        Gauge.builder("casmail.secrets.missing", Metrics.fromDatabase(health, secrets::missing))
                .description("Secrets in use that this node was not given")
                .register(meters);
    }

    TimedJob timedJob() {
        Duration unusedFor = renewer.isPresent() ? SILENCE_MEANS_GONE : Duration.ZERO;
        return new TimedJob("reseal", Duration.ofMinutes(1), () -> secrets.retireOthers(unusedFor));
    }

    private static void renewUntilInterrupted(SecretsInUse secrets) {
        while (true) {
            try {
                Thread.sleep(RENEW_EVERY.toMillis());
                secrets.renew();
            } catch (RuntimeException e) {
                LOG.debug("Cannot say which secret this node uses: {}", e.getMessage());
            } catch (InterruptedException e) {
                return;
            }
        }
    }

    @Override
    public void close() {
        renewer.ifPresent(Thread::interrupt);
    }
}

package in.casmail.app.server;

import in.casmail.api.routes.HealthRoutes;
import in.casmail.api.routes.Probe;
import in.casmail.storage.Storage;
import in.casmail.storage.blob.DiskBlobStore;
import in.casmail.storage.sql.Database;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;

/** All that a node cannot work without: its dependencies, which may come back, and its threads, which do not. */
final class Health {
    /** Well within the 10 s that a load balancer or a scrape commonly waits. */
    private static final Duration PATIENCE = Duration.ofSeconds(5);

    private final Probe database;
    private final List<Probe> dependencies;
    private final List<Supplier<List<String>>> watched = new CopyOnWriteArrayList<>();

    Health(Database database, Storage storage, Path spool) {
        this.database = new Probe("database", database::check, PATIENCE);
        dependencies = List.of(
                this.database,
                new Probe("blobs", storage.blobs()::check, PATIENCE),
                new Probe("spool", () -> DiskBlobStore.checkRoomIn(spool), PATIENCE));
        watch(database::stoppedThreads);
        watch(storage.signals()::stoppedThreads);
    }

    /** Adds a part that names those of its threads that have ended. */
    void watch(Supplier<List<String>> stoppedThreads) {
        watched.add(stoppedThreads);
    }

    List<String> stoppedThreads() {
        return watched.stream().flatMap(part -> part.get().stream()).toList();
    }

    List<Probe> dependencies() {
        return dependencies;
    }

    boolean databaseAnswers() {
        return database.passes().join();
    }

    HealthRoutes routes(PrometheusMeterRegistry meters) {
        return new HealthRoutes(dependencies, this::stoppedThreads, meters);
    }
}

package in.casmail.api.routes;

import in.casmail.api.http.Json;
import in.casmail.api.http.Request;
import in.casmail.api.http.Route;
import in.casmail.api.http.Route.Access;
import in.casmail.storage.Storage;
import in.casmail.storage.StorageException;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** What load balancers and monitoring ask. */
public final class HealthRoutes {
    private static final Logger LOG = LoggerFactory.getLogger(HealthRoutes.class);

    /** Anyone may ask, and each check costs a request to the bucket. */
    private static final Duration CHECK_HOLDS_FOR = Duration.ofSeconds(1);

    private final Storage storage;
    private final PrometheusMeterRegistry meters;
    private @Nullable Readiness last;

    private record Readiness(boolean database, boolean blobs, long checkedAtNanos) {}

    public HealthRoutes(Storage storage, PrometheusMeterRegistry meters) {
        this.storage = storage;
        this.meters = meters;
    }

    public List<Route> routes() {
        return List.of(
                new Route(
                        "GET",
                        "/healthz",
                        Access.OPEN,
                        request -> request.reply(Json.object().put("status", "ok"))),
                new Route("GET", "/readyz", Access.OPEN, this::ready),
                new Route("GET", "/metrics", Access.OPERATOR, this::metrics));
    }

    private void ready(Request request) {
        Readiness now = readiness();
        boolean ready = now.database() && now.blobs();
        request.reply(
                ready ? 200 : 503,
                Json.object()
                        .put("status", word(ready))
                        .put("database", word(now.database()))
                        .put("blobs", word(now.blobs())));
    }

    private synchronized Readiness readiness() {
        if (last == null || System.nanoTime() - last.checkedAtNanos() > CHECK_HOLDS_FOR.toNanos()) {
            last = new Readiness(passes(storage::checkDatabase), passes(storage.blobs()::check), System.nanoTime());
        }
        return last;
    }

    private static boolean passes(Check check) {
        try {
            check.run();
            return true;
        } catch (IOException | StorageException e) {
            LOG.warn("Not ready: {}", e.getMessage());
            return false;
        }
    }

    private static String word(boolean fine) {
        return fine ? "ok" : "unavailable";
    }

    private void metrics(Request request) {
        request.context()
                .contentType("text/plain; version=0.0.4; charset=utf-8")
                .result(meters.scrape());
    }

    private interface Check {
        void run() throws IOException;
    }
}

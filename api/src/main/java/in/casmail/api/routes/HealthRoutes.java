package in.casmail.api.routes;

import com.fasterxml.jackson.databind.node.ObjectNode;
import in.casmail.api.http.Json;
import in.casmail.api.http.Request;
import in.casmail.api.http.Route;
import in.casmail.api.http.Route.Access;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;

/** What load balancers and monitoring ask. */
public final class HealthRoutes {
    private final List<Probe> dependencies;
    private final Supplier<List<String>> stoppedThreads;
    private final PrometheusMeterRegistry meters;

    /** @param stoppedThreads the essential threads that have ended, which only a restart brings back */
    public HealthRoutes(
            List<Probe> dependencies, Supplier<List<String>> stoppedThreads, PrometheusMeterRegistry meters) {
        this.dependencies = dependencies;
        this.stoppedThreads = stoppedThreads;
        this.meters = meters;
    }

    public List<Route> routes() {
        return List.of(
                new Route("GET", "/healthz", Access.OPEN, request -> answer(request, List.of())),
                new Route("GET", "/readyz", Access.OPEN, request -> answer(request, dependencies)),
                new Route("GET", "/metrics", Access.OPERATOR, this::metrics));
    }

    private void answer(Request request, List<Probe> probes) {
        List<String> stopped = stoppedThreads.get();
        boolean well = stopped.isEmpty();
        ObjectNode parts = Json.object();
        for (var verdict : startAll(probes).entrySet()) {
            boolean passed = verdict.getValue().join();
            parts.put(verdict.getKey(), word(passed));
            well &= passed;
        }
        if (!stopped.isEmpty()) {
            stopped.forEach(parts.putArray("stopped_threads")::add);
        }
        ObjectNode body = Json.object().put("status", word(well));
        body.setAll(parts);
        request.reply(well ? 200 : 503, body);
    }

    /** Together, so that their waits do not add up. */
    private static Map<String, CompletableFuture<Boolean>> startAll(List<Probe> probes) {
        Map<String, CompletableFuture<Boolean>> verdicts = new LinkedHashMap<>();
        probes.forEach(probe -> verdicts.put(probe.name(), probe.passes()));
        return verdicts;
    }

    private static String word(boolean fine) {
        return fine ? "ok" : "unavailable";
    }

    private void metrics(Request request) {
        startAll(dependencies);
        request.context()
                .contentType("text/plain; version=0.0.4; charset=utf-8")
                .result(meters.scrape());
    }
}

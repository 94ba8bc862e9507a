package in.casmail.api.http;

import in.casmail.api.values.ByteSize;
import in.casmail.storage.StorageException;
import io.javalin.Javalin;
import io.javalin.compression.CompressionStrategy;
import io.javalin.config.JavalinConfig;
import io.javalin.http.Context;
import io.javalin.http.Handler;
import io.javalin.http.HandlerType;
import io.javalin.http.HttpResponseException;
import io.micrometer.core.instrument.MeterRegistry;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.ServerSocketChannel;
import java.time.Duration;
import java.util.List;
import org.eclipse.jetty.server.Connector;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.server.handler.GracefulHandler;
import org.eclipse.jetty.util.thread.QueuedThreadPool;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Serves a list of routes, with one shape for every error. */
public final class WebServer implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(WebServer.class);

    /** Longer than the longest poll. */
    private static final Duration IDLE_TIMEOUT = Duration.ofSeconds(45);

    private static final Duration DRAIN_TIME = Duration.ofSeconds(10);

    /** A request holds a thread while its body arrives, so there are enough for many clients on poor connections. */
    private static final int MOST_THREADS = 1_000;

    private final Javalin javalin;

    public WebServer(
            ServerSocketChannel listener, List<Route> routes, Gate gate, ByteSize largestBody, MeterRegistry meters) {
        javalin = Javalin.start(config -> {
            configureJetty(config, listener);
            config.routes.before(ResponseHeaders::addTo);
            config.routes.options("/*", ResponseHeaders::answerPreflight);
            for (Route route : routes) {
                Handler handler = context -> serve(route, context, gate, largestBody);
                config.routes.addHttpHandler(HandlerType.findOrCreate(route.method()), route.path(), handler);
                if (route.method().equals("GET")) {
                    // Javalin would answer 200 without asking the route, even to a probe of a node that is down.
                    config.routes.addHttpHandler(HandlerType.HEAD, route.path(), handler);
                }
            }
            config.routes.exception(
                    Exception.class,
                    (failure, context) -> answerFor(failure, context).send(context));
            config.routes.exception(
                    HttpResponseException.class,
                    (failure, context) -> unrouted(failure, context, routes).send(context));
            config.requestLogger.http((context, millis) -> meters.timer(
                            "casmail.http.requests", "status", Integer.toString(context.statusCode()))
                    .record(Duration.ofNanos(Math.round(millis * 1e6))));
        });
    }

    private static void serve(Route route, Context context, Gate gate, ByteSize largestBody)
            throws IOException, InterruptedException {
        try {
            route.handler().handle(new Request(context, gate.admit(context, route.access()), largestBody));
        } catch (ApiException refusal) {
            UnreadBody.refuse(context, refusal);
        }
    }

    private static void configureJetty(JavalinConfig config, ServerSocketChannel listener) {
        config.startup.showJavalinBanner = false;
        config.startup.showOldJavalinVersionWarning = false;
        config.startup.startupWatcherEnabled = false;
        config.http.compressionStrategy = CompressionStrategy.NONE;
        config.http.prefer405over404 = false;
        config.jetty.threadPool = new QueuedThreadPool(MOST_THREADS);
        config.jetty.addConnector((server, http) -> connector(server, http, listener));
        config.jetty.modifyServer(server -> {
            server.insertHandler(new GracefulHandler());
            server.setStopTimeout(DRAIN_TIME.toMillis());
        });
    }

    private static Connector connector(Server server, HttpConfiguration http, ServerSocketChannel listener) {
        var connector = new ServerConnector(server, new HttpConnectionFactory(http));
        connector.setIdleTimeout(IDLE_TIMEOUT.toMillis());
        try {
            connector.open(listener);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return connector;
    }

    /** The status of the answer to a request whose route throws this. */
    public static int statusOf(Exception failure) {
        if (failure instanceof ApiException expected) {
            return expected.status();
        }
        return failure instanceof StorageException || failure instanceof IOException ? 503 : 500;
    }

    // Javalin's own 405 would take every path for known, because preflights are answered on all of them.
    private static ApiException unrouted(HttpResponseException refusal, Context context, List<Route> routes) {
        if (refusal.getStatus() != 404) {
            return new ApiException(refusal.getStatus(), "Bad request", null);
        }
        String method = context.req().getMethod();
        List<String> allowed = routes.stream()
                .filter(route -> route.isAt(context.path()))
                .map(Route::method)
                .distinct()
                .sorted()
                .toList();
        return allowed.isEmpty() || allowed.contains(method)
                ? ApiException.notFound("No such route")
                : ApiException.wrongMethod(method, allowed);
    }

    private static ApiException answerFor(Exception failure, Context context) {
        if (failure instanceof ApiException expected) {
            return expected;
        }
        String requestId = context.res().getHeader(ResponseHeaders.REQUEST_ID);
        if (statusOf(failure) == 503) {
            LOG.warn("Request {} found storage unavailable: {}", requestId, failure.getMessage());
            return new ApiException(503, "Storage is unavailable; try again shortly", null)
                    .retryAfter(Duration.ofSeconds(5));
        }
        LOG.error("Request {} failed", requestId, failure);
        return new ApiException(
                500, "Internal server error", context.path().endsWith("/parse") ? "PARSING_ERROR" : null);
    }

    /** Lets requests in flight finish for a while. */
    @Override
    public void close() {
        javalin.stop();
    }
}

package in.casmail.app.pages;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import in.casmail.app.testing.TestNode;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.http.HttpRequest;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** Another origin: an app with a strict CSP that embeds the investor's page, and a reverse proxy under a prefix. */
final class AppSite implements AutoCloseable {
    private static final String PREFIX = "/tools/casmail";
    private static final Set<String> PASSED_ON = Set.of("x-api-key", "content-type", "content-security-policy");

    private final TestNode node;
    private final HttpServer server;
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final List<String> proxied = new CopyOnWriteArrayList<>();
    private volatile boolean apiIsDown;

    AppSite(TestNode node) throws IOException {
        this.node = node;
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/app", exchange -> page(exchange, node.url() + "/connect.js", ""));
        server.createContext("/proxied-app", exchange -> page(exchange, PREFIX + "/connect.js", ""));
        server.createContext("/outer", exchange -> page(exchange, PREFIX + "/connect.js", frameOfTheApp()));
        server.createContext("/logo.svg", AppSite::logo);
        server.createContext("/app.js", AppSite::script);
        server.createContext(PREFIX + "/", this::proxy);
        server.setExecutor(threads);
        server.start();
    }

    /** By name, which makes it another site than the node at 127.0.0.1. */
    String host() {
        return "localhost:" + server.getAddress().getPort();
    }

    String appUrl() {
        return "http://" + host() + "/app";
    }

    /** The app, loading casmail through the proxy. */
    String proxiedAppUrl() {
        return "http://" + host() + "/proxied-app";
    }

    /** A third origin, which has the app in a frame. */
    String outerUrl() {
        return "http://127.0.0.1:" + server.getAddress().getPort() + "/outer";
    }

    String proxyUrl() {
        return "http://" + host() + PREFIX;
    }

    /** The path and query of each request that went through the proxy. */
    List<String> proxied() {
        return proxied;
    }

    void setApiDown(boolean down) {
        apiIsDown = down;
    }

    private String frameOfTheApp() {
        return "<iframe src='" + appUrl() + "' width='900' height='800'></iframe>";
    }

    private void page(HttpExchange exchange, String script, String more) throws IOException {
        String html = """
                <!doctype html>
                <link rel="icon" href="data:,">
                <script src="%s"></script>
                <script src="/app.js"></script>
                <button>Import</button>%s""".formatted(script, more);
        String policy = "default-src 'none'; img-src data:; script-src 'self' %1$s; frame-src 'self' %1$s %2$s"
                .formatted(node.url(), host());
        exchange.getResponseHeaders().set("Content-Security-Policy", policy);
        exchange.getResponseHeaders().set("Content-Type", "text/html");
        answer(exchange, 200, html.getBytes(UTF_8));
    }

    private static void script(HttpExchange exchange) throws IOException {
        try (InputStream script = AppSite.class.getResourceAsStream("app.js")) {
            exchange.getResponseHeaders().set("Content-Type", "text/javascript");
            answer(exchange, 200, script.readAllBytes());
        }
    }

    private static void logo(HttpExchange exchange) throws IOException {
        String svg =
                "<svg xmlns='http://www.w3.org/2000/svg' width='40' height='20'><circle cx='10' cy='10' r='9'/></svg>";
        exchange.getResponseHeaders().set("Content-Type", "image/svg+xml");
        answer(exchange, 200, svg.getBytes(UTF_8));
    }

    private void proxy(HttpExchange exchange) throws IOException {
        String path = exchange.getRequestURI().toString().substring(PREFIX.length());
        proxied.add(path);
        byte[] body = exchange.getRequestBody().readAllBytes();
        if (apiIsDown && path.startsWith("/v4/")) {
            answer(exchange, 502, "<h1>Bad Gateway</h1>".getBytes(UTF_8));
            return;
        }
        HttpRequest.Builder request = node.request(null, path)
                .method(exchange.getRequestMethod(), HttpRequest.BodyPublishers.ofByteArray(body));
        for (String name : PASSED_ON) {
            exchange.getRequestHeaders().getOrDefault(name, List.of()).forEach(value -> request.header(name, value));
        }
        var response = TestNode.send(request).response();
        for (String name : PASSED_ON) {
            response.headers()
                    .firstValue(name)
                    .ifPresent(value -> exchange.getResponseHeaders().set(name, value));
        }
        answer(exchange, response.statusCode(), response.body());
    }

    private static void answer(HttpExchange exchange, int status, byte[] body) throws IOException {
        try (exchange) {
            exchange.sendResponseHeaders(status, body.length);
            exchange.getResponseBody().write(body);
        }
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdownNow();
    }
}

package in.casmail.app.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import in.casmail.api.http.Json;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** A backend on loopback that keeps the webhooks it gets. */
public final class TestReceiver implements AutoCloseable {
    private final HttpServer server;
    private final List<Call> calls = new CopyOnWriteArrayList<>();
    private volatile int status = 200;

    /** One webhook. */
    public record Call(Headers headers, String body) {
        public JsonNode json() throws IOException {
            return Json.MAPPER.readTree(body);
        }
    }

    public TestReceiver() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            int answer = status;
            calls.add(new Call(
                    exchange.getRequestHeaders(),
                    new String(exchange.getRequestBody().readAllBytes(), UTF_8)));
            exchange.sendResponseHeaders(answer, -1);
            exchange.close();
        });
        server.start();
    }

    public String url() {
        return "http://127.0.0.1:" + server.getAddress().getPort() + "/hook";
    }

    /** Serves something else beside the webhook, and returns its URL. */
    public String serve(String name, HttpHandler handler) {
        server.createContext("/hook/" + name, handler);
        return url() + "/" + name;
    }

    public void answerWith(int newStatus) {
        status = newStatus;
    }

    public List<Call> calls() {
        return calls;
    }

    /** Waits for the call with this number, counted from 1. */
    public Call awaitCall(int number) {
        await().atMost(TestNode.PATIENCE).pollInterval(Duration.ofMillis(20)).until(() -> calls.size() >= number);
        return calls.get(number - 1);
    }

    @Override
    public void close() {
        server.stop(0);
    }
}

package in.casmail.bench.rig;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;

/** A webhook receiver on loopback, which can be made to fail or hang. It records only the calls that it takes. */
public final class Receiver implements AutoCloseable {
    private static final int BACKLOG = 1_024;

    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final HttpServer server;
    private final Map<String, List<Call>> callsByMail = new ConcurrentHashMap<>();
    private final AtomicInteger spurned = new AtomicInteger();
    private volatile Mood mood = Mood.WILLING;

    /** How calls are answered: with 200, with 500, or not at all. */
    public enum Mood {
        WILLING,
        FAILING,
        HANGING
    }

    /** A call that was answered with 200, and its one file. */
    public record Call(long arrivedNanos, String webhookId, JsonNode file) {}

    public Receiver() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), Lab.freePort()), BACKLOG);
        server.createContext("/", this::handle);
        server.setExecutor(threads);
        server.start();
    }

    public String url() {
        return "http://127.0.0.1:" + server.getAddress().getPort() + "/hook";
    }

    public void become(Mood next) {
        mood = next;
    }

    public List<Call> callsFor(String mailName) {
        return callsByMail.getOrDefault(mailName, List.of());
    }

    /** The calls that were failed or left hanging. */
    public int spurned() {
        return spurned.get();
    }

    private void handle(HttpExchange exchange) throws IOException {
        try (exchange) {
            byte[] body = exchange.getRequestBody().readAllBytes();
            long arrived = System.nanoTime();
            if (mood == Mood.WILLING) {
                JsonNode file = Api.json(body).path("files").path(0);
                String webhookId = requireNonNull(exchange.getRequestHeaders().getFirst("webhook-id"));
                callsByMail
                        .computeIfAbsent(Mails.nameOf(file), unused -> new CopyOnWriteArrayList<>())
                        .add(new Call(arrived, webhookId, file));
                exchange.sendResponseHeaders(200, -1);
            } else {
                spurned.incrementAndGet();
                while (mood == Mood.HANGING) {
                    Thread.sleep(500);
                }
                exchange.sendResponseHeaders(500, -1);
            }
        } catch (InterruptedException closing) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdownNow();
    }
}

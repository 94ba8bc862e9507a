package in.casmail.app.client;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.sun.net.httpserver.HttpExchange;
import in.casmail.app.testing.TestReceiver;
import java.io.IOException;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.CopyOnWriteArrayList;

/** Gives prepared answers in turn, for what a real server cannot be made to do on cue. */
final class ScriptedServer implements AutoCloseable {
    private final TestReceiver server = new TestReceiver();
    private final Deque<Reply> replies = new ConcurrentLinkedDeque<>();
    private final List<String> queries = new CopyOnWriteArrayList<>();
    private final String url;

    private record Reply(int status, String json, Map<String, String> headers) {}

    ScriptedServer() throws IOException {
        url = server.serve("prefix", this::answer);
    }

    Cli cli() {
        return new Cli(url, "sk_scripted");
    }

    /** Single quotes in the JSON stand for double ones. */
    ScriptedServer then(String json) {
        return then(200, json, Map.of());
    }

    ScriptedServer then(int status, String json, Map<String, String> headers) {
        replies.add(new Reply(status, json.replace('\'', '"'), headers));
        return this;
    }

    /** The decoded query of each request so far. */
    List<String> queries() {
        return queries;
    }

    private void answer(HttpExchange exchange) throws IOException {
        exchange.getRequestBody().readAllBytes();
        queries.add(requireNonNullElse(exchange.getRequestURI().getQuery(), ""));
        Reply reply =
                requireNonNullElse(replies.poll(), new Reply(400, "{\"msg\": \"One request too many\"}", Map.of()));
        byte[] body = reply.json().getBytes(UTF_8);
        exchange.getResponseHeaders().set("Content-Type", "application/json");
        reply.headers().forEach(exchange.getResponseHeaders()::set);
        exchange.sendResponseHeaders(reply.status(), body.length);
        exchange.getResponseBody().write(body);
        exchange.close();
    }

    @Override
    public void close() {
        server.close();
    }
}

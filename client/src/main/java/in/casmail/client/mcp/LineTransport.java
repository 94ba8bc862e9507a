package in.casmail.client.mcp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.modelcontextprotocol.json.McpJsonMapper;
import io.modelcontextprotocol.json.TypeRef;
import io.modelcontextprotocol.spec.McpSchema;
import io.modelcontextprotocol.spec.McpSchema.JSONRPCMessage;
import io.modelcontextprotocol.spec.McpServerSession;
import io.modelcontextprotocol.spec.McpServerTransport;
import io.modelcontextprotocol.spec.McpServerTransportProvider;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/**
 * MCP over standard input and output, one message a line. The SDK's own transport stops reading at a line that it
 * cannot parse, drops the calls in flight when the input ends, and does not tell its owner of either.
 */
final class LineTransport implements McpServerTransportProvider, McpServerTransport {
    private static final String PARSE_ERROR =
            "{\"jsonrpc\":\"2.0\",\"id\":null,\"error\":{\"code\":-32700,\"message\":\"Not a JSON-RPC message\"}}";

    private final McpJsonMapper json;
    private final OutputStream out;
    private @Nullable McpServerSession session;

    LineTransport(McpJsonMapper json, OutputStream out) {
        this.json = json;
        this.out = out;
    }

    /** Returns when the input has ended and each call has been answered. */
    void serve(InputStream in) throws IOException {
        var lines = new BufferedReader(new InputStreamReader(in, UTF_8));
        List<CompletableFuture<?>> inFlight = new ArrayList<>();
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
            inFlight.removeIf(CompletableFuture::isDone);
            if (!line.isBlank()) {
                inFlight.add(handle(line).onErrorComplete().toFuture());
            }
        }
        // A call that came before the handshake waits for it for ever.
        CompletableFuture.allOf(inFlight.toArray(CompletableFuture<?>[]::new))
                .completeOnTimeout(null, 1, TimeUnit.MINUTES)
                .join();
    }

    private Mono<Void> handle(String line) {
        JSONRPCMessage message;
        try {
            message = McpSchema.deserializeJsonRpcMessage(json, line);
        } catch (IOException | RuntimeException e) {
            return send(() -> PARSE_ERROR);
        }
        // The protocol allows a ping before the handshake, where the SDK's session would hold it.
        if (message instanceof McpSchema.JSONRPCRequest request
                && request.method().equals(McpSchema.METHOD_PING)) {
            return sendMessage(new McpSchema.JSONRPCResponse(McpSchema.JSONRPC_VERSION, request.id(), Map.of(), null));
        }
        return requireNonNull(session).handle(message);
    }

    @Override
    public void setSessionFactory(McpServerSession.Factory factory) {
        session = factory.create(this);
    }

    @Override
    public Mono<Void> sendMessage(JSONRPCMessage message) {
        return send(() -> json.writeValueAsString(message));
    }

    private Mono<Void> send(Callable<String> line) {
        return Mono.fromCallable(() -> {
                    write(line.call());
                    return true;
                })
                .then();
    }

    private synchronized void write(String line) throws IOException {
        out.write((line + "\n").getBytes(UTF_8));
        out.flush();
    }

    @Override
    public <T> T unmarshalFrom(Object data, TypeRef<T> type) {
        return json.convertValue(data, type);
    }

    @Override
    public Mono<Void> notifyClients(String method, Object parameters) {
        return requireNonNull(session).sendNotification(method, parameters);
    }

    @Override
    public List<String> protocolVersions() {
        return McpServerTransportProvider.super.protocolVersions();
    }

    /** The streams are the process's, and end with it. */
    @Override
    public Mono<Void> closeGracefully() {
        return Mono.empty();
    }

    @Override
    public void close() {}
}

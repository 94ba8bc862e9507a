package in.casmail.client.command;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.node.ObjectNode;
import in.casmail.client.command.ClientException.Kind;
import in.casmail.client.document.Operation;
import java.io.IOException;
import java.io.PrintWriter;
import java.net.ConnectException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Clock;
import java.time.Duration;
import java.util.Optional;

/** Calls the operations of a casmail server. Safe for use by several threads. */
public final class ApiClient {
    private static final int TOO_MANY_REQUESTS = 429;
    private static final Duration SHORTEST_WAIT = Duration.ofSeconds(1);

    private final Requests requests;
    private final Duration patience;
    private final Clock clock;
    private final PrintWriter err;
    private final Optional<DebugLog> debug;
    // It follows no redirect, which would take the key along.
    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(Duration.ofSeconds(10))
            .build();

    /** {@code patience} is the longest that one call waits on a rate limit. */
    ApiClient(Requests requests, Duration patience, Clock clock, boolean debug, PrintWriter err) {
        this.requests = requests;
        this.patience = patience;
        this.clock = clock;
        this.err = err;
        this.debug = debug ? Optional.of(new DebugLog(requests, err)) : Optional.empty();
    }

    /**
     * Throws {@link ClientException} unless the answer is a success. Only a 429 is retried: after any other failure
     * the server may have carried the request out.
     *
     * @param arguments parameters and body fields side by side, under {@link Input#name()}
     */
    public Answer call(Operation operation, ObjectNode arguments) throws IOException, InterruptedException {
        HttpRequest request = requests.build(operation, arguments);
        if (debug.isPresent()) {
            debug.get().sent(operation, arguments, request);
        }
        return sendPatiently(request);
    }

    /** Fetches a signed link wherever it leads, which may be a bucket. The key is not sent. */
    Answer follow(URI link) throws IOException, InterruptedException {
        debug.ifPresent(log -> log.followed(link));
        return sendPatiently(Requests.to(link).build());
    }

    private Answer sendPatiently(HttpRequest request) throws IOException, InterruptedException {
        Answer answer = send(request);
        Duration waited = Duration.ZERO;
        while (answer.status() == TOO_MANY_REQUESTS) {
            Duration wait = answer.retryAfter(clock.instant())
                    .filter(asked -> asked.compareTo(SHORTEST_WAIT) > 0)
                    .orElse(SHORTEST_WAIT);
            waited = waited.plus(wait);
            if (waited.compareTo(patience) > 0) {
                throw answer.asFailure(". Try again in " + wait.toSeconds() + " s.");
            }
            err.println("casmail: "
                    + answer.asFailure(". Waiting " + wait.toSeconds() + " s.").getMessage());
            Thread.sleep(wait.toMillis());
            answer = send(request);
        }
        if (answer.status() / 100 != 2) {
            throw answer.asFailure("");
        }
        return answer;
    }

    private Answer send(HttpRequest request) throws ClientException, InterruptedException {
        long start = System.nanoTime();
        try {
            var answer = new Answer(http.send(request, HttpResponse.BodyHandlers.ofByteArray()));
            debug.ifPresent(log -> log.received(answer, Duration.ofNanos(System.nanoTime() - start)));
            return answer;
        } catch (IOException e) {
            String server = request.uri().getScheme() + "://" + request.uri().getAuthority();
            String why = e instanceof ConnectException
                    ? "cannot connect. Is it running, and is --base-url right?"
                    : requireNonNullElse(e.getMessage(), "the connection broke");
            throw new ClientException(Kind.UNAVAILABLE, "No answer from " + server + ": " + why);
        }
    }
}

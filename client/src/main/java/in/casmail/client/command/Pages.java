package in.casmail.client.command;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import in.casmail.client.command.ClientException.Kind;
import in.casmail.client.document.Listing;
import in.casmail.client.document.Listing.Paging;
import in.casmail.client.document.Operation;
import in.casmail.client.terminal.Printable;
import java.io.IOException;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Fetches a list page by page. A page is asked for only when the one before has been taken. */
final class Pages {
    static final String LIMIT = "limit";

    private static final String OFFSET = "offset";
    private static final String WAIT = "wait";
    private static final Duration BETWEEN_EMPTY_POLLS = Duration.ofSeconds(1);
    private static final Duration BETWEEN_RETRIES = Duration.ofSeconds(2);

    private final ApiClient client;
    private final Operation operation;
    private final Listing listing;
    private final ObjectNode arguments;
    private final PrintWriter err;
    private final Set<JsonNode> warned = new HashSet<>();
    private long wanted;

    /** Takes each page: the answer as it came, and those of its items that are new. */
    interface Sink {
        void take(Answer answer, List<JsonNode> items) throws IOException;
    }

    private record Page(Answer answer, JsonNode json, List<JsonNode> items) {}

    /** The argument {@code limit} counts the items of all pages. */
    Pages(ApiClient client, Operation operation, ObjectNode arguments, PrintWriter err) throws ClientException {
        this.client = client;
        this.operation = operation;
        this.listing = requireNonNull(operation.listing());
        this.arguments = arguments.deepCopy();
        this.err = err;
        this.wanted = arguments.path(LIMIT).asLong(Long.MAX_VALUE);
        if (wanted < 1) {
            throw ClientException.usage("--limit must be 1 or more");
        }
    }

    static boolean isPaged(Operation operation) {
        return operation.listing() != null && operation.listing().paging() != Paging.NONE;
    }

    static boolean canFollow(Operation operation) {
        return operation.listing() != null && operation.listing().paging() == Paging.CURSOR;
    }

    void readAll(Sink sink) throws IOException, InterruptedException {
        switch (listing.paging()) {
            case OFFSET -> readByOffset(sink);
            case CURSOR -> readByCursor(sink);
            case NEXT_CURSOR -> readByNextCursor(sink);
            case NONE -> {
                Page page = fetch();
                sink.take(page.answer(), page.items());
            }
        }
    }

    /** Goes on past the end of the list, and outlasts a restart of the server. */
    void follow(Sink sink) throws IOException, InterruptedException {
        if (arguments.path("order").asText().equals("newest")) {
            throw ClientException.usage("--follow reads forwards, so it cannot take --order newest");
        }
        // Outside the loop, since a server that is not there at the start is more likely a mistake than an outage.
        takeByCursor(sink);
        operation
                .input(WAIT)
                .ifPresent(wait -> arguments.putIfAbsent(WAIT, wait.schema().get("maximum")));
        boolean cutOff = false;
        while (wanted > 0) {
            try {
                if (takeByCursor(sink) == 0) {
                    Thread.sleep(BETWEEN_EMPTY_POLLS.toMillis());
                }
                cutOff = false;
            } catch (ClientException e) {
                if (e.kind() != Kind.UNAVAILABLE) {
                    throw e;
                }
                if (!cutOff) {
                    err.println("casmail: still following, and trying again. " + e.getMessage());
                }
                cutOff = true;
                Thread.sleep(BETWEEN_RETRIES.toMillis());
            }
        }
    }

    private void readByCursor(Sink sink) throws IOException, InterruptedException {
        while (wanted > 0 && takeByCursor(sink) == largestPage()) {
            // A wait is for the first item, not for one more after the last.
            arguments.remove(WAIT);
        }
    }

    /** Returns how many items there were. */
    private int takeByCursor(Sink sink) throws IOException, InterruptedException {
        Page page = take(sink);
        arguments.set("since", page.json().get("cursor"));
        return page.items().size();
    }

    private void readByNextCursor(Sink sink) throws IOException, InterruptedException {
        JsonNode next;
        do {
            next = take(sink).json().path("next_cursor");
            arguments.set("cursor", next);
        } while (wanted > 0 && next.isTextual());
    }

    private Page take(Sink sink) throws IOException, InterruptedException {
        arguments.put(LIMIT, Math.min(wanted, largestPage()));
        Page page = fetch();
        sink.take(page.answer(), page.items());
        wanted -= page.items().size();
        return page;
    }

    /** Items move between pages when others are created or deleted, perhaps by the very reader of this list. */
    private void readByOffset(Sink sink) throws IOException, InterruptedException {
        long start = arguments.path(OFFSET).asLong();
        long offset = start;
        long total = 0;
        Set<JsonNode> seen = new HashSet<>();
        while (wanted > 0) {
            arguments.put(OFFSET, offset).put(LIMIT, Math.min(wanted, largestPage()));
            Page page = fetch();
            long newTotal = page.json().path("total").asLong();
            long deleted = total - newTotal;
            total = newTotal;
            if (deleted > 0) {
                offset = Math.max(start, offset - deleted);
                continue;
            }
            List<JsonNode> fresh = page.items().stream()
                    .filter(item -> seen.add(item.path(listing.columns().get(0))))
                    .toList();
            sink.take(page.answer(), fresh);
            wanted -= fresh.size();
            offset += page.items().size();
            if (page.items().isEmpty() || offset >= total) {
                return;
            }
        }
    }

    private int largestPage() {
        return operation.input(LIMIT).orElseThrow().schema().get("maximum").asInt();
    }

    private Page fetch() throws IOException, InterruptedException {
        Answer answer = client.call(operation, arguments);
        JsonNode json = answer.json();
        if (!json.path(listing.items()).isArray()) {
            throw new ClientException(Kind.FAILED, "The answer has no list. Is --base-url a casmail server?");
        }
        for (JsonNode warning : json.path("warnings")) {
            if (warned.add(warning)) {
                err.println("casmail: warning: " + Printable.line(warning.asText()));
            }
        }
        return new Page(answer, json, json.get(listing.items()).valueStream().toList());
    }
}

package in.casmail.bench.faults;

import static in.casmail.bench.rig.Checks.check;

import com.fasterxml.jackson.databind.JsonNode;
import in.casmail.bench.rig.Address;
import in.casmail.bench.rig.Crew;
import in.casmail.bench.rig.Node;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/** One client for each address, following its cursor with long polls at any node. None ever reads a page again. */
final class Pollers implements AutoCloseable {
    private static final Duration GIVE_UP_AFTER = Duration.ofHours(2);

    private final List<Node> nodes;
    private final List<Address> addresses;
    private final Tally tally;
    private final Queue<Seen> seen = new ConcurrentLinkedQueue<>();
    private final Crew crew = new Crew();
    private volatile boolean finishing;

    /** A file, and where it was polled. */
    record Seen(Address at, JsonNode file) {}

    Pollers(List<Node> nodes, List<Address> addresses, Tally tally) {
        this.nodes = nodes;
        this.addresses = addresses;
        this.tally = tally;
    }

    void start() {
        addresses.forEach(address -> crew.start(() -> follow(address)));
    }

    /** Reads to the end, and returns all that was ever seen. */
    List<Seen> finish() throws InterruptedException {
        finishing = true;
        crew.join();
        return List.copyOf(seen);
    }

    private void follow(Address address) throws InterruptedException {
        Instant deadline = Instant.now().plus(GIVE_UP_AFTER);
        String cursor = "";
        while (Instant.now().isBefore(deadline)) {
            boolean nothingMoreIsComing = finishing;
            try {
                JsonNode page = Chance.oneOf(nodes).api().page(address, cursor, 2);
                page.path("files").forEach(file -> seen.add(new Seen(address, file)));
                if (!page.path("files").isEmpty()) {
                    cursor = page.path("cursor").asText();
                } else if (nothingMoreIsComing) {
                    return;
                }
            } catch (IOException e) {
                check(!nothingMoreIsComing, "A poll failed after the faults had ended: " + e);
                tally.add("Polls that failed");
                Chance.pauseMillis(100, 500);
            }
        }
    }

    @Override
    public void close() {
        crew.close();
    }
}

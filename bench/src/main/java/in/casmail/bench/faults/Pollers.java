package in.casmail.bench.faults;

import static in.casmail.bench.rig.Checks.check;

import com.fasterxml.jackson.databind.JsonNode;
import in.casmail.bench.rig.Address;
import in.casmail.bench.rig.Crew;
import in.casmail.bench.rig.Mails;
import in.casmail.bench.rig.Node;
import java.io.IOException;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;

/** One client for each address, following its cursor with long polls at any node. None ever reads a page again. */
final class Pollers implements AutoCloseable {
    private final List<Node> nodes;
    private final List<Address> addresses;
    private final Tally tally;
    private final Queue<Seen> seen = new ConcurrentLinkedQueue<>();
    private final Set<String> namesSeen = ConcurrentHashMap.newKeySet();
    private final Crew crew = new Crew();
    private volatile boolean finishing;

    /** A file, and where it was polled. */
    record Seen(Address at, JsonNode file) {}

    Pollers(List<Node> nodes, List<Address> addresses, Tally tally) {
        this.nodes = nodes;
        this.addresses = addresses;
        this.tally = tally;
    }

    void start(Chance chance) {
        for (Address address : addresses) {
            Chance own = chance.split();
            crew.start(() -> follow(address, own));
        }
    }

    boolean haveSeen(String mailName) {
        return namesSeen.contains(mailName);
    }

    /** Reads to the end, and returns all that was ever seen. */
    List<Seen> finish() throws InterruptedException {
        finishing = true;
        crew.join();
        return List.copyOf(seen);
    }

    private void follow(Address address, Chance chance) throws InterruptedException {
        String cursor = "";
        while (true) {
            boolean nothingMoreIsComing = finishing;
            try {
                JsonNode page = chance.oneOf(nodes).api().page(address, cursor, 2);
                for (JsonNode file : page.path("files")) {
                    seen.add(new Seen(address, file));
                    namesSeen.add(Mails.nameOf(file));
                }
                if (!page.path("files").isEmpty()) {
                    cursor = page.path("cursor").asText();
                } else if (nothingMoreIsComing) {
                    return;
                }
            } catch (IOException e) {
                check(!nothingMoreIsComing, "A poll failed after the faults had ended: " + e);
                tally.add("Polls that failed");
                chance.pauseMillis(100, 500);
            }
        }
    }

    @Override
    public void close() {
        crew.close();
    }
}

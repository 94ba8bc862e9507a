package in.casmail.bench.faults;

import static in.casmail.bench.rig.Checks.await;

import in.casmail.bench.rig.Cluster;
import in.casmail.bench.rig.Node;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Two nodes share a mailbox. The one that reads it is killed, or loses its lock so that both may read at once. */
final class ImapFaults {
    private static final Duration PATIENCE = Duration.ofMinutes(3);
    private static final String INBOX = "INBOX";
    private static final String DONE = "casmail-done";

    /** Enough mail at once that the reader is still at it when the fault comes. */
    private static final int BURST = 8;

    private ImapFaults() {}

    static void run(Play play, int killsWanted) throws Exception {
        Report report = play.report();
        ImapPost mailbox = play.lab().add(new ImapPost());
        Cluster cluster = Cluster.withoutNodes(play.lab());
        Map<String, String> settings = NodeSettings.forManyStarts(play, cluster);
        settings.putAll(mailbox.settings());
        cluster.addNode(play.lab(), settings);
        cluster.addNode(play.lab(), settings);
        cluster.startNodes();
        Traffic traffic = Traffic.start(play, cluster.nodes(), mailbox, 1);
        var kills = new Kills(report.tally());
        while (kills.count() < killsWanted) {
            awaitWorkOnABurst(mailbox, traffic, play.chance());
            try (var sessions = new Sessions(cluster.database())) {
                sessions.run("SELECT pg_terminate_backend(pid) FROM pg_locks WHERE locktype = 'advisory' AND granted");
            }
            report.tally().add("Times that the reader lost its lock");
            awaitWorkOnABurst(mailbox, traffic, play.chance());
            kills.strike(readerAmong(cluster.nodes()), () -> mailbox.count(INBOX) > 0, play.chance());
        }
        traffic.senders().stop();
        await("the inbox to be empty", PATIENCE, () -> mailbox.count(INBOX) == 0);
        report.figure("Messages in the done folder", mailbox.count(DONE));
        report.expect(
                mailbox.count(DONE) >= traffic.senders().accepted().size(), "Mail is missing from the done folder");
        report.expect(mailbox.count("casmail-refused") == 0, "Mail was refused");
        traffic.audit();
    }

    /** Returns as soon as the first of the burst is done. */
    private static void awaitWorkOnABurst(ImapPost mailbox, Traffic traffic, Chance chance) throws Exception {
        await("the inbox to be empty", PATIENCE, () -> mailbox.count(INBOX) == 0);
        int done = mailbox.count(DONE);
        for (int sent = 0; sent < BURST; sent++) {
            traffic.senders().send(chance);
        }
        await("a node to read the mailbox", PATIENCE, () -> mailbox.count(DONE) > done);
    }

    private static Node readerAmong(List<Node> nodes) throws Exception {
        List<Node> reading = new ArrayList<>();
        await("one node to be the reader", PATIENCE, () -> {
            reading.clear();
            for (Node node : nodes) {
                if (node.api().metric("casmail_imap_reading") == 1) {
                    reading.add(node);
                }
            }
            return reading.size() == 1;
        });
        return reading.get(0);
    }
}

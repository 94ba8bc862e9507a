package in.casmail.bench.faults;

import static in.casmail.bench.rig.Checks.await;

import in.casmail.bench.rig.Cluster;
import in.casmail.bench.rig.Crew;
import in.casmail.bench.rig.Node;
import in.casmail.bench.rig.Postgres;
import in.casmail.bench.rig.Receiver;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** Two nodes that are killed again and again, each in its own time, while all that they depend on fails in turn. */
final class ClusterFaults {
    /** After the first round, outages are spread over the kills, so that a slow machine has no more of them. */
    private static final int KILLS_FOR_AN_OUTAGE = 5;

    private final Cluster cluster;
    private final SmtpPost post;
    private final Traffic traffic;
    private final Tally tally;
    private final Kills kills;
    private final int killsWanted;
    private final Chance chance;
    private volatile boolean everyOutageTried;

    private ClusterFaults(Play play, Cluster cluster, int killsWanted) throws Exception {
        this.cluster = cluster;
        this.killsWanted = killsWanted;
        tally = play.report().tally();
        post = new SmtpPost(cluster.nodes(), tally);
        traffic = Traffic.start(play, cluster.nodes(), post, Traffic.FEW_SENDERS);
        kills = new Kills(tally);
        chance = play.chance().split();
    }

    static void run(Play play, int killsWanted) throws Exception {
        Cluster cluster = Cluster.withoutNodes(play.lab());
        Map<String, String> settings = NodeSettings.forManyStarts(play, cluster);
        cluster.addNode(play.lab(), settings);
        cluster.addNode(play.lab(), settings);
        cluster.startNodes();
        var faults = new ClusterFaults(play, cluster, killsWanted);
        Crew crew = play.lab().add(new Crew());
        crew.start(faults::causeOutages);
        for (Node node : cluster.nodes()) {
            Chance own = play.chance().split();
            crew.start(() -> faults.killAgainAndAgain(node, own));
        }
        crew.join();
        play.report()
                .figure(
                        "CPU milliseconds of a node's life",
                        faults.cpuTimeOfALife().toMillis());
        faults.traffic.audit();
    }

    private boolean isOver() {
        return everyOutageTried && kills.count() >= killsWanted;
    }

    private Duration cpuTimeOfALife() {
        return cluster.nodes().stream()
                .map(node -> node.process().cpuTime())
                .reduce(Duration.ZERO, Duration::plus)
                .dividedBy(kills.count() + cluster.nodes().size());
    }

    private void killAgainAndAgain(Node node, Chance own) throws Exception {
        while (!isOver()) {
            kills.strikeAtFullWork(node, post, traffic, own);
        }
    }

    private void causeOutages() throws Exception {
        List<Crew.Task> outages = new ArrayList<>(List.of(
                () -> restartDatabase(Postgres.Stop.FAST, "Database restarts"),
                () -> restartDatabase(Postgres.Stop.IMMEDIATE, "Database crashes"),
                this::stopStore,
                () -> upsetReceiver(Receiver.Mood.FAILING, "Spells of a failing receiver"),
                () -> upsetReceiver(Receiver.Mood.HANGING, "Spells of a hanging receiver")));
        var order = new Random(chance.below(Integer.MAX_VALUE));
        int caused = 0;
        while (!isOver()) {
            Collections.shuffle(outages, order);
            for (Crew.Task outage : outages) {
                int due = everyOutageTried ? caused * KILLS_FOR_AN_OUTAGE : 0;
                await("more kills", Duration.ofMinutes(30), () -> isOver() || kills.count() >= due);
                if (!isOver()) {
                    // So that each outage meets a cluster at work.
                    traffic.senders().awaitMore(5 + chance.below(10));
                    outage.run();
                    caused++;
                }
            }
            everyOutageTried = true;
        }
    }

    private void restartDatabase(Postgres.Stop how, String counted) throws Exception {
        cluster.database().stop(how);
        chance.pauseMillis(0, 6_000);
        cluster.database().start();
        tally.add(counted);
    }

    private void stopStore() throws Exception {
        cluster.store().kill();
        chance.pauseMillis(0, 4_000);
        cluster.store().start();
        tally.add("SIGKILLs of the S3 store");
    }

    private void upsetReceiver(Receiver.Mood mood, String counted) throws InterruptedException {
        traffic.receiver().become(mood);
        chance.pauseMillis(6_000, 12_000);
        traffic.receiver().become(Receiver.Mood.WILLING);
        tally.add(counted);
    }
}

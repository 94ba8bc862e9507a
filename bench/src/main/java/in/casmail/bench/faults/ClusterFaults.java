package in.casmail.bench.faults;

import static in.casmail.bench.rig.Checks.check;

import in.casmail.bench.rig.Crew;
import in.casmail.bench.rig.Lab;
import in.casmail.bench.rig.Node;
import in.casmail.bench.rig.Receiver;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Two nodes that are killed again and again, each in its own time, while all that they depend on fails in turn. */
final class ClusterFaults {
    private static final String KILLS = "SIGKILLs of a node that was serving";
    private static final int ONE_IN_KILLED_STARTING = 10;
    private static final Duration LONGEST_RUN = Duration.ofHours(1);

    private final Cluster cluster;
    private final Traffic traffic;
    private final Tally tally;
    private final int kills;
    private final Instant deadline = Instant.now().plus(LONGEST_RUN);
    private volatile boolean everyOutageTried;

    private ClusterFaults(Cluster cluster, Traffic traffic, Tally tally, int kills) {
        this.cluster = cluster;
        this.traffic = traffic;
        this.tally = tally;
        this.kills = kills;
    }

    static void run(Lab lab, Report report, int kills) throws Exception {
        Cluster cluster = Cluster.start(lab, 2);
        Traffic traffic = Traffic.start(lab, cluster.nodes(), report);
        var faults = new ClusterFaults(cluster, traffic, report.tally(), kills);
        Crew crew = lab.add(new Crew());
        crew.start(faults::causeOutages);
        cluster.nodes().forEach(node -> crew.start(() -> faults.killAgainAndAgain(node)));
        crew.join();
        for (Node node : cluster.nodes()) {
            faults.revive(node);
        }
        traffic.audit();
    }

    private boolean isOver() {
        return everyOutageTried && tally.of(KILLS) >= kills;
    }

    private void checkTime() {
        check(Instant.now().isBefore(deadline), "The faults took more than " + LONGEST_RUN.toMinutes() + " minutes");
    }

    private void killAgainAndAgain(Node node) throws Exception {
        while (!isOver()) {
            revive(node);
            Chance.pauseMillis(1_000, 12_000);
            check(node.process().isAlive(), "A node that was serving ended by itself");
            node.process().kill();
            tally.add(KILLS);
            System.err.println("Kill " + tally.of(KILLS) + ", after "
                    + traffic.senders().accepted().size() + " mails");
            if (Chance.below(ONE_IN_KILLED_STARTING) == 0) {
                node.process().start();
                Chance.pauseMillis(500, 5_000);
                node.process().kill();
                tally.add("SIGKILLs soon after a start");
            }
        }
    }

    /** As a supervisor does: a node that starts while the database is away says so and exits. */
    private void revive(Node node) throws Exception {
        while (!node.api().isReady()) {
            checkTime();
            if (!node.process().isAlive()) {
                node.process().start();
            }
            Chance.pauseMillis(200, 300);
        }
    }

    private void causeOutages() throws Exception {
        List<Crew.Task> outages = new ArrayList<>(List.of(
                () -> restartDatabase(Postgres.Stop.FAST, "Database restarts"),
                () -> restartDatabase(Postgres.Stop.IMMEDIATE, "Database crashes"),
                this::stopStore,
                () -> upsetReceiver(Receiver.Mood.FAILING, "Spells of a failing receiver"),
                () -> upsetReceiver(Receiver.Mood.HANGING, "Spells of a hanging receiver")));
        while (!isOver()) {
            Collections.shuffle(outages);
            for (Crew.Task outage : outages) {
                checkTime();
                if (!isOver()) {
                    // So that each outage meets a cluster at work.
                    traffic.senders().awaitMore(20 + Chance.below(40));
                    outage.run();
                }
            }
            everyOutageTried = true;
        }
    }

    private void restartDatabase(Postgres.Stop how, String counted) throws Exception {
        cluster.database().stop(how);
        Chance.pauseMillis(0, 6_000);
        cluster.database().start();
        tally.add(counted);
    }

    private void stopStore() throws Exception {
        cluster.store().kill();
        Chance.pauseMillis(0, 4_000);
        cluster.store().start();
        tally.add("SIGKILLs of the S3 store");
    }

    private void upsetReceiver(Receiver.Mood mood, String counted) throws InterruptedException {
        traffic.receiver().become(mood);
        Chance.pauseMillis(6_000, 12_000);
        traffic.receiver().become(Receiver.Mood.WILLING);
        tally.add(counted);
    }
}

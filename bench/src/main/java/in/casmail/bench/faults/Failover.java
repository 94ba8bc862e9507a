package in.casmail.bench.faults;

import static in.casmail.bench.rig.Checks.await;

import in.casmail.bench.rig.Cluster;
import in.casmail.bench.rig.Node;
import in.casmail.bench.rig.Postgres;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;

/**
 * The primary crashes, its synchronous replica is promoted, and the old primary returns as that one's replica. Then the
 * same again, the other way round. The nodes have both in their URL, and are never restarted.
 */
final class Failover {
    private static final Duration PROMISED = Duration.ofSeconds(60);

    private final Play play;
    private final Cluster cluster;
    private final Traffic traffic;

    private Failover(Play play, Cluster cluster, Traffic traffic) {
        this.play = play;
        this.cluster = cluster;
        this.traffic = traffic;
    }

    static void run(Play play) throws Exception {
        Cluster cluster = Cluster.withoutNodes(play.lab());
        Postgres first = cluster.database();
        Postgres second = play.lab().add(Postgres.startReplica(play.lab().path("replica"), first));
        setSynchronous(first, /* waits= */ true);
        Map<String, String> settings =
                NodeSettings.with(Map.of("CASMAIL_DATABASE_URL", Postgres.urlAt(first.port(), second.port())));
        cluster.addNode(play.lab(), settings);
        cluster.addNode(play.lab(), settings);
        cluster.startNodes();
        var post = new SmtpPost(cluster.nodes(), play.report().tally());
        Traffic traffic = Traffic.start(play, cluster.nodes(), post, Traffic.FEW_SENDERS);
        var failover = new Failover(play, cluster, traffic);

        failover.crashAndPromote(first, second, "the first failover");
        // New connections now meet a read-only server first.
        second.stop(Postgres.Stop.FAST);
        play.chance().pauseMillis(2_000, 4_000);
        second.start();
        failover.expectMailToBeTaken("a restart behind a read-only first host");
        failover.crashAndPromote(second, first, "the second failover");
        traffic.audit();
    }

    private void crashAndPromote(Postgres primary, Postgres replica, String name) throws Exception {
        traffic.senders().awaitMore(20);
        primary.stop(Postgres.Stop.IMMEDIATE);
        for (Node node : cluster.nodes()) {
            await(
                    "/readyz to be 503 with only a replica",
                    PROMISED,
                    () -> node.api().readiness() == 503);
        }
        replica.promote();
        setSynchronous(replica, /* waits= */ false);
        expectMailToBeTaken(name);
        primary.follow(replica);
        setSynchronous(replica, /* waits= */ true);
    }

    private void expectMailToBeTaken(String after) throws Exception {
        Instant start = Instant.now();
        for (Node node : cluster.nodes()) {
            traffic.mailEveryAddressAt(node, play.chance());
            node.awaitReady();
        }
        play.report()
                .expectWithin(
                        PROMISED, "until both nodes took mail after " + after, Duration.between(start, Instant.now()));
    }

    /** Whether a commit on that server waits until a replica has it. Otherwise a failover loses the last commits. */
    private static void setSynchronous(Postgres primary, boolean waits) throws Exception {
        try (var sessions = new Sessions(primary)) {
            sessions.run("ALTER SYSTEM SET synchronous_standby_names = '" + (waits ? "*" : "") + "'");
            sessions.run("SELECT pg_reload_conf()");
            if (waits) {
                await(
                        "the replica to catch up",
                        PROMISED,
                        () -> !sessions.numbers("SELECT pid FROM pg_stat_replication WHERE sync_state = 'sync'")
                                .isEmpty());
            }
        }
    }
}

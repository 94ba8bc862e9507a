package in.casmail.bench.faults;

import static in.casmail.bench.rig.Checks.await;
import static in.casmail.bench.rig.Checks.check;
import static in.casmail.bench.rig.Checks.comesTrue;

import in.casmail.bench.rig.Address;
import in.casmail.bench.rig.Cluster;
import in.casmail.bench.rig.Crew;
import in.casmail.bench.rig.Mails;
import in.casmail.bench.rig.Node;
import in.casmail.bench.rig.Postgres;
import in.casmail.fixtures.SampleStatements;
import java.io.IOException;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;

/** One of two nodes is cut off from the database or from the store, in silence. The other must carry on. */
final class Partition {
    enum From {
        DATABASE,
        STORE
    }

    private static final Duration PROMISED = Duration.ofSeconds(60);

    /** Longer than every time-out on either side, so that what follows them is seen too. */
    private static final Duration SILENCE = Duration.ofSeconds(75);

    /** Small, so that a leak shows within the silence. */
    private static final int POOL_SIZE = 6;

    /** Beside its pool, a node has a session for signals, and may be replacing one. */
    private static final int MOST_SESSIONS_OF_A_NODE = POOL_SIZE + 2;

    private static final String TIMED_JOB_RUNS = "casmail_timed_jobs_total{name=\"remove-expired\",outcome=\"ok\"}";

    private final Play play;
    private final From from;
    private final Report report;
    private final Cluster cluster;
    private final Relay toDatabase;
    private final Relay relay;
    private final Node healthy;
    private final Node cutOff;

    private Partition(Play play, From from) throws Exception {
        this.play = play;
        this.from = from;
        report = play.report();
        cluster = Cluster.withoutNodes(play.lab());
        toDatabase = play.lab().add(new Relay(cluster.database().port()));
        Relay toStore = play.lab().add(new Relay(cluster.store().port()));
        relay = from == From.DATABASE ? toDatabase : toStore;
        Map<String, String> settings =
                NodeSettings.with(Map.of("CASMAIL_DATABASE_CONNECTIONS", Integer.toString(POOL_SIZE)));
        healthy = cluster.addNode(play.lab(), settings);
        settings.put("CASMAIL_DATABASE_URL", Postgres.urlAt(toDatabase.port()));
        settings.put("CASMAIL_S3_ENDPOINT", "http://127.0.0.1:" + toStore.port());
        cutOff = cluster.addNode(play.lab(), settings);
        cluster.startNodes();
    }

    static void run(Play play, From from) throws Exception {
        new Partition(play, from).cutAndMend();
    }

    private void cutAndMend() throws Exception {
        String doomedFile = storeAFile();
        var post = new SmtpPost(cluster.nodes(), report.tally());
        Traffic traffic = Traffic.start(play, cluster.nodes(), post, Traffic.FEW_SENDERS);
        traffic.senders().awaitMore(15);
        cutAtTheWorstMoment(doomedFile);
        Instant cut = Instant.now();
        double runsBefore = timedJobRuns();

        Crew watchers = play.lab().add(new Crew());
        watchers.start(() -> {
            traffic.mailEveryAddressAt(healthy, play.chance());
            expectInTime("the healthy node had taken mail for every address", cut, () -> true);
        });
        // Two, since one may have been under way.
        watchers.start(() -> expectInTime("two timed jobs had run", cut, () -> timedJobRuns() >= runsBefore + 2));
        watchers.start(() -> expectInTime(
                "a timed job had removed an expired PDF",
                cut,
                () -> !cluster.store().holds(doomedFile)));
        watchers.start(() -> expectInTime(
                "the other's /readyz was 503", cut, () -> cutOff.api().readiness() == 503));
        watchers.start(() -> countSessionsUntil(cut.plus(SILENCE)));
        watchers.join();
        report.expect(healthy.api().isReady(), "The healthy node was not ready at the end of the silence");
        report.expectWithin(
                PROMISED,
                "to take mail for every address again, at the end",
                traffic.mailEveryAddressAt(healthy, play.chance()));

        Instant mended = Instant.now();
        relay.speakAgain();
        traffic.mailEveryAddressAt(cutOff, play.chance());
        expectInTime("the other served again, once the way was open", mended, cutOff.api()::isReady);
        traffic.audit();
    }

    private String storeAFile() throws Exception {
        Address address = healthy.api().create(Map.of());
        var mails = new Mails(
                "cams", SampleStatements.draw("cams", 0, Senders.PASSWORD).pdf());
        check(mails.next().send(healthy.smtp(), address) == 250, "The first mail was not accepted");
        String file =
                healthy.api().page(address, "", 30).at("/files/0/message_id").asText();
        check(!file.isEmpty() && cluster.store().holds(file), "The first mail's PDF is not in the store");
        return file;
    }

    /**
     * Chance would seldom hit it. The script holds the scheduler's lock and then the addresses' rows until the node waits
     * for both. They fall to it as it is cut off, and with them a timed job that has a PDF to remove.
     */
    private void cutAtTheWorstMoment(String doomedFile) throws Exception {
        try (var holder = new Sessions(cluster.database());
                var sessions = new Sessions(cluster.database())) {
            await("the node to wait for locks", Duration.ofMinutes(5), () -> {
                boolean caught = catchWaiting(holder, sessions);
                if (caught) {
                    holder.run("UPDATE files SET expires_at = 1 WHERE id = '" + doomedFile + "'");
                    relay.goSilent();
                }
                holder.run("COMMIT");
                return caught;
            });
            if (from == From.DATABASE) {
                for (String table : List.of("qrtz_locks", "addresses")) {
                    String holding = "state = 'idle in transaction' AND query ILIKE '%" + table + "%'";
                    await(
                            "the silent node to hold a lock in " + table,
                            PROMISED,
                            () -> isCutOffAmong(sessions.where(holding)));
                }
            }
        }
    }

    /** Leaves the holder's transaction open. */
    private boolean catchWaiting(Sessions holder, Sessions sessions) throws Exception {
        holder.run("BEGIN; SELECT FROM qrtz_locks FOR UPDATE");
        comesTrue(PROMISED, () -> !sessions.where(waitingFor("qrtz_locks")).isEmpty());
        if (!isCutOffAmong(sessions.where(waitingFor("qrtz_locks")))) {
            return false;
        }
        holder.run("SELECT FROM addresses ORDER BY id FOR UPDATE");
        return comesTrue(Duration.ofSeconds(3), () -> isCutOffAmong(sessions.where(waitingFor("addresses"))));
    }

    private static String waitingFor(String table) {
        return "wait_event_type = 'Lock' AND query ILIKE '%" + table + "%'";
    }

    private boolean isCutOffAmong(List<Integer> clientPorts) {
        return clientPorts.stream().anyMatch(toDatabase::connectsFrom);
    }

    private void countSessionsUntil(Instant end) throws SQLException, InterruptedException {
        int most = 0;
        try (var sessions = new Sessions(cluster.database())) {
            while (Instant.now().isBefore(end)) {
                most = Math.max(most, sessions.where("true").size());
                Thread.sleep(500);
            }
        }
        int bound = cluster.nodes().size() * MOST_SESSIONS_OF_A_NODE;
        report.figure("Most database connections, with pools of " + POOL_SIZE, most);
        report.expect(most > 0 && most <= bound, "The nodes had " + most + " database connections, not 1 to " + bound);
    }

    private double timedJobRuns() throws IOException, InterruptedException {
        // A node that has lost only the store still takes its turns.
        return healthy.api().metric(TIMED_JOB_RUNS)
                + (from == From.STORE ? cutOff.api().metric(TIMED_JOB_RUNS) : 0);
    }

    private void expectInTime(String what, Instant since, Callable<Boolean> condition) throws Exception {
        while (!condition.call() && Instant.now().isBefore(since.plus(SILENCE))) {
            Thread.sleep(500);
        }
        report.expectWithin(PROMISED, "until " + what, Duration.between(since, Instant.now()));
    }
}

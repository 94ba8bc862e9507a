package in.casmail.bench.faults;

import in.casmail.bench.rig.Lab;
import in.casmail.bench.rig.Node;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;

/** A lone node that is told to stop under mail. It must finish what it has begun, and exit with 0. */
final class Sigterm {
    private static final int STOPS = 5;

    private Sigterm() {}

    static void run(Play play) throws Exception {
        Lab lab = play.lab();
        Report report = play.report();
        Node node = new Node(lab, "data", NodeSettings.USUAL).start();
        Traffic traffic = Traffic.atLoneNode(play, node);
        long slowestMillis = 0;
        for (int stop = 0; stop < STOPS; stop++) {
            // Early on, while the node is cold and the senders have a backlog, there is most in flight.
            traffic.senders().awaitMore(5 + 10 * stop);
            Instant asked = Instant.now();
            int status = node.process().terminate();
            slowestMillis = Math.max(
                    slowestMillis, Duration.between(asked, Instant.now()).toMillis());
            report.expect(status == 0, "The exit status was " + status);
            report.expect(count(node, "jobs WHERE claim IS NOT NULL") == 0, "A job was left half done");
            report.expect(count(node, "events WHERE type = 'duplicate'") == 0, "A mail was stored but got no 250");
            node.start();
        }
        report.figure("SIGTERMs", STOPS);
        report.figure("Milliseconds to the slowest exit", slowestMillis);
        traffic.audit();
        report.expect(report.tally().of(Audit.REPEATED_WEBHOOKS) == 0, "A webhook was cut off and sent again");
    }

    private static int count(Node stopped, String rows) throws SQLException {
        try (Connection database = stopped.openDatabase();
                var query = database.createStatement();
                ResultSet result = query.executeQuery("SELECT count(*) FROM " + rows)) {
            result.next();
            return result.getInt(1);
        }
    }
}

package in.casmail.bench.faults;

import static in.casmail.bench.rig.Checks.check;

import in.casmail.bench.rig.Cluster;
import in.casmail.bench.rig.Crew;
import in.casmail.bench.rig.Lab;
import in.casmail.bench.rig.LabOptions;
import in.casmail.bench.rig.Node;
import in.casmail.bench.rig.Program;
import java.io.IOException;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Backs up under mail, loses everything, and restores, by running the very commands that the manual prints. */
final class Restores {
    private static final String MANUAL = "docs/backup.md";

    private final Lab lab;
    private final Play play;
    private final Map<String, String> variables = new HashMap<>();

    Restores(Play play) {
        this.lab = play.lab();
        this.play = play;
        variables.put("BACKUP", lab.path("backup").toString());
    }

    void ofLoneNode() throws Exception {
        Node node = new Node(lab, "data", NodeSettings.USUAL).start();
        variables.put("CASMAIL_DATA_DIR", node.dataFolder().toString());
        rehearse(node, "a lone node", () -> Lab.delete(node.dataFolder()));
    }

    void ofCluster() throws Exception {
        Cluster cluster = Cluster.start(lab, 1, NodeSettings.USUAL);
        variables.putAll(cluster.database().clientVariables());
        variables.putAll(cluster.store().settings());
        variables.putAll(cluster.store().rcloneVariables());
        rehearse(cluster.nodes().get(0), "a cluster", () -> {
            cluster.database().loseEverything();
            cluster.store().loseEverything();
        });
    }

    private void rehearse(Node node, String subject, Crew.Task disaster) throws Exception {
        var traffic = new Traffic(
                play, List.of(node), new SmtpPost(List.of(node), play.report().tally()));
        Senders senders = traffic.senders();
        senders.start(Traffic.MANY_SENDERS);
        senders.awaitMore(60);
        Set<Senders.Sent> backedUp = Set.copyOf(senders.accepted());
        runFromManual("# Back up " + subject);
        senders.awaitMore(10);
        senders.stop();
        node.process().kill();
        disaster.run();
        runFromManual("# Restore " + subject);
        node.start();
        // What came later is sent again, and counts once whether or not the backup caught it. The rest must be there.
        for (Senders.Sent sent : senders.accepted()) {
            if (!backedUp.contains(sent)) {
                senders.sendAgain(sent);
            }
        }
        play.report().figure("Mails accepted before the backup began", backedUp.size());
        traffic.pollers().start(play.chance());
        traffic.audit();
    }

    /** Runs the block of code that begins with that line. */
    private void runFromManual(String firstLine) throws IOException, InterruptedException {
        String manual = Files.readString(LabOptions.projectRoot().resolve(MANUAL));
        int start = manual.indexOf("```sh\n" + firstLine);
        check(start >= 0, MANUAL + " has no block that begins with: " + firstLine);
        int code = manual.indexOf('\n', start);
        new Program("sh", "-euc", manual.substring(code, manual.indexOf("```", code)))
                .with(variables)
                .output();
    }
}

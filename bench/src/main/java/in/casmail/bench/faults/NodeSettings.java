package in.casmail.bench.faults;

import in.casmail.bench.rig.Cluster;
import in.casmail.bench.rig.Lab;
import in.casmail.bench.rig.Node;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/** How the nodes of the fault script are set up. */
final class NodeSettings {
    /** A node that lives for seconds gains nothing from the optimising compiler. */
    private static final String JVM = "-Xmx256m -XX:+UseSerialGC -XX:TieredStopAtLevel=1";

    /** Fewer collections, and less compiling of code that runs only at the start. */
    private static final String SHORT_LIFE = " -Xms256m -Xmn128m -XX:CompileThresholdScaling=4";

    private static final String JVM_VARIABLE = "JAVA_TOOL_OPTIONS";

    static final Map<String, String> USUAL = Map.of(
            // Few addresses with many files each, so that their cursors are contended.
            "CASMAIL_MAX_FILES_PER_ADDRESS",
            "100000",
            // Short, so that webhooks time out and are retried within a run.
            "CASMAIL_WEBHOOK_RETRY_BASE",
            "500ms",
            "CASMAIL_WEBHOOK_TIMEOUT",
            "5s",
            JVM_VARIABLE,
            JVM);

    /** Gives a node that is not yet started. */
    interface NodeMaker {
        Node make(Map<String, String> settings) throws Exception;
    }

    private NodeSettings() {}

    static Map<String, String> with(Map<String, String> others) {
        Map<String, String> settings = new HashMap<>(USUAL);
        settings.putAll(others);
        return settings;
    }

    /**
     * For nodes that are started hundreds of times. One node handles some mail and leaves an archive of the classes that
     * it loaded. If the JVM cannot write one, the others only start more slowly.
     */
    static Map<String, String> forManyStarts(Play play, NodeMaker maker) throws Exception {
        Lab lab = play.lab();
        Path archive = lab.path("classes.jsa");
        Node node = maker.make(with(Map.of(JVM_VARIABLE, JVM + " -XX:ArchiveClassesAtExit=" + archive)))
                .start();
        var rehearsal = new Play(lab, new Report(), play.chance().split());
        Traffic traffic = Traffic.atLoneNode(rehearsal, node);
        traffic.senders().awaitMore(16);
        traffic.audit();
        rehearsal.report().problems().forEach(problem -> play.report().expect(false, problem));
        node.process().terminate();
        play.report().figure("Nodes start from a class archive", Files.exists(archive) ? "yes" : "no");
        return with(Map.of(JVM_VARIABLE, JVM + SHORT_LIFE + " -XX:SharedArchiveFile=" + archive));
    }

    /** For a cluster that has no node yet, and has none afterwards. */
    static Map<String, String> forManyStarts(Play play, Cluster cluster) throws Exception {
        Map<String, String> settings = forManyStarts(play, rehearsal -> cluster.addNode(play.lab(), rehearsal));
        cluster.nodes().clear();
        return settings;
    }
}

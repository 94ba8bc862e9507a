package in.casmail.bench.rig;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;

/** Nodes, and the database and store that they share. */
public record Cluster(Postgres database, S3Store store, List<Node> nodes) {
    private static final AtomicInteger NUMBERS = new AtomicInteger();

    /** With nodes that are ready. */
    public static Cluster start(Lab lab, int size, Map<String, String> nodeSettings) throws Exception {
        Cluster cluster = withoutNodes(lab);
        for (int added = 0; added < size; added++) {
            cluster.addNode(lab, nodeSettings);
        }
        cluster.startNodes();
        return cluster;
    }

    public static Cluster withoutNodes(Lab lab) throws Exception {
        Postgres database = lab.add(Postgres.start(lab.path("postgres")));
        database.createDatabase();
        var store = new S3Store(lab);
        store.start();
        return new Cluster(database, store, new ArrayList<>());
    }

    /** Not yet started. The settings may lead it to the database or the store by another way. */
    public Node addNode(Lab lab, Map<String, String> nodeSettings) throws IOException {
        Map<String, String> settings = new HashMap<>(store.settings());
        settings.put("CASMAIL_DATABASE_URL", Postgres.urlAt(database.port()));
        settings.put("CASMAIL_SECRET_KEY", "a-secret-for-one-run-of-a-throw-away-cluster");
        settings.putAll(nodeSettings);
        var node = new Node(lab, "node-" + NUMBERS.incrementAndGet(), settings);
        nodes.add(node);
        return node;
    }

    /** All at once, as a first deployment starts them. Returns when they are ready. */
    public void startNodes() throws Exception {
        for (Node node : nodes) {
            node.process().start();
        }
        for (Node node : nodes) {
            node.awaitReady();
        }
    }
}

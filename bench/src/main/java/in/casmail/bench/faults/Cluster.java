package in.casmail.bench.faults;

import in.casmail.bench.rig.Lab;
import in.casmail.bench.rig.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Running nodes, and the database and store that they share. */
record Cluster(Postgres database, S3Store store, List<Node> nodes) {
    static Cluster start(Lab lab, int size) throws Exception {
        Postgres database = lab.add(new Postgres(lab.path("postgres")));
        database.createDatabase();
        var store = new S3Store(lab);
        store.start();
        Map<String, String> settings = new HashMap<>(Traffic.NODE_SETTINGS);
        settings.putAll(store.settings());
        settings.put("CASMAIL_DATABASE_URL", database.url());
        settings.put("CASMAIL_SECRET_KEY", "a-secret-for-one-run-of-the-fault-script");
        List<Node> nodes = new ArrayList<>();
        // All at once, on an empty database, as a first deployment starts them.
        for (int number = 1; number <= size; number++) {
            var node = new Node(lab, "node-" + number, settings);
            node.process().start();
            nodes.add(node);
        }
        for (Node node : nodes) {
            node.awaitReady();
        }
        return new Cluster(database, store, nodes);
    }
}

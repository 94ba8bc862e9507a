package in.casmail.bench.speed;

import static in.casmail.bench.rig.Checks.await;
import static in.casmail.bench.rig.Checks.check;

import in.casmail.bench.rig.Address;
import in.casmail.bench.rig.Cluster;
import in.casmail.bench.rig.Crew;
import in.casmail.bench.rig.Lab;
import in.casmail.bench.rig.Mails;
import in.casmail.bench.rig.Node;
import in.casmail.bench.rig.Receiver;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;

/**
 * Statements a second from SMTP to a delivered webhook, parsed, with the senders going as fast as they can. All processes
 * share this machine's cores, so the figure that carries over to more machines is each one's CPU time for a statement.
 */
final class ThroughputRows {
    private static final String NODES = "casmail";
    private static final int PAGES = 20;
    private static final int CONNECTIONS = 16;
    private static final int ADDRESSES = 64;
    private static final Duration PATIENCE = Duration.ofMinutes(5);

    private final Pdf pdf = Pdf.synthetic("cams", PAGES);
    private final Mails mails = new Mails("cams", pdf.bytes());
    private final Receiver receiver;
    private final List<Node> nodes;
    private final List<Address> addresses;
    private final Map<String, Callable<Duration>> cpuClocks = new LinkedHashMap<>();

    /** {@code cpuMillis} is for one statement, by process. */
    record Figures(double perSecond, Map<String, Double> cpuMillis) {
        Result alone(String setup) {
            return Result.alone(what(setup), toString());
        }

        Result beside(Figures lone, String setup) {
            Result cpu = Result.timeRatio(what(setup), nodeMillis(), "a lone node's CPU", lone.nodeMillis(), 1.5);
            return new Result(cpu.what(), toString(), cpu.baseline(), cpu.comparison(), cpu.target(), cpu.met());
        }

        private double nodeMillis() {
            return cpuMillis.getOrDefault(NODES, Double.NaN);
        }

        private static String what(String setup) {
            return "From SMTP to the webhook at saturation, " + PAGES + " pages, " + setup;
        }

        @Override
        public String toString() {
            return Result.format("%.0f/s; CPU for each: ", perSecond)
                    + cpuMillis.entrySet().stream()
                            .map(cpu -> cpu.getKey() + " " + Result.time(cpu.getValue()))
                            .collect(Collectors.joining(", "));
        }
    }

    private ThroughputRows(Lab lab, List<Node> nodes) throws Exception {
        this.nodes = nodes;
        receiver = lab.add(new Receiver());
        addresses = nodes.get(0)
                .api()
                .create(ADDRESSES, Map.of("callback_url", receiver.url(), "pdf_passwords", List.of(pdf.password())));
        cpuClocks.put(
                NODES,
                () -> nodes.stream().map(node -> node.process().cpuTime()).reduce(Duration.ZERO, Duration::plus));
    }

    static Figures ofLoneNode(Lab lab, Effort effort) throws Exception {
        return new ThroughputRows(lab, List.of(new Node(lab, "casmail", Map.of()).start())).measure(effort);
    }

    static Figures ofCluster(Lab lab, int size, Effort effort) throws Exception {
        Cluster cluster = Cluster.start(lab, size, Map.of());
        var rows = new ThroughputRows(lab, cluster.nodes());
        rows.cpuClocks.put("PostgreSQL", cluster.database()::cpuTime);
        rows.cpuClocks.put("S3Proxy", cluster.store()::cpuTime);
        return rows.measure(effort);
    }

    private Figures measure(Effort effort) throws Exception {
        // The compiler's own time counts as the node's, so each node first gets enough work to be compiled.
        deliver(effort.pick(3_000, 32) * nodes.size());
        int count = effort.pick(1_000, 32) * nodes.size();
        Map<String, Duration> before = cpuTimes();
        long start = System.nanoTime();
        long end = deliver(count);
        Map<String, Duration> after = cpuTimes();
        Map<String, Double> cpuMillis = new LinkedHashMap<>();
        after.forEach((process, time) -> cpuMillis.put(
                process, Timing.millis(time.minus(before.get(process)).toNanos()) / count));
        return new Figures(count * 1e9 / (double) (end - start), cpuMillis);
    }

    /** Returns when the last webhook came. */
    private long deliver(int count) throws Exception {
        List<Load> loads = new ArrayList<>();
        try (var senders = new Crew()) {
            for (Node node : nodes) {
                var load = new Load(node.smtp(), mails, addresses);
                loads.add(load);
                senders.start(() -> load.flood(count / nodes.size(), CONNECTIONS / nodes.size()));
            }
            senders.join();
        }
        long last = Long.MIN_VALUE;
        for (Load load : loads) {
            for (String mail : load.acceptedAtNanos().keySet()) {
                await("a webhook", PATIENCE, () -> !receiver.callsFor(mail).isEmpty());
                Receiver.Call call = receiver.callsFor(mail).get(0);
                check(call.file().path("reconciliation_status").asText().equals("ok"), "A parse is not ok");
                last = Math.max(last, call.arrivedNanos());
            }
        }
        return last;
    }

    private Map<String, Duration> cpuTimes() throws Exception {
        Map<String, Duration> times = new LinkedHashMap<>();
        for (var clock : cpuClocks.entrySet()) {
            times.put(clock.getKey(), clock.getValue().call());
        }
        return times;
    }
}

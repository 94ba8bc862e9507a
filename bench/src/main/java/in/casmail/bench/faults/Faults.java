package in.casmail.bench.faults;

import in.casmail.bench.rig.Lab;
import in.casmail.bench.rig.LabOptions;
import java.io.IOException;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command behind {@code bench/faults}. */
@Command(
        name = "bench/faults",
        sortOptions = false,
        description =
                "Breaks things under steady mail, then checks that each mail answered 250 arrived, and counted once.")
public final class Faults implements Callable<Integer> {
    enum Scenario {
        CLUSTER,
        LONE,
        PARTITION_DATABASE,
        PARTITION_STORE,
        FAILOVER,
        IMAP,
        DISK,
        SIGTERM,
        RESTORE_SQLITE,
        RESTORE_POSTGRES;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    @Parameters(paramLabel = "SCENARIO", description = "Any of ${COMPLETION-CANDIDATES}. Default: all.")
    private List<Scenario> scenarios = new ArrayList<>();

    @Option(
            names = "--kills",
            paramLabel = "N",
            description = "The least SIGKILLs in each of cluster, lone and imap. Default: ${DEFAULT-VALUE}.")
    private int kills = 50;

    @Option(names = "--seed", paramLabel = "N", description = "Of all random choices. Default: a new one.")
    private long seed = new Random().nextInt(Integer.MAX_VALUE);

    @Mixin
    private LabOptions labs = new LabOptions();

    public static void main(String[] args) {
        System.exit(new CommandLine(new Faults()).execute(args));
    }

    @Override
    public Integer call() throws Exception {
        List<Scenario> chosen = scenarios.isEmpty() ? List.of(Scenario.values()) : scenarios;
        int passed = 0;
        for (Scenario scenario : chosen) {
            Report report = play(scenario);
            report.print(scenario.toString(), System.out);
            passed += report.problems().isEmpty() ? 1 : 0;
        }
        System.out.printf("%s. Seed %d.%n%d passed, %d failed%n", labs.machine(), seed, passed, chosen.size() - passed);
        return passed == chosen.size() ? 0 : 1;
    }

    private Report play(Scenario scenario) throws Exception {
        var report = new Report();
        try (Lab lab = labs.open()) {
            System.err.println("Playing " + scenario + " with seed " + seed + " in " + lab.path(""));
            var play = new Play(lab, report, new Chance(seed));
            Instant start = Instant.now();
            switch (scenario) {
                case CLUSTER -> ClusterFaults.run(play, kills);
                case LONE -> LoneKills.run(play, kills);
                case PARTITION_DATABASE -> Partition.run(play, Partition.From.DATABASE);
                case PARTITION_STORE -> Partition.run(play, Partition.From.STORE);
                case FAILOVER -> Failover.run(play);
                case IMAP -> ImapFaults.run(play, kills);
                case DISK -> FullDisk.run(play);
                case SIGTERM -> Sigterm.run(play);
                case RESTORE_SQLITE -> new Restores(play).ofLoneNode();
                case RESTORE_POSTGRES -> new Restores(play).ofCluster();
            }
            report.figure(
                    "Seconds in all", Duration.between(start, Instant.now()).toSeconds());
            if (report.problems().isEmpty()) {
                lab.succeeded();
            }
        } catch (IOException | SQLException | IllegalStateException e) {
            report.expect(false, "The scenario broke off: " + e);
        }
        return report;
    }
}

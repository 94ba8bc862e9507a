package in.casmail.bench.faults;

import in.casmail.bench.rig.Lab;
import in.casmail.bench.rig.LabOptions;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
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
            description = "The least SIGKILLs in the cluster. Default: ${DEFAULT-VALUE}.")
    private int kills = 50;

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
        System.out.printf("%s.%n%d passed, %d failed%n", labs.machine(), passed, chosen.size() - passed);
        return passed == chosen.size() ? 0 : 1;
    }

    private Report play(Scenario scenario) throws Exception {
        var report = new Report();
        try (Lab lab = labs.open()) {
            System.err.println("Playing " + scenario + " in " + lab.path(""));
            Instant start = Instant.now();
            switch (scenario) {
                case CLUSTER -> ClusterFaults.run(lab, report, kills);
                case DISK -> FullDisk.run(lab, report);
                case SIGTERM -> Sigterm.run(lab, report);
                case RESTORE_SQLITE -> new Restores(lab, report).ofLoneNode();
                case RESTORE_POSTGRES -> new Restores(lab, report).ofCluster();
            }
            report.figure(
                    "Seconds in all", Duration.between(start, Instant.now()).toSeconds());
            if (report.problems().isEmpty()) {
                lab.succeeded();
            }
        } catch (IOException | IllegalStateException e) {
            report.expect(false, "The scenario broke off: " + e);
        }
        return report;
    }
}

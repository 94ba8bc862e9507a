package in.casmail.bench.speed;

import static in.casmail.bench.rig.Checks.check;

import in.casmail.bench.rig.Lab;
import in.casmail.bench.rig.LabOptions;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command behind {@code bench/run}. */
@Command(
        name = "bench/run",
        sortOptions = false,
        description = "Times casmail beside its baselines, and prints a Markdown table. Fails only on a wrong result.")
public final class Benchmark implements Callable<Integer> {
    private static final int LARGE_PAGES = 100;

    enum Row {
        PARSE,
        UPLOAD,
        SCALE,
        ACCEPT,
        WEBHOOK,
        THROUGHPUT,
        CROWD,
        PORTFOLIO,
        COLD
    }

    @Parameters(paramLabel = "ROW", description = "Any of ${COMPLETION-CANDIDATES}. Default: all.")
    private List<Row> rows = new ArrayList<>();

    @Option(
            names = "--pdfs",
            paramLabel = "DIR",
            description = "Statements for the parse and upload rows. Default: synthetic.")
    private @Nullable Path folder;

    @Option(names = "--match", paramLabel = "GLOB", description = "Takes only these files of that folder.")
    private String glob = "*";

    @Option(names = "--password", description = "For each NAME.pdf without a password field in NAME.json beside it.")
    private String password = "";

    @Option(names = "--against", paramLabel = "JAR", description = "Makes that casmail.jar the parse row's baseline.")
    private @Nullable Path earlierBuild;

    @Option(names = "--quick", description = "Only shows that the rows run; the figures mean little.")
    private boolean quick;

    @Mixin
    private LabOptions labs = new LabOptions();

    public static void main(String[] args) {
        PdfBoxBaselines.silence();
        System.exit(new CommandLine(new Benchmark())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .execute(args));
    }

    @Override
    public Integer call() throws Exception {
        Instant start = Instant.now();
        List<Result> results = new ArrayList<>();
        boolean allRan = true;
        for (Row row : rows.isEmpty() ? List.of(Row.values()) : rows) {
            System.err.println("Measuring " + row);
            try {
                results.addAll(measure(row));
            } catch (IOException | IllegalStateException e) {
                System.err.println("The row " + row + " failed: " + e);
                allRan = false;
            }
        }
        System.out.println(Result.HEADER);
        results.forEach(result -> System.out.println(result.markdown()));
        System.out.printf(
                "%n%s run of %d s: %s.%n",
                quick ? "A quick" : "One",
                Duration.between(start, Instant.now()).toSeconds(),
                labs.machine());
        return allRan ? 0 : 1;
    }

    private List<Result> measure(Row row) throws Exception {
        return switch (row) {
            case PARSE ->
                earlierBuild == null
                        ? ParseRows.measure(statements(), effort())
                        : EarlierBuildRows.measure(earlierBuild, statements(), effort());
            case UPLOAD -> inLab((lab, effort) -> UploadRows.measure(lab, statements(), effort));
            case SCALE -> inLab(ScaleRow::measure);
            case ACCEPT -> inLab(AcceptRow::measure);
            case WEBHOOK -> inLab(WebhookRows::measure);
            case THROUGHPUT -> throughput();
            case CROWD -> inLab(CrowdRows::measure);
            case PORTFOLIO -> inLab(PortfolioRows::measure);
            case COLD -> inLab(ColdRow::measure);
        };
    }

    private List<Result> throughput() throws Exception {
        ThroughputRows.Figures lone = inLab(ThroughputRows::ofLoneNode);
        return List.of(
                lone.alone("a lone node"),
                inLab((lab, effort) -> ThroughputRows.ofCluster(lab, 1, effort)).beside(lone, "one node of a cluster"),
                inLab((lab, effort) -> ThroughputRows.ofCluster(lab, 2, effort)).beside(lone, "two nodes"));
    }

    private <T> T inLab(Measurement<T> measurement) throws Exception {
        try (Lab lab = labs.open()) {
            T results = measurement.take(lab, effort());
            lab.succeeded();
            return results;
        }
    }

    private Effort effort() {
        return quick ? Effort.QUICK : Effort.FULL;
    }

    private List<Pdf> statements() throws IOException {
        if (folder == null) {
            return Pdf.ISSUERS.stream()
                    .map(issuer -> Pdf.synthetic(issuer, LARGE_PAGES))
                    .toList();
        }
        List<Pdf> usable = new ArrayList<>();
        for (Pdf pdf : Pdf.inFolder(folder, glob, password)) {
            if (pdf.reconciles()) {
                usable.add(pdf);
            } else {
                System.err.println("Left out " + pdf.name() + ": it is locked, unreadable or does not reconcile");
            }
        }
        check(!usable.isEmpty(), "There is no statement to time in " + folder);
        return usable;
    }

    private interface Measurement<T> {
        T take(Lab lab, Effort effort) throws Exception;
    }
}

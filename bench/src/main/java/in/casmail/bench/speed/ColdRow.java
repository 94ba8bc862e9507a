package in.casmail.bench.speed;

import static in.casmail.bench.rig.Checks.check;

import in.casmail.bench.rig.Lab;
import in.casmail.bench.rig.LabOptions;
import in.casmail.bench.rig.Program;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The command line from start to exit, beside a JVM that has only PDFBox's own jars and opens the file. */
final class ColdRow {
    private static final Pattern BASELINE_NEEDS = Pattern.compile("/bench/target/classes$|/(pdfbox|commons-logging)/");
    private static final Pattern RECONCILED = Pattern.compile("\"reconciliation\"\\W+status\\W+ok\"");
    private static final Pattern RECONCILED_IN_A_TABLE = Pattern.compile("Reconciliation: ok");
    private static final Pattern A_PURCHASE = Pattern.compile(",PURCHASE");
    private static final Pattern LAST_COMMAND = Pattern.compile("\\smcp\\s");

    private record Row(String what, Program program, Pattern expected, double atMost) {
        long run() throws IOException, InterruptedException {
            String output = program.output();
            check(expected.matcher(output).find(), what + " printed something else than it should");
            return output.length();
        }
    }

    private ColdRow() {}

    static List<Result> measure(Lab lab, Effort effort) throws Exception {
        Pdf pdf = Pdf.synthetic("cams", 2);
        Path file = Files.write(lab.path("statement.pdf"), pdf.bytes());
        var open =
                new Program(Program.JAVA, "-cp", baselineClassPath(), OpenOnly.class.getName(), file, pdf.password());
        var jar = new Program(Program.JAVA, "-jar", lab.jar(), "parse", file, "--password", pdf.password());
        String pages = ", cold, " + pdf.pages() + " pages";
        List<Row> rows = new ArrayList<>();
        rows.add(new Row("`java -jar casmail.jar parse`" + pages, jar, RECONCILED, 1.3));
        Path root = LabOptions.projectRoot().toAbsolutePath();
        // The launcher runs only the project's own jar.
        if (lab.jar().normalize().equals(root.resolve("app/target/casmail.jar").normalize())) {
            Path launcher = root.resolve("casmail");
            var json = new Program(launcher, "parse", file, "--password", pdf.password());
            var table = new Program(launcher, "parse", file, "--password", pdf.password(), "--format", "pretty");
            rows.add(new Row("`./casmail parse`" + pages, json, RECONCILED, 1));
            rows.add(new Row("`./casmail parse --format pretty`" + pages, table, RECONCILED_IN_A_TABLE, 1));
            // Files, passwords and a format are read without the full parser of options.
            var csv = new Program(launcher, "parse", file, "-p", pdf.password(), "-f", "csv", "--rows", "transactions");
            rows.add(new Row("`./casmail parse -f csv --rows transactions`" + pages, csv, A_PURCHASE, 1));
            rows.add(new Row("`./casmail --help`, cold", new Program(launcher, "--help"), LAST_COMMAND, 1));
        }
        List<Timing.Work> runs = new ArrayList<>(List.of(() -> open.output().length()));
        rows.forEach(row -> runs.add(row::run));
        // Fills the system's file cache; each JVM still starts cold.
        Timing.warmUp(runs, Duration.ZERO);
        List<Double> millis = Timing.medians(runs, effort.pick(15, 1));
        return IntStream.range(0, rows.size())
                .mapToObj(i -> Result.timeRatio(
                        rows.get(i).what(),
                        millis.get(i + 1),
                        "PDFBox only opens it",
                        millis.get(0),
                        rows.get(i).atMost()))
                .toList();
    }

    private static String baselineClassPath() {
        return Stream.of(Program.CLASS_PATH.split(File.pathSeparator, -1))
                .filter(BASELINE_NEEDS.asPredicate())
                .collect(Collectors.joining(File.pathSeparator));
    }
}

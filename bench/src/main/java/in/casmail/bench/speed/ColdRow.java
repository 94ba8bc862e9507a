package in.casmail.bench.speed;

import static in.casmail.bench.rig.Checks.check;

import in.casmail.bench.rig.Lab;
import in.casmail.bench.rig.Program;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The parse command from start to exit, beside a JVM that has only PDFBox's own jars and opens the file. */
final class ColdRow {
    private static final Pattern BASELINE_NEEDS = Pattern.compile("/bench/target/classes$|/(pdfbox|commons-logging)/");
    private static final Pattern RECONCILED = Pattern.compile("\"reconciliation\"\\W+status\\W+ok\"");

    private ColdRow() {}

    static List<Result> measure(Lab lab, Effort effort) throws Exception {
        Pdf pdf = Pdf.synthetic("cams", 2);
        Path file = Files.write(lab.path("statement.pdf"), pdf.bytes());
        var parse = new Program(Program.JAVA, "-jar", lab.jar(), "parse", file, "--password", pdf.password());
        var open =
                new Program(Program.JAVA, "-cp", baselineClassPath(), OpenOnly.class.getName(), file, pdf.password());
        List<Timing.Work> runs =
                List.of(() -> checked(parse.output()), () -> open.output().length());
        // Fills the system's file cache; each JVM still starts cold.
        Timing.warmUp(runs, Duration.ZERO);
        List<Double> millis = Timing.medians(runs, effort.pick(15, 1));
        String what = "`java -jar casmail.jar parse`, cold, " + pdf.pages() + " pages";
        return List.of(Result.timeRatio(what, millis.get(0), "PDFBox only opens it", millis.get(1), 1.3));
    }

    private static long checked(String json) {
        check(RECONCILED.matcher(json).find(), "The parse command's result is not ok");
        return json.length();
    }

    private static String baselineClassPath() {
        return Stream.of(Program.CLASS_PATH.split(File.pathSeparator, -1))
                .filter(BASELINE_NEEDS.asPredicate())
                .collect(Collectors.joining(File.pathSeparator));
    }
}

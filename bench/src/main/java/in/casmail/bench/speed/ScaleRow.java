package in.casmail.bench.speed;

import in.casmail.bench.rig.Lab;
import in.casmail.bench.rig.Program;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Ten times the pages, in a JVM of its own with a small heap. */
final class ScaleRow {
    private static final int FEW_PAGES = 50;
    private static final int FACTOR = 10;

    private ScaleRow() {}

    static List<Result> measure(Lab lab, Effort effort) throws Exception {
        List<Result> results = new ArrayList<>();
        for (String issuer : Pdf.ISSUERS) {
            Pdf small = Pdf.synthetic(issuer, FEW_PAGES);
            Pdf large = Pdf.synthetic(issuer, FEW_PAGES * FACTOR);
            Path medians = lab.path("medians");
            new Program(
                            Program.JAVA,
                            "-Xmx256m",
                            "-cp",
                            Program.CLASS_PATH,
                            ScaleRow.class.getName(),
                            effort,
                            Files.write(lab.path("small.pdf"), small.bytes()),
                            Files.write(lab.path("large.pdf"), large.bytes()),
                            medians)
                    .output();
            List<Double> millis =
                    Files.readAllLines(medians).stream().map(Double::valueOf).toList();
            // A drawn statement only comes near the pages that were asked for.
            double tenthOfThePages = millis.get(0) * large.pages() / (FACTOR * small.pages());
            results.add(Result.timeRatio(
                    "Ten times the pages in a 256 MiB heap, " + issuer + ", " + large.pages() + " pages",
                    millis.get(1),
                    "a tenth, scaled from " + small.pages() + " pages",
                    tenthOfThePages,
                    11));
        }
        return results;
    }

    /** The small JVM. Takes the effort, the two PDFs, and the file for their times. */
    public static void main(String[] args) throws Exception {
        PdfBoxBaselines.silence();
        Effort effort = Effort.valueOf(args[0]);
        List<Timing.Work> parses = List.of(read(args[1])::parse, read(args[2])::parse);
        Timing.warmUp(parses, effort.seconds(10, 1));
        List<Double> medians = Timing.medians(parses, effort.pick(15, 1));
        Files.write(Path.of(args[3]), medians.stream().map(String::valueOf).toList());
    }

    private static Pdf read(String file) throws IOException {
        return new Pdf(file, Files.readAllBytes(Path.of(file)), Pdf.PASSWORD);
    }
}

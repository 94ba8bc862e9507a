package in.casmail.bench.speed;

import static in.casmail.bench.rig.Checks.check;

import in.casmail.parser.CasParser;
import in.casmail.parser.ParseOutcome;
import in.casmail.parser.StatementJson;
import in.casmail.parser.model.Statement;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;

/** A warm parse beside that of another build, whose jar is loaded into this process. */
final class EarlierBuildRows {
    private static final List<String> DEPOSITORIES = List.of("nsdl", "cdsl");

    private final Object parser;
    private final Method parse;
    private final Method statement;
    private final Method toBytes;

    private EarlierBuildRows(ClassLoader build) throws ReflectiveOperationException {
        parser = build.loadClass(CasParser.class.getName()).getConstructor().newInstance();
        parse = parser.getClass().getMethod("parse", byte[].class, List.class);
        statement = build.loadClass(ParseOutcome.Parsed.class.getName()).getMethod("statement");
        toBytes = build.loadClass(StatementJson.class.getName())
                .getMethod("toBytes", build.loadClass(Statement.class.getName()), Instant.class);
    }

    static List<Result> measure(Path jar, List<Pdf> pdfs, Effort effort) throws Exception {
        try (var build = new URLClassLoader(new URL[] {jar.toUri().toURL()}, ClassLoader.getPlatformClassLoader())) {
            var earlier = new EarlierBuildRows(build);
            Timing.medians(
                    pdfs.stream()
                            .flatMap(pdf -> earlier.contenders(pdf).stream())
                            .toList(),
                    effort.pick(60, 1));
            List<Result> results = new ArrayList<>();
            for (Pdf pdf : pdfs) {
                List<Double> millis = Timing.medians(earlier.contenders(pdf), effort.pick(31, 3));
                String what = "Warm parse beside an earlier build, " + pdf.name() + ", " + pdf.pages() + " pages";
                results.add(Result.timeRatio(
                        what,
                        millis.get(0),
                        "that build",
                        millis.get(1),
                        DEPOSITORIES.contains(pdf.name()) ? 0.67 : 1));
            }
            return results;
        }
    }

    private List<Timing.Work> contenders(Pdf pdf) {
        return List.of(pdf::parse, () -> parse(pdf));
    }

    private long parse(Pdf pdf) throws ReflectiveOperationException {
        Object outcome = parse.invoke(parser, pdf.bytes(), List.of(pdf.password()));
        check(statement.getDeclaringClass().isInstance(outcome), "The earlier build cannot read " + pdf.name());
        return ((byte[]) toBytes.invoke(null, statement.invoke(outcome), Instant.now())).length;
    }
}

package in.casmail.bench.rig;

import static in.casmail.bench.rig.Checks.check;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A command line and its environment. */
public final class Program {
    public static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();
    public static final String CLASS_PATH = System.getProperty("java.class.path");
    public static final boolean AS_ROOT = System.getProperty("user.name").equals("root");

    /** Inherited, these could point a run at somebody's real database or bucket. */
    private static final Pattern FOREIGN_SETTING = Pattern.compile("(CASMAIL_|AWS_|RCLONE_|PG).*");

    private final ProcessBuilder builder;

    public Program(Object... words) {
        builder = new ProcessBuilder(
                new ArrayList<>(Stream.of(words).map(String::valueOf).toList()));
        builder.environment().keySet().removeIf(FOREIGN_SETTING.asMatchPredicate());
        builder.redirectInput(new File("/dev/null")).redirectErrorStream(true);
    }

    public Program with(Map<String, String> variables) {
        builder.environment().putAll(variables);
        return this;
    }

    /** For a program that refuses to run as root. */
    public Program notAsRoot(String user) {
        if (AS_ROOT) {
            builder.command().addAll(0, List.of("runuser", "-u", user, "--"));
            builder.directory(new File("/"));
        }
        return this;
    }

    /** Runs to the end, which must be a success, and returns what was printed. */
    public String output() throws IOException, InterruptedException {
        Process process = builder.start();
        try (InputStream printed = process.getInputStream()) {
            String output = new String(printed.readAllBytes(), UTF_8);
            check(process.waitFor() == 0, builder.command().get(0) + " failed:\n" + output);
            return output;
        }
    }

    Process start(Path log) throws IOException {
        return builder.redirectOutput(ProcessBuilder.Redirect.appendTo(log.toFile()))
                .start();
    }
}

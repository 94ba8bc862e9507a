package in.casmail.bench.rig;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that both commands have. */
public final class LabOptions {
    @Option(
            names = "--scratch",
            paramLabel = "DIR",
            description = "Where the servers keep their data; choose a real disk. Default: the temporary folder.")
    private Path scratch = Path.of(System.getProperty("java.io.tmpdir"));

    @Option(names = "--jar", paramLabel = "FILE", description = "The casmail.jar to run. Default: built from here.")
    private @Nullable Path jar;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Shows this help.")
    boolean help;

    public static Path projectRoot() {
        return Path.of(System.getProperty("casmail.root", "."));
    }

    public Lab open() throws IOException, InterruptedException {
        if (jar == null) {
            System.err.println(new Program(projectRoot().resolve("casmail"), "--version")
                    .output()
                    .strip());
            jar = projectRoot().resolve("app/target/casmail.jar");
        }
        return new Lab(scratch, jar.toAbsolutePath());
    }

    /** What the figures of a run depend on. */
    public String machine() throws IOException {
        return "%d cores, %s on %s, Java %s, data on %s"
                .formatted(
                        Runtime.getRuntime().availableProcessors(),
                        System.getProperty("os.name"),
                        System.getProperty("os.arch"),
                        System.getProperty("java.version"),
                        Files.getFileStore(Files.createDirectories(scratch)).type());
    }
}

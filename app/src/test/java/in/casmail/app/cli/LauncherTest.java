package in.casmail.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs {@code ./casmail} with a script for its JVM, which prints its arguments: the real jar is built after the tests. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
    private static final String ARCHIVE = "-XX:SharedArchiveFile=";
    private static final String QUICK_COMPILER = "-XX:TieredStopAtLevel=1";
    private static final String JAVA = """
            #!/bin/sh
            echo "$@"
            if [ "$1" = -Xshare:dump ]; then
                echo dump >>"$JAVA_HOME/dumps"
                echo noise >&2
                [ ! -e "$JAVA_HOME/broken" ] && echo classes >"${3#*=}"
            fi
            """;

    @TempDir
    private Path folder;

    private Path root;
    private Path jar;

    @BeforeEach
    void layOutAProject() throws IOException {
        root = Files.createDirectories(folder.resolve("a project"));
        Files.createDirectories(root.resolve("app/src/main"));
        Files.createFile(root.resolve("pom.xml"));
        Files.createFile(root.resolve("app/pom.xml"));
        Files.copy(Path.of("../casmail"), root.resolve("casmail"));
        Path java =
                Files.writeString(Files.createDirectories(folder.resolve("bin")).resolve("java"), JAVA);
        Files.setPosixFilePermissions(java, PosixFilePermissions.fromString("rwx------"));
        Files.createFile(folder.resolve("dumps"));
        jar = Files.createDirectories(root.resolve("app/target")).resolve("casmail.jar");
        build(1 << 20, 100);
    }

    @Test
    void launchesAtOnceMakeOneArchiveWhichLaterOnesUse() throws Exception {
        for (Process launch : List.of(start("parse"), start("parse"), start("--help"))) {
            assertThat(printedBy(launch)).hasLineCount(1);
        }

        assertThat(printedBy(start("parse", "a b.pdf")))
                .contains(ARCHIVE, QUICK_COMPILER)
                .endsWith("parse a b.pdf\n");
        assertThat(dumps()).isEqualTo(1);
    }

    @Test
    void aNewJarGetsANewArchiveAndTheOldOneGoes() throws Exception {
        String first = printedBy(start("parse"));
        build(1 << 20, 200);

        assertThat(printedBy(start("parse"))).contains(ARCHIVE).isNotEqualTo(first);
        try (Stream<Path> archives = Files.list(jar.resolveSibling("class-data"))) {
            assertThat(archives).hasSize(1);
        }
    }

    @Test
    void theServerKeepsTheFullCompilerAndWaitsForNoArchive() throws Exception {
        assertThat(printedBy(start("serve"))).doesNotContain(QUICK_COMPILER, ARCHIVE);
        assertThat(dumps()).isZero();
    }

    @Test
    void muchToReadGetsTheFullCompilerToo() throws Exception {
        Path statements = Files.createDirectory(folder.resolve("statements"));
        byte[] large = new byte[3 << 20];
        new Random(1).nextBytes(large);
        Files.write(statements.resolve("large.pdf"), large);

        assertThat(printedBy(start("parse", statements.toString())))
                .contains(ARCHIVE)
                .doesNotContain(QUICK_COMPILER);
        assertThat(printedBy(start("parse", "../casmail", "-p", statements.toString())))
                .contains(QUICK_COMPILER);
    }

    @Test
    void anArchiveThatFailsIsNeitherMentionedNorTriedAgain() throws Exception {
        Files.createFile(folder.resolve("broken"));

        assertThat(List.of(printedBy(start("parse")), printedBy(start("parse"))))
                .allSatisfy(printed -> assertThat(printed).hasLineCount(1).doesNotContain(ARCHIVE));
        assertThat(dumps()).isEqualTo(1);
    }

    @Test
    void whereNoArchiveCanBeWrittenTheCommandRunsWithoutAWord() throws Exception {
        Files.createFile(jar.resolveSibling("class-data"));

        assertThat(printedBy(start("parse"))).hasLineCount(1).doesNotContain(ARCHIVE);
    }

    @Test
    void aJarThatHoldsNoClassesIsNotArchived() throws Exception {
        build(4096, 100);

        assertThat(printedBy(start("parse"))).doesNotContain(ARCHIVE);
        assertThat(dumps()).isZero();
    }

    private void build(int bytes, int secondsFromNow) throws IOException {
        Files.write(jar, new byte[bytes]);
        Files.setLastModifiedTime(jar, FileTime.from(Instant.now().plusSeconds(secondsFromNow)));
    }

    private int dumps() throws IOException {
        return Files.readAllLines(folder.resolve("dumps")).size();
    }

    private Process start(String... arguments) throws IOException {
        List<String> command =
                new ArrayList<>(List.of("sh", root.resolve("casmail").toString()));
        command.addAll(List.of(arguments));
        var builder = new ProcessBuilder(command).redirectErrorStream(true);
        builder.environment().put("JAVA_HOME", folder.toString());
        return builder.start();
    }

    private static String printedBy(Process launch) throws IOException, InterruptedException {
        String printed = new String(launch.getInputStream().readAllBytes(), UTF_8);
        assertThat(launch.waitFor()).as(printed).isZero();
        return printed;
    }
}

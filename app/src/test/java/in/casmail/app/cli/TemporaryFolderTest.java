package in.casmail.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TemporaryFolderTest {
    /** In a process of its own, as a JVM loads the library once. Only root could mount a folder noexec. */
    @Test
    void aFolderThatCannotHoldSqlitesLibraryIsBlamedInsteadOfTheDataFolder(@TempDir Path folder) throws Exception {
        Path absent = folder.resolve("absent");
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-Dorg.sqlite.tmpdir=" + absent,
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "keys",
                        "create",
                        "--data-dir=" + folder.resolve("data"))
                .redirectErrorStream(true)
                .start();

        String output = new String(process.getInputStream().readAllBytes(), UTF_8);

        assertThat(process.waitFor()).as("as for any bad setting").isEqualTo(2);
        assertThat(output)
                .contains("the temporary folder " + absent + " does not exist. Name another with")
                .doesNotContain("CASMAIL_DATA_DIR");
    }
}

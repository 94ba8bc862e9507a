package in.casmail.app.cli.redact;

import static org.assertj.core.api.Assertions.assertThat;

import in.casmail.client.terminal.Terminal;
import in.casmail.fixtures.SampleStatement;
import in.casmail.fixtures.SampleStatements;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

class RedactCommandTest {
    private static final String PASSWORD = "Secret@1";
    private static final SampleStatement SAMPLE = SampleStatements.draw("cams", 1, PASSWORD);
    private static final String FIRST_NAME = SAMPLE.investorName().split(" ", -1)[0];

    private record Keyboard(String answer) implements Terminal {
        @Override
        public boolean showsErrors() {
            return false;
        }

        @Override
        public String askSecret(String prompt) {
            return answer;
        }
    }

    @TempDir
    private Path folder;

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();
    private String typed = "";
    private String original;
    private String copy;

    @BeforeEach
    void saveTheSample() throws IOException {
        original = Files.write(folder.resolve("original.pdf"), SAMPLE.pdf()).toString();
        copy = folder.resolve("copy.pdf").toString();
    }

    @Test
    void itSaysWhatWasMaskedWhatStaysAndThatTheCopyParsesAlike() {
        String house = SAMPLE.portfolio().folios().get(0).amc().split(" ", -1)[0];

        assertThat(run(original, "-p", PASSWORD, "-o", copy)).isZero();
        assertThat(said())
                .contains(house.toLowerCase(Locale.ROOT), "figures are NOT masked", "parses as the original does")
                .endsWith("Read the copy before you send it.")
                .doesNotContainIgnoringCase(FIRST_NAME)
                .doesNotContain("Rename it");
        assertThat(Path.of(copy)).isNotEmptyFile();
    }

    @Test
    void itSaysWhenTheCopyShowsOtherProblems() {
        assertThat(run(original, "-p", PASSWORD, "-o", copy, "--hide", "Closing"))
                .isZero();
        assertThat(said()).contains("does NOT show the same problems");
    }

    @Test
    void itReadsStandardInputAsksForThePasswordAndWarnsOfANameInTheCopysOwn() {
        typed = PASSWORD;

        assertThat(run(
                        "-",
                        "--figures",
                        "-o",
                        folder.resolve(FIRST_NAME + "_cas.pdf").toString()))
                .isZero();
        assertThat(said()).contains("only the layout", "Rename it");
    }

    @Test
    void eachFailureHasItsExitCodeAndLeavesNoCopy() throws IOException {
        String text = Files.writeString(folder.resolve("notes.pdf"), "no PDF").toString();

        assertThat(run(original, "-p", "wrong", "-o", copy)).isEqualTo(4);
        assertThat(run(text, "-o", copy)).isEqualTo(5);
        assertThat(run("missing.pdf", "-o", copy)).isEqualTo(5);
        assertThat(run(
                        original,
                        "-p",
                        PASSWORD,
                        "-o",
                        folder.resolve("absent/copy.pdf").toString()))
                .isEqualTo(1);
        assertThat(run(original, "-p", PASSWORD, "-o", original)).isEqualTo(2);
        assertThat(run(original, "-p", PASSWORD, "-o", folder.toString())).isEqualTo(2);
        assertThat(err.toString())
                .contains("Wrong password", "not a PDF", "No such file.", "No such folder.", "names the original");
        assertThat(Path.of(copy)).doesNotExist();
        assertThat(Path.of(original)).hasBinaryContent(SAMPLE.pdf());
    }

    private String said() {
        return out.toString().replaceAll("\\s+", " ").strip();
    }

    private int run(String... arguments) {
        return new CommandLine(new RedactCommand(Map.of(), new Keyboard(typed), new ByteArrayInputStream(SAMPLE.pdf())))
                .setOut(new PrintWriter(out, true))
                .setErr(new PrintWriter(err, true))
                .execute(arguments);
    }
}

package in.casmail.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StartUpTest {

    @Test
    void theQuickHelpIsThatOfTheWholeCommandLine() {
        // With a second argument, every command is built in full.
        assertThat(printedBy("--help")).contains("redact", "inbound-email").isEqualTo(printedBy("--help", "--version"));
    }

    @Test
    void everyCommandOfTheRehearsalSucceedsAndLeavesNoFile(@TempDir Path folder) throws IOException {
        assertThat(Rehearsal.run(folder)).isNotEmpty().containsOnly(0);
        assertThat(folder).isEmptyDirectory();
    }

    private static String printedBy(String... arguments) {
        var text = new StringWriter();
        assertThat(Main.run(arguments, Map.of(), new PrintWriter(text), new PrintWriter(text)))
                .isZero();
        return text.toString();
    }
}

package in.casmail.app.cli;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import in.casmail.app.settings.Environment;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

/** Holds the manual's table of settings against the flags of {@code serve}. */
class SettingsPageTest {
    private static final Pattern CODE = Pattern.compile("`([^`]+)`");

    @Test
    void theTableHasEachSettingOnceWithItsDefault() throws IOException {
        Map<String, String> inCode = new TreeMap<>();
        for (OptionSpec option :
                new CommandLine(new ServeCommand()).getCommandSpec().options()) {
            inCode.put(
                    Environment.variableOf(option),
                    requireNonNullElse(option.defaultValue(), "").toLowerCase(Locale.ROOT));
        }

        Map<String, String> onPage = new TreeMap<>();
        for (String row : Files.readAllLines(Path.of("../docs/settings.md"))) {
            if (row.startsWith("| `CASMAIL_")) {
                String[] cells = row.split("\\|", -1);
                List<String> variables = codeIn(cells[1]);
                // A default in words stands for one that the code works out, or for none.
                List<String> defaults = cells[2].matches("(,? `[^`]+`)+ ") ? codeIn(cells[2]) : List.of();
                for (int place = 0; place < variables.size(); place++) {
                    String value = defaults.isEmpty() ? "" : defaults.get(place).toLowerCase(Locale.ROOT);
                    assertThat(onPage.put(variables.get(place), value))
                            .as("a second row: %s", row)
                            .isNull();
                }
                assertThat(cells[3]).as("the meaning in %s", row).isNotBlank();
            }
        }

        assertThat(inCode).isNotEmpty();
        assertThat(notIn(onPage, inCode))
                .as("in the code, but not so on the page")
                .isEmpty();
        assertThat(notIn(inCode, onPage))
                .as("on the page, but not so in the code")
                .isEmpty();
    }

    private static List<Map.Entry<String, String>> notIn(Map<String, String> others, Map<String, String> settings) {
        return settings.entrySet().stream()
                .filter(setting -> !others.entrySet().contains(setting))
                .toList();
    }

    private static List<String> codeIn(String cell) {
        return CODE.matcher(cell).results().map(match -> match.group(1)).toList();
    }
}

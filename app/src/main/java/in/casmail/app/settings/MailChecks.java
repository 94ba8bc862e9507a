package in.casmail.app.settings;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;

/** What the mail settings check alike. A failed check throws {@link SettingsException}. */
final class MailChecks {
    static final int HIGHEST_PORT = 65_535;

    private MailChecks() {}

    static void require(boolean condition, String problem) {
        if (!condition) {
            throw new SettingsException(problem);
        }
    }

    static int within(int least, int most, String variable, int value) {
        require(
                value >= least && value <= most,
                variable + " must be from " + least + " to " + most + ", not " + value);
        return value;
    }

    static int positive(String variable, int value) {
        require(value > 0, variable + " must be at least 1, not " + value);
        return value;
    }

    static Duration positive(String variable, Duration value) {
        require(value.toMillis() > 0, variable + " must be longer than 0");
        return value;
    }

    static List<String> listed(String commaSeparated) {
        return Arrays.stream(commaSeparated.split(",", -1))
                .map(String::strip)
                .filter(entry -> !entry.isEmpty())
                .toList();
    }
}

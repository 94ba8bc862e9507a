package in.casmail.app.settings;

import in.casmail.webhook.outbound.IpRange;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;

/** What settings check alike. A failed check throws {@link SettingsException}. */
final class Checks {
    static final int HIGHEST_PORT = 65_535;

    private Checks() {}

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

    static int atLeast(int least, String variable, int value) {
        require(value >= least, variable + " must be at least " + least + ", not " + value);
        return value;
    }

    static int positive(String variable, int value) {
        return atLeast(1, variable, value);
    }

    static List<IpRange> ranges(String variable, String commaSeparated) {
        try {
            return listed(commaSeparated).stream().map(IpRange::parse).toList();
        } catch (IllegalArgumentException e) {
            throw new SettingsException(variable + ": " + e.getMessage());
        }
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

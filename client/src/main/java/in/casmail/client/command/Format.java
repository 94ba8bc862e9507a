package in.casmail.client.command;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** How answers are printed. */
enum Format {
    AUTO,
    JSON,
    JSONL,
    RAW,
    YAML,
    PRETTY;

    static List<String> names() {
        return Stream.of(values())
                .map(format -> format.name().toLowerCase(Locale.ROOT))
                .toList();
    }

    /** Never {@link #AUTO}. */
    Format chosenFor(boolean terminal, boolean list) {
        if (this != AUTO) {
            return this;
        }
        if (terminal) {
            return PRETTY;
        }
        return list ? JSONL : JSON;
    }
}

package in.casmail.bench.speed;

import java.time.Duration;

/** How much is measured. A quick run only shows that each row works. */
enum Effort {
    FULL,
    QUICK;

    int pick(int full, int quick) {
        return this == FULL ? full : quick;
    }

    Duration seconds(int full, int quick) {
        return Duration.ofSeconds(pick(full, quick));
    }
}

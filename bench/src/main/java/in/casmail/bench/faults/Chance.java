package in.casmail.bench.faults;

import java.util.List;
import java.util.concurrent.ThreadLocalRandom;

/** Random choices. They have no seed, since no run could be repeated anyway: timing decides what a fault hits. */
final class Chance {
    private Chance() {}

    static <T> T oneOf(List<T> choices) {
        return choices.get(below(choices.size()));
    }

    static int below(int bound) {
        return ThreadLocalRandom.current().nextInt(bound);
    }

    static void pauseMillis(int least, int most) throws InterruptedException {
        Thread.sleep(least + below(most - least));
    }
}

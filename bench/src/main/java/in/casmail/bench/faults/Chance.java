package in.casmail.bench.faults;

import java.util.List;
import java.util.SplittableRandom;

/** Random choices from a seed. It repeats each actor's choices, but timing still decides what a fault hits. */
final class Chance {
    private final SplittableRandom random;

    Chance(long seed) {
        random = new SplittableRandom(seed);
    }

    /** For another thread, whose choices then do not depend on when this one makes its own. */
    synchronized Chance split() {
        return new Chance(random.nextLong());
    }

    <T> T oneOf(List<T> choices) {
        return choices.get(below(choices.size()));
    }

    synchronized int below(int bound) {
        return random.nextInt(bound);
    }

    void pauseMillis(int least, int most) throws InterruptedException {
        Thread.sleep(least + below(most - least));
    }
}

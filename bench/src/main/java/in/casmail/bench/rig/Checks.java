package in.casmail.bench.rig;

import java.time.Duration;
import java.util.concurrent.Callable;

/** Ends a run whose results are wrong, or that waits in vain. */
public final class Checks {
    private static final Duration BETWEEN_LOOKS = Duration.ofMillis(50);

    private Checks() {}

    public static void check(boolean holds, String otherwise) {
        if (!holds) {
            throw new IllegalStateException(otherwise);
        }
    }

    public static void await(String what, Duration patience, Callable<Boolean> condition) throws Exception {
        check(comesTrue(patience, condition), "Waited " + patience.toSeconds() + " s for " + what);
    }

    public static boolean comesTrue(Duration patience, Callable<Boolean> condition) throws Exception {
        long deadline = System.nanoTime() + patience.toNanos();
        while (!condition.call()) {
            if (System.nanoTime() > deadline) {
                return false;
            }
            Thread.sleep(BETWEEN_LOOKS.toMillis());
        }
        return true;
    }
}

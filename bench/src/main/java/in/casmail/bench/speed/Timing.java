package in.casmail.bench.speed;

import static in.casmail.bench.rig.Checks.check;

import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;

/** Times pieces of work side by side. */
final class Timing {
    /** Returns the size of what it made, which is checked so that the JIT cannot drop the work. */
    interface Work {
        long run() throws Exception;
    }

    private Timing() {}

    /** Gives each piece an equal share of the time, and at least one run. */
    static void warmUp(List<Work> pieces, Duration time) throws Exception {
        for (Work work : pieces) {
            long deadline = System.nanoTime() + time.toNanos() / pieces.size();
            do {
                millis(work);
            } while (System.nanoTime() < deadline);
        }
    }

    /** Each piece's median in milliseconds. They take turns, and turns at going first, so drift hits all alike. */
    static List<Double> medians(List<Work> pieces, int rounds) throws Exception {
        List<Samples> times = Stream.generate(Samples::new).limit(pieces.size()).toList();
        for (int round = 0; round < rounds; round++) {
            for (int turn = 0; turn < pieces.size(); turn++) {
                int piece = (round + turn) % pieces.size();
                times.get(piece).add(millis(pieces.get(piece)));
            }
        }
        return times.stream().map(Samples::median).toList();
    }

    static double millis(long nanos) {
        return nanos / 1e6;
    }

    private static double millis(Work work) throws Exception {
        long start = System.nanoTime();
        long made = work.run();
        long nanos = System.nanoTime() - start;
        check(made > 0, "The work that was timed made nothing");
        return millis(nanos);
    }
}

package in.casmail.bench.faults;

import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;

/** Counts things by name, from any thread. */
final class Tally {
    private final Map<String, Integer> counts = new ConcurrentSkipListMap<>();

    void add(String what) {
        counts.merge(what, 1, Integer::sum);
    }

    int of(String what) {
        return counts.getOrDefault(what, 0);
    }

    Map<String, Integer> counts() {
        return counts;
    }
}

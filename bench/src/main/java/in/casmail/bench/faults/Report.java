package in.casmail.bench.faults;

import java.io.PrintStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A scenario's figures, and the promises that it saw broken. Thread-safe. */
final class Report {
    private static final int PROBLEMS_SHOWN = 20;

    private final Map<String, Object> figures = new LinkedHashMap<>();
    private final Tally tally = new Tally();
    private final List<String> problems = new ArrayList<>();

    synchronized void figure(String what, Object value) {
        figures.put(what, value);
    }

    Tally tally() {
        return tally;
    }

    synchronized void expect(boolean holds, String otherwise) {
        if (!holds) {
            problems.add(otherwise);
        }
    }

    void expectWithin(Duration promised, String what, Duration taken) {
        figure("Seconds " + what, taken.plusMillis(999).toSeconds());
        expect(taken.compareTo(promised) <= 0, "More than " + promised.toSeconds() + " s " + what);
    }

    synchronized List<String> problems() {
        return List.copyOf(problems);
    }

    synchronized void print(String scenario, PrintStream out) {
        out.printf(
                "## %s: %s%n%n", scenario, problems.isEmpty() ? "passed" : "FAILED, " + problems.size() + " problems");
        problems.stream().limit(PROBLEMS_SHOWN).forEach(problem -> out.println("- " + problem));
        out.println("| What | |\n| --- | --- |");
        Map<String, Object> all = new LinkedHashMap<>(figures);
        all.putAll(tally.counts());
        all.forEach((what, value) -> out.println("| " + what + " | " + value + " |"));
        out.println();
    }
}

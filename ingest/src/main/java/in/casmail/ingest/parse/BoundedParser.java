package in.casmail.ingest.parse;

import in.casmail.parser.ParseOutcome;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/** The parser behind one limit on the parses that run at once, for mail and HTTP together, which bounds the heap. */
public final class BoundedParser {
    /** What a parse holds grows with its file, to about 100 MiB for 5,000 pages; so a large file takes several turns. */
    private static final long BYTES_FOR_A_TURN = 4L << 20;

    /** Of one core. */
    private static final double LEAST_FAIR_SHARE = 0.25;

    private final Parser parser;
    private final int atOnce;
    private final Semaphore turns;
    private final MeterRegistry meters;

    /** Parses one file; see {@link CasParser}. */
    public interface Parser {
        ParseOutcome parse(Path pdf, List<String> passwords) throws IOException;
    }

    /** Work that costs as much memory as a parse. */
    public interface Work<T> {
        T run() throws IOException;
    }

    /** {@code starved} when it ran out of time while it had hardly any of the processor, which is not the file's fault. */
    record Attempt(ParseOutcome outcome, boolean starved) {}

    public BoundedParser(Parser parser, int atOnce, MeterRegistry meters) {
        this.parser = parser;
        this.atOnce = atOnce;
        this.turns = new Semaphore(atOnce, true);
        this.meters = meters;
        // Shown from zero, or an alert on an increase would miss the first.
        List.of("ok", "mismatch", "password_required", "failed").forEach(this::timer);
    }

    public int atOnce() {
        return atOnce;
    }

    /** Empty when no turn came in time. */
    public Optional<ParseOutcome> tryParse(Path pdf, List<String> passwords, Duration patience)
            throws IOException, InterruptedException {
        return tryInTurn(pdf, patience, () -> timedParse(pdf, passwords));
    }

    /** Runs other work on this PDF within the same limit. Empty when no turn came in time. */
    public <T> Optional<T> tryInTurn(Path pdf, Duration patience, Work<T> work)
            throws IOException, InterruptedException {
        int taken = turnsFor(pdf);
        if (!turns.tryAcquire(taken, patience.toMillis(), TimeUnit.MILLISECONDS)) {
            return Optional.empty();
        }
        return Optional.of(runAndRelease(work, taken));
    }

    /** With {@code alone}, no other parse runs meanwhile. */
    Attempt parse(Path pdf, List<String> passwords, boolean alone) throws IOException, InterruptedException {
        int taken = alone ? atOnce : turnsFor(pdf);
        turns.acquire(taken);
        return runAndRelease(() -> attempt(pdf, passwords), taken);
    }

    private Attempt attempt(Path pdf, List<String> passwords) throws IOException {
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        long start = System.nanoTime();
        long cpuAtStart = threads.getCurrentThreadCpuTime();
        ParseOutcome outcome = timedParse(pdf, passwords);
        long cpu = threads.getCurrentThreadCpuTime() - cpuAtStart;
        boolean timedOut = outcome instanceof ParseOutcome.Unreadable unreadable
                && unreadable.cause() == ParseOutcome.Cause.TIMED_OUT;
        return new Attempt(outcome, timedOut && cpu < LEAST_FAIR_SHARE * (double) (System.nanoTime() - start));
    }

    private int turnsFor(Path pdf) throws IOException {
        return (int) Math.min(atOnce, 1 + Files.size(pdf) / BYTES_FOR_A_TURN);
    }

    private <T> T runAndRelease(Work<T> work, int taken) throws IOException {
        try {
            return work.run();
        } finally {
            turns.release(taken);
        }
    }

    private ParseOutcome timedParse(Path pdf, List<String> passwords) throws IOException {
        long start = System.nanoTime();
        ParseOutcome outcome = parser.parse(pdf, passwords);
        timer(label(outcome)).record(Duration.ofNanos(System.nanoTime() - start));
        return outcome;
    }

    private Timer timer(String outcome) {
        return meters.timer("casmail.parse", "outcome", outcome);
    }

    private static String label(ParseOutcome outcome) {
        if (outcome instanceof ParseOutcome.Parsed parsed) {
            return parsed.statement().reconciliation().isOk() ? "ok" : "mismatch";
        }
        return outcome instanceof ParseOutcome.Locked ? "password_required" : "failed";
    }
}

package in.casmail.parser.internal.pdf;

import in.casmail.parser.ParseLimits;
import in.casmail.parser.ParseOutcome;
import in.casmail.parser.internal.Refusal;
import java.time.Duration;

/**
 * What one parse has left to spend. Besides the caller's limits it caps whatever stays in memory,
 * far above any statement, so that no file can exhaust a heap shared with other work.
 */
public final class Budget {
    private static final int MAX_OBJECTS = 600_000;
    private static final int MAX_LINES = 400_000;
    private static final int MAX_CHARACTERS = 24_000_000;
    private static final int STEPS_BETWEEN_CLOCK_READS = 1024;

    private final ParseLimits limits;
    private final long startNanos = System.nanoTime();
    private long inflatedBytes;
    private long objects;
    private long lines;
    private long characters;
    private int steps;

    public Budget(ParseLimits limits) {
        this.limits = limits;
    }

    void checkPages(int pages) {
        if (pages > limits.maxPages()) {
            throw Refusal.tooLarge(limits.maxPages(), "pages");
        }
    }

    void spendInflated(int bytes) {
        inflatedBytes += bytes;
        if (inflatedBytes > limits.maxInflatedBytes()) {
            throw Refusal.tooLarge(limits.maxInflatedBytes(), "bytes of inflated content");
        }
        checkTime();
    }

    void spendObjects(long count) {
        objects += count;
        if (objects > MAX_OBJECTS) {
            throw Refusal.tooLarge(MAX_OBJECTS, "PDF objects");
        }
        step();
    }

    void spendText(int lineCount, int characterCount) {
        lines += lineCount;
        characters += characterCount;
        if (lines > MAX_LINES) {
            throw Refusal.tooLarge(MAX_LINES, "lines of text");
        }
        if (characters > MAX_CHARACTERS) {
            throw Refusal.tooLarge(MAX_CHARACTERS, "characters of text");
        }
    }

    /** Cheap enough for an inner loop. */
    void step() {
        if (++steps % STEPS_BETWEEN_CLOCK_READS == 0) {
            checkTime();
        }
    }

    public void checkTime() {
        if (Thread.currentThread().isInterrupted()) {
            throw new Refusal(ParseOutcome.Cause.TIMED_OUT, "Reading this PDF was stopped before it ended. Try again.");
        }
        Duration limit = limits.maxTime();
        if (Duration.ofNanos(System.nanoTime() - startNanos).compareTo(limit) > 0) {
            String shown = limit.toMillisPart() == 0 ? limit.toSeconds() + " s" : limit.toMillis() + " ms";
            throw new Refusal(
                    ParseOutcome.Cause.TIMED_OUT,
                    "Reading this PDF took longer than the limit of " + shown
                            + ". Send a statement for a shorter period.");
        }
    }
}

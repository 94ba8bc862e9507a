package in.casmail.bench.speed;

import static in.casmail.bench.rig.Checks.check;

import in.casmail.bench.rig.Api;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.atomic.AtomicInteger;

/** Keeps long polls open, each on an address of its own that gets no mail, and renews them as they run out. */
final class LongPolls implements AutoCloseable {
    private static final int LONGEST_WAIT_SECONDS = 30;
    private static final Duration CLOCK_SLACK = Duration.ofMillis(100);

    private final Api api;
    private final String cursor = Instant.now().toString();
    private final AtomicInteger broken = new AtomicInteger();
    private volatile boolean closed;

    LongPolls(Api api, int count) throws InterruptedException {
        this.api = api;
        for (int number = 0; number < count; number++) {
            // First waits of every length, so that renewals come evenly.
            open(BulkFiles.addressId(number), 1 + number % LONGEST_WAIT_SECONDS);
            Thread.sleep(1);
        }
    }

    void checkAllStayedOpen() {
        check(broken.get() == 0, broken.get() + " long polls failed or were answered early");
    }

    private void open(String addressId, int waitSeconds) {
        long due = System.nanoTime()
                + Duration.ofSeconds(waitSeconds).minus(CLOCK_SLACK).toNanos();
        var unused = api.longPoll(addressId, cursor, waitSeconds).whenComplete((answer, failure) -> {
            if (failure != null || answer.statusCode() != 200 || System.nanoTime() < due) {
                broken.incrementAndGet();
            } else if (!closed) {
                open(addressId, LONGEST_WAIT_SECONDS);
            }
        });
    }

    @Override
    public void close() {
        closed = true;
    }
}

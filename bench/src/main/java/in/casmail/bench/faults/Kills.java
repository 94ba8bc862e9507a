package in.casmail.bench.faults;

import static in.casmail.bench.rig.Checks.await;
import static in.casmail.bench.rig.Checks.check;

import in.casmail.bench.rig.Node;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.Callable;

/** Kills nodes at work, and brings them back as a supervisor does. */
final class Kills {
    private static final String COUNTED = "SIGKILLs of a node with mail in hand";
    private static final Duration PATIENCE = Duration.ofMinutes(10);
    private static final int ONE_IN_KILLED_STARTING = 10;

    private final Tally tally;

    Kills(Tally tally) {
        this.tally = tally;
    }

    int count() {
        return tally.of(COUNTED);
    }

    /** Kills it between a mail's DATA and its answer. */
    void strikeAtFullWork(Node node, SmtpPost post, Traffic traffic, Chance chance) throws Exception {
        // Once its own mails come out, the node is also parsing, publishing and sending webhooks.
        int published = 1 + chance.below(4);
        post.forgetTakenBy(node);
        await("a node's mails to be published", PATIENCE, () -> {
            check(node.process().isAlive(), "A node that was serving ended by itself");
            return post.takenBy(node).stream()
                            .filter(traffic.pollers()::haveSeen)
                            .count()
                    >= published;
        });
        strike(node, () -> post.hasMailInHand(node), chance);
    }

    /**
     * Waits until the node is busy, and kills it if it still is after a random moment. Returns with the node serving
     * again, since others may be waiting for mail to be taken.
     */
    void strike(Node node, Callable<Boolean> isBusy, Chance chance) throws Exception {
        Instant deadline = Instant.now().plus(PATIENCE);
        do {
            while (!isBusy.call()) {
                check(node.process().isAlive(), "A node that was serving ended by itself");
                check(Instant.now().isBefore(deadline), "A node had no work for " + PATIENCE.toMinutes() + " minutes");
                Thread.sleep(2);
            }
            chance.pauseMillis(0, 100);
        } while (!isBusy.call());
        node.process().kill();
        tally.add(COUNTED);
        System.err.println("Kill " + count());
        if (chance.below(ONE_IN_KILLED_STARTING) == 0) {
            node.process().start();
            chance.pauseMillis(300, 2_500);
            node.process().kill();
            tally.add("SIGKILLs soon after a start");
        }
        revive(node);
    }

    /** A node that starts while the database is away says so and exits. */
    private static void revive(Node node) throws Exception {
        Instant deadline = Instant.now().plus(PATIENCE);
        do {
            check(Instant.now().isBefore(deadline), "A node did not come back");
            if (!node.process().isAlive()) {
                node.process().start();
            }
            Thread.sleep(250);
        } while (!node.api().isReady());
    }
}

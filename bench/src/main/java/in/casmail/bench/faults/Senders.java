package in.casmail.bench.faults;

import static in.casmail.bench.rig.Checks.await;
import static in.casmail.bench.rig.Checks.check;

import in.casmail.bench.rig.Address;
import in.casmail.bench.rig.Crew;
import in.casmail.bench.rig.Mails;
import in.casmail.bench.rig.Node;
import in.casmail.fixtures.SampleStatement;
import in.casmail.fixtures.SampleStatements;
import java.io.IOException;
import java.net.ConnectException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/** Steady mail from senders that behave as mail servers do: they repeat a mail, at any node, until it gets its 250. */
final class Senders implements AutoCloseable {
    static final String PASSWORD = "ABCDE1234F";
    static final String DEFERRED = "SMTP attempts answered 451";

    private static final List<String> ISSUERS = List.of("cams", "kfintech", "nsdl", "cdsl");
    private static final int STATEMENTS = 8;
    private static final int SENDERS = 8;
    private static final int MOST_MAILS_EACH = 5_000;
    private static final Duration GIVE_UP_AFTER = Duration.ofMinutes(10);

    private final List<Node> nodes;
    private final List<Address> addresses;
    private final Tally tally;
    private final List<Source> sources =
            IntStream.range(0, STATEMENTS).mapToObj(Source::draw).toList();
    private final Map<String, Sent> accepted = new ConcurrentHashMap<>();
    private final Crew crew = new Crew();
    private volatile boolean stopping;

    /** A mail, and what must come of it. */
    record Sent(Mails.Mail mail, Address to, SampleStatement statement) {}

    private record Source(SampleStatement statement, Mails mails) {
        static Source draw(int seed) {
            String issuer = ISSUERS.get(seed % ISSUERS.size());
            SampleStatement statement = SampleStatements.draw(issuer, seed, PASSWORD);
            return new Source(statement, new Mails(issuer, statement.pdf()));
        }
    }

    Senders(List<Node> nodes, List<Address> addresses, Tally tally) {
        this.nodes = nodes;
        this.addresses = addresses;
        this.tally = tally;
    }

    void start() {
        for (int started = 0; started < SENDERS; started++) {
            crew.start(this::sendUntilStopped);
        }
    }

    /** Begins no more mails, and waits until those under way are accepted. */
    void stop() throws InterruptedException {
        stopping = true;
        crew.join();
    }

    /** The mails that were answered 250 so far. */
    List<Sent> accepted() {
        return List.copyOf(accepted.values());
    }

    void awaitMore(int mails) throws Exception {
        int goal = accepted.size() + mails;
        await(mails + " more mails to be accepted", Duration.ofMinutes(3), () -> accepted.size() >= goal);
    }

    private void sendUntilStopped() throws InterruptedException {
        for (int sent = 0; sent < MOST_MAILS_EACH && !stopping; sent++) {
            Source source = Chance.oneOf(sources);
            deliver(new Sent(source.mails().next(), Chance.oneOf(addresses), source.statement()));
            Chance.pauseMillis(0, 1_500);
        }
    }

    void deliver(Sent sent) throws InterruptedException {
        Instant deadline = Instant.now().plus(GIVE_UP_AFTER);
        while (!attempt(sent)) {
            check(Instant.now().isBefore(deadline), sent.mail().name() + " was never accepted");
            Chance.pauseMillis(200, 800);
        }
        accepted.put(sent.mail().name(), sent);
    }

    private boolean attempt(Sent sent) {
        try {
            int code = sent.mail().send(Chance.oneOf(nodes).smtp(), sent.to());
            check(code < 500, sent.mail().name() + " was bounced with " + code);
            if (code != 250) {
                tally.add("SMTP attempts answered " + code);
            }
            return code == 250;
        } catch (ConnectException nodeIsDown) {
            tally.add("SMTP attempts that found no listener");
            return false;
        } catch (IOException cutOff) {
            tally.add("SMTP attempts cut off");
            return false;
        }
    }

    @Override
    public void close() {
        crew.close();
    }
}

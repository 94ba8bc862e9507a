package in.casmail.bench.faults;

import static in.casmail.bench.rig.Checks.await;
import static in.casmail.bench.rig.Checks.check;

import in.casmail.bench.rig.Address;
import in.casmail.bench.rig.Crew;
import in.casmail.bench.rig.Mails;
import in.casmail.fixtures.SampleStatement;
import in.casmail.fixtures.SampleStatements;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/** Steady mail from senders that behave as mail servers do: they repeat a mail until it is taken. */
final class Senders implements AutoCloseable {
    static final String PASSWORD = "ABCDE1234F";

    private static final List<String> ISSUERS = List.of("cams", "kfintech", "nsdl", "cdsl");
    private static final int STATEMENTS = 8;
    private static final Duration GIVE_UP_AFTER = Duration.ofMinutes(10);

    private final Post post;
    private final List<Address> addresses;
    private final Chance chance;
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

    Senders(Post post, List<Address> addresses, Chance chance) {
        this.post = post;
        this.addresses = addresses;
        this.chance = chance;
    }

    /** Each sends a mail about every 0.75 s. */
    void start(int count) {
        for (int started = 0; started < count; started++) {
            Chance own = chance.split();
            crew.start(() -> sendUntilStopped(own));
        }
    }

    /** Begins no more mails, and waits until those under way are accepted. */
    void stop() throws InterruptedException {
        stopping = true;
        crew.join();
    }

    /** The mails that were taken so far. */
    List<Sent> accepted() {
        return List.copyOf(accepted.values());
    }

    void awaitMore(int mails) throws Exception {
        int goal = accepted.size() + mails;
        await(mails + " more mails to be accepted", Duration.ofMinutes(3), () -> accepted.size() >= goal);
    }

    /** Returns once a new mail has been taken that way. */
    void send(Address to, Post way, Chance own) throws Exception {
        Source source = own.oneOf(sources);
        deliver(new Sent(source.mails().next(), to, source.statement()), way, own);
    }

    void send(Chance own) throws Exception {
        send(own.oneOf(addresses), post, own);
    }

    void sendAgain(Sent sent) throws Exception {
        deliver(sent, post, chance);
    }

    private void sendUntilStopped(Chance own) throws Exception {
        while (!stopping) {
            send(own);
            own.pauseMillis(0, 1_500);
        }
    }

    private void deliver(Sent sent, Post way, Chance own) throws Exception {
        Instant deadline = Instant.now().plus(GIVE_UP_AFTER);
        while (!way.offer(sent, own)) {
            check(Instant.now().isBefore(deadline), sent.mail().name() + " was never accepted");
            own.pauseMillis(200, 800);
        }
        accepted.put(sent.mail().name(), sent);
    }

    @Override
    public void close() {
        crew.close();
    }
}

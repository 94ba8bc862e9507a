package in.casmail.bench.speed;

import static in.casmail.bench.rig.Checks.await;
import static in.casmail.bench.rig.Checks.check;

import com.fasterxml.jackson.databind.JsonNode;
import in.casmail.bench.rig.Address;
import in.casmail.bench.rig.Api;
import in.casmail.bench.rig.Crew;
import in.casmail.bench.rig.Mails;
import in.casmail.fixtures.mail.Forward;
import in.casmail.fixtures.mail.SmtpSender;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;

/** The load generator, the same for every SMTP server. It remembers when each mail got its 250. */
final class Load {
    private final InetSocketAddress server;
    private final Mails mails;
    private final List<Address> addresses;
    private final AtomicInteger turns = new AtomicInteger();
    private final Map<String, Long> acceptedAtNanos = new ConcurrentHashMap<>();

    /** The addresses take turns. */
    Load(InetSocketAddress server, Mails mails, List<Address> addresses) {
        this.server = server;
        this.mails = mails;
        this.addresses = addresses;
    }

    /** Sends as fast as the server answers, and returns the mails a second. */
    double flood(int count, int connections) throws InterruptedException {
        var left = new AtomicInteger(count);
        long start = System.nanoTime();
        try (var senders = new Crew()) {
            for (int started = 0; started < connections; started++) {
                senders.start(() -> {
                    try (SmtpSender connection = connect()) {
                        while (left.getAndDecrement() > 0) {
                            send(connection);
                        }
                    }
                });
            }
            senders.join();
        }
        return count * 1e9 / (double) (System.nanoTime() - start);
    }

    /** Sends by the clock, each mail on a connection of its own, so a slow answer holds back no later mail. */
    void pace(int count, Duration interval) throws InterruptedException {
        long start = System.nanoTime();
        try (var senders = new Crew()) {
            for (int sent = 0; sent < count; sent++) {
                TimeUnit.NANOSECONDS.sleep(start + sent * interval.toNanos() - System.nanoTime());
                senders.start(() -> {
                    try (SmtpSender connection = connect()) {
                        send(connection);
                    }
                });
            }
            senders.join();
        }
    }

    SmtpSender connect() throws IOException {
        var connection = new SmtpSender(new Socket(server.getAddress(), server.getPort()));
        expectSuccess(connection.greet());
        return connection;
    }

    /** Returns the mail's size. */
    long send(SmtpSender connection) throws IOException {
        Mails.Mail mail = mails.next();
        Address to = addresses.get(turns.getAndIncrement() % addresses.size());
        expectSuccess(connection.deliver(Forward.INVESTOR, to.email(), mail.bytes()));
        acceptedAtNanos.put(mail.name(), System.nanoTime());
        return mail.bytes().length;
    }

    /** By the name of each mail. */
    Map<String, Long> acceptedAtNanos() {
        return acceptedAtNanos;
    }

    /** Checks that polling shows each accepted mail once, with that status. */
    void verify(Api api, String parseStatus) throws Exception {
        await("the parses", Duration.ofMinutes(5), () -> api.queueDepth("parse") == 0);
        List<String> names = new ArrayList<>();
        for (Address address : addresses) {
            for (JsonNode file : api.allFiles(address)) {
                check(file.path("parse_status").asText().equals(parseStatus), "A file is not " + parseStatus);
                names.add(Mails.nameOf(file));
            }
        }
        check(
                names.size() == acceptedAtNanos.size() && Set.copyOf(names).equals(acceptedAtNanos.keySet()),
                "The " + names.size() + " polled files are not the " + acceptedAtNanos.size() + " accepted mails");
    }

    private static void expectSuccess(SmtpSender.Reply reply) {
        if (reply.code() != 250) {
            throw new IllegalStateException("The SMTP server answered " + reply.code() + " " + reply.text());
        }
    }
}

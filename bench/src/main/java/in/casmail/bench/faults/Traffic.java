package in.casmail.bench.faults;

import in.casmail.bench.rig.Address;
import in.casmail.bench.rig.Api;
import in.casmail.bench.rig.Checks;
import in.casmail.bench.rig.Crew;
import in.casmail.bench.rig.Node;
import in.casmail.bench.rig.Receiver;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;

/** The users of an installation: senders, pollers and a webhook receiver. */
final class Traffic {
    /** How many send at once. Few will do where a fault waits for its moment. */
    static final int MANY_SENDERS = 8;

    static final int FEW_SENDERS = 3;

    private static final int ADDRESSES = 4;
    private static final BigDecimal CREDITS_FOR_A_MAIL = new BigDecimal("0.2");
    private static final Duration TIME_TO_CATCH_UP = Duration.ofMinutes(10);

    private final Instant began = Instant.now();
    private final Api api;
    private final Report report;
    private final Receiver receiver;
    private final List<Address> addresses;
    private final Senders senders;
    private final Pollers pollers;

    /** Creates the addresses. Nothing is sent or polled yet. */
    Traffic(Play play, List<Node> nodes, Post post) throws IOException, InterruptedException {
        report = play.report();
        api = nodes.get(0).api();
        receiver = play.lab().add(new Receiver());
        addresses = api.create(
                ADDRESSES, Map.of("callback_url", receiver.url(), "pdf_passwords", List.of(Senders.PASSWORD)));
        senders = play.lab().add(new Senders(post, addresses, play.chance().split()));
        pollers = play.lab().add(new Pollers(nodes, addresses, report.tally()));
    }

    static Traffic start(Play play, List<Node> nodes, Post post, int senders) throws IOException, InterruptedException {
        var traffic = new Traffic(play, nodes, post);
        traffic.pollers.start(play.chance());
        traffic.senders.start(senders);
        return traffic;
    }

    static Traffic atLoneNode(Play play, Node node) throws IOException, InterruptedException {
        return start(
                play, List.of(node), new SmtpPost(List.of(node), play.report().tally()), MANY_SENDERS);
    }

    /** Has a new mail for every address offered to this node alone, and gives how long the slowest took. */
    Duration mailEveryAddressAt(Node node, Chance chance) throws InterruptedException {
        Instant start = Instant.now();
        var post = new SmtpPost(List.of(node), report.tally());
        try (var crew = new Crew()) {
            for (Address address : addresses) {
                Chance own = chance.split();
                crew.start(() -> senders.send(address, post, own));
            }
            crew.join();
        }
        return Duration.between(start, Instant.now());
    }

    Senders senders() {
        return senders;
    }

    Pollers pollers() {
        return pollers;
    }

    Receiver receiver() {
        return receiver;
    }

    /** With every node up and every fault over: lets the queues drain, and holds what arrived against what was sent. */
    void audit() throws Exception {
        senders.stop();
        Instant lastMail = Instant.now();
        report.expect(Checks.comesTrue(TIME_TO_CATCH_UP, api::isIdle), "The queues never emptied");
        report.figure(
                "Seconds from the last mail to empty queues",
                Duration.between(lastMail, Instant.now()).toSeconds());
        List<Senders.Sent> accepted = senders.accepted();
        new Audit(report, receiver::callsFor, Api::download).compare(accepted, pollers.finish());
        report.figure("Webhook calls failed or left hanging by the receiver", receiver.spurned());
        BigDecimal charged = api.credits(began);
        BigDecimal due = CREDITS_FOR_A_MAIL.multiply(BigDecimal.valueOf(accepted.size()));
        report.figure("Credits charged", charged.stripTrailingZeros().toPlainString());
        report.expect(charged.compareTo(due) == 0, "Charged " + charged + " credits, not " + due);
    }
}

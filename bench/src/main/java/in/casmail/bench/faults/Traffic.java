package in.casmail.bench.faults;

import in.casmail.bench.rig.Address;
import in.casmail.bench.rig.Api;
import in.casmail.bench.rig.Checks;
import in.casmail.bench.rig.Lab;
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
    static final Map<String, String> NODE_SETTINGS = Map.of(
            // Few addresses with many files each, so that their cursors are contended.
            "CASMAIL_MAX_FILES_PER_ADDRESS", "100000",
            // Short, so that webhooks time out and are retried within a run.
            "CASMAIL_WEBHOOK_RETRY_BASE", "500ms",
            "CASMAIL_WEBHOOK_TIMEOUT", "5s",
            // A node that lives for seconds gains nothing from the optimising compiler.
            "JAVA_TOOL_OPTIONS", "-Xmx256m -XX:+UseSerialGC -XX:TieredStopAtLevel=1");

    private static final int ADDRESSES = 4;
    private static final BigDecimal CREDITS_FOR_A_MAIL = new BigDecimal("0.2");
    private static final Duration TIME_TO_CATCH_UP = Duration.ofMinutes(10);

    private final Instant began = Instant.now();
    private final Api api;
    private final Report report;
    private final Receiver receiver;
    private final Senders senders;
    private final Pollers pollers;

    /** Creates the addresses. Nothing is sent or polled yet. */
    Traffic(Lab lab, List<Node> nodes, Report report) throws IOException, InterruptedException {
        this.report = report;
        api = nodes.get(0).api();
        receiver = lab.add(new Receiver());
        List<Address> addresses = api.create(
                ADDRESSES, Map.of("callback_url", receiver.url(), "pdf_passwords", List.of(Senders.PASSWORD)));
        senders = lab.add(new Senders(nodes, addresses, report.tally()));
        pollers = lab.add(new Pollers(nodes, addresses, report.tally()));
    }

    static Traffic start(Lab lab, List<Node> nodes, Report report) throws IOException, InterruptedException {
        var traffic = new Traffic(lab, nodes, report);
        traffic.pollers.start();
        traffic.senders.start();
        return traffic;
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

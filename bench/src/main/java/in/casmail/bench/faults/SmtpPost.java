package in.casmail.bench.faults;

import static in.casmail.bench.rig.Checks.check;

import in.casmail.bench.rig.Node;
import in.casmail.fixtures.mail.Forward;
import in.casmail.fixtures.mail.SmtpSender;
import java.io.IOException;
import java.net.ConnectException;
import java.net.Socket;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;

/** Mail by SMTP, to any of the nodes. It knows which node has a mail in hand. */
final class SmtpPost implements Post {
    static final String DEFERRED = "SMTP attempts answered 451";

    private final List<Node> nodes;
    private final Tally tally;
    private final Queue<Node> withMailInHand = new ConcurrentLinkedQueue<>();
    private final Map<String, Node> takers = new ConcurrentHashMap<>();

    SmtpPost(List<Node> nodes, Tally tally) {
        this.nodes = nodes;
        this.tally = tally;
    }

    /** Whether a mail to this node is between DATA and its answer. */
    boolean hasMailInHand(Node node) {
        return withMailInHand.contains(node);
    }

    /** The mails that this node has answered 250 since {@link #forgetTakenBy}. */
    List<String> takenBy(Node node) {
        return takers.entrySet().stream()
                .filter(taken -> taken.getValue().equals(node))
                .map(Map.Entry::getKey)
                .toList();
    }

    void forgetTakenBy(Node node) {
        takers.values().removeIf(node::equals);
    }

    @Override
    public boolean offer(Senders.Sent sent, Chance chance) {
        return offerAt(chance.oneOf(nodes), sent);
    }

    boolean offerAt(Node node, Senders.Sent sent) {
        try {
            SmtpSender.Reply reply = exchange(node, sent);
            check(reply.code() < 500, sent.mail().name() + " was bounced with " + reply);
            if (reply.code() != 250) {
                tally.add("SMTP attempts answered " + reply.code());
                return false;
            }
            if (reply.text().contains("received before")) {
                tally.add("Retries of a mail that was stored but not answered");
            }
            takers.put(sent.mail().name(), node);
            return true;
        } catch (ConnectException nodeIsDown) {
            tally.add("SMTP attempts that found no listener");
            return false;
        } catch (IOException cutOff) {
            tally.add("SMTP attempts cut off");
            return false;
        }
    }

    private SmtpSender.Reply exchange(Node node, Senders.Sent sent) throws IOException {
        try (var client =
                new SmtpSender(new Socket(node.smtp().getAddress(), node.smtp().getPort()))) {
            SmtpSender.Reply reply = client.greet();
            for (String line : List.of(
                    "MAIL FROM:<" + Forward.INVESTOR + ">",
                    "RCPT TO:<" + sent.to().email() + ">")) {
                reply = reply.code() == 250 ? client.command(line) : reply;
            }
            if (reply.code() != 250) {
                return reply;
            }
            withMailInHand.add(node);
            try {
                return client.data(sent.mail().bytes());
            } finally {
                withMailInHand.remove(node);
            }
        }
    }
}

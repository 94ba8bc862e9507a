package in.casmail.bench.speed;

import static in.casmail.bench.rig.Checks.await;
import static in.casmail.bench.rig.Checks.check;

import com.fasterxml.jackson.databind.JsonNode;
import in.casmail.bench.rig.Address;
import in.casmail.bench.rig.Api;
import in.casmail.bench.rig.Lab;
import in.casmail.bench.rig.Mails;
import in.casmail.bench.rig.Node;
import in.casmail.bench.rig.Receiver;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;

/** From the 250 to the webhook with holdings: on a quiet server, and while another address's receiver hangs. */
final class WebhookRows {
    private static final String ISSUER = "cams";
    private static final Duration INTERVAL = Duration.ofMillis(100);
    private static final Duration PATIENCE = Duration.ofMinutes(3);
    private static final int FLOOD_CONNECTIONS = 4;

    private final Effort effort;
    private final Pdf pdf = Pdf.synthetic(ISSUER, 10);
    private final Mails mails = new Mails(ISSUER, pdf.bytes());
    private final Node node;
    private final Receiver receiver;

    private WebhookRows(Lab lab, Effort effort) throws Exception {
        this.effort = effort;
        node = new Node(lab, "casmail", Map.of()).start();
        receiver = lab.add(new Receiver());
    }

    static List<Result> measure(Lab lab, Effort effort) throws Exception {
        return new WebhookRows(lab, effort).results();
    }

    private List<Result> results() throws Exception {
        List<Timing.Work> parse = List.of(pdf::parse);
        Timing.warmUp(parse, effort.seconds(6, 1));
        loadTo(newAddresses(8, receiver)).flood(effort.pick(3_000, 30), FLOOD_CONNECTIONS);
        var parseTimes = new Samples();
        var quiet = new Samples();
        var besideHang = new Samples();
        int hanging = effort.pick(1_000, 50);
        for (int round = 0; round < effort.pick(3, 1); round++) {
            await("the queues to empty", PATIENCE, node.api()::isIdle);
            parseTimes.add(Timing.medians(parse, effort.pick(101, 5)).get(0));
            timeWebhooks(quiet);
            timeWebhooksBesideHang(hanging, besideHang);
        }
        String what = "From 250 to the webhook, " + pdf.pages() + " pages, 10 mails a second, p50 and p99";
        String hang = "From 250 to the webhook while another receiver hangs on " + hanging + ", p50 and p99";
        return List.of(
                Result.timeAdded(what, quiet.median(), "its parse", parseTimes.median(), 20)
                        .and(Result.timeAdded(what, quiet.percentile(99), "its parse", parseTimes.median(), 150)),
                Result.timeRatio(hang, besideHang.median(), "none hangs", quiet.median(), 1.5)
                        .and(Result.timeRatio(hang, besideHang.percentile(99), "p99", quiet.percentile(99), 1.5)));
    }

    private void timeWebhooks(Samples times) throws Exception {
        Load load = loadTo(newAddresses(1, receiver));
        load.pace(effort.pick(170, 20), INTERVAL);
        for (Map.Entry<String, Long> accepted : load.acceptedAtNanos().entrySet()) {
            await(
                    "a webhook",
                    PATIENCE,
                    () -> !receiver.callsFor(accepted.getKey()).isEmpty());
            Receiver.Call call = receiver.callsFor(accepted.getKey()).get(0);
            times.add(Timing.millis(call.arrivedNanos() - accepted.getValue()));
            JsonNode holdings =
                    Api.json(Api.download(call.file().path("holdings_url").asText()));
            check(holdings.at("/meta/reconciliation/status").asText().equals("ok"), "A parse is not ok");
        }
        load.verify(node.api(), "parsed");
    }

    private void timeWebhooksBesideHang(int webhooks, Samples times) throws Exception {
        try (var stuck = new Receiver()) {
            stuck.become(Receiver.Mood.HANGING);
            List<Address> other = newAddresses(1, stuck);
            Load backlog = loadTo(other);
            backlog.flood(webhooks, FLOOD_CONNECTIONS);
            backlog.verify(node.api(), "parsed");
            timeWebhooks(times);
            check(stuck.spurned() > 0 && node.api().queueDepth("webhook") >= webhooks, "The webhooks did not hang");
            node.api().delete(other.get(0));
        }
    }

    private List<Address> newAddresses(int count, Receiver callback) throws IOException, InterruptedException {
        return node.api()
                .create(count, Map.of("callback_url", callback.url(), "pdf_passwords", List.of(pdf.password())));
    }

    private Load loadTo(List<Address> addresses) {
        return new Load(node.smtp(), mails, addresses);
    }
}

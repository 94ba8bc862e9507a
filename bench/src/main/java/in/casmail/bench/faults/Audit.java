package in.casmail.bench.faults;

import com.fasterxml.jackson.databind.JsonNode;
import in.casmail.bench.rig.Api;
import in.casmail.bench.rig.Mails;
import in.casmail.bench.rig.Receiver;
import in.casmail.fixtures.SampleStatement;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Each accepted mail must be polled exactly once and come by webhook at least once, whole and parsed. */
final class Audit {
    static final String REPEATED_WEBHOOKS = "Webhooks that came again, under the same id";

    private final Report report;
    private final Function<String, List<Receiver.Call>> webhooksOfMail;
    private final Links links;

    /** Fetches a link of a file. */
    interface Links {
        byte[] download(String url) throws IOException, InterruptedException;
    }

    Audit(Report report, Function<String, List<Receiver.Call>> webhooksOfMail, Links links) {
        this.report = report;
        this.webhooksOfMail = webhooksOfMail;
        this.links = links;
    }

    void compare(List<Senders.Sent> accepted, List<Pollers.Seen> polled) throws InterruptedException {
        report.figure("Mails accepted", accepted.size());
        report.figure("Files polled", polled.size());
        report.expect(!accepted.isEmpty(), "No mail was accepted");
        report.expect(polled.size() == accepted.size(), "There are not as many files as accepted mails");
        Map<String, List<Pollers.Seen>> byMail =
                polled.stream().collect(Collectors.groupingBy(seen -> Mails.nameOf(seen.file())));
        for (Senders.Sent sent : accepted) {
            String name = sent.mail().name();
            List<Pollers.Seen> sightings = byMail.getOrDefault(name, List.of());
            report.expect(sightings.size() == 1, name + " was polled " + sightings.size() + " times");
            for (Pollers.Seen seen : sightings) {
                report.expect(seen.at().equals(sent.to()), name + " is at another address");
                checkContent(name, seen.file(), sent.statement());
                checkWebhooks(name, seen.file());
            }
        }
    }

    private void checkContent(String name, JsonNode file, SampleStatement statement) throws InterruptedException {
        try {
            report.expect(
                    Arrays.equals(links.download(file.path("url").asText()), statement.pdf()),
                    name + " has other bytes");
            if (file.path("parse_status").asText().equals("parsed")) {
                JsonNode holdings =
                        Api.json(links.download(file.path("holdings_url").asText()));
                BigDecimal total = holdings.at("/summary/total_value").decimalValue();
                report.expect(total.compareTo(statement.totalValue()) == 0, name + " has the wrong total, " + total);
            } else {
                report.expect(
                        false,
                        name + " is not parsed: " + file.path("parse_error").asText());
            }
        } catch (IOException e) {
            report.expect(false, name + " has a dead link: " + e.getMessage());
        }
    }

    private void checkWebhooks(String name, JsonNode polled) {
        List<Receiver.Call> calls = webhooksOfMail.apply(name).stream()
                .filter(call -> call.file().path("message_id").equals(polled.path("message_id")))
                .toList();
        long ids = calls.stream().map(Receiver.Call::webhookId).distinct().count();
        report.expect(ids == 1, name + " came by webhook under " + ids + " ids");
        for (String field : List.of("sha256", "parse_status", "summary")) {
            report.expect(
                    calls.stream().allMatch(call -> call.file().path(field).equals(polled.path(field))),
                    name + " has another " + field + " in its webhook");
        }
        for (int repeat = 1; repeat < calls.size(); repeat++) {
            report.tally().add(REPEATED_WEBHOOKS);
        }
    }
}

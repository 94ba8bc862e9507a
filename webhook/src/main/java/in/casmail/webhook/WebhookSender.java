package in.casmail.webhook;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import in.casmail.storage.Storage;
import in.casmail.storage.address.Address;
import in.casmail.storage.event.Event;
import in.casmail.storage.file.StoredFile;
import in.casmail.storage.work.Job;
import in.casmail.storage.work.QueueWorker;
import in.casmail.webhook.outbound.OutboundClient;
import in.casmail.webhook.outbound.OutboundException;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import java.net.URI;
import java.time.Clock;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Makes one attempt at a webhook job, and records what came of it. */
public final class WebhookSender {
    /** An attempt mostly waits, so many run at once; a receiver that hangs holds only its host's share. */
    public static final QueueWorker.Capacity CAPACITY = new QueueWorker.Capacity(512, 64, 8);

    private static final Logger LOG = LoggerFactory.getLogger(WebhookSender.class);

    private final Storage storage;
    private final OutboundClient client;
    private final Payloads payloads;
    private final RetrySchedule schedule;
    private final MeterRegistry meters;
    private final Clock clock;

    /** Writes the JSON of a mail's webhook. It is called for each attempt, so that the links are fresh. */
    public interface Payloads {
        String write(Address address, List<StoredFile> files);
    }

    public WebhookSender(
            Storage storage,
            OutboundClient client,
            Payloads payloads,
            RetrySchedule schedule,
            MeterRegistry meters,
            Clock clock) {
        this.storage = storage;
        this.client = client;
        this.payloads = payloads;
        this.schedule = schedule;
        this.meters = meters;
        this.clock = clock;
        // Shown from zero, or an alert on an increase would miss the first.
        List.of("delivered", "retrying", "gave_up").forEach(this::counter);
    }

    public void attempt(Job job) {
        Address address = storage.addresses().find(job.addressId()).orElse(null);
        String callbackUrl = address == null ? null : address.options().callbackUrl();
        if (address == null || callbackUrl == null) {
            storage.queue().finish(job);
            return;
        }
        List<StoredFile> files = storage.files().ofMail(job.mailId());
        if (files.isEmpty()) {
            giveUp(job, files, null, "The mail's files expired or were erased");
            return;
        }
        String body = payloads.write(address, files);
        Map<String, String> headers = Signatures.headers(
                job.id(), clock.instant(), body, storage.secrets().webhookSecrets(address.id()));
        try {
            OutboundClient.Answer answer = client.postJson(URI.create(callbackUrl), headers, body.getBytes(UTF_8));
            String what = "The receiver answered " + answer.status();
            if (answer.status() / 100 == 2) {
                storage.queue().finish(job, event(job, files, "delivered", answer.status(), what + ".", null));
            } else {
                retryOrGiveUp(job, files, answer.status(), answer.retryAfter(), what);
            }
        } catch (OutboundException e) {
            retryOrGiveUp(job, files, null, null, "Not delivered: " + e.getMessage());
        }
    }

    private void retryOrGiveUp(
            Job job, List<StoredFile> files, @Nullable Integer status, @Nullable String retryAfter, String what) {
        schedule.next(job.attempt(), retryAfter, clock.instant())
                .ifPresentOrElse(
                        next -> storage.queue()
                                .retry(job, next, event(job, files, "retrying", status, what + ".", next)),
                        () -> giveUp(job, files, status, what));
    }

    private void giveUp(Job job, List<StoredFile> files, @Nullable Integer status, String what) {
        LOG.warn(
                "Webhook {} for {}: gave_up at attempt {}, files [{}]. {}",
                job.id(),
                job.addressId(),
                job.attempt(),
                files.stream().map(StoredFile::id).collect(joining(" ")),
                what);
        storage.queue()
                .finish(job, event(job, files, "gave_up", status, what + ". No further attempt will be made.", null));
    }

    private Counter counter(String outcome) {
        return meters.counter("casmail.webhook.attempts", "outcome", outcome);
    }

    private Event event(
            Job job,
            List<StoredFile> files,
            String outcome,
            @Nullable Integer status,
            String detail,
            @Nullable Instant next) {
        counter(outcome).increment();
        return Event.of("webhook_attempt", detail)
                .with("webhook_id", job.id())
                .with("message_ids", files.stream().map(StoredFile::id).toList())
                .with("attempt", job.attempt())
                .with("outcome", outcome)
                .with("status_code", status)
                .with(
                        "next_attempt_at",
                        next == null
                                ? null
                                : next.truncatedTo(ChronoUnit.SECONDS).toString());
    }
}

package in.casmail.webhook;

import com.standardwebhooks.Webhook;
import com.standardwebhooks.exceptions.EmptyWebhookSecretException;
import com.standardwebhooks.exceptions.WebhookSigningException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The three headers of Standard Webhooks. */
final class Signatures {
    private Signatures() {}

    /** One signature for each secret, so that a receiver may know either during a rotation. */
    static Map<String, String> headers(String webhookId, Instant now, String body, List<String> secrets) {
        List<String> signatures = new ArrayList<>();
        for (String secret : secrets) {
            try {
                signatures.add(new Webhook(secret).sign(webhookId, now.getEpochSecond(), body));
            } catch (EmptyWebhookSecretException | WebhookSigningException e) {
                throw new IllegalStateException("Cannot sign a webhook", e);
            }
        }
        return Map.of(
                "webhook-id", webhookId,
                "webhook-timestamp", Long.toString(now.getEpochSecond()),
                "webhook-signature", String.join(" ", signatures));
    }
}

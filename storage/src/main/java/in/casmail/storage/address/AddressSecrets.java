package in.casmail.storage.address;

import static java.nio.charset.StandardCharsets.UTF_8;

import in.casmail.storage.secret.Ids;
import in.casmail.storage.secret.Vault;
import in.casmail.storage.sql.Database;
import in.casmail.storage.sql.JsonColumn;
import in.casmail.storage.sql.Micros;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** An address's PDF passwords and webhook secrets, which are sealed at rest and never part of an {@link Address}. */
public final class AddressSecrets {
    private static final Duration OLD_SECRET_SIGNS_FOR = Duration.ofHours(24);

    private final Database database;
    private final Vault vault;
    private final Clock clock;

    public AddressSecrets(Database database, Vault vault, Clock clock) {
        this.database = database;
        this.vault = vault;
        this.clock = clock;
    }

    public List<String> pdfPasswords(String addressId) {
        return database.read(sql -> sql.createQuery(
                                "SELECT pdf_passwords FROM addresses WHERE id = :id AND " + AddressRows.LIVE)
                        .bind("id", addressId)
                        .bind("now", Micros.now(clock))
                        .mapTo(byte[].class)
                        .findOne())
                .map(stored -> JsonColumn.strings(open(addressId, stored)))
                .orElse(List.of());
    }

    /** The secrets that sign now, the current one first. Empty when the address is gone. */
    public List<String> webhookSecrets(String addressId) {
        return database.read(sql -> sql.createQuery("""
                        SELECT webhook_secret, CASE WHEN previous_secret_until > :now THEN previous_secret END AS previous
                        FROM addresses WHERE id = :id AND\s""" + AddressRows.LIVE)
                        .bind("id", addressId)
                        .bind("now", Micros.now(clock))
                        .map((row, unused) -> Stream.of(row.getBytes("webhook_secret"), row.getBytes("previous"))
                                .filter(Objects::nonNull)
                                .map(stored -> open(addressId, stored))
                                .toList())
                        .findOne())
                .orElse(List.of());
    }

    /** Returns the new secret. The one it replaces also signs for another 24 hours. */
    public String rotateWebhookSecret(String addressId) {
        String secret = newWebhookSecret();
        byte[] sealed = seal(addressId, secret);
        Instant now = clock.instant();
        database.update(sql -> sql.createUpdate("""
                        UPDATE addresses SET previous_secret = webhook_secret, previous_secret_until = :until,
                                             webhook_secret = :secret, updated_at = :now
                        WHERE id = :id""")
                .bind("id", addressId)
                .bind("secret", sealed)
                .bind("until", Micros.of(now.plus(OLD_SECRET_SIGNS_FOR)))
                .bind("now", Micros.of(now))
                .execute());
        return secret;
    }

    byte[] sealPasswords(String addressId, List<String> passwords) {
        return seal(addressId, JsonColumn.write(passwords));
    }

    byte[] sealNewWebhookSecret(String addressId) {
        return seal(addressId, newWebhookSecret());
    }

    private static String newWebhookSecret() {
        return "whsec_" + Base64.getEncoder().encodeToString(Ids.randomBytes(24));
    }

    private byte[] seal(String addressId, String text) {
        return vault.seal(addressId, text.getBytes(UTF_8));
    }

    private String open(String addressId, byte[] sealed) {
        return new String(vault.open(addressId, sealed), UTF_8);
    }
}

package in.casmail.storage.address;

import static java.util.Objects.requireNonNullElse;

import in.casmail.storage.Lifetimes;
import in.casmail.storage.secret.Ids;
import in.casmail.storage.sql.Database;
import in.casmail.storage.sql.JsonColumn;
import in.casmail.storage.sql.Micros;
import in.casmail.storage.sql.Text;
import in.casmail.storage.work.JobKind;
import in.casmail.storage.work.WorkQueue;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.UnaryOperator;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.Update;
import org.jspecify.annotations.Nullable;

/** Creates, finds and changes addresses. An expired or deleted address is never returned. */
public final class Addresses {
    /** RFC 2142 gives these mailboxes to the operator. */
    private static final Set<String> RESERVED_ALIASES = Set.of("postmaster", "abuse");

    /** The days count from a file's publication, but fewer days cut short no link that has been given out. */
    private static final String END_BY_DAYS = """
            (SELECT max(ends) FROM (
                SELECT files.received_at + :kept AS ends
                UNION ALL SELECT CASE WHEN coalesce(files.expires_at, :sessionEnd) < :linksEnd
                                      THEN coalesce(files.expires_at, :sessionEnd) ELSE :linksEnd END) AS candidates)""";

    private final Database database;
    private final AddressRows rows;
    private final AddressSecrets secrets;
    private final WorkQueue queue;
    private final Lifetimes lifetimes;
    private final Clock clock;

    public Addresses(
            Database database,
            AddressRows rows,
            AddressSecrets secrets,
            WorkQueue queue,
            Lifetimes lifetimes,
            Clock clock) {
        this.database = database;
        this.rows = rows;
        this.secrets = secrets;
        this.queue = queue;
        this.lifetimes = lifetimes;
        this.clock = clock;
    }

    /** One page of a list, and how many there are in all. */
    public record Page(List<Address> addresses, long total) {}

    /** Empty when the alias is taken. */
    public Optional<Address> create(NewAddress request) {
        String id = Ids.random("ie_", 6);
        String alias = request.alias();
        byte[] passwords = secrets.sealPasswords(id, request.pdfPasswords());
        byte[] webhookSecret = secrets.sealNewWebhookSecret(id);
        return database.write(sql -> {
            Instant now = clock.instant();
            if (alias != null && !takeAlias(sql, alias, request.tenant())) {
                return Optional.empty();
            }
            Update insert = sql.createUpdate("""
                    INSERT INTO addresses (id, tenant, local_part, token_id, callback_url, allowed_sources, reference,
                                           metadata, paused, require_dkim, keep_days, pdf_passwords, webhook_secret,
                                           created_at, updated_at, last_mail_at, expires_at)
                    VALUES (:id, :tenant, :localPart, :tokenId, :callbackUrl, :allowedSources, :reference, :metadata,
                            :paused, :requireDkim, :keepDays, :passwords, :webhookSecret, :now, :now, :now, :expiresAt)""");
            Instant expiresAt = lifetimes.endOfAddress(request.options(), now);
            bind(insert, request.options())
                    .bind("id", id)
                    .bind("tenant", request.tenant())
                    .bind("localPart", requireNonNullElse(alias, id))
                    .bind("tokenId", request.tokenId())
                    .bind("passwords", passwords)
                    .bind("webhookSecret", webhookSecret)
                    .bind("now", Micros.of(now))
                    .bind("expiresAt", Micros.orNull(expiresAt))
                    .execute();
            return Optional.of(new Address(
                    id,
                    request.tenant(),
                    requireNonNullElse(alias, id),
                    request.tokenId(),
                    request.options(),
                    false,
                    now,
                    now,
                    expiresAt));
        });
    }

    private boolean takeAlias(Handle sql, String alias, String tenant) {
        if (RESERVED_ALIASES.contains(alias)) {
            return false;
        }
        sql.execute("INSERT INTO alias_owners (alias, tenant) VALUES (?, ?) ON CONFLICT DO NOTHING", alias, tenant);
        // The lock makes two creations of one alias take turns.
        String owner = sql.select("SELECT tenant FROM alias_owners WHERE alias = ?" + database.forUpdate(), alias)
                .mapTo(String.class)
                .one();
        if (!owner.equals(tenant)) {
            return false;
        }
        sql.execute(
                "UPDATE addresses SET local_part = id, expires_at = 0 WHERE local_part = ? AND expires_at <= ?",
                alias,
                Micros.now(clock));
        return sql.select("SELECT id FROM addresses WHERE local_part = ?", alias)
                .mapTo(String.class)
                .findOne()
                .isEmpty();
    }

    public Optional<Address> find(String id) {
        return database.read(sql -> rows.find(sql, "id = :key", id));
    }

    /** Finds the address that receives mail under this name, in any case. */
    public Optional<Address> findByLocalPart(String localPart) {
        return database.read(sql -> rows.find(sql, "local_part = :key", localPart.toLowerCase(Locale.ROOT)));
    }

    /** Newest first. */
    public Page list(Reach reach, AddressFilter filter, int limit, long offset) {
        return new AddressList(database, rows, clock).page(reach, filter, limit, offset);
    }

    /** Ends all of the reference's addresses at once, and returns their ids. The sweep removes what they hold. */
    public List<String> endAll(String tenant, String reference) {
        return database.write(sql -> sql.createQuery(
                        "UPDATE addresses SET expires_at = 0 WHERE tenant = :tenant AND reference = :reference AND "
                                + AddressRows.LIVE + " RETURNING id")
                .bind("tenant", tenant)
                .bind("reference", Text.storable(reference))
                .bind("now", Micros.now(clock))
                .mapTo(String.class)
                .list());
    }

    /** Restarts the sliding lifetime of an address that does not last. Empty when it has ended meanwhile. */
    public Optional<Address> extendSession(Address address) {
        if (address.expiresAt() == null) {
            return find(address.id());
        }
        return database.write(sql -> {
            Instant now = clock.instant();
            // Never earlier than before, since links already given out count on that time.
            sql.createUpdate(
                            "UPDATE addresses SET expires_at = :until WHERE id = :id AND expires_at > :now AND expires_at < :until")
                    .bind("id", address.id())
                    .bind("now", Micros.of(now))
                    .bind("until", Micros.of(now.plus(lifetimes.session())))
                    .execute();
            return rows.find(sql, "id = :key", address.id());
        });
    }

    /**
     * Applies a change to the current options. Empty when the address is gone.
     *
     * @param pdfPasswords null to keep them; new ones are tried on the files that are still locked
     */
    public Optional<Address> update(
            String id, UnaryOperator<AddressOptions> change, @Nullable List<String> pdfPasswords) {
        Optional<Address> updated = database.write(sql -> rows.lock(sql, id).flatMap(before -> {
            AddressOptions options = change.apply(before.options());
            Update update = sql.createUpdate("""
                    UPDATE addresses SET callback_url = :callbackUrl, allowed_sources = :allowedSources,
                                         reference = :reference, metadata = :metadata, paused = :paused,
                                         require_dkim = :requireDkim, keep_days = :keepDays, updated_at = :now
                    WHERE id = :id""");
            bind(update, options).bind("id", id).bind("now", Micros.now(clock)).execute();
            if (options.lasts() != before.options().lasts()
                    || !Objects.equals(options.keepDays(), before.options().keepDays())) {
                switchLifetimes(sql, before, options);
            }
            if (options.callbackUrl() != null
                    && !options.callbackUrl().equals(before.options().callbackUrl())) {
                queue.redirectWebhooks(sql, id, options.callbackUrl());
            }
            if (pdfPasswords != null) {
                replacePasswords(sql, id, pdfPasswords);
            }
            return rows.find(sql, "id = :key", id);
        }));
        queue.announce(JobKind.PARSE);
        queue.announce(JobKind.WEBHOOK);
        return updated;
    }

    private void switchLifetimes(Handle sql, Address before, AddressOptions options) {
        Instant now = clock.instant();
        sql.createUpdate("UPDATE addresses SET expires_at = :until WHERE id = :id")
                .bind("id", before.id())
                .bind("until", Micros.orNull(lifetimes.endOfAddress(options, now)))
                .execute();
        Integer keepDays = options.keepDays();
        Update files = sql.createUpdate("UPDATE files SET expires_at = " + (keepDays == null ? ":until" : END_BY_DAYS)
                        + " WHERE address_id = :id AND received_at IS NOT NULL AND " + AddressRows.LIVE)
                .bind("id", before.id())
                .bind("now", Micros.of(now));
        if (keepDays == null) {
            files.bind("until", Micros.orNull(lifetimes.endOfFile(options, now)));
        } else {
            files.bind("kept", TimeUnit.DAYS.toMicros(keepDays))
                    .bind("linksEnd", Micros.of(now.plus(Lifetimes.LINK)))
                    .bind("sessionEnd", Micros.of(requireNonNullElse(before.expiresAt(), now)));
        }
        files.execute();
    }

    private void replacePasswords(Handle sql, String id, List<String> passwords) {
        sql.execute("UPDATE addresses SET pdf_passwords = ? WHERE id = ?", secrets.sealPasswords(id, passwords), id);
        if (!passwords.isEmpty()) {
            // Pending files too: a worker may have read the old passwords already.
            sql.select("""
                    SELECT DISTINCT mail_id FROM files
                    WHERE address_id = ? AND parse_status IN ('PENDING', 'PASSWORD_REQUIRED')
                      AND mail_id NOT IN (SELECT mail_id FROM jobs WHERE address_id = ? AND kind = 'PARSE' AND claim IS NULL)""", id, id).mapTo(String.class).list().forEach(mailId -> queue.addParse(sql, id, mailId));
        }
    }

    private static Update bind(Update update, AddressOptions options) {
        return update.bind("callbackUrl", options.callbackUrl())
                .bind("allowedSources", JsonColumn.write(options.allowedSources()))
                .bind("reference", options.reference())
                .bind("metadata", JsonColumn.write(options.metadata()))
                .bind("paused", options.paused())
                .bind("requireDkim", options.requireDkim())
                .bind("keepDays", options.keepDays());
    }
}

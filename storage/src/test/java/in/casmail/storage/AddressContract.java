package in.casmail.storage;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import in.casmail.storage.address.Address;
import in.casmail.storage.address.AddressFilter;
import in.casmail.storage.address.AddressOptions;
import in.casmail.storage.address.Addresses;
import in.casmail.storage.address.NewAddress;
import in.casmail.storage.address.Reach;
import in.casmail.storage.event.Event;
import in.casmail.storage.event.EventLog;
import in.casmail.storage.file.Inbox;
import in.casmail.storage.file.ParseResult;
import in.casmail.storage.secret.Vault;
import in.casmail.storage.tenant.ApiKey;
import in.casmail.storage.tenant.ApiKeys;
import in.casmail.storage.testing.TestStorage;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Addresses, their events and their tenants' keys, on either database. */
abstract class AddressContract extends StorageFixture {
    private Optional<Address> createAlias(String tenant, String alias) {
        return storage.addresses().create(new NewAddress(tenant, null, alias, AddressOptions.DEFAULT, List.of()));
    }

    @Test
    void anAddressReadsBackAsItWasMade() {
        Address made = create(
                new AddressOptions(null, List.of("nsdl", "cams"), "'; DROP --", Map.of("ключ", "\"v\""), false, true));

        assertThat(storage.addresses().findByLocalPart(made.id().toUpperCase(Locale.ROOT)))
                .hasValue(made);
    }

    @Test
    void aSessionSlidesAndThenEndsForGood() {
        Address address = create(AddressOptions.DEFAULT);
        clock.advance(Duration.ofMinutes(29));
        storage.addresses().extendSession(address);
        clock.advance(Duration.ofMinutes(29));
        storage.retention().removeExpired();
        assertThat(storage.addresses().find(address.id())).isPresent();

        clock.advance(Duration.ofMinutes(1));

        assertThat(storage.addresses().extendSession(address)).isEmpty();
        storage.retention().removeExpired();
        assertThat(rows("addresses")).isZero();
    }

    @Test
    void anIdleAddressIsInactiveUntilMailWakesIt() {
        Address address = create(WITH_CALLBACK);
        clock.advance(Duration.ofDays(30));
        assertThat(storage.addresses().find(address.id()).orElseThrow().inactive())
                .isTrue();

        assertThat(accept(address)).isEqualTo(Inbox.Result.ACCEPTED);

        assertThat(storage.addresses().find(address.id()).orElseThrow().inactive())
                .isFalse();
    }

    @Test
    void aChangedCallbackSwitchesLifetimes() {
        Address address = create(AddressOptions.DEFAULT);
        acceptAndPublish(address, ParseResult.locked("Locked."));

        storage.addresses().update(address.id(), unused -> WITH_CALLBACK, null);
        assertThat(files(address).get(0).expiresAt()).isEqualTo(clock.instant().plus(Duration.ofHours(48)));
        clock.advance(Duration.ofHours(1));
        storage.addresses().update(address.id(), unused -> AddressOptions.DEFAULT, null);

        assertThat(files(address).get(0).expiresAt()).isEqualTo(clock.instant().plus(Duration.ofMinutes(30)));
    }

    @Test
    void aFreedAliasGoesBackOnlyToItsTenant() throws Exception {
        assertThat(inParallel(8, () -> createAlias("a", "asha")))
                .filteredOn(Optional::isPresent)
                .hasSize(1);
        clock.advance(Duration.ofHours(1));

        assertThat(createAlias("b", "asha")).isEmpty();
        assertThat(createAlias("a", "asha")).isPresent();
        assertThat(createAlias("a", "postmaster")).isEmpty();
    }

    @Test
    void aListShowsOnlyWhatIsInReachNewestFirst() {
        Address named = create(WITH_CALLBACK);
        clock.advance(Duration.ofSeconds(1));
        Address other = create(WITH_CALLBACK);
        clock.advance(Duration.ofSeconds(1));
        Address own = storage.addresses()
                .create(new NewAddress("default", "token", null, WITH_CALLBACK, List.of()))
                .orElseThrow();
        Address foreign = createAlias("b", "foreign").orElseThrow();

        assertThat(storage.addresses().list(Reach.wholeTenant("default"), new AddressFilter(null, null, null), 2, 1))
                .isEqualTo(new Addresses.Page(List.of(other, named), 3));
        assertThat(storage.addresses()
                        .list(
                                new Reach("default", "token", List.of(named.id(), foreign.id())),
                                new AddressFilter(false, null, null),
                                50,
                                0)
                        .addresses())
                .containsExactly(own, named);
    }

    @Test
    void passwordsAreSealedAtRest() {
        Address address = create(WITH_CALLBACK, "ZZZPN0000A");

        byte[] stored = database.read(sql -> sql.select("SELECT pdf_passwords FROM addresses")
                .mapTo(byte[].class)
                .one());

        assertThat(new String(stored, ISO_8859_1)).doesNotContain("ZZZPN0000A");
        assertThat(storage.secrets().pdfPasswords(address.id())).containsExactly("ZZZPN0000A");
    }

    @Test
    void aRotatedSecretSignsForAnotherDay() {
        Address address = create(WITH_CALLBACK);
        String old = storage.secrets().webhookSecrets(address.id()).get(0);

        String fresh = storage.secrets().rotateWebhookSecret(address.id());

        assertThat(storage.secrets().webhookSecrets(address.id())).containsExactly(fresh, old);
        clock.advance(Duration.ofHours(24));
        assertThat(storage.secrets().webhookSecrets(address.id())).containsExactly(fresh);
    }

    @Test
    void eventsAreBoundedInNumberAndAge() {
        Address address = create(WITH_CALLBACK);
        database.update(sql -> IntStream.rangeClosed(0, EventLog.KEPT_FOR_EACH_ADDRESS)
                .forEach(n -> storage.events()
                        .add(
                                sql,
                                address.id(),
                                Event.rejected("no_pdf", "No PDF.").with("n", n))));

        List<EventLog.Entry> kept = storage.events().page(address.id(), Instant.EPOCH, 5_000);
        assertThat(kept)
                .hasSize(EventLog.KEPT_FOR_EACH_ADDRESS)
                .extracting(EventLog.Entry::at)
                .isSorted()
                .doesNotHaveDuplicates();
        assertThat(kept.get(0).event())
                .isEqualTo(Event.rejected("no_pdf", "No PDF.").with("n", 1));

        clock.advance(Duration.ofDays(31));
        assertThat(TestStorage.events(storage, address)).isEmpty();
        storage.retention().removeOldRecords();
        assertThat(rows("events")).isZero();
    }

    @Test
    void aReplacedOperatorKeyStopsWorkingAndARevokedOneDoesNotComeBack() {
        ApiKeys keys = storage.keys();
        keys.setOperatorKey("sk_first_0123456789");
        keys.setOperatorKey("sk_second_0123456789");
        assertThat(keys.find("sk_first_0123456789")).isEmpty();

        keys.revoke(keys.find("sk_second_0123456789").orElseThrow().id());

        assertThat(keys.setOperatorKey("sk_second_0123456789")).isFalse();
        assertThat(keys.find("sk_second_0123456789")).isEmpty();
        assertThat(keys.list()).extracting(ApiKey::masked).containsExactly("sk_s****6789");
    }

    @Test
    void theInstallationKnowsItsSecret() {
        var installation = new Installation(database);

        assertThat(installation.usesSecretOf(TestStorage.VAULT)).isTrue();
        assertThat(installation.usesSecretOf(new Vault("another"))).isFalse();
    }

    @Test
    void keepDaysCountFromPublicationButCutNoLinkShort() {
        Address address = create(AddressOptions.DEFAULT);
        Instant published = clock.instant();
        acceptAndPublish(address, ParseResult.locked("Locked."));

        assertThat(endAfterKeeping(address, 30)).isEqualTo(published.plus(Duration.ofDays(30)));
        clock.advance(Duration.ofDays(10));
        assertThat(endAfterKeeping(address, 20)).isEqualTo(published.plus(Duration.ofDays(20)));
        assertThat(endAfterKeeping(address, 1)).isEqualTo(clock.instant().plus(Lifetimes.LINK));
        assertThat(endAfterKeeping(address, null)).isEqualTo(clock.instant().plus(Lifetimes.DEFAULT.session()));
    }

    @Test
    void aFileThatAnOlderNodeLeftWithoutAnEndCanBeLinkedTo() {
        Address address = create(new AddressOptions(null, List.of(), null, Map.of(), false, false, 400));
        acceptAndPublish(address, ParseResult.locked("Locked."));
        database.update(sql -> sql.execute("UPDATE files SET expires_at = NULL"));

        assertThat(files(address).get(0).expiresAt()).isEqualTo(clock.instant().plus(Duration.ofDays(400)));
    }

    private Instant endAfterKeeping(Address address, Integer days) {
        storage.addresses()
                .update(
                        address.id(),
                        unused -> new AddressOptions(null, List.of(), null, Map.of(), false, false, days),
                        null);
        return files(address).get(0).expiresAt();
    }
}

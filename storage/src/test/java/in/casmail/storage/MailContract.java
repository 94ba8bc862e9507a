package in.casmail.storage;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import in.casmail.storage.address.Address;
import in.casmail.storage.blob.Content;
import in.casmail.storage.file.Inbox;
import in.casmail.storage.file.IncomingMail;
import in.casmail.storage.file.ParseResult;
import in.casmail.storage.file.ParseStatus;
import in.casmail.storage.file.PasswordGuesses;
import in.casmail.storage.file.Retention;
import in.casmail.storage.file.StoredFile;
import in.casmail.storage.tenant.UsageLog;
import in.casmail.storage.testing.TestStorage;
import in.casmail.storage.work.JobKind;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;

/** The way of a mail through storage, on either database. */
abstract class MailContract extends StorageFixture {
    private static final ParseResult LOCKED = ParseResult.locked("Locked.");
    private static final ParseResult PARSED =
            ParseResult.parsed("{\"total_value\":1.50}", true, out -> out.write("{\"whole\":true}".getBytes(UTF_8)));

    @Test
    void aFileAppearsOnlyOncePublishedAndThenHasAWebhookQueued() {
        Address address = create(WITH_CALLBACK);
        storage.inbox().accept(address.id(), TestStorage.mail(PDF, PDF, PDF));
        assertThat(files(address)).isEmpty();

        TestStorage.publishWaitingMail(storage);

        assertThat(files(address))
                .extracting(file -> file.facts().originalFilename())
                .containsExactly("0.pdf", "1.pdf", "2.pdf");
        String mailId = files(address).get(0).mailId();
        assertThat(claimOne(JobKind.WEBHOOK).id())
                .as("the same after a restore")
                .isEqualTo(mailId.replace("mail_", "msg_"));
    }

    @Test
    void aMailCountsOnceEvenWhenItsRetriesRace() throws Exception {
        Address address = create(WITH_CALLBACK);
        IncomingMail mail = TestStorage.mail(PDF);

        List<Inbox.Result> results = inParallel(8, () -> storage.inbox().accept(address.id(), mail));

        assertThat(results)
                .containsOnlyOnce(Inbox.Result.ACCEPTED)
                .containsOnly(Inbox.Result.ACCEPTED, Inbox.Result.DUPLICATE);
        assertThat(blobKeys()).hasSize(1);
        assertThat(claimAll(JobKind.PARSE)).hasSize(1);
        assertThat(storage.usage().totals(TestStorage.TENANT, Instant.EPOCH, clock.instant()))
                .containsExactly(new UsageLog.Total("inbound_email", new BigDecimal("0.2"), 1));
    }

    @Test
    void aRetryAfterTheFileExpiredIsStillADuplicate() {
        Address address = create(WITH_CALLBACK);
        IncomingMail mail = TestStorage.mail(PDF);
        storage.inbox().accept(address.id(), mail);
        TestStorage.publishWaitingMail(storage);
        clock.advance(Duration.ofDays(4));
        storage.retention().removeExpired();
        storage.retention().removeOldRecords();

        assertThat(storage.inbox().accept(address.id(), mail)).isEqualTo(Inbox.Result.DUPLICATE);
    }

    @Test
    void aMailWhosePdfCannotBeStoredLeavesNoTrace() throws IOException {
        Address address = create(WITH_CALLBACK);
        IncomingMail.Pdf good = TestStorage.mail(PDF).pdfs().get(0);
        var broken = new IncomingMail.Pdf(good.facts(), Content.of(folder.resolve("missing")));

        assertThatThrownBy(() -> storage.inbox()
                        .accept(address.id(), new IncomingMail("f", "a@example.org", List.of(good, broken))))
                .isInstanceOf(StorageException.class);

        assertThat(rows("files") + rows("receipts") + rows("usage_log")).isZero();
        assertThat(blobKeys()).isEmpty();
    }

    @Test
    void aFullAddressRefusesMailUntilFilesExpire() {
        Address address = create(WITH_CALLBACK);
        storage.inbox()
                .accept(
                        address.id(),
                        TestStorage.mail(
                                Collections.nCopies(FILES_PER_ADDRESS, PDF).toArray(byte[][]::new)));
        TestStorage.publishWaitingMail(storage);

        assertThat(storage.inbox().isFull(address.id())).isTrue();
        assertThat(accept(address)).isEqualTo(Inbox.Result.ADDRESS_FULL);
        clock.advance(Duration.ofHours(48));
        assertThat(storage.inbox().isFull(address.id())).isFalse();
        assertThat(accept(address)).isEqualTo(Inbox.Result.ACCEPTED);
    }

    @Test
    void theCursorMissesNothingWhileMailIsPublishedInParallelAndTheClockStepsBack() throws Exception {
        Address address = create(WITH_CALLBACK);
        List<String> seen = new ArrayList<>();
        var cursor = new AtomicReference<>(Instant.EPOCH);

        inParallel(60, () -> {
            accept(address);
            clock.advance(Duration.ofMillis(-1));
            clock.advance(Duration.ofMillis(ThreadLocalRandom.current().nextInt(2)));
            TestStorage.publishWaitingMail(storage);
            return poll(address, cursor, seen);
        });
        clock.advance(Duration.ofSeconds(1));
        TestStorage.publishWaitingMail(storage);
        poll(address, cursor, seen);

        assertThat(seen).hasSize(60).doesNotHaveDuplicates();
    }

    private synchronized boolean poll(Address address, AtomicReference<Instant> cursor, List<String> seen) {
        for (StoredFile file : storage.files().page(address.id(), cursor.get(), 100)) {
            seen.add(file.id());
            cursor.set(file.receivedAt());
        }
        return true;
    }

    @Test
    void aFileThatWaitedOutAnOutageStillGetsIts48Hours() {
        Address address = create(WITH_CALLBACK);
        accept(address);
        clock.advance(Duration.ofDays(3));
        storage.retention().removeExpired();

        TestStorage.publishWaitingMail(storage);

        assertThat(files(address))
                .extracting(StoredFile::expiresAt)
                .containsExactly(clock.instant().plus(Duration.ofHours(48)));
    }

    @Test
    void anUnlockedFileKeepsItsPlaceAndStaysParsed() throws IOException {
        Address address = create(WITH_CALLBACK);
        StoredFile locked = acceptAndPublish(address, LOCKED);
        storage.queue().finish(claimOne(JobKind.WEBHOOK));

        storage.addresses().update(address.id(), options -> options, List.of("new"));
        TestStorage.publish(storage, claimOne(JobKind.PARSE), PARSED);
        storage.publisher().amend(locked, LOCKED);

        StoredFile unlocked = files(address).get(0);
        assertThat(unlocked.parseStatus()).isEqualTo(ParseStatus.PARSED);
        assertThat(unlocked.receivedAt()).isEqualTo(locked.receivedAt());
        assertThat(storage.files().holdings(unlocked).orElseThrow()).hasContent("{\"whole\":true}");
        assertThat(claimAll(JobKind.WEBHOOK)).isEmpty();
    }

    @Test
    void anExpiredFileIsUnreadableAtOnceAndThenRemoved() throws IOException {
        Address address = create(WITH_CALLBACK);
        StoredFile file = acceptAndPublish(address, PARSED);

        clock.advance(Duration.ofHours(48).minusSeconds(1));
        storage.retention().removeExpired();
        assertThat(files(address)).hasSize(1);
        clock.advance(Duration.ofSeconds(1));
        assertThat(storage.files().findPublished(file.id())).isEmpty();
        storage.retention().removeExpired();

        assertThat(rows("files") + rows("holdings")).isZero();
        assertThat(blobKeys()).isEmpty();
    }

    @Test
    void aDeletedAddressLeavesNothing() throws IOException {
        Address address = create(WITH_CALLBACK, "password");
        acceptAndPublish(address, PARSED);
        accept(address);

        storage.retention().deleteAddress(address.id());

        assertThat(List.of("addresses", "files", "holdings", "jobs", "events", "receipts"))
                .allMatch(table -> rows(table) == 0);
        assertThat(accept(address)).isEqualTo(Inbox.Result.ADDRESS_GONE);
        assertThat(blobKeys()).isEmpty();
    }

    @Test
    void onlyOldBlobsWithoutARowAreSweptAway() throws IOException {
        clock.advance(Duration.between(clock.instant(), Instant.now()));
        StoredFile kept = acceptAndPublish(create(WITH_CALLBACK), LOCKED);
        storage.blobs().put("att_stray", Content.of(PDF), PDF.length);

        storage.retention().removeOrphans();
        assertThat(blobKeys()).hasSize(2);
        clock.advance(Retention.ORPHAN_AGE.multipliedBy(2));
        storage.retention().removeOrphans();

        assertThat(blobKeys()).containsExactly(kept.id());
    }

    @Test
    void guessesAreLimitedForAWhile() {
        StoredFile file = acceptAndPublish(create(WITH_CALLBACK), LOCKED);
        for (int guess = 0; guess < PasswordGuesses.ALLOWED; guess++) {
            assertThat(storage.guesses().count(file)).isEmpty();
        }

        assertThat(storage.guesses().count(file)).hasValue(PasswordGuesses.WINDOW);
        clock.advance(PasswordGuesses.WINDOW);
        assertThat(storage.guesses().count(file)).isEmpty();
    }

    @Test
    void aNulCharacterInAMailDoesNotKeepItOut() {
        Address address = create(WITH_CALLBACK);

        storage.inbox()
                .accept(
                        address.id(),
                        new IncomingMail(
                                "f", "a\0@example.org", TestStorage.mail(PDF).pdfs()));
        TestStorage.publishWaitingMail(storage);

        assertThat(files(address)).extracting(StoredFile::forwardedBy).containsExactly("a\uFFFD@example.org");
    }
}

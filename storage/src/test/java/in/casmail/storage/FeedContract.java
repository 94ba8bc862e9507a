package in.casmail.storage;

import static in.casmail.storage.testing.TestStorage.TENANT;
import static org.assertj.core.api.Assertions.assertThat;

import in.casmail.storage.address.Address;
import in.casmail.storage.address.AddressOptions;
import in.casmail.storage.address.NewAddress;
import in.casmail.storage.event.Event;
import in.casmail.storage.feed.EventFilter;
import in.casmail.storage.feed.Feeds;
import in.casmail.storage.feed.FileFilter;
import in.casmail.storage.feed.Window;
import in.casmail.storage.file.FileState;
import in.casmail.storage.file.ParseResult;
import in.casmail.storage.file.StoredFile;
import in.casmail.storage.testing.TestStorage;
import in.casmail.storage.work.JobKind;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A tenant's feeds, and what is counted from them. */
abstract class FeedContract extends StorageFixture {
    private static final Window ALL = new Window(null, false, 1_000);
    private static final ParseResult LOCKED = ParseResult.locked("Locked.");

    private static ParseResult parsed(boolean reconciled, boolean holdingsOk) {
        return ParseResult.parsed("{}", reconciled, holdingsOk, out -> out.write('0'));
    }

    private Address createFor(String reference) {
        return create(new AddressOptions(null, List.of(), reference, Map.of(), false, false));
    }

    private List<String> fileIds(FileFilter filter, Window window) {
        return storage.feeds().files(TENANT, filter, window).stream()
                .map(placed -> placed.item().id())
                .toList();
    }

    private List<String> details(EventFilter filter) {
        return storage.feeds().events(TENANT, filter, ALL).stream()
                .map(placed -> placed.item().event().detail())
                .toList();
    }

    private void attempt(StoredFile file, String outcome, String detail) {
        storage.events()
                .add(
                        file.addressId(),
                        Event.of("webhook_attempt", detail)
                                .with("message_ids", List.of(file.id()))
                                .with("outcome", outcome));
    }

    @Test
    void filesAreFilteredInOrderAndWithinTheirTenant() {
        Address asha = createFor("asha");
        Address ravi = createFor("ravi");
        String locked = acceptAndPublish(asha, LOCKED).id();
        clock.advance(Duration.ofSeconds(1));
        String proved = acceptAndPublish(ravi, parsed(false, true)).id();
        clock.advance(Duration.ofSeconds(1));
        String ok = acceptAndPublish(asha, parsed(true, true)).id();
        acceptAndPublish(
                storage.addresses()
                        .create(new NewAddress("other", null, null, asha.options(), List.of()))
                        .orElseThrow(),
                LOCKED);
        accept(asha);
        Set<FileState> any = FileFilter.NONE.states();
        var parsed = new FileFilter(null, null, Set.of(FileState.OK, FileState.HOLDINGS_ONLY));

        assertThat(fileIds(FileFilter.NONE, ALL)).containsExactly(locked, proved, ok);
        assertThat(fileIds(parsed, ALL)).containsExactly(proved, ok);
        assertThat(fileIds(parsed, new Window(null, true, 1))).containsExactly(ok);
        assertThat(fileIds(new FileFilter("asha", null, any), ALL)).containsExactly(locked, ok);
        assertThat(fileIds(new FileFilter("asha", "Asha@example.org", parsed.states()), ALL))
                .containsExactly(ok);
        assertThat(fileIds(new FileFilter(null, "ASHA@example.org", Set.of(FileState.LOCKED)), ALL))
                .containsExactly(locked);
        assertThat(fileIds(new FileFilter("nobody", null, any), ALL)).isEmpty();
        assertThat(fileIds(new FileFilter("asha", "ravi@example.org", any), ALL))
                .isEmpty();

        clock.advance(Lifetimes.DEFAULT.session());
        assertThat(fileIds(FileFilter.NONE, ALL)).isEmpty();
        assertThat(details(EventFilter.NONE)).isEmpty();
    }

    @Test
    void aReferenceWithManyAddressesIsFoundToo() throws Exception {
        List<Address> crowd = inParallel(102, () -> createFor("crowd"));
        acceptAndPublish(createFor("other"), LOCKED);
        String file = acceptAndPublish(crowd.get(101), LOCKED).id();

        assertThat(fileIds(new FileFilter("crowd", null, FileFilter.NONE.states()), ALL))
                .containsExactly(file);
    }

    @Test
    void aFileFromAClockThatSteppedBackComesAfterTheCursor() {
        acceptAndPublish(create(WITH_CALLBACK), LOCKED);
        long cursor = storage.feeds().files(TENANT, FileFilter.NONE, ALL).get(0).place();
        clock.advance(Duration.ofMinutes(-5));

        String later = acceptAndPublish(create(WITH_CALLBACK), LOCKED).id();

        assertThat(fileIds(FileFilter.NONE, new Window(cursor, false, 9))).containsExactly(later);
    }

    @Test
    void eventsAreFiltered() {
        StoredFile file = acceptAndPublish(createFor("asha"), LOCKED);
        storage.events()
                .add(file.addressId(), Event.rejected("no_pdf", "empty").with("forwarded_by", "Ravi@example.org"));
        attempt(file, "delivered", "sent");

        assertThat(details(new EventFilter(null, null, "rejected", null, null, false)))
                .containsExactly("empty");
        assertThat(details(new EventFilter("asha", null, null, "no_pdf", null, false)))
                .containsExactly("empty");
        assertThat(details(new EventFilter(null, "ravi@example.org", null, null, null, false)))
                .containsExactly("empty");
        assertThat(details(new EventFilter(null, null, "webhook_attempt", null, "delivered", false)))
                .containsExactly("sent");
        assertThat(details(new EventFilter(null, null, "accepted", null, "delivered", false)))
                .isEmpty();
    }

    @Test
    void onlyWebhooksThatStillFailAreListedAndEachIsReplayedOnce() throws Exception {
        Address address = create(WITH_CALLBACK);
        List<StoredFile> files = Stream.generate(() -> acceptAndPublish(address, LOCKED))
                .limit(5)
                .toList();
        claimAll(JobKind.WEBHOOK).forEach(storage.queue()::finish);
        var unresolved = new EventFilter(null, null, null, null, null, true);
        files.forEach(file -> attempt(file, "retrying", "first"));
        assertThat(details(unresolved)).hasSize(5);

        attempt(files.get(0), "delivered", "recovered");
        attempt(files.get(1), "retrying", "second");
        attempt(files.get(1), "gave_up", "last");
        attempt(files.get(2), "gave_up", "erased");
        storage.retention().deleteFile(files.get(2).id());
        storage.publisher().replay(files.get(3));
        storage.queue().finish(claimOne(JobKind.WEBHOOK));

        assertThat(details(unresolved)).containsExactly("first", "last");
        assertThat(storage.feeds().summary(TENANT, 1).attention())
                .containsEntry("retrying", 1L)
                .containsEntry("gave_up", 1L);
        assertThat(storage.feeds().replayGivenUp("other")).isZero();
        assertThat(inParallel(4, () -> storage.feeds().replayGivenUp(TENANT))).containsExactlyInAnyOrder(1, 0, 0, 0);
        assertThat(claimOne(JobKind.WEBHOOK).mailId()).isEqualTo(files.get(1).mailId());
        assertThat(details(unresolved)).containsExactly("first");
    }

    @Test
    void aDaysCountsOutliveItsFiles() {
        Address address = create(WITH_CALLBACK);
        Stream.of(parsed(true, true), parsed(false, true), parsed(false, false), LOCKED)
                .forEach(result -> acceptAndPublish(address, result));
        storage.events().add(address.id(), Event.rejected("no_pdf", "empty"));
        assertThat(storage.feeds().summary(TENANT, 3).attention())
                .containsEntry("mismatch", 2L)
                .containsEntry("password_required", 1L);

        clock.advance(Duration.ofDays(2));
        storage.retention().removeExpired();

        Feeds.Summary summary = storage.feeds().summary(TENANT, 3);
        assertThat(summary.days().values())
                .map(day -> List.copyOf(day.values()))
                .containsExactly(List.of(1L, 2L, 1L, 0L, 1L), List.of(0L, 0L, 0L, 0L, 0L), List.of(0L, 0L, 0L, 0L, 0L));
        assertThat(summary.attention()).containsEntry("mismatch", 0L).containsEntry("rejected", 1L);
    }

    @Test
    void eachChangeOfAPublishedFileIsAnEventAndNoFailureReplacesHoldings() {
        Address address = create(WITH_CALLBACK);
        StoredFile file = acceptAndPublish(address, LOCKED);

        storage.publisher().amend(file, LOCKED);
        storage.publisher().amend(file, parsed(false, false));
        storage.publisher().amend(file, parsed(false, true));
        storage.publisher().amend(file, ParseResult.failed("Damaged."), true);
        assertThat(files(address).get(0).state()).isEqualTo(FileState.MISMATCH);
        storage.publisher().amend(file, parsed(true, true), true);

        assertThat(TestStorage.events(storage, address))
                .filteredOn(event -> event.type().equals("parsed"))
                .map(event -> event.text("holdings_status"))
                .containsExactly("mismatch", "ok");
        assertThat(fileIds(new FileFilter(null, null, Set.of(FileState.OK)), ALL))
                .containsExactly(file.id());
    }
}

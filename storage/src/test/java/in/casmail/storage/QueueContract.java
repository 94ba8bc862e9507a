package in.casmail.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import in.casmail.storage.address.Address;
import in.casmail.storage.cluster.Locks;
import in.casmail.storage.file.ParseResult;
import in.casmail.storage.file.StoredFile;
import in.casmail.storage.testing.TestStorage;
import in.casmail.storage.work.Job;
import in.casmail.storage.work.JobKind;
import in.casmail.storage.work.QueueWorker;
import in.casmail.storage.work.WorkQueue;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The work queue and transactions, on either database. */
abstract class QueueContract extends StorageFixture {
    @Test
    void eachJobIsClaimedOnce() throws Exception {
        Address address = create(WITH_CALLBACK);
        inParallel(40, () -> accept(address));

        List<List<Job>> claims = inParallel(40, () -> storage.queue().claim(JobKind.PARSE, 3, Set.of()));

        assertThat(claims).allMatch(claim -> claim.size() <= 3);
        assertThat(claims.stream().flatMap(List::stream).map(Job::id))
                .hasSize(40)
                .doesNotHaveDuplicates();
    }

    @Test
    void aDeadWorkersJobPassesOnAndItsLateResultIsIgnored() {
        Address address = create(WITH_CALLBACK);
        accept(address);
        Job first = claimOne(JobKind.PARSE);
        clock.advance(WorkQueue.LEASE.minusSeconds(1));
        storage.queue().renew(List.of(first));
        clock.advance(WorkQueue.LEASE.minusSeconds(1));
        assertThat(claimAll(JobKind.PARSE)).isEmpty();

        clock.advance(Duration.ofSeconds(1));
        Job second = claimOne(JobKind.PARSE);
        TestStorage.publish(storage, first, ParseResult.failed("Late."));
        assertThat(files(address)).isEmpty();
        TestStorage.publish(storage, second, ParseResult.locked("In time."));

        assertThat(second.attempt()).isEqualTo(2);
        assertThat(files(address)).extracting(StoredFile::parseError).containsExactly("In time.");
    }

    @Test
    void aLoneNodeResumesClaimedWorkAtOnce() {
        accept(create(WITH_CALLBACK));
        claimOne(JobKind.PARSE);

        storage.queue().releaseAllClaims();

        assertThat(claimOne(JobKind.PARSE).attempt()).isEqualTo(2);
    }

    @Test
    void aPostponedAttemptIsNotCounted() {
        accept(create(WITH_CALLBACK));

        storage.queue().postpone(claimOne(JobKind.PARSE), Duration.ofSeconds(5));
        clock.advance(Duration.ofSeconds(7));

        assertThat(storage.queue().backlog(JobKind.PARSE)).isEqualTo(new WorkQueue.Backlog(1, Duration.ofSeconds(2)));
        assertThat(claimOne(JobKind.PARSE).attempt()).isEqualTo(1);
    }

    @Test
    void aWorkerServesOthersWhileOneAddressHoldsItsShare() {
        Address slow = create(WITH_CALLBACK);
        Address quick = create(WITH_CALLBACK);
        IntStream.range(0, 10).forEach(unused -> accept(slow));
        clock.advance(Duration.ofSeconds(1));
        accept(quick);
        var release = new Semaphore(0);
        List<String> started = new CopyOnWriteArrayList<>();
        Consumer<Job> handler = job -> {
            started.add(job.addressId());
            if (job.addressId().equals(slow.id())) {
                release.acquireUninterruptibly();
            }
            storage.queue().finish(job);
        };

        try (var unused =
                new QueueWorker(storage.queue(), JobKind.PARSE, new QueueWorker.Capacity(4, 4, 2), handler, clock)) {
            await().until(() -> started.size() == 3);
            assertThat(started).containsExactlyInAnyOrder(slow.id(), slow.id(), quick.id());
            release.release(10);
            await().until(() -> rows("jobs") == 0);
        }
    }

    @Test
    void aFailingTransactionTakesNoOtherWithIt() throws Exception {
        var next = new AtomicInteger();

        List<Boolean> committed = inParallel(40, () -> {
            int n = next.getAndIncrement();
            try {
                database.update(sql -> {
                    sql.execute("INSERT INTO alias_owners VALUES (?, 't')", "alias" + n);
                    sql.execute("INSERT INTO alias_owners VALUES (?, 't')", (n % 2 == 0 ? "alias" : "other") + n);
                });
                return true;
            } catch (StorageException e) {
                assertThat(e.getMessage()).doesNotContain("alias" + n);
                return false;
            }
        });

        assertThat(committed).filteredOn(Boolean::booleanValue).hasSize(20);
        assertThat(rows("alias_owners")).isEqualTo(40);
    }

    @Test
    void aLockHasOneHolderAtATime() {
        Locks.Held held = storage.locks().tryAcquire("reader").orElseThrow();
        assertThat(held.isHeld()).isTrue();
        assertThat(storage.locks().tryAcquire("reader")).isEmpty();

        held.close();

        assertThat(held.isHeld()).isFalse();
        storage.locks().tryAcquire("reader").orElseThrow().close();
    }
}

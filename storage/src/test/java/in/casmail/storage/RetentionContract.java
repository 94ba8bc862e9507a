package in.casmail.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import in.casmail.storage.address.Address;
import in.casmail.storage.address.AddressOptions;
import in.casmail.storage.file.StoredFile;
import in.casmail.storage.testing.ParseResults;
import in.casmail.storage.testing.TestStorage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Removing what has ended, on either database. */
abstract class RetentionContract extends StorageFixture {
    private StoredFile parsedFileAt(Address address) {
        return acceptAndPublish(address, ParseResults.withHoldings("{}"));
    }

    /** A folder with something in it cannot be deleted as a file, even by root. */
    private Path makeStuck(StoredFile file) throws IOException {
        Path pdf = storage.blobs().local(file.id()).path();
        Files.delete(pdf);
        return Files.createDirectories(pdf.resolve("in the way"));
    }

    @Test
    void aPdfThatCannotBeRemovedHoldsUpNoOtherAndGoesLater() throws IOException {
        Address lasting = create(WITH_CALLBACK);
        Address session = create(AddressOptions.DEFAULT, "password");
        List<Path> obstacles = List.of(makeStuck(parsedFileAt(lasting)), makeStuck(parsedFileAt(session)));
        parsedFileAt(lasting);
        parsedFileAt(session);
        parsedFileAt(create(AddressOptions.DEFAULT));
        clock.advance(Duration.ofDays(3));

        assertThatThrownBy(storage.retention()::removeExpired).hasMessageContaining("Cannot remove 2 of the PDFs");

        assertThat(blobKeys()).hasSize(2);
        assertThat(rows("files")).isEqualTo(2);
        assertThat(rows("holdings")).isZero();
        assertThat(rows("addresses")).isEqualTo(2);
        assertThat(rows("addresses WHERE length(pdf_passwords) = 0")).isOne();

        for (Path obstacle : obstacles) {
            Files.delete(obstacle);
        }
        storage.retention().removeExpired();

        assertThat(blobKeys()).isEmpty();
        assertThat(rows("files")).isZero();
        assertThat(rows("addresses")).isOne();
    }

    @Test
    void moreThanABatchExpiresInOneSweep() throws IOException {
        byte[][] pdfs = new byte[70][];
        Arrays.fill(pdfs, PDF);
        for (AddressOptions options : List.of(WITH_CALLBACK, WITH_CALLBACK, WITH_CALLBACK, AddressOptions.DEFAULT)) {
            storage.inbox().accept(create(options).id(), TestStorage.mail(pdfs));
        }
        TestStorage.publishWaitingMail(storage);
        clock.advance(Duration.ofDays(3));
        StoredFile fresh = parsedFileAt(create(WITH_CALLBACK));

        storage.retention().removeExpired();

        assertThat(blobKeys()).containsExactly(fresh.id());
        assertThat(rows("files")).isOne();
    }

    @Test
    void totalsGoWhenWhatTheyCountHasGone() {
        parsedFileAt(create(WITH_CALLBACK));
        storage.feeds().catchUp();
        storage.usage().catchUp();
        storage.retention().removeOldRecords();
        assertThat(List.of(rows("daily_outcomes"), rows("usage_totals"))).containsExactly(1L, 1L);

        clock.advance(Duration.ofDays(32));
        storage.retention().removeOldRecords();
        assertThat(List.of(rows("daily_outcomes"), rows("usage_totals"))).containsExactly(0L, 1L);

        clock.advance(Duration.ofDays(400));
        storage.retention().removeOldRecords();
        assertThat(rows("usage_totals")).isZero();
    }

    @Test
    void aDeletedFileGoesAloneWithItsHoldings() throws IOException {
        Address address = create(WITH_CALLBACK);
        StoredFile kept = parsedFileAt(address);

        storage.retention().deleteFile(parsedFileAt(address).id());

        assertThat(blobKeys()).containsExactly(kept.id());
        assertThat(rows("files")).isOne();
        assertThat(rows("holdings")).isOne();
    }
}

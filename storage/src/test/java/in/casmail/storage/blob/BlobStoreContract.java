package in.casmail.storage.blob;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.NoSuchFileException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** What every blob store promises. */
interface BlobStoreContract {
    String KEY = "att_0123456789ab";
    byte[] PDF = "%PDF-1.7 sample".getBytes(US_ASCII);

    BlobStore store();

    @Test
    default void aPdfReadsBackUnchangedAsAStreamAndAsAFile() throws IOException {
        byte[] large = new byte[300_000];
        new Random(1).nextBytes(large);
        store().put(KEY, Content.of(large), large.length);

        try (InputStream in = store().open(KEY);
                LocalFile file = store().local(KEY)) {
            assertThat(in).hasBinaryContent(large);
            assertThat(file.path()).hasBinaryContent(large);
        }
        try (InputStream afterTheLoan = store().open(KEY)) {
            assertThat(afterTheLoan).hasBinaryContent(large);
        }
    }

    @Test
    default void anUploadCutShortLeavesNothingBehind() {
        assertThatIOException().isThrownBy(() -> store().put(KEY, Content.of(Arrays.copyOf(PDF, 4)), PDF.length));

        assertThatThrownBy(() -> store().open(KEY)).isInstanceOf(NoSuchFileException.class);
    }

    @Test
    default void aDeletedPdfIsGoneAndDeletingAgainIsHarmless() throws IOException {
        store().put(KEY, Content.of(PDF), PDF.length);

        store().delete(KEY);
        store().delete(KEY);

        assertThatThrownBy(() -> store().local(KEY)).isInstanceOf(NoSuchFileException.class);
    }

    @Test
    default void aBatchIsDeletedThoughOneOfItIsAbsent() throws IOException {
        for (String key : List.of("att_first", "att_second", "att_kept")) {
            store().put(key, Content.of(PDF), PDF.length);
        }
        List<String> left = new ArrayList<>();

        assertThat(store().deleteAll(List.of("att_first", "att_absent", "att_second")))
                .isEmpty();

        store().listOlderThan(Instant.now().plusSeconds(600), left::addAll);
        assertThat(left).containsExactly("att_kept");
    }

    @Test
    default void listingGoesByAge() throws IOException {
        store().put(KEY, Content.of(PDF), PDF.length);
        store().put("att_other", Content.of(PDF), PDF.length);
        List<String> old = new ArrayList<>();
        List<String> all = new ArrayList<>();

        store().listOlderThan(Instant.now().minusSeconds(600), old::addAll);
        store().listOlderThan(Instant.now().plusSeconds(600), all::addAll);

        assertThat(old).isEmpty();
        assertThat(all).containsExactlyInAnyOrder(KEY, "att_other");
    }
}

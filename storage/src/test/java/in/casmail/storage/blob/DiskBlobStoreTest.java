package in.casmail.storage.blob;

import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DiskBlobStoreTest implements BlobStoreContract {
    private Path root;
    private BlobStore store;

    @BeforeEach
    void open(@TempDir Path folder) throws IOException {
        root = folder.resolve("blobs");
        store = new DiskBlobStore(root);
    }

    @Override
    public BlobStore store() {
        return store;
    }

    @Test
    void aKeyCannotLeaveTheFolder() {
        assertThatIllegalArgumentException().isThrownBy(() -> store.open("../secret-key"));
    }

    @Test
    void theCheckNoticesAMissingFolder() throws IOException {
        store.check();
        Files.delete(root);

        assertThatIOException().isThrownBy(store::check);
    }
}

package in.casmail.storage.blob;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A file lent for a while. If it is a temporary copy, closing removes it. */
public record LocalFile(Path path, boolean temporary) implements AutoCloseable {
    public static LocalFile createIn(Path spool) throws IOException {
        return new LocalFile(Files.createTempFile(spool, "pdf-", ".tmp"), true);
    }

    @Override
    public void close() throws IOException {
        if (temporary) {
            Files.deleteIfExists(path);
        }
    }
}

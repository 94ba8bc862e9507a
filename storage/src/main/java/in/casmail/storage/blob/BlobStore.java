package in.casmail.storage.blob;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Holds each PDF under its file's id. Thread-safe. A key is written once and never used again. */
public interface BlobStore extends AutoCloseable {
    /** Returns once the bytes are on stable storage. Content that ends before {@code size} leaves nothing. */
    void put(String key, Content content, long size) throws IOException;

    /** Throws {@link java.nio.file.NoSuchFileException} when there is no such blob. A slow reader holds up no other call. */
    InputStream open(String key) throws IOException;

    /** The blob as a file for random access, until that is closed. Fails like {@link #open}. */
    LocalFile local(String key) throws IOException;

    /** Does nothing when there is no such blob. */
    void delete(String key) throws IOException;

    /**
     * Deletes all that it can, and returns for each of the others why not. It throws only when the store is out of reach.
     */
    default Map<String, String> deleteAll(List<String> keys) throws IOException {
        Map<String, String> failures = new LinkedHashMap<>();
        for (String key : keys) {
            try {
                delete(key);
            } catch (IOException e) {
                failures.put(key, e.toString());
            }
        }
        return failures;
    }

    /** Hands over, a batch at a time, the keys of all blobs written before that time. */
    void listOlderThan(Instant time, Batches batches) throws IOException;

    /** A link straight to the store, if it can give one that is sure to work for that long. */
    Optional<URI> presign(String key, String downloadName, Duration validity);

    /** Throws unless a PDF could be stored and read now. */
    void check() throws IOException;

    /** Names the place, the same on every node that shares it. */
    String location();

    @Override
    void close();

    /** Takes one batch of keys. */
    interface Batches {
        void accept(List<String> keys) throws IOException;
    }
}

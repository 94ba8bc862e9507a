package in.casmail.ingest.spool;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;

/**
 * Scratch space for the mails in flight, which share one allowance of memory however many they are. Nothing here is
 * durable, and nothing needs to be: a mail is not acknowledged before storage has it. Thread-safe.
 */
public final class Spool {
    static final int CHUNK_BYTES = 32 * 1024;
    private static final int SHARED_CHUNKS = 768; // 24 MiB

    private final Path directory;
    private final Semaphore freeChunks = new Semaphore(SHARED_CHUNKS);

    public Spool(Path directory) throws IOException {
        this.directory = Files.createDirectories(directory);
    }

    public Scope newScope() {
        return new Scope();
    }

    boolean takeChunk() {
        return freeChunks.tryAcquire();
    }

    void returnChunks(int count) {
        freeChunks.release(count);
    }

    /** On Unix the file loses its name as it is opened, so not even a crash leaves it behind. */
    FileChannel newFile() throws IOException {
        return FileChannel.open(Files.createTempFile(directory, "mail", null), READ, WRITE, DELETE_ON_CLOSE);
    }

    /** All that is spooled for one mail, freed together. For one thread. */
    public final class Scope implements AutoCloseable {
        private final List<SpooledBytes> held = new ArrayList<>();

        private Scope() {}

        public SpooledBytes newBytes() {
            var bytes = new SpooledBytes(Spool.this);
            held.add(bytes);
            return bytes;
        }

        public SpooledBytes copyOf(InputStream in) throws IOException {
            SpooledBytes bytes = newBytes();
            in.transferTo(bytes);
            return bytes;
        }

        @Override
        public void close() {
            held.forEach(SpooledBytes::free);
            held.clear();
        }
    }
}

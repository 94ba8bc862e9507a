package in.casmail.storage.blob;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Lets readers take their time over a remote blob. It is fetched whole, at the store's speed, and all who read it at
 * once share that copy on disk; so a reader that stalls holds no connection to the store. Thread-safe.
 */
final class SharedCopies {
    private static final Logger LOG = LoggerFactory.getLogger(SharedCopies.class);

    /** Leaves most of the store's 50 connections to mail. */
    private static final int FETCHES_AT_ONCE = 16;

    private static final Duration LONGEST_WAIT = Duration.ofSeconds(30);

    private final Source source;
    private final long mostBytes;
    private final Semaphore fetches = new Semaphore(FETCHES_AT_ONCE, true);
    private final Map<String, Copy> copies = new HashMap<>();
    private final AtomicLong heldBytes = new AtomicLong();

    interface Source {
        LocalFile fetch(String key) throws IOException;
    }

    /** No further blob is fetched while the copies take {@code mostBytes}, since mail needs the same disk. */
    SharedCopies(Source source, long mostBytes) {
        this.source = source;
        this.mostBytes = mostBytes;
    }

    InputStream open(String key) throws IOException {
        Copy copy = join(key);
        try {
            return new FilterInputStream(Files.newInputStream(copy.path())) {
                private final AtomicBoolean closed = new AtomicBoolean();

                @Override
                public void close() throws IOException {
                    try {
                        super.close();
                    } finally {
                        if (!closed.getAndSet(true)) {
                            leave(copy);
                        }
                    }
                }
            };
        } catch (IOException | RuntimeException e) {
            leave(copy);
            throw e;
        }
    }

    private synchronized Copy join(String key) {
        Copy copy = copies.computeIfAbsent(key, Copy::new);
        copy.readers++;
        return copy;
    }

    private synchronized void leave(Copy copy) {
        if (--copy.readers == 0) {
            copies.remove(copy.key);
            copy.discard();
        }
    }

    private LocalFile fetch(String key) throws IOException {
        try {
            if (!fetches.tryAcquire(LONGEST_WAIT.toMillis(), TimeUnit.MILLISECONDS)) {
                throw new IOException("Too many downloads wait for the store");
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException();
        }
        try {
            if (heldBytes.get() >= mostBytes) {
                throw new IOException("Downloads in progress fill their share of the spool");
            }
            return source.fetch(key);
        } finally {
            fetches.release();
        }
    }

    private final class Copy {
        final String key;
        int readers;
        private @Nullable LocalFile file;
        private @Nullable IOException failure;
        private long failedAtNanos;
        private long size;

        Copy(String key) {
            this.key = key;
        }

        Path path() throws IOException {
            long askedAtNanos = System.nanoTime();
            synchronized (this) {
                if (file == null) {
                    // Those who waited for a fetch share its failure, or each would wait for a time-out of its own in
                    // turn.
                    if (failure != null && failedAtNanos - askedAtNanos > 0) {
                        throw failure;
                    }
                    try {
                        file = fetch(key);
                    } catch (IOException e) {
                        failure = e;
                        failedAtNanos = System.nanoTime();
                        throw e;
                    }
                    size = Files.size(file.path());
                    heldBytes.addAndGet(size);
                }
                return file.path();
            }
        }

        synchronized void discard() {
            heldBytes.addAndGet(-size);
            try {
                if (file != null) {
                    file.close();
                }
            } catch (IOException e) {
                LOG.warn("Left a copy in the spool until the next start: {}", e.toString());
            }
        }
    }
}

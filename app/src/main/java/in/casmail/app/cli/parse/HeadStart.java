package in.casmail.app.cli.parse;

import in.casmail.parser.ParseOutcome;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Parses the next few files on other threads while one is being printed, as far as the heap has room for them. */
final class HeadStart implements AutoCloseable {
    /** What a parse holds, for each byte of its file, with room to spare. */
    private static final int HEAP_FOR_A_BYTE = 40;

    /** A pipe has no result, since it is read only in its turn. */
    private record Started(long bytes, @Nullable Future<ParseOutcome> result) {}

    private final List<Path> files;
    private final int mostAtOnce;
    private final Function<Path, Callable<ParseOutcome>> parses;
    private final ExecutorService threads;
    private final Deque<Started> started = new ArrayDeque<>();
    private long bytesLeft = Runtime.getRuntime().maxMemory() / HEAP_FOR_A_BYTE;
    private int next;

    HeadStart(List<Path> files, int threadCount, Function<Path, Callable<ParseOutcome>> parses) {
        this.files = files;
        this.mostAtOnce = threadCount > 1 ? 2 * threadCount : 0;
        this.parses = parses;
        this.threads = Executors.newFixedThreadPool(threadCount);
    }

    /** The next file's outcome. Empty when it was not begun, or is to be parsed again so that its failure shows. */
    Optional<ParseOutcome> take() throws IOException {
        startMore();
        Started first = started.poll();
        if (first == null) {
            return Optional.empty();
        }
        bytesLeft += first.bytes();
        try {
            return first.result() == null
                    ? Optional.empty()
                    : Optional.of(first.result().get());
        } catch (ExecutionException e) {
            return Optional.empty();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IOException("Reading it was stopped.", e);
        }
    }

    @Override
    public void close() {
        threads.shutdownNow();
    }

    private void startMore() {
        while (next < files.size() && started.size() < mostAtOnce) {
            Path path = files.get(next);
            File file = path.toFile();
            boolean regular = !path.equals(PdfInput.STANDARD_INPUT) && file.isFile();
            long bytes = regular ? file.length() : 0;
            if (bytes > bytesLeft && !started.isEmpty()) {
                return;
            }
            bytesLeft -= bytes;
            started.add(new Started(bytes, regular ? threads.submit(parses.apply(path)) : null));
            next++;
        }
    }
}

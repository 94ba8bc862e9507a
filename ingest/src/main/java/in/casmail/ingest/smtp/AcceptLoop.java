package in.casmail.ingest.smtp;

import java.io.IOException;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Watches the library's accept thread, which any {@link Error} ends for good while the port stays open. */
final class AcceptLoop {
    private volatile @Nullable Thread thread;

    /** The socket to listen on, by which the thread is known. */
    ServerSocket newListener() throws IOException {
        return new ServerSocket() {
            @Override
            public Socket accept() throws IOException {
                thread = Thread.currentThread();
                return super.accept();
            }
        };
    }

    /** A thread for each session. When none can be made, that costs one connection and not the loop. */
    static ExecutorService sessions(ThreadFactory threads) {
        return new ThreadPoolExecutor(0, Integer.MAX_VALUE, 1, TimeUnit.MINUTES, new SynchronousQueue<>(), threads) {
            @Override
            public void execute(Runnable session) {
                try {
                    super.execute(session);
                } catch (OutOfMemoryError noThread) {
                    throw new RejectedExecutionException(noThread);
                }
            }
        };
    }

    boolean hasEnded() {
        Thread known = thread;
        return known != null && !known.isAlive();
    }
}

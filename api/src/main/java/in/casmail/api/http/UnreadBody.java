package in.casmail.api.http;

import io.javalin.http.Context;
import jakarta.servlet.ReadListener;
import jakarta.servlet.ServletInputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/**
 * Throws away the rest of a refused upload. Most clients send a whole body before they read, and would see a broken
 * connection instead of the refusal. No thread waits for the bytes.
 */
final class UnreadBody implements ReadListener {
    private static final Duration PATIENCE = Duration.ofSeconds(10);

    /** Up to this much fits in the sockets' buffers, so its sender gets to read the answer anyway. */
    private static final int HARMLESS_BYTES = 64 * 1024;

    private final ServletInputStream body;
    private final byte[] scrap = new byte[8 * 1024];
    private final CompletableFuture<Boolean> ended = new CompletableFuture<>();

    private UnreadBody(ServletInputStream body) {
        this.body = body;
    }

    static void refuse(Context context, ApiException refusal) throws IOException {
        boolean large =
                context.req().getContentLengthLong() > HARMLESS_BYTES || context.header("Transfer-Encoding") != null;
        // Such a client waits for our word before it sends, and a slow one has had its time.
        if (!large
                || refusal.status() == 408
                || context.header("Expect") != null
                || context.req().getInputStream().isFinished()) {
            throw refusal;
        }
        var unread = new UnreadBody(context.req().getInputStream());
        context.future(() -> unread.discard().thenRun(() -> refusal.send(context)));
    }

    private CompletableFuture<Boolean> discard() {
        body.setReadListener(this);
        return ended.completeOnTimeout(false, PATIENCE.toMillis(), TimeUnit.MILLISECONDS);
    }

    @Override
    public void onDataAvailable() throws IOException {
        while (!ended.isDone() && body.isReady()) {
            if (body.read(scrap) < 0) {
                return;
            }
        }
    }

    @Override
    public void onAllDataRead() {
        ended.complete(true);
    }

    @Override
    public void onError(Throwable failure) {
        ended.complete(false);
    }
}

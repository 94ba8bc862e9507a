package in.casmail.api.http;

import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;

/** A request body that may be neither too large nor too slow, since it holds a thread while it is read. */
final class GuardedBody extends InputStream {
    private static final Duration GRACE = Duration.ofSeconds(15);
    private static final int LEAST_BYTES_A_SECOND = 16 * 1024;

    private final InputStream body;
    private final long limit;
    private final ApiException tooLarge;
    private final long startNanos = System.nanoTime();
    private long count;

    GuardedBody(InputStream body, long limit, ApiException tooLarge) {
        this.body = body;
        this.limit = limit;
        this.tooLarge = tooLarge;
    }

    @Override
    public int read() {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
    }

    @Override
    public int read(byte[] into, int offset, int length) {
        int read;
        try {
            read = body.read(into, offset, length);
        } catch (IOException e) {
            throw new ApiException(408, "The request body did not arrive whole", null);
        }
        count += Math.max(read, 0);
        if (count > limit) {
            throw tooLarge;
        }
        Duration allowed = GRACE.plusSeconds(count / LEAST_BYTES_A_SECOND);
        if (read > 0 && System.nanoTime() - startNanos > allowed.toNanos()) {
            throw new ApiException(408, "The request body came too slowly: the least is 16 KiB a second", null);
        }
        return read;
    }
}

package in.casmail.api.upload;

import in.casmail.api.http.ApiException;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;

/** Throws rather than take more than its limit. */
final class LimitedOutput extends FilterOutputStream {
    private final ApiException tooLarge;
    private long left;

    LimitedOutput(OutputStream out, long limit, ApiException tooLarge) {
        super(out);
        this.left = limit;
        this.tooLarge = tooLarge;
    }

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        left -= length;
        if (left < 0) {
            throw tooLarge;
        }
        out.write(bytes, offset, length);
    }
}

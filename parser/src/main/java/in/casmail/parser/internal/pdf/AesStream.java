package in.casmail.parser.internal.pdf;

import java.io.IOException;
import java.io.InputStream;
import java.security.GeneralSecurityException;
import java.util.ArrayDeque;
import java.util.Deque;
import javax.crypto.Cipher;
import javax.crypto.spec.IvParameterSpec;
import javax.crypto.spec.SecretKeySpec;

/** AES as PDF uses it: a vector, then chained blocks. Wrong padding is taken for content, and is no error. */
final class AesStream extends InputStream {
    private static final int BLOCK = 16;

    /** The ciphers that one file's streams have finished with. Finding a new one costs more than a page's decryption. */
    static final class Ciphers {
        private final Deque<Cipher> idle = new ArrayDeque<>();
    }

    private final InputStream encrypted;
    private final Ciphers ciphers;
    private final Cipher cipher;
    private final byte[] input = new byte[128 * BLOCK];
    private final byte[] plain = new byte[input.length];
    private int position;
    private int limit;
    private int readAhead;
    private boolean closed;

    AesStream(InputStream encrypted, byte[] key, Ciphers ciphers) throws IOException, GeneralSecurityException {
        this.encrypted = encrypted;
        this.ciphers = ciphers;
        this.cipher = ciphers.idle.isEmpty() ? Cipher.getInstance("AES/CBC/NoPadding") : ciphers.idle.pop();
        byte[] vector = new byte[BLOCK];
        encrypted.readNBytes(vector, 0, BLOCK);
        cipher.init(Cipher.DECRYPT_MODE, new SecretKeySpec(key, "AES"), new IvParameterSpec(vector));
    }

    @Override
    public int read() throws IOException {
        return hasMore() ? plain[position++] & 0xFF : -1;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        if (!hasMore()) {
            return length == 0 ? 0 : -1;
        }
        int count = Math.min(length, limit - position);
        System.arraycopy(plain, position, bytes, offset, count);
        position += count;
        return count;
    }

    @Override
    public void close() throws IOException {
        if (!closed) {
            closed = true;
            ciphers.idle.push(cipher);
            encrypted.close();
        }
    }

    /** Reads a block ahead, since only the last block has padding. */
    private boolean hasMore() throws IOException {
        if (position < limit) {
            return true;
        }
        int count = readAhead + encrypted.readNBytes(input, readAhead, input.length - readAhead);
        readAhead = count == input.length ? BLOCK : 0;
        position = 0;
        try {
            limit = cipher.update(input, 0, count - count % BLOCK - readAhead, plain);
        } catch (GeneralSecurityException e) {
            throw new IOException(e);
        }
        System.arraycopy(input, count - readAhead, input, 0, readAhead);
        if (readAhead == 0 && limit > 0) {
            limit -= padding();
        }
        return limit > 0;
    }

    private int padding() {
        int count = plain[limit - 1];
        for (int index = 1; index <= count; index++) {
            if (count > BLOCK || plain[limit - index] != count) {
                return 0;
            }
        }
        return Math.max(count, 0);
    }
}

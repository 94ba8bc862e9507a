package in.casmail.parser.internal.pdf;

import java.io.IOException;
import java.io.InputStream;

/** RC4 as a stream. PDFBox's is private, and starting the JDK's ciphers takes a new JVM longer than a small parse. */
final class Rc4Stream extends InputStream {
    private final InputStream encrypted;
    private final int[] state = new int[256];
    private int first;
    private int second;

    Rc4Stream(InputStream encrypted, byte[] key) {
        this.encrypted = encrypted;
        for (int index = 0; index < state.length; index++) {
            state[index] = index;
        }
        for (int index = 0, other = 0; index < state.length; index++) {
            other = (other + state[index] + key[index % key.length]) & 0xFF;
            swap(index, other);
        }
    }

    @Override
    public int read() throws IOException {
        int each = encrypted.read();
        return each < 0 ? each : each ^ nextOfKey();
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        int count = encrypted.read(bytes, offset, length);
        for (int index = offset; index < offset + count; index++) {
            bytes[index] ^= (byte) nextOfKey();
        }
        return count;
    }

    @Override
    public void close() throws IOException {
        encrypted.close();
    }

    private int nextOfKey() {
        first = (first + 1) & 0xFF;
        second = (second + state[first]) & 0xFF;
        swap(first, second);
        return state[(state[first] + state[second]) & 0xFF];
    }

    private void swap(int one, int other) {
        int held = state[one];
        state[one] = state[other];
        state[other] = held;
    }
}

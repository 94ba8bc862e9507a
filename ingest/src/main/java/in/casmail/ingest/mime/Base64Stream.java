package in.casmail.ingest.mime;

import in.casmail.ingest.spool.BlockInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;

/**
 * Decodes base64 four characters at a time, since nearly all of a mail's bytes pass through here. It skips what is not
 * base64, needs no padding, and goes on after padding, as some clients encode each block on its own.
 */
final class Base64Stream extends BlockInputStream {
    private static final int BLOCK_BYTES = 8192;
    private static final int[] SEXTETS = sextets();

    private final InputStream in;
    private final byte[] encoded = new byte[BLOCK_BYTES];
    private final byte[] decoded = new byte[BLOCK_BYTES];
    private int position;
    private int limit;
    private int bits;
    private int bitCount;

    Base64Stream(InputStream in) {
        this.in = in;
    }

    @Override
    protected int readBlock(byte[] into, int offset, int length) throws IOException {
        while (position == limit) {
            int count = in.read(encoded);
            if (count < 0) {
                return -1;
            }
            decode(count);
        }
        int count = Math.min(length, limit - position);
        System.arraycopy(decoded, position, into, offset, count);
        position += count;
        return count;
    }

    private void decode(int count) {
        position = 0;
        limit = 0;
        int at = 0;
        while (at < count) {
            if (bitCount == 0) {
                at = decodeWholeGroups(at, count);
            }
            if (at < count) {
                decodeOne(encoded[at++]);
            }
        }
    }

    private int decodeWholeGroups(int start, int end) {
        int at = start;
        int filled = limit;
        for (; at + 4 <= end; at += 4) {
            int group = sextet(at) << 18 | sextet(at + 1) << 12 | sextet(at + 2) << 6 | sextet(at + 3);
            if (group < 0) {
                break;
            }
            decoded[filled++] = (byte) (group >> 16);
            decoded[filled++] = (byte) (group >> 8);
            decoded[filled++] = (byte) group;
        }
        limit = filled;
        return at;
    }

    private void decodeOne(byte character) {
        int sextet = SEXTETS[character & 0xFF];
        if (character == '=') {
            bitCount = 0;
        } else if (sextet >= 0) {
            bits = bits << 6 | sextet;
            bitCount += 6;
            if (bitCount >= 8) {
                bitCount -= 8;
                decoded[limit++] = (byte) (bits >> bitCount);
            }
        }
    }

    private int sextet(int at) {
        return SEXTETS[encoded[at] & 0xFF];
    }

    private static int[] sextets() {
        String alphabet = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
        int[] table = new int[256];
        Arrays.setAll(table, alphabet::indexOf);
        return table;
    }
}

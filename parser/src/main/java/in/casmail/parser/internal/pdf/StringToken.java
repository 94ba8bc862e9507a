package in.casmail.parser.internal.pdf;

import in.casmail.parser.internal.Refusal;
import java.io.IOException;
import java.util.Arrays;

/** The bytes of the string that a {@link Lexer} read last, in either of PDF's two notations. */
final class StringToken {
    /** The longest string that the PDF specification allows in a content stream is half of this. */
    static final int MAX_BYTES = 1 << 16;

    /** Below zero for a byte that is no digit. */
    private static final byte[] HEX_DIGITS = new byte[256];

    private static final boolean[] SPECIAL = Lexer.setOf("()\\\0");

    static {
        for (int each = 0; each < HEX_DIGITS.length; each++) {
            HEX_DIGITS[each] = (byte) Character.digit(each, 16);
        }
    }

    private final ByteWindow in;
    private byte[] bytes = new byte[128];
    private int length;

    StringToken(ByteWindow in) {
        this.in = in;
    }

    static Refusal tooLong() {
        return Refusal.tooLarge(MAX_BYTES, "bytes in one piece of text");
    }

    int length() {
        return length;
    }

    byte[] toBytes() {
        return Arrays.copyOf(bytes, length);
    }

    void copyTo(byte[] target, int offset) {
        System.arraycopy(bytes, 0, target, offset, length);
    }

    /** From after the opening bracket. */
    void readLiteral() throws IOException {
        takePlainBytes();
        int depth = 1;
        for (int each = in.read(); each >= 0; each = in.read()) {
            if (each == '\\') {
                escape();
                continue;
            }
            depth += each == '(' ? 1 : each == ')' ? -1 : 0;
            if (depth == 0) {
                break;
            }
            append(each);
        }
    }

    /** From after the opening angle bracket. */
    void readHex() throws IOException {
        takeWholePairs();
        boolean startsAByte = true;
        for (int each = in.read(); each >= 0 && each != '>'; each = in.read()) {
            if (HEX_DIGITS[each] < 0) {
                continue;
            }
            if (startsAByte) {
                append(HEX_DIGITS[each] << 4);
            } else {
                bytes[length - 1] |= HEX_DIGITS[each];
            }
            startsAByte = !startsAByte;
        }
    }

    /** The quick way, for as long as the window holds nothing but digits. */
    private void takeWholePairs() {
        byte[] window = in.bytes;
        byte[] target = bytes;
        int at = in.position;
        int count = 0;
        for (; count < target.length && at < in.limit; at += 2) {
            int pair = HEX_DIGITS[window[at] & 0xFF] << 4 | HEX_DIGITS[window[at + 1] & 0xFF];
            if (pair < 0) {
                break;
            }
            target[count++] = (byte) pair;
        }
        in.position = at;
        length = count;
    }

    /** The quick way, up to the first bracket or escape, or the zero at the window's end. */
    private void takePlainBytes() {
        byte[] window = in.bytes;
        int end = in.position;
        while (!SPECIAL[window[end] & 0xFF]) {
            end++;
        }
        length = Math.min(end - in.position, bytes.length);
        System.arraycopy(window, in.position, bytes, 0, length);
        in.position += length;
    }

    private void escape() throws IOException {
        int escaped = in.read();
        switch (escaped) {
            case 'n' -> append('\n');
            case 'r' -> append('\r');
            case 't' -> append('\t');
            case 'b' -> append('\b');
            case 'f' -> append('\f');
            case '\r' -> in.skipIf('\n');
            case '\n', -1 -> {}
            case '0', '1', '2', '3', '4', '5', '6', '7' -> {
                int octal = escaped - '0';
                for (int more = 0; more < 2 && in.peek(0) >= '0' && in.peek(0) <= '7'; more++) {
                    octal = octal * 8 + in.read() - '0';
                }
                append(octal);
            }
            default -> append(escaped);
        }
    }

    private void append(int oneByte) {
        if (length == bytes.length) {
            if (length >= MAX_BYTES) {
                throw tooLong();
            }
            bytes = Arrays.copyOf(bytes, length * 2);
        }
        bytes[length++] = (byte) oneByte;
    }
}

package in.casmail.parser.internal.pdf;

import in.casmail.parser.internal.Refusal;
import java.io.IOException;
import java.util.Arrays;
import java.util.HexFormat;

/** The bytes of the string that a {@link Lexer} read last, in either of PDF's two notations. */
final class StringToken {
    /** The longest string that the PDF specification allows in a content stream is half of this. */
    static final int MAX_BYTES = 1 << 16;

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
        length = 0;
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
        length = 0;
        appendWholePairs();
        boolean startsAByte = true;
        for (int each = in.read(); each >= 0 && each != '>'; each = in.read()) {
            if (!HexFormat.isHexDigit(each)) {
                continue;
            }
            if (startsAByte) {
                append(HexFormat.fromHexDigit(each) << 4);
            } else {
                bytes[length - 1] |= (byte) HexFormat.fromHexDigit(each);
            }
            startsAByte = !startsAByte;
        }
    }

    /** The quick way, for as long as the window holds nothing but digits. */
    private void appendWholePairs() {
        byte[] window = in.bytes;
        int at = in.position;
        while (HexFormat.isHexDigit(window[at]) && HexFormat.isHexDigit(window[at + 1])) {
            append(HexFormat.fromHexDigit(window[at]) << 4 | HexFormat.fromHexDigit(window[at + 1]));
            at += 2;
        }
        in.position = at;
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

package in.casmail.parser.internal.pdf;

import in.casmail.parser.internal.Refusal;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;

/**
 * Splits a content stream or CMap into tokens. Unlike PDFBox's parser it makes no object for a
 * token and holds no more than one, so a stream of any length costs the same memory.
 */
final class Lexer {
    enum Token {
        NUMBER,
        STRING,
        NAME,
        OPERATOR,
        ARRAY_START,
        ARRAY_END,
        DICTIONARY_MARK,
        END
    }

    /** The longest string that the PDF specification allows in a content stream is half of this. */
    private static final int MAX_TOKEN_BYTES = 1 << 16;

    private static final boolean[] IGNORED = setOf("\0\t\n\f\r ){}");
    private static final boolean[] ENDS_A_WORD = setOf("\0\t\n\f\r ){}(<>[]/%");

    private final InputStream in;
    private final byte[] buffer = new byte[4096];
    private int position;
    private int limit;
    private byte[] bytes = new byte[128];
    private int length;
    private double number;

    Lexer(InputStream in) {
        this.in = in;
    }

    Token next() throws IOException {
        length = 0;
        int first = read();
        while (first == '%' || (first >= 0 && IGNORED[first])) {
            if (first == '%') {
                skipComment();
            }
            first = read();
        }
        return switch (first) {
            case -1 -> Token.END;
            case '[' -> Token.ARRAY_START;
            case ']' -> Token.ARRAY_END;
            case '(' -> literalString();
            case '<' -> skipIf('<') ? Token.DICTIONARY_MARK : hexString();
            case '>' -> Token.DICTIONARY_MARK;
            case '/' -> {
                restOfWord();
                yield Token.NAME;
            }
            default -> {
                append(first);
                restOfWord();
                yield wordIsNumber() ? Token.NUMBER : Token.OPERATOR;
            }
        };
    }

    double number() {
        return number;
    }

    /** The bytes of the last string. */
    byte[] string() {
        return Arrays.copyOf(bytes, length);
    }

    /** The last name or operator. */
    String word() {
        var word = new StringBuilder(length);
        for (int index = 0; index < length; index++) {
            if (bytes[index] == '#' && index + 2 < length) {
                word.append(
                        (char) (Character.digit(bytes[index + 1], 16) << 4 | Character.digit(bytes[index + 2], 16)));
                index += 2;
            } else {
                word.append((char) (bytes[index] & 0xFF));
            }
        }
        return word.toString();
    }

    /** The last operator's letters in one number, as {@link Operator} has them; 0 for a longer word. */
    int operatorCode() {
        int code = 0;
        for (int index = 0; length <= 3 && index < length; index++) {
            code = code << 8 | (bytes[index] & 0xFF);
        }
        return code;
    }

    /** Skips the data of an inline image, which ends at {@code EI} between white space. */
    void skipImageData() throws IOException {
        int lastThree = 0;
        for (int each = read(); each >= 0; each = read()) {
            if (each <= ' ' && (lastThree & 0xFFFF) == ('E' << 8 | 'I') && lastThree >> 16 <= ' ') {
                return;
            }
            lastThree = (lastThree << 8 | each) & 0xFFFFFF;
        }
    }

    private static boolean[] setOf(String characters) {
        boolean[] set = new boolean[256];
        for (int index = 0; index < characters.length(); index++) {
            set[characters.charAt(index)] = true;
        }
        return set;
    }

    private boolean wordIsNumber() {
        double digits = 0;
        double divisor = 1;
        boolean inFraction = false;
        for (int index = 0; index < length; index++) {
            int each = bytes[index];
            if (each >= '0' && each <= '9') {
                digits = digits * 10 + (each - '0');
                divisor *= inFraction ? 10 : 1;
            } else if (each == '.') {
                inFraction = true;
            } else if (each != '-' && each != '+') {
                return false;
            }
        }
        number = (bytes[0] == '-' ? -digits : digits) / divisor;
        return true;
    }

    private void restOfWord() throws IOException {
        for (int each = peek(); each >= 0 && !ENDS_A_WORD[each]; each = peek()) {
            append(each);
            position++;
        }
    }

    private Token literalString() throws IOException {
        int depth = 1;
        for (int each = read(); each >= 0; each = read()) {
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
        return Token.STRING;
    }

    private void escape() throws IOException {
        int escaped = read();
        switch (escaped) {
            case 'n' -> append('\n');
            case 'r' -> append('\r');
            case 't' -> append('\t');
            case 'b' -> append('\b');
            case 'f' -> append('\f');
            case '\r' -> skipIf('\n');
            case '\n', -1 -> {}
            case '0', '1', '2', '3', '4', '5', '6', '7' -> {
                int octal = escaped - '0';
                for (int more = 0; more < 2 && peek() >= '0' && peek() <= '7'; more++) {
                    octal = octal * 8 + read() - '0';
                }
                append(octal);
            }
            default -> append(escaped);
        }
    }

    private Token hexString() throws IOException {
        boolean startsAByte = true;
        for (int each = read(); each >= 0 && each != '>'; each = read()) {
            int digit = Character.digit(each, 16);
            if (digit < 0) {
                continue;
            }
            if (startsAByte) {
                append(digit << 4);
            } else {
                bytes[length - 1] |= (byte) digit;
            }
            startsAByte = !startsAByte;
        }
        return Token.STRING;
    }

    private void skipComment() throws IOException {
        int each = read();
        while (each >= 0 && each != '\n' && each != '\r') {
            each = read();
        }
    }

    private void append(int oneByte) {
        if (length == bytes.length) {
            if (length >= MAX_TOKEN_BYTES) {
                throw Refusal.tooLarge(MAX_TOKEN_BYTES, "bytes in one piece of text");
            }
            bytes = Arrays.copyOf(bytes, length * 2);
        }
        bytes[length++] = (byte) oneByte;
    }

    private boolean skipIf(int expected) throws IOException {
        boolean found = peek() == expected;
        position += found ? 1 : 0;
        return found;
    }

    private int read() throws IOException {
        return position < limit || refill() ? buffer[position++] & 0xFF : -1;
    }

    private int peek() throws IOException {
        return position < limit || refill() ? buffer[position] & 0xFF : -1;
    }

    private boolean refill() throws IOException {
        position = 0;
        limit = in.read(buffer, 0, buffer.length);
        return limit > 0;
    }
}

package in.casmail.parser.internal.pdf;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.util.HexFormat;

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
        DICTIONARY_START,
        DICTIONARY_END,
        END
    }

    /** A name has at most 127 bytes, of which each may be written as three. */
    private static final int LONGEST_WORD = 400;

    private static final long MAX_DIGITS = 100_000_000_000_000_000L;
    private static final double[] POWERS_OF_TEN = {1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9};
    private static final boolean[] IGNORED = setOf("\0\t\n\f\r ){}");
    private static final boolean[] ENDS_A_NAME = setOf("\0\t\n\f\r ){}(<>[]/%");

    /** Some writers put no blank between an operator and the next number. */
    private static final boolean[] ENDS_AN_OPERATOR = setOf("\0\t\n\f\r ){}(<>[]/%0123456789+-.");

    private final ByteWindow in;
    private final byte[] bytes;
    private final StringToken string;
    private int wordStart;
    private int operatorCode;
    private double number;

    Lexer(InputStream stream) {
        this.in = new ByteWindow(stream);
        this.bytes = in.bytes;
        this.string = new StringToken(in);
    }

    Token next() throws IOException {
        while (in.require(LONGEST_WORD) > 0) {
            int first = bytes[in.position++] & 0xFF;
            if (first == ' ' || IGNORED[first]) {
                continue;
            }
            if ((first >= '0' && first <= '9') || first == '-' || first == '.' || first == '+') {
                return readNumber(first);
            }
            if (first != '%') {
                return startingWith(first);
            }
            while (first >= 0 && first != '\n' && first != '\r') {
                first = in.read();
            }
        }
        return Token.END;
    }

    double number() {
        return number;
    }

    /** The last string, until the next is read. */
    StringToken string() {
        return string;
    }

    /** The name or operator just read, with a character for each byte. */
    String word() {
        for (int index = wordStart; index < in.position; index++) {
            if (bytes[index] == '#') {
                return unescapedWord();
            }
        }
        return new String(bytes, wordStart, in.position - wordStart, ISO_8859_1);
    }

    /** The last operator's letters in one number, as {@link Operator} has them; 0 for a longer word. */
    int operatorCode() {
        return operatorCode;
    }

    /** Makes the operator just read the next token again. */
    void unreadOperator() {
        in.position = wordStart;
    }

    /** For data that is not made of tokens. */
    ByteWindow window() {
        return in;
    }

    private Token startingWith(int first) throws IOException {
        return switch (first) {
            case '[' -> Token.ARRAY_START;
            case ']' -> Token.ARRAY_END;
            case '(' -> {
                string.readLiteral();
                yield Token.STRING;
            }
            case '<' -> {
                if (in.skipIf('<')) {
                    yield Token.DICTIONARY_START;
                }
                string.readHex();
                yield Token.STRING;
            }
            case '>' -> {
                in.skipIf('>');
                yield Token.DICTIONARY_END;
            }
            case '/' -> readName();
            default -> readOperator(first);
        };
    }

    private Token readName() {
        wordStart = in.position;
        while (!ENDS_A_NAME[bytes[in.position] & 0xFF]) {
            in.position++;
        }
        return Token.NAME;
    }

    private Token readOperator(int first) {
        int at = in.position;
        int code = first;
        wordStart = at - 1;
        while (!ENDS_AN_OPERATOR[bytes[at] & 0xFF]) {
            code = code << 8 | (bytes[at++] & 0xFF);
        }
        operatorCode = at - wordStart <= 3 ? code : 0;
        in.position = at;
        return Token.OPERATOR;
    }

    /** A second sign or point is passed over, as viewers do. */
    private Token readNumber(int first) {
        int at = in.position - 1;
        long digits = 0;
        int decimals = 0;
        int perDigit = 0;
        for (; ; at++) {
            int each = bytes[at];
            if (each >= '0' && each <= '9') {
                if (digits < MAX_DIGITS) {
                    digits = digits * 10 + (each - '0');
                    decimals += perDigit;
                } else {
                    decimals += perDigit - 1;
                }
            } else if (each == '.') {
                perDigit = 1;
            } else if (each != '-' && each != '+') {
                break;
            }
        }
        in.position = at;
        if ((bytes[at] | ' ') == 'e') {
            decimals -= readExponent();
        }
        double scale =
                decimals >= 0 && decimals < POWERS_OF_TEN.length ? POWERS_OF_TEN[decimals] : Math.pow(10, decimals);
        number = (first == '-' ? -digits : digits) / scale;
        // Nearly always a blank follows, and passing it here spares a turn of the main loop.
        in.position += bytes[in.position] == ' ' ? 1 : 0;
        return Token.NUMBER;
    }

    /** PDF has none, but a careless writer prints the cosine of a right angle as {@code 6.1e-17}. */
    private int readExponent() {
        int sign = bytes[in.position + 1];
        int exponent = 0;
        for (int at = in.position + (sign == '-' || sign == '+' ? 2 : 1); bytes[at] >= '0' && bytes[at] <= '9'; ) {
            exponent = Math.min(exponent * 10 + bytes[at++] - '0', Double.MAX_EXPONENT);
            in.position = at;
        }
        return sign == '-' ? -exponent : exponent;
    }

    private String unescapedWord() {
        byte[] name = new byte[in.position - wordStart];
        int length = 0;
        for (int at = wordStart; at < in.position; at++) {
            boolean escaped =
                    bytes[at] == '#' && HexFormat.isHexDigit(bytes[at + 1]) && HexFormat.isHexDigit(bytes[at + 2]);
            name[length++] = escaped
                    ? (byte) (HexFormat.fromHexDigit(bytes[++at]) << 4 | HexFormat.fromHexDigit(bytes[++at]))
                    : bytes[at];
        }
        return new String(name, 0, length, ISO_8859_1);
    }

    static boolean[] setOf(String characters) {
        boolean[] set = new boolean[256];
        for (int index = 0; index < characters.length(); index++) {
            set[characters.charAt(index)] = true;
        }
        return set;
    }
}

package in.casmail.parser.internal.pdf;

import java.io.IOException;
import java.util.Arrays;
import org.apache.pdfbox.cos.COSDictionary;
import org.jspecify.annotations.Nullable;

/** What stands before an operator: numbers, names, a dictionary, and strings with the shifts of a {@code TJ} array. */
final class Operands {
    private final double[] numbers = new double[6];
    private int numberCount;
    private byte[] codes = new byte[256];
    private int codeCount;
    private int[] ends = new int[32];
    private double[] shifts = new double[32];
    private int stringCount;
    private boolean inArray;
    private double pendingShift;
    private String firstName = "";
    private String lastName = "";
    private @Nullable COSDictionary dictionary;

    void addNumber(double number) {
        if (inArray) {
            pendingShift += number;
        } else if (numberCount < numbers.length) {
            numbers[numberCount++] = number;
        }
    }

    /** Any operand but a number. */
    void add(Lexer.Token token, Lexer lexer) throws IOException {
        if (token == Lexer.Token.STRING) {
            addString(lexer.string());
        } else if (token == Lexer.Token.NAME) {
            lastName = lexer.word();
            firstName = firstName.isEmpty() ? lastName : firstName;
        } else if (token == Lexer.Token.DICTIONARY_START) {
            dictionary = InlineDictionary.read(lexer);
        } else {
            inArray = token == Lexer.Token.ARRAY_START;
        }
    }

    void clear() {
        numberCount = 0;
        codeCount = 0;
        stringCount = 0;
        inArray = false;
        pendingShift = 0;
        dictionary = null;
        if (!firstName.isEmpty()) {
            firstName = "";
            lastName = "";
        }
    }

    int numberCount() {
        return numberCount;
    }

    double number(int index) {
        return numbers[index];
    }

    Transform matrix() {
        return new Transform(numbers[0], numbers[1], numbers[2], numbers[3], numbers[4], numbers[5]);
    }

    String firstName() {
        return firstName;
    }

    String lastName() {
        return lastName;
    }

    @Nullable
    COSDictionary dictionary() {
        return dictionary;
    }

    int stringCount() {
        return stringCount;
    }

    /** The bytes of all strings, one after another, up to {@link #codeCount}. */
    byte[] codes() {
        return codes;
    }

    int codeCount() {
        return codeCount;
    }

    int endOf(int string) {
        return ends[string];
    }

    /** How far the pen moves back before a string, in thousandths of the type size. */
    double shiftBefore(int string) {
        return shifts[string];
    }

    double shiftAfterLast() {
        return pendingShift;
    }

    private void addString(StringToken string) {
        int end = codeCount + string.length();
        if (end + stringCount >= StringToken.MAX_BYTES) {
            throw StringToken.tooLong();
        }
        if (end > codes.length) {
            codes = Arrays.copyOf(codes, 2 * end);
        }
        if (stringCount == ends.length) {
            ends = Arrays.copyOf(ends, 2 * stringCount);
            shifts = Arrays.copyOf(shifts, 2 * stringCount);
        }
        string.copyTo(codes, codeCount);
        codeCount = end;
        ends[stringCount] = end;
        shifts[stringCount++] = pendingShift;
        pendingShift = 0;
    }
}

package in.casmail.parser.internal.pdf;

import in.casmail.parser.internal.Refusal;
import java.util.ArrayList;
import java.util.List;

/** What stands before an operator: numbers, names, and strings with the shifts of a {@code TJ} array. */
final class Operands {
    private static final int MAX_STRING_BYTES = 1 << 16;

    /** A string, and how far the pen moves back before it, in thousandths of the type size. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and a copy for each string would cost.
    record Shown(double shift, byte[] codes) {}

    private final double[] numbers = new double[6];
    private final List<Shown> strings = new ArrayList<>();
    private int numberCount;
    private int stringBytes;
    private boolean inArray;
    private double pendingShift;
    private String firstName = "";
    private String lastName = "";

    void add(Lexer.Token token, Lexer lexer) {
        switch (token) {
            case NUMBER -> addNumber(lexer.number());
            case STRING -> addString(lexer.string());
            case NAME -> {
                lastName = lexer.word();
                firstName = firstName.isEmpty() ? lastName : firstName;
            }
            default -> inArray = token == Lexer.Token.ARRAY_START;
        }
    }

    void clear() {
        numberCount = 0;
        stringBytes = 0;
        inArray = false;
        pendingShift = 0;
        firstName = "";
        lastName = "";
        strings.clear();
    }

    /** Zero for an operand that is missing. */
    double number(int index) {
        return index < numberCount ? numbers[index] : 0;
    }

    Transform matrix() {
        return new Transform(number(0), number(1), number(2), number(3), number(4), number(5));
    }

    String firstName() {
        return firstName;
    }

    String lastName() {
        return lastName;
    }

    List<Shown> strings() {
        return strings;
    }

    /** The shift after the last string. */
    double finalShift() {
        return pendingShift;
    }

    private void addNumber(double number) {
        if (inArray) {
            pendingShift += number;
        } else if (numberCount < numbers.length) {
            numbers[numberCount++] = number;
        }
    }

    private void addString(byte[] codes) {
        stringBytes += codes.length + 1;
        if (stringBytes > MAX_STRING_BYTES) {
            throw Refusal.tooLarge(MAX_STRING_BYTES, "bytes in one piece of text");
        }
        strings.add(new Shown(pendingShift, codes));
        pendingShift = 0;
    }
}

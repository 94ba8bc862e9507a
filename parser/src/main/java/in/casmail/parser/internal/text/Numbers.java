package in.casmail.parser.internal.text;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads printed figures: any digit grouping, brackets or a minus for negative, zeros lost at either end. */
public final class Numbers {
    private static final int MAX_LENGTH = 32;
    private static final int MAX_DIGITS_IN_A_LONG = 18;

    private Numbers() {}

    /** Null unless the whole text is one figure. A rupee sign, which some fonts give as a backtick, is ignored. */
    public static @Nullable BigDecimal parse(@Nullable String printed) {
        if (printed == null) {
            return null;
        }
        String text = withoutRupeeSign(printed);
        if (!isBareFigure(text)) {
            return null;
        }
        long unscaled = 0;
        int digits = 0;
        for (int index = 0; index < text.length(); index++) {
            if (isDigit(text.charAt(index))) {
                unscaled = unscaled * 10 + (text.charAt(index) - '0');
                digits++;
            }
        }
        boolean bracketed = text.charAt(0) == '(';
        int point = text.indexOf('.');
        int scale = point < 0 ? 0 : text.length() - point - (bracketed ? 2 : 1);
        BigDecimal magnitude = digits <= MAX_DIGITS_IN_A_LONG
                ? BigDecimal.valueOf(unscaled, scale)
                : new BigDecimal(text.replaceAll("[^0-9.]", ""));
        return bracketed || text.charAt(0) == '-' ? magnitude.negate() : magnitude;
    }

    /** The first word of the text that is a figure, or null. */
    public static @Nullable BigDecimal firstIn(String text) {
        for (String word : text.split(" ", -1)) {
            BigDecimal figure = parse(word);
            if (figure != null) {
                return figure;
            }
        }
        return null;
    }

    /** The words of the text that are figures. */
    public static List<BigDecimal> allIn(String text) {
        List<BigDecimal> figures = new ArrayList<>();
        for (String word : text.split(" ", -1)) {
            BigDecimal figure = parse(word);
            if (figure != null) {
                figures.add(figure);
            }
        }
        return figures;
    }

    /** Whether two digits follow each other, as in an amount and not in the number of a footnote. */
    public static boolean hasAmountIn(String text) {
        for (int index = 1; index < text.length(); index++) {
            if (isDigit(text.charAt(index)) && isDigit(text.charAt(index - 1))) {
                return true;
            }
        }
        return false;
    }

    public static boolean isFigure(String printed) {
        return !printed.isEmpty() && !Character.isLetter(printed.charAt(0)) && isBareFigure(withoutRupeeSign(printed));
    }

    /** Whether the text is what a statement prints in place of a figure. */
    public static boolean isPlaceholder(String printed) {
        return switch (printed) {
            case "-", "--", "---", "\u2013", "NA", "N.A", "N.A.", "N/A" -> true;
            default -> false;
        };
    }

    public static boolean isZero(@Nullable BigDecimal number) {
        return number == null || number.signum() == 0;
    }

    public static BigDecimal orZero(@Nullable BigDecimal number) {
        return number == null ? BigDecimal.ZERO : number;
    }

    static boolean isDigit(char character) {
        return character >= '0' && character <= '9';
    }

    private static boolean isBareFigure(String text) {
        int end = text.length();
        if (end == 0 || end > MAX_LENGTH) {
            return false;
        }
        char first = text.charAt(0);
        int start = first == '(' || first == '-' || first == '+' ? 1 : 0;
        if (first == '(' && text.charAt(--end) != ')') {
            return false;
        }
        boolean inFraction = false;
        for (int index = start; index < end; index++) {
            char each = text.charAt(index);
            if (each == '.' && !inFraction) {
                inFraction = true;
            } else if (!isDigit(each) && (each != ',' || inFraction || index == start)) {
                return false;
            }
        }
        return end > start && isDigit(text.charAt(end - 1));
    }

    private static String withoutRupeeSign(String text) {
        return text.indexOf('`') < 0 && text.indexOf('\u20B9') < 0
                ? text
                : text.replace('`', ' ').replace('\u20B9', ' ').strip();
    }
}

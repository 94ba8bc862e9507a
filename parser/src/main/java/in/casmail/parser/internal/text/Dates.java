package in.casmail.parser.internal.text;

import in.casmail.parser.model.StatementPeriod;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads {@code 05-Jan-2024} in any case, {@code 05-01-2024}, {@code 05/01/2024} and {@code 05012024}. */
public final class Dates {
    private static final List<String> MONTHS =
            List.of("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec");
    private static final Pattern DATE = Pattern.compile("\\d{1,2}[-/](?:[A-Za-z]{3,9}|\\d\\d)[-/]\\d{4}");
    private static final int MAX_LENGTH = "30-September-2024".length();

    private Dates() {}

    /** Null unless the whole text is a real day, written with separators. */
    public static @Nullable LocalDate parse(String text) {
        int yearAt = text.length() - 4;
        if (yearAt < 5 || text.length() > MAX_LENGTH || !isSeparator(text.charAt(yearAt - 1))) {
            return null;
        }
        int dayEnd = isSeparator(text.charAt(1)) ? 1 : 2;
        if (!isSeparator(text.charAt(dayEnd))) {
            return null;
        }
        String month = text.substring(dayEnd + 1, yearAt - 1);
        return of(
                integer(text.substring(yearAt)),
                month.length() > 2 ? month(month) : integer(month),
                integer(text.substring(0, dayEnd)));
    }

    /** Also reads eight bare digits, which only a column known to hold dates may be trusted with. */
    public static @Nullable LocalDate parseInDateColumn(String text) {
        if (text.length() == 8 && integer(text) >= 0) {
            return of(integer(text.substring(4)), integer(text.substring(2, 4)), integer(text.substring(0, 2)));
        }
        return parse(text);
    }

    /** From the first date in the text to the last; null when it has none. */
    public static @Nullable StatementPeriod periodIn(String text) {
        LocalDate from = null;
        LocalDate to = null;
        for (Matcher matcher = DATE.matcher(text); matcher.find(); ) {
            to = parse(matcher.group());
            from = from == null ? to : from;
        }
        return from == null ? null : new StatementPeriod(from, to);
    }

    /** 1 to 12 for a name that begins like a month's, else 0. */
    public static int month(String name) {
        return name.length() < 3 ? 0 : MONTHS.indexOf(name.substring(0, 3).toLowerCase(Locale.ROOT)) + 1;
    }

    private static boolean isSeparator(char character) {
        return character == '-' || character == '/';
    }

    private static int integer(String digits) {
        int value = 0;
        for (int index = 0; index < digits.length(); index++) {
            if (!Numbers.isDigit(digits.charAt(index))) {
                return -1;
            }
            value = value * 10 + digits.charAt(index) - '0';
        }
        return value;
    }

    private static @Nullable LocalDate of(int year, int month, int day) {
        try {
            return year < 1 ? null : LocalDate.of(year, month, day);
        } catch (DateTimeException noSuchDay) {
            return null;
        }
    }
}

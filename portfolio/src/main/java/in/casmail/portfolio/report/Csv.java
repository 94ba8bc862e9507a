package in.casmail.portfolio.report;

import java.math.BigDecimal;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Cells of an RFC 4180 table, in which no text can act as a spreadsheet formula or steer a terminal. */
public final class Csv {
    public static final String LINE_END = "\r\n";

    private static final String FORMULA_STARTS = "=+-@";

    /** Control characters, line breaks and changes of writing direction. */
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\x{2028}-\\x{202E}\\x{2066}-\\x{2069}]");

    private Csv() {}

    /** The values with commas between. A decimal stays a number, a null is empty, and all else is text. */
    public static String cells(@Nullable Object... values) {
        var line = new StringJoiner(",");
        for (Object value : values) {
            line.add(value instanceof BigDecimal number ? number.toPlainString() : text(Objects.toString(value, "")));
        }
        return line.toString();
    }

    private static String text(String raw) {
        String text = CONTROL.matcher(raw).replaceAll(" ").strip();
        if (!text.isEmpty() && FORMULA_STARTS.indexOf(text.charAt(0)) >= 0) {
            text = "'" + text;
        }
        // In many locales a spreadsheet splits cells at semicolons.
        boolean needsQuotes = text.contains(",") || text.contains("\"") || text.contains(";");
        return needsQuotes ? '"' + text.replace("\"", "\"\"") + '"' : text;
    }
}

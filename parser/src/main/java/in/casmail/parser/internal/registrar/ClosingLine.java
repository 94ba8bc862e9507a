package in.casmail.parser.internal.registrar;

import in.casmail.parser.internal.geometry.Line;
import in.casmail.parser.internal.text.Dates;
import in.casmail.parser.internal.text.Numbers;
import in.casmail.parser.internal.text.Text;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A ledger's last line: closing balance, NAV, cost and value, each with its label. */
final class ClosingLine {
    private static final String FIGURE = "\\s*:\\s*(?:INR|Rs\\.?)?\\s*(\\S+)";
    private static final Pattern UNITS = Pattern.compile("(?i)Closing\\s*Unit\\s*Balance\\s*:?\\s*(\\S+)");
    private static final Pattern NAV = Pattern.compile("(?i)NAV\\s*on\\s*[\\w/-]+" + FIGURE);
    private static final Pattern COST = Pattern.compile("(?i)Total\\s*Cost\\s*Value" + FIGURE);
    private static final Pattern VALUE =
            Pattern.compile("(?i)(?:Market\\s*Value|Valuation)\\s*on\\s*[\\w/-]+" + FIGURE);

    private static final Pattern NAV_DATE = Pattern.compile("(?i)NAV\\s*on\\s*([\\w/-]+)");
    private static final Pattern VALUE_DATE = Pattern.compile("(?i)(?:Market\\s*Value|Valuation)\\s*on\\s*([\\w/-]+)");

    private String text = "";
    private int page;

    static boolean startsAt(Line line) {
        return UNITS.matcher(line.text()).lookingAt();
    }

    /** Takes the line if it begins with a part that is still missing; the parts need not share a baseline. */
    boolean read(Line line) {
        for (Pattern part : List.of(UNITS, NAV, COST, VALUE)) {
            if (part.matcher(line.text()).lookingAt() && !part.matcher(text).find()) {
                text = text + " " + line.text();
                page = line.page();
                return true;
            }
        }
        return false;
    }

    boolean isBegun() {
        return page > 0;
    }

    int page() {
        return page;
    }

    @Nullable
    BigDecimal units() {
        return Numbers.parse(Text.find(UNITS, text));
    }

    @Nullable
    BigDecimal nav() {
        return Numbers.parse(Text.find(NAV, text));
    }

    @Nullable
    BigDecimal cost() {
        return Numbers.parse(Text.find(COST, text));
    }

    @Nullable
    BigDecimal value() {
        return Numbers.parse(Text.find(VALUE, text));
    }

    /** The date beside the market value, else that of the NAV. */
    @Nullable
    LocalDate valuationDate() {
        LocalDate ofValue = dateAfter(VALUE_DATE);
        return ofValue == null ? dateAfter(NAV_DATE) : ofValue;
    }

    private @Nullable LocalDate dateAfter(Pattern label) {
        String printed = Text.find(label, text);
        return printed == null ? null : Dates.parse(printed);
    }
}

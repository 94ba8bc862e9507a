package in.casmail.parser.internal.registrar;

import in.casmail.parser.internal.geometry.Line;
import in.casmail.parser.internal.geometry.Span;
import in.casmail.parser.internal.text.Text;
import in.casmail.parser.model.Investor;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The top left of the first page: mail address, name, postal address and telephones, on one left edge. */
final class InvestorBlock {
    private static final Pattern EMAIL = Pattern.compile("(?i)[A-Za-z ]{0,12}E-?\\s?mail[A-Za-z ]{0,12}:(.*)");
    private static final Pattern WHOLE_EMAIL = Pattern.compile("[^@]+@[^.]+\\..*[A-Za-z]{2}");
    private static final Pattern MOBILE = Pattern.compile("(?i)(?:Registered\\s*)?Mob[A-Za-z .]{0,16}:(.*)");
    private static final Pattern TELEPHONE = Pattern.compile("(?i)(?:Phone|Tel)[A-Za-z .()]{0,12}:.*");
    private static final Pattern PIN_CODE = Pattern.compile("(?<!\\d)(\\d{6})$");

    /** In ems. */
    private static final float SAME_BASELINE = 0.05f;

    private static final float MAX_WORD_GAP = 2;

    private final List<Line> lines = new ArrayList<>();

    void add(Line line) {
        lines.add(line);
    }

    Investor toInvestor(@Nullable String pan) {
        String email = null;
        String name = null;
        String mobile = null;
        String pincode = null;
        List<String> address = new ArrayList<>();
        for (String text : leftColumn()) {
            if (EMAIL.matcher(text).matches()) {
                email = Text.find(EMAIL, text);
            } else if (name == null && continuesEmail(email, text)) {
                email = Objects.requireNonNullElse(email, "") + text;
            } else if (MOBILE.matcher(text).matches()) {
                mobile = Text.find(MOBILE, text);
            } else if (name == null) {
                name = text;
            } else if (!TELEPHONE.matcher(text).matches()) {
                address.add(text);
                String pin = Text.find(PIN_CODE, text);
                pincode = pin == null ? pincode : pin;
            }
        }
        return new Investor(name, pan, email, mobile, Text.orNull(Text.join(" ", address)), pincode, null);
    }

    private static boolean continuesEmail(@Nullable String email, String text) {
        return !text.contains(" ")
                && (email == null
                        ? text.contains("@")
                        : !WHOLE_EMAIL.matcher(email).matches());
    }

    /** A boxed notice fills the right half at the same heights. */
    private List<String> leftColumn() {
        float edge = Float.MAX_VALUE;
        for (Line line : lines) {
            edge = Math.min(edge, line.first().left());
        }
        List<String> texts = new ArrayList<>();
        for (Line line : lines) {
            if (line.first().left() < edge + MAX_WORD_GAP * line.first().size()) {
                texts.add(firstPhrase(line.spans()));
            }
        }
        return texts;
    }

    private static String firstPhrase(List<Span> spans) {
        int end = 1;
        while (end < spans.size() && follows(spans.get(end - 1), spans.get(end))) {
            end++;
        }
        return Span.textOf(spans.subList(0, end));
    }

    private static boolean follows(Span left, Span right) {
        return Math.abs(left.y() - right.y()) < SAME_BASELINE * left.size()
                && Math.abs(left.size() - right.size()) < SAME_BASELINE * left.size()
                && (right.left() - left.right() < MAX_WORD_GAP * left.size()
                        || right.text().startsWith(":"));
    }
}

package in.casmail.ingest.origin;

import static java.util.regex.Pattern.CASE_INSENSITIVE;
import static java.util.regex.Pattern.UNICODE_CASE;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One line of a body, and the labels and separators in it. Each pattern is possessive, or starts only where a run of
 * its characters does, which keeps matching linear.
 */
final class QuotedLine {
    /** "From" in the languages of mail clients. Gmail's need no entry: see {@link #isGmailSeparator}. */
    private static final List<String> FROM_LABELS = List.of(
            "From",
            "Von",
            "De",
            "De la",
            "Da",
            "Van",
            "Fra",
            "Från",
            "Od",
            "Mittente",
            "Nadawca",
            "Expeditorul",
            "Feladó",
            "Lähettäjä",
            "Saatja",
            "Šalje",
            "Kimden",
            "Gönderen",
            "От",
            "Отправитель",
            "Від",
            "Від кого",
            "प्रेषक",
            "भेजने वाला",
            "से");

    /** Indian scripts need combining marks and joiners inside a word. */
    private static final String LETTER = "[\\p{L}\\p{M}\\u200C\\u200D]";

    private static final String WORDS = "\\p{L}[\\p{L}\\p{M}\\u200C\\u200D' ]{0,60}+";
    private static final String COLON = " ?[:：]";

    private static final List<String> SEPARATORS = List.of(
            "(?<![-=])[-=]{2,}+ ?" + WORDS + "[-=]{2,}+", // Words between two rules, in any language
            "(?<!_)_{10,}+",
            "Begin forwarded message:");

    private static final Pattern SEPARATOR = Pattern.compile(String.join("|", SEPARATORS));
    private static final Pattern SAYS_FORWARDED = Pattern.compile(
            "forwarded|weitergeleitet|transféré|reenviado|encaminhad|inoltrato|doorgestuurd|अग्रेषित",
            CASE_INSENSITIVE | UNICODE_CASE);
    private static final Pattern GMAIL_SEPARATOR = Pattern.compile("-----\\s?Forwarded message ?-{5,}+$");
    private static final Pattern LABEL = Pattern.compile("(?<!" + LETTER + ")(?!(?i:mailto):)" + LETTER + "++" + COLON);
    private static final Pattern FROM_LABEL =
            Pattern.compile(" ?(?:" + String.join("|", FROM_LABELS) + ")" + COLON, CASE_INSENSITIVE | UNICODE_CASE);
    private static final Pattern OPENING_LABEL_BUT_NOT_GMAILS_OTHERS =
            Pattern.compile("(?!(?i:To|Cc|Date|Subject)" + COLON + ")" + WORDS + COLON);
    private static final Pattern STARS_AROUND_LABEL =
            Pattern.compile("\\*{1,2}+(?=(?:" + WORDS + "\\*{0,2}+)?" + COLON + ")|(?<=: ?)\\*{1,2}+");

    static final QuotedLine NONE = new QuotedLine("");

    private final String text;
    private final boolean hasLabel;

    QuotedLine(String line) {
        boolean hasColon = line.indexOf(':') >= 0 || line.indexOf('：') >= 0;
        text = hasColon && line.contains("*") ? STARS_AROUND_LABEL.matcher(line).replaceAll("") : line;
        hasLabel = hasColon && LABEL.matcher(text).find();
    }

    String text() {
        return text;
    }

    boolean hasLabel() {
        return hasLabel;
    }

    /** Gmail leaves it in English in every language, and always puts the sender first below it. */
    boolean isGmailSeparator() {
        return text.endsWith("-----") && GMAIL_SEPARATOR.matcher(text).find();
    }

    /** Whether the line's last separator says "forwarded". Empty if it has none. */
    Optional<Boolean> separatorSaysForwarded() {
        return SEPARATOR
                .matcher(text)
                .results()
                .reduce((earlier, later) -> later)
                .map(separator -> SAYS_FORWARDED.matcher(separator.group()).find());
    }

    /** Where the value starts after each From label that opens the line or follows a separator. */
    List<Integer> fromValues() {
        List<Integer> starts = new ArrayList<>();
        if (hasLabel) {
            Matcher from = FROM_LABEL.matcher(text);
            if (from.lookingAt()) {
                starts.add(from.end());
            }
            for (Matcher separator = SEPARATOR.matcher(text); separator.find(); ) {
                if (from.region(separator.end(), text.length()).lookingAt()) {
                    starts.add(from.end());
                }
            }
        }
        return starts;
    }

    /** Where the value starts, if this line opens with a label that could be Gmail's word for "From". */
    OptionalInt gmailFromValue() {
        Matcher label = OPENING_LABEL_BUT_NOT_GMAILS_OTHERS.matcher(text);
        return label.lookingAt() ? OptionalInt.of(label.end()) : OptionalInt.empty();
    }

    OptionalInt nextLabel(int start) {
        Matcher label = LABEL.matcher(text);
        return label.find(start) ? OptionalInt.of(label.start()) : OptionalInt.empty();
    }
}

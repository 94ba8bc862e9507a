package in.casmail.parser.internal.registrar;

import in.casmail.parser.internal.text.Text;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A scheme's code and name, and the annotations that are spliced into the name. */
record SchemeTitle(
        @Nullable String code,
        @Nullable String name,
        @Nullable String isin,
        @Nullable String advisor,
        @Nullable Boolean isDemat) {

    private static final Pattern ISIN =
            Pattern.compile("(?:-\\s*)?ISIN\\s*(?:(?:No\\.?|Code)\\s*)?[:-]\\s*((?:\\n?[A-Z0-9]){0,12})");
    private static final Pattern ADVISOR = Pattern.compile("(?i)\\(\\s*(?:Advis[oe]r|Distributor)\\s*:([^)]*)\\)?");
    private static final Pattern DEMAT = Pattern.compile("(?i)\\(\\s*(Non[\\s-]*)?Demat\\s*\\)");
    private static final Pattern FORMER_NAME = Pattern.compile("(?i)\\(\\s*(?:formerly|erstwhile)");
    private static final Pattern WHITE_SPACE = Pattern.compile("\\s+");
    private static final Pattern LOOSE_ENDS = Pattern.compile("^[ -]+|[ -]+$");

    /** A code breaks after a hyphen or where letters give way to digits; in one without spaces, anywhere. */
    private static final Pattern BREAK_INSIDE_A_WORD = Pattern.compile("(?<=-)\\n|(?<=[A-Za-z])\\n(?=\\d)");

    static SchemeTitle parse(List<String> lines) {
        String text = Text.withoutSoftHyphens(Text.join("\n", lines));
        Matcher demat = DEMAT.matcher(text);
        Boolean isDemat = demat.find() ? Boolean.valueOf(demat.group(1) == null) : null;
        String isin = fundIsin(Text.find(ISIN, text));
        String advisor = advisorCode(Text.find(ADVISOR, text));
        for (Pattern annotation : List.of(ADVISOR, DEMAT, ISIN)) {
            text = annotation.matcher(text).replaceAll("");
        }
        text = WHITE_SPACE.matcher(withoutFormerNames(text)).replaceAll(" ");
        int hyphen = text.indexOf('-');
        String code = hyphen < 0 ? null : Text.orNull(text.substring(0, hyphen));
        return new SchemeTitle(
                code,
                Text.orNull(LOOSE_ENDS.matcher(text.substring(hyphen + 1)).replaceAll("")),
                isin,
                advisor,
                isDemat);
    }

    /** Unclaimed amounts have a word in place of the ISIN. */
    static @Nullable String fundIsin(@Nullable String printed) {
        String isin = printed == null ? "" : printed.replace("\n", "");
        return isin.length() == 12 && isin.startsWith("INF") ? isin : null;
    }

    private static @Nullable String advisorCode(@Nullable String printed) {
        if (printed == null) {
            return null;
        }
        return BREAK_INSIDE_A_WORD.matcher(printed).replaceAll("").replace("\n", printed.contains(" ") ? " " : "");
    }

    private static String withoutFormerNames(String text) {
        var kept = new StringBuilder();
        int from = 0;
        for (Matcher bracket = FORMER_NAME.matcher(text);
                bracket.find(from);
                from = endOfBracket(text, bracket.start())) {
            kept.append(text, from, bracket.start());
        }
        return kept.append(text, from, text.length()).toString();
    }

    private static int endOfBracket(String text, int start) {
        int depth = 0;
        for (int index = start; index < text.length(); index++) {
            depth += text.charAt(index) == '(' ? 1 : text.charAt(index) == ')' ? -1 : 0;
            if (depth == 0) {
                return index + 1;
            }
        }
        return text.length();
    }
}

package in.casmail.parser.internal.registrar;

import in.casmail.parser.internal.geometry.Line;
import in.casmail.parser.internal.text.Text;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The line that opens each scheme of a detailed statement. Any part but the number may be missing. */
record FolioLine(
        String number,
        @Nullable String pan,
        @Nullable String kyc,
        @Nullable String panKyc) {
    /** The whole line must fit, since prose about loads can begin with the same words. */
    private static final Pattern LINE = Pattern.compile(
            "(?i)Folio\\s*No\\.?\\s*:\\s*([A-Z-]*\\d[\\w-]*(?:\\s*/\\s*\\w*)*?)\\s*((?:PAN|KYC)\\s*:.*)?");

    private static final Pattern PAN = Pattern.compile("PAN\\s*:\\s*([A-Z0-9*]{10})(?!\\S)");
    private static final Pattern KYC = Pattern.compile("KYC\\s*:(.*?)(?:PAN\\s*:|$)");
    /** The last label's value, unless that is the PAN itself. */
    private static final Pattern PAN_STATUS =
            Pattern.compile("PAN\\s*:(?!.*PAN\\s*:)(?!\\s*[A-Z0-9*]{10}(?!\\S))(.*?)(?:KYC\\s*:|$)");

    static @Nullable FolioLine parse(Line line) {
        if (!line.first().text().regionMatches(true, 0, "Folio", 0, "Folio".length())) {
            return null;
        }
        Matcher matcher = LINE.matcher(line.text());
        if (!matcher.matches()) {
            return null;
        }
        String rest = Objects.requireNonNullElse(matcher.group(2), "");
        return new FolioLine(
                Text.withoutSpaces(matcher.group(1)),
                Text.find(PAN, rest),
                Text.find(KYC, rest),
                Text.find(PAN_STATUS, rest));
    }
}

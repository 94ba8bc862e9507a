package in.casmail.parser.internal.redact;

import in.casmail.parser.internal.redact.Aliases.Owner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Masks mail and payment addresses whole, whatever words they are made of, and the parts that wrap. */
final class MailMasks {
    private static final String PART = "[\\p{L}\\d._%+*\u00AD-]";

    /** Not a dividend's "@ Rs.2", a rate, or a footnote mark after an ISIN. */
    private static final Pattern ADDRESS = Pattern.compile("(?<!" + PART + ")(?!in[a-z\\d]{9}\\d@)" + PART
            + "*+(?<!@)@(?! |rs\\b|rs\\d|inr|\\d+[.%]\\d|[`\u20B9@])" + PART + "*+");

    private static final Pattern UNFINISHED = Pattern.compile("(?<!" + PART + ")" + PART + "++(?<=[._\u00AD-])$");
    private static final Pattern FIRST_PART = Pattern.compile("^" + PART + "+");

    private final Aliases aliases;

    MailMasks(Aliases aliases) {
        this.aliases = aliases;
    }

    void mask(Sheet sheet) {
        for (Phrase phrase : sheet.phrases()) {
            if (phrase.text().indexOf('@') < 0) {
                continue;
            }
            for (Matcher address = ADDRESS.matcher(phrase.lower()); address.find(); ) {
                if (!phrase.spells(address.start(), address.end())) {
                    continue;
                }
                mask(phrase, address.start(), address.end());
                if (address.start() == 0) {
                    sheet.above(phrase).forEach(above -> maskFirst(UNFINISHED, above));
                }
                if (address.end() == phrase.text().length() && isCutShort(address.group())) {
                    sheet.below(phrase).forEach(below -> maskFirst(FIRST_PART, below));
                }
            }
        }
    }

    private static boolean isCutShort(String address) {
        return !Characters.spells(address.charAt(address.length() - 1));
    }

    private void maskFirst(Pattern part, Phrase phrase) {
        Matcher matcher = part.matcher(phrase.lower());
        if (matcher.find()) {
            mask(phrase, matcher.start(), matcher.end());
        }
    }

    private void mask(Phrase phrase, int from, int to) {
        for (Token token : phrase.openTokens()) {
            if (token.from() >= from && token.to() <= to) {
                token.mask(aliases.of(token.text(), Owner.PERSON));
            }
        }
    }
}

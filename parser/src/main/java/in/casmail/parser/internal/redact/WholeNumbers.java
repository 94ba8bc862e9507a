package in.casmail.parser.internal.redact;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the bare numbers that are counts or quantities. A PIN code, a folio or part of a telephone number looks the same,
 * so one stays only if the parser read it as a figure, or it is short and stands clear of other numbers and masked words.
 */
final class WholeNumbers {
    private static final int LONGEST_READ = 9;
    private static final int LONGEST_IN_A_CELL = 4;
    private static final int LONGEST_IN_TEXT = 3;
    private static final int LONGEST_COUNT = 2;

    /** In ems. */
    private static final float MAX_GAP_BETWEEN_BOXES = 3;

    private static final float MAX_WRAP_PITCH = 1.4f;

    private static final Pattern GROUP = Pattern.compile("\\d++(?:[ ,./()+-]{1,3}\\d++)*+");
    private static final Pattern INSTALMENT = Pattern.compile("\\d{1,3}/\\d{1,3}");

    /** What is left of a number that the issuer has starred out. */
    private static final Pattern STARRED = Pattern.compile("[*#.\u2022]{2} ?\\d");

    private final Findings findings;

    WholeNumbers(Findings findings) {
        this.findings = findings;
    }

    void keepIn(Sheet sheet) {
        var labels = new IdentifierLabels(sheet);
        for (Phrase phrase : sheet.openPhrases()) {
            for (Token token : phrase.openTokens()) {
                if (token.isNumber() && !labels.isBesideOne(phrase) && stays(sheet, labels, token)) {
                    token.keep();
                }
            }
        }
    }

    private boolean stays(Sheet sheet, IdentifierLabels labels, Token number) {
        Phrase phrase = number.phrase();
        boolean inARow = sheet.isInARowOfNumbers(phrase);
        boolean alone = number.fillsItsPhrase() && (inARow || !isAmongBoxedDigits(sheet, phrase));
        if (number.fillsItsSpan() && (inARow || alone) && number.length() <= LONGEST_READ) {
            if (findings.hasFigure(number.text())) {
                return true;
            }
        }
        if (STARRED.matcher(phrase.text()).find()) {
            return false;
        }
        if (number.fillsItsPhrase()) {
            return alone
                    && !(labels.isUnderOne(phrase) && number.length() > LONGEST_COUNT)
                    && number.length() <= LONGEST_IN_A_CELL
                    && !endsAnIdentifier(sheet, phrase)
                    && !startsAnIdentifier(sheet, number);
        }
        String group = groupOf(number);
        return number.length() <= LONGEST_IN_TEXT
                && (Characters.digitsIn(group) <= LONGEST_IN_A_CELL
                        || INSTALMENT.matcher(group).matches())
                && !phrase.isMasked(0, phrase.text().length())
                && !IdentifierLabels.standsBefore(number);
    }

    private static String groupOf(Token number) {
        for (Matcher group = GROUP.matcher(number.phrase().text()); group.find(); ) {
            if (group.end() >= number.to()) {
                return group.group();
            }
        }
        return number.text();
    }

    /** A form may print a number's digits far apart. */
    private static boolean isAmongBoxedDigits(Sheet sheet, Phrase phrase) {
        return isNumberNear(sheet.beside(phrase, -1), phrase) || isNumberNear(sheet.beside(phrase, 1), phrase);
    }

    private static boolean isNumberNear(@Nullable Phrase other, Phrase phrase) {
        if (other == null) {
            return false;
        }
        float gap = Math.max(other.left() - phrase.right(), phrase.left() - other.right());
        boolean piece =
                other.text().length() == 1 || GROUP.matcher(other.text()).matches();
        return piece && gap < MAX_GAP_BETWEEN_BOXES * phrase.first().size();
    }

    private boolean startsAnIdentifier(Sheet sheet, Token number) {
        Token rest = sheet.startOfNextLine(number);
        return rest != null
                && rest.isOpen()
                && (rest.length() > LONGEST_IN_A_CELL || isAHalf(sheet, number, rest))
                && rest.isNumber()
                && !findings.hasFigure(rest.text())
                && Sheet.pitch(number.phrase(), rest.phrase()) < MAX_WRAP_PITCH;
    }

    /** The next line of a table would have figures of its own. */
    private static boolean isAHalf(Sheet sheet, Token number, Token rest) {
        return number.length() > LONGEST_COUNT && rest.fillsItsPhrase() && !sheet.isInARowOfNumbers(rest.phrase());
    }

    /** It may be the end of a longer number that wraps. */
    private static boolean endsAnIdentifier(Sheet sheet, Phrase phrase) {

        for (Phrase above : sheet.above(phrase)) {
            for (Token token : above.tokens()) {
                boolean goes = token.isMasked() || token.isOpen();
                if (goes && !token.isWord() && token.endsItsSpan() && Sheet.pitch(phrase, above) < MAX_WRAP_PITCH) {
                    return true;
                }
            }
        }
        return false;
    }
}

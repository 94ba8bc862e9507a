package in.casmail.parser.internal.redact;

import in.casmail.parser.internal.redact.Aliases.Owner;
import in.casmail.parser.internal.text.Dates;
import in.casmail.parser.internal.text.Text;
import java.time.LocalDate;
import java.time.Year;
import java.time.ZoneOffset;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Keeps the dates of a statement and masks those that may be a birth date, labelled or not. */
final class DateMasks {
    /** A date's numbers and its month's name. */
    static final Pattern PART = Pattern.compile("\\d+|[a-z]{3,}");

    private static final String MONTH = "(?:jan(?:uary)?|feb(?:ruary)?|mar(?:ch)?|apr(?:il)?|may|june?|july?"
            + "|aug(?:ust)?|sep(?:t|tember)?|oct(?:ober)?|nov(?:ember)?|dec(?:ember)?)";
    private static final String DAY = "(?:[0-2]?\\d|3[01])";
    private static final String FULL_YEAR = "(?:19|20|21)\\d\\d";
    private static final String YEAR = "(?:" + FULL_YEAR + "|\\d\\d)";
    private static final String ORDINAL = DAY + "(?:st|nd|rd|th)?";
    private static final Pattern DATE = Pattern.compile("(?<!\\d|\\d[.,/])(?:"
            + String.join(
                    "|",
                    ORDINAL + "[-/. ]?" + MONTH + "[-/., ']{0,2}" + YEAR,
                    DAY + "([-/.])" + DAY + "\\1" + YEAR,
                    FULL_YEAR + "([-/.])" + DAY + "\\2" + DAY,
                    "(?<![a-z])" + MONTH + "\\.? " + ORDINAL + ",? " + FULL_YEAR,
                    "(?<![a-z])" + MONTH + "[-, ]{1,2}" + FULL_YEAR)
            + ")(?!\\d|[.,/]\\d)");
    private static final Pattern MONTH_NAME = Pattern.compile(MONTH);
    private static final Pattern YEAR_OF_A_DATE = Pattern.compile("\\d{4}|\\d\\d$");
    private static final Pattern BIRTH = Pattern.compile("birth|\\bborn\\b|\\bd\\W{0,2}o\\W{0,2}b\\b|जन्म");
    private static final Pattern CHILD = Pattern.compile("\\b(?:nominee|minor|majority|son|daughter)\\b");
    private static final Pattern PIECE_OF_A_DATE =
            Pattern.compile("(?:\\d{1,4}+(?:st|nd|rd|th)?|" + MONTH + "|[-/., ]){1,8}");
    private static final Pattern INTRODUCTION = Pattern.compile("\\b(?:from|to|on|of|dated)\\W*$");
    private static final Pattern END_OF_A_PERIOD = Pattern.compile(" to \\d");

    private static final int LONGEST_LABEL = 40;
    private static final int LONGEST_VALUE = 30;
    private static final int AGE_OF_AN_ADULT = 18;
    private static final int FIRST_YEAR_OF_LEDGERS = 1993;

    /** In ems. A column's values may be some lines apart. */
    private static final float MAX_ROW_PITCH = 8;

    private final Findings findings;
    private final Aliases aliases;
    private final boolean datesStay;
    private final int thisYear;

    DateMasks(Findings findings, Aliases aliases, boolean datesStay) {
        this.findings = findings;
        this.aliases = aliases;
        this.datesStay = datesStay;
        LocalDate lastDay = findings.lastDay();
        thisYear = lastDay == null ? Year.now(ZoneOffset.UTC).getValue() : lastDay.getYear();
    }

    void decide(Sheet sheet) {
        for (Phrase phrase : sheet.phrases()) {
            if (!Text.containsAny(phrase.lower(), "b", "जन्म")) {
                continue;
            }
            Matcher label = BIRTH.matcher(phrase.lower());
            while (label.find()) {
                maskBirthDate(sheet, phrase, label.end());
            }
        }
        for (Phrase phrase : sheet.openPhrases()) {
            if (phrase.hasDigit()) {
                decideIn(sheet, phrase);
            }
        }
    }

    private void decideIn(Sheet sheet, Phrase phrase) {
        for (Token date : phrase.find(DATE)) {
            if (datesStay && isOfTheStatement(sheet, date)) {
                date.keep();
            } else {
                date.mask(aliases.ofDate(date.text()));
            }
        }
        for (Token digits : phrase.openTokens()) {
            if (datesStay && digits.fillsItsSpan() && wasRead(digits)) {
                digits.keep();
            }
        }
    }

    private boolean isOfTheStatement(Sheet sheet, Token date) {
        int year = yearOf(date.text());
        if (wasRead(date)) {
            return true;
        }
        Phrase phrase = date.phrase();
        if (followsAWordForAChild(sheet, date)) {
            return false;
        }
        if (year >= thisYear - 1) {
            return true;
        }
        boolean inARow = date.fillsItsSpan() && sheet.isInARow(phrase);
        if (year > thisYear - AGE_OF_AN_ADULT) {
            return inARow || INTRODUCTION.matcher(date.textBefore()).find() || startsAPeriod(date);
        }
        return startsAPeriod(date) || (inARow && year >= FIRST_YEAR_OF_LEDGERS && sheet.beside(phrase, -1) == null);
    }

    /** A nominee's row may give a birth date, and the day on which a minor comes of age gives it as well. */
    private static boolean followsAWordForAChild(Sheet sheet, Token date) {
        List<Phrase> line = sheet.lineOf(date.phrase());
        return CHILD.matcher(date.textBefore()).find()
                || line.subList(0, line.indexOf(date.phrase())).stream()
                        .anyMatch(cell -> CHILD.matcher(cell.lower()).find());
    }

    private static boolean startsAPeriod(Token date) {
        return END_OF_A_PERIOD.matcher(date.textAfter()).lookingAt();
    }

    private boolean wasRead(Token date) {
        LocalDate day = Dates.parseInDateColumn(date.text());
        return day != null && findings.hasDate(day);
    }

    /** The value follows its label, or stands in the next cell, or in the column under it. */
    private void maskBirthDate(Sheet sheet, Phrase label, int end) {
        // It may be a note that only speaks of birth dates, so it costs nothing but the dates that were not read.
        boolean wordy = label.text().length() > LONGEST_LABEL;
        if (maskValue(label, end) || maskBeside(sheet, label, wordy)) {
            return;
        }
        Phrase last = label;
        for (Phrase under : sheet.columnUnder(label)) {
            if (Sheet.pitch(last, under) > MAX_ROW_PITCH) {
                break;
            }
            List<Token> dates = under.find(DATE);
            boolean isValue = dates.isEmpty()
                    ? !wordy && under.text().length() <= LONGEST_VALUE && !sheet.isInARow(under)
                    : (last == label && !wordy) || !wasRead(dates.get(0));
            last = isValue && maskValue(under, 0) ? under : last;
        }
    }

    /** True if a whole date stands there. Else its day, month and year may each have a cell, or wrap. */
    private boolean maskBeside(Sheet sheet, Phrase label, boolean wordy) {
        Phrase cell = sheet.beside(label, 1);
        List<Token> dates = cell == null ? List.of() : cell.find(DATE);
        if (cell != null && !dates.isEmpty()) {
            return !(wordy && wasRead(dates.get(0))) && maskValue(cell, 0);
        }
        while (cell != null && maskIfAPiece(cell)) {
            sheet.below(cell).forEach(this::maskIfAPiece);
            cell = sheet.beside(cell, 1);
        }
        return false;
    }

    private boolean maskIfAPiece(Phrase cell) {
        return PIECE_OF_A_DATE.matcher(cell.lower()).matches() && maskValue(cell, 0);
    }

    /** A birth date in a form that is not known loses all its numbers and its month. */
    private boolean maskValue(Phrase phrase, int from) {
        for (Token date : phrase.find(DATE)) {
            if (date.from() >= from && date.from() < from + LONGEST_VALUE) {
                date.mask(aliases.ofDate(date.text()));
                return true;
            }
        }
        boolean found = false;
        for (Token token : phrase.openTokens()) {
            boolean near = token.from() >= from && token.from() < from + LONGEST_VALUE;
            if (near && (!token.isWord() || MONTH_NAME.matcher(token.text()).matches())) {
                token.mask(aliases.of(token.text(), Owner.PERSON));
                found = true;
            }
        }
        return found;
    }

    /** Two digits that would be a year to come may as well be one of the last century. */
    private int yearOf(String date) {
        Matcher year = YEAR_OF_A_DATE.matcher(date);
        int number = year.find() ? Integer.parseInt(year.group()) : 0;
        return number >= 100 ? number : number + (2000 + number <= thisYear + 1 ? 2000 : 1900);
    }
}

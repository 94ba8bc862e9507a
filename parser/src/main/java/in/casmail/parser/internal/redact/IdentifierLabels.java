package in.casmail.parser.internal.redact;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tells a number that a label marks as an identifier, however short it is or like a figure it looks. */
final class IdentifierLabels {
    private static final String PERSONAL = "mobile|mob|phone|telephone|tel|pin|pin ?code|pran|aadhaar|age";

    private static final Pattern IN_TEXT = Pattern.compile("\\b(?:(?<!ment )no|number|id|account|acct|a/c|ending|folio"
            + "|code|ref|reference|policy|address|cheque|upi|utr|neft|imps|rtgs|" + PERSONAL + ")\\W*$");

    /** Fewer words do for a cell, since a description that ends in "UPI" or "Account" has its amount beside it. */
    private static final Pattern OF_A_CELL = Pattern.compile("(?:[a-z./]+ ){0,2}"
            + "(?:(?:account|acct|a/c|folio|policy|client|bo|dp|cas|mobile|phone)\\.? ?(?:no|number|id)|" + PERSONAL
            + ")\\W*");

    /** Nothing that follows one of these is an amount. */
    private static final Pattern OF_A_PHONE =
            Pattern.compile("(?:[a-z./]+ ){0,2}(?:mobile|mob|phone|telephone|tel)\\.?(?: ?(?:no|number))?\\W*");

    private static final Pattern ONLY_DIGITS = Pattern.compile("[\\d ()/+-]+");
    private static final int LONGEST_LABEL = 30;

    /** In ems. A column's values may be some lines apart. */
    private static final float MAX_ROW_PITCH = 8;

    private final Set<Phrase> beside = new HashSet<>();
    private final Set<Phrase> under = new HashSet<>();

    IdentifierLabels(Sheet sheet) {
        for (Phrase phrase : sheet.phrases()) {
            if (isALabel(phrase)) {
                addCellsBeside(sheet, phrase);
                addCellsUnder(sheet, phrase);
            }
        }
    }

    static boolean standsBefore(Token number) {
        return IN_TEXT.matcher(number.textBefore()).find();
    }

    /** The cells right beside and under each label of a telephone number. */
    static List<Phrase> phoneCellsOf(Sheet sheet) {
        List<Phrase> cells = new ArrayList<>();
        for (Phrase label : sheet.phrases()) {
            if (isALabel(label) && OF_A_PHONE.matcher(label.lower()).matches()) {
                Stream.ofNullable(sheet.beside(label, 1)).forEach(cells::add);
                cells.addAll(sheet.below(label));
            }
        }
        return cells;
    }

    /** Whether it is one of the cells of digits that follow a label on its line. */
    boolean isBesideOne(Phrase cell) {
        return beside.contains(cell);
    }

    boolean isUnderOne(Phrase cell) {
        return under.contains(cell);
    }

    private static boolean isALabel(Phrase phrase) {
        String text = phrase.lower();
        return !phrase.hasDigit()
                && ((text.length() <= LONGEST_LABEL && OF_A_CELL.matcher(text).matches())
                        || (text.endsWith(":") && IN_TEXT.matcher(text).find()));
    }

    private void addCellsBeside(Sheet sheet, Phrase label) {
        Phrase cell = sheet.beside(label, 1);
        while (cell != null && ONLY_DIGITS.matcher(cell.text()).matches()) {
            beside.add(cell);
            cell = sheet.beside(cell, 1);
        }
    }

    private void addCellsUnder(Sheet sheet, Phrase label) {
        Phrase last = label;
        for (Phrase cell : sheet.columnUnder(label)) {
            if (!cell.hasDigit() || Sheet.pitch(last, cell) > MAX_ROW_PITCH) {
                return;
            }
            under.add(cell);
            last = cell;
        }
    }
}

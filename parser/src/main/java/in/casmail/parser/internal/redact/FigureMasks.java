package in.casmail.parser.internal.redact;

import in.casmail.parser.internal.redact.Aliases.Owner;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Keeps ISINs, and the numbers whose point, commas or label show them to be figures. */
final class FigureMasks {
    private static final int ISIN_LENGTH = 12;
    private static final Pattern ISIN = Pattern.compile("(?<![a-z])in[a-z\\d]{9}\\d(?![a-z\\d])");
    private static final Pattern ISIN_OF_A_SECURITY = Pattern.compile("in[ef\\d][a-z\\d]{8}\\d");

    private static final Pattern DP_ID = Pattern.compile("in\\d{6}");

    private static final String START = "(?:(?<![\\p{L}\\d.,])|(?<=\\brs|\\brs\\.|inr))";
    private static final String END = "(?![\\p{L}\\d]|[.,]\\d)";
    private static final Pattern FIGURE =
            Pattern.compile(START + "(?:\\d{1,3}(?:,\\d{2,3}){0,5},\\d{3}(?:\\.\\d{1,8})?|\\d{0,9}\\.\\d{1,4})" + END);

    /** Five digits on each side of a point may be a telephone number. */
    private static final Pattern UNROUNDED = Pattern.compile("(?!\\d{5}\\.\\d{5}$)\\d{1,10}\\.\\d{5,8}");

    private static final Pattern LABELLED_AMOUNT = Pattern.compile(
            "(?:\\brs\\.?|\\binr|[`\u20B9]|\\bbalance ?:|\\bvalue ?:) ?(\\d{1,9})(?:\\.\\d{1,8})?(?!\\d|[ ./-]\\d)");
    private static final Pattern LONG_RUN = Pattern.compile("\\d{6}|(?:,\\d{3}){3}");
    private static final Pattern LABEL_OF_AN_AMOUNT =
            Pattern.compile("(?:\\b(?:rs|inr|total|balance|value|units)|[`\u20B9:])\\W*$");
    private static final Pattern NUMBERING =
            Pattern.compile("\\bpage ?(?:no\\.? ?)?\\d{1,4}(?: ?of ?\\d{1,4})?(?! ?\\d)"
                    + "|\\b(?:nominee|holder|tier) ?\\d(?! ?\\d)|^\\d{1,4} folios?\\b");
    private static final Pattern PIECE_OF_A_FIGURE = Pattern.compile("[\\d,.]+");
    private static final int LONGEST_UNREAD_AMOUNT = 5;

    private final Findings findings;
    private final Aliases aliases;
    private final boolean figuresStay;

    FigureMasks(Findings findings, Aliases aliases, boolean figuresStay) {
        this.findings = findings;
        this.aliases = aliases;
        this.figuresStay = figuresStay;
    }

    /** A telephone number may be written with a point, like a figure. */
    void maskPhonesLikeFigures(Sheet sheet) {
        for (Phrase cell : IdentifierLabels.phoneCellsOf(sheet)) {
            Stream.concat(cell.find(FIGURE).stream(), cell.find(UNROUNDED).stream())
                    .filter(figure -> figure.isOpen() && !findings.hasFigure(figure.text()))
                    .forEach(this::maskWhole);
        }
    }

    /** Most of a statement is cells that hold one figure, which no other step need look at. */
    void keepCellsOfFigures(Sheet sheet) {
        for (Phrase phrase : figuresStay ? sheet.openPhrases() : List.<Phrase>of()) {
            if (phrase.hasDigit() && FIGURE.matcher(phrase.lower()).matches()) {
                phrase.keep(0, phrase.text().length());
            }
        }
    }

    void decideIsins(Sheet sheet) {
        for (Phrase phrase : sheet.openPhrases()) {
            if (!phrase.lower().contains("in")) {
                continue;
            }
            phrase.find(ISIN).forEach(isin -> decideIsin(List.of(isin)));
            for (Token start : phrase.openTokens()) {
                if (start.length() < ISIN_LENGTH && start.text().startsWith("in") && start.endsItsSpan()) {
                    sheet.piecesAfter(start).forEach(rest -> decideIsin(List.of(start, rest)));
                }
            }
        }
    }

    void decideFigures(Sheet sheet) {
        for (Phrase phrase : sheet.openPhrases()) {
            if (!phrase.hasDigit()) {
                continue;
            }
            phrase.find(NUMBERING).forEach(Token::keep);
            for (Token figure : phrase.find(FIGURE)) {
                if (figuresStay && !mayBeAReference(figure)) {
                    figure.keep();
                } else {
                    maskWhole(figure);
                }
            }
            if (figuresStay && !phrase.isDecided()) {
                phrase.find(UNROUNDED).stream().filter(Token::fillsItsSpan).forEach(Token::keep);
                keepLabelledAmounts(phrase);
                keepWrappedFigures(sheet, phrase);
            }
        }
    }

    private void decideIsin(List<Token> pieces) {
        String isin = PiecedText.textOf(pieces);
        Token start = pieces.get(0);
        // With whatever stands near it, one DP id in ten has an ISIN's check digit.
        boolean likely = isIsin(isin) && !DP_ID.matcher(start.text()).matches();
        if (start.isOpen() && start.isCapitalised() && (likely || findings.hasIsin(isin))) {
            if (figuresStay) {
                pieces.forEach(Token::keep);
            } else {
                PiecedText.mask(pieces, aliases.ofIsin(isin));
            }
        }
    }

    /** Inside a description, a point or commas may only part a reference or an account's number. */
    private boolean mayBeAReference(Token figure) {
        if (figure.fillsItsSpan()) {
            return false;
        }
        boolean isLong = LONG_RUN.matcher(figure.text()).find();
        boolean unexplained =
                isLong && !LABEL_OF_AN_AMOUNT.matcher(figure.textBefore()).find();
        return (unexplained || IdentifierLabels.standsBefore(figure)) && !findings.hasFigure(figure.text());
    }

    /** As one, since the same two decimals in many figures would give their aliases away. */
    private void maskWhole(Token figure) {
        List<Token> pieces = figure.phrase().openTokens().stream()
                .filter(token -> token.to() > figure.from() && token.from() < figure.to())
                .toList();
        PiecedText.mask(pieces, aliases.of(PiecedText.textOf(pieces), Owner.ANYONE));
    }

    private void keepLabelledAmounts(Phrase phrase) {
        for (Matcher amount = LABELLED_AMOUNT.matcher(phrase.lower()); amount.find(); ) {
            if (amount.group(1).length() <= LONGEST_UNREAD_AMOUNT || findings.hasFigure(amount.group(1))) {
                phrase.keep(amount.start(), amount.end());
            }
        }
    }

    private void keepWrappedFigures(Sheet sheet, Phrase phrase) {
        for (Token start : phrase.find(PIECE_OF_A_FIGURE)) {
            Token under = start.fillsItsSpan() ? sheet.startOfNextLine(start) : null;
            for (Token rest : under == null ? List.<Token>of() : under.phrase().find(PIECE_OF_A_FIGURE)) {
                String whole = start.text() + rest.text();
                if (rest.fillsItsSpan() && Characters.digitsIn(whole) < whole.length() && findings.hasFigure(whole)) {
                    start.keep();
                    rest.keep();
                }
            }
        }
    }

    /** A user name or a reference may have an ISIN's shape, but seldom its check digit too (ISO 6166). */
    private static boolean isIsin(String text) {
        if (!ISIN_OF_A_SECURITY.matcher(text).matches()) {
            return false;
        }
        var digits = new StringBuilder();
        text.chars().forEach(each -> digits.append(Character.digit(each, Character.MAX_RADIX)));
        int sum = 0;
        for (int index = 0; index < digits.length(); index++) {
            int term = (digits.charAt(digits.length() - 1 - index) - '0') << (index % 2);
            sum += term / 10 + term % 10;
        }
        return sum % 10 == 0;
    }
}

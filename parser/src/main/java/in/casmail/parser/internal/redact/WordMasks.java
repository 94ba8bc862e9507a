package in.casmail.parser.internal.redact;

import in.casmail.parser.internal.redact.Aliases.Owner;
import in.casmail.parser.internal.redact.Vocabulary.Kind;
import in.casmail.parser.internal.text.Text;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;

/** Masks words unless they are known, and remembers which it masked. */
final class WordMasks {
    private static final int MAX_LISTED = 20_000;
    private static final int SHORTEST_WRAPPED = 6;

    /** Where a lone letter is no initial. */
    private static final Pattern LETTERS_OF_LABELS = Pattern.compile(
            "\\b(?:s[ .]t[ .][pt]|t[ .]d[ .]s)\\b|(?<=\\btier[ -]{1,3})i\\b|\\be(?=-(?:mail|insurance|cas))|\\ba/c\\b|(?<![^ ])[ab](?=\\)(?: |$))"
                    + "|(?<=^|: ?)n[./]a\\.?$");

    /** A label glued to a number. Five letters before four digits are a PAN. */
    private static final Pattern GLUED_WORD = Pattern.compile("(?<![a-z])(?![a-z]{5}\\d{4}[a-z]\\b)[a-z]{5,}");

    private static final Pattern ADVISERS_PREFIX = Pattern.compile("(?<![a-z\\d])(?:arn|ina|e)(?=\\d{4})");
    private static final Pattern GLUED_SIP = Pattern.compile("SIP[A-Z][a-z]");

    private final Aliases aliases;
    private final Set<String> allowed;
    private final SortedSet<String> masked = new TreeSet<>();

    WordMasks(Aliases aliases, Set<String> allowed) {
        this.aliases = aliases;
        this.allowed = allowed;
    }

    SortedSet<String> masked() {
        return masked;
    }

    void decide(Sheet sheet) {
        List<Phrase> open = List.copyOf(sheet.openPhrases());
        for (Phrase phrase : open) {
            phrase.find(LETTERS_OF_LABELS).forEach(Token::keep);
            if (phrase.hasDigit()) {
                phrase.find(GLUED_WORD).stream()
                        .filter(word -> Vocabulary.kindOf(word.text()) == Kind.STATEMENT)
                        .forEach(Token::keep);
                phrase.find(ADVISERS_PREFIX).forEach(Token::keep);
            }
        }
        open.forEach(phrase -> decideWords(sheet, phrase));
        var doubts = new DoubtfulWords(sheet, this::mask);
        sheet.openPhrases().forEach(doubts::maskNames);
        for (Phrase phrase : sheet.openPhrases()) {
            phrase.openTokens().stream().filter(Token::isWord).forEach(Token::keep);
        }
    }

    private void decideWords(Sheet sheet, Phrase phrase) {
        List<Token> tokens = phrase.openTokens();
        for (int index = 0; index < tokens.size(); index++) {
            Token token = tokens.get(index);
            boolean isAName = index + 1 < tokens.size() && DoubtfulWords.startsAName(token, tokens.get(index + 1));
            if (isAName
                    && token.isOpen()
                    && Vocabulary.isOfStatements(token.text())
                    && !allowed.contains(token.text())) {
                mask(token);
            } else {
                decide(sheet, token);
            }
        }
    }

    /** Leaves open the words that their neighbours decide, and numbers. */
    private void decide(Sheet sheet, Token token) {
        String word = token.text();
        if (!token.isOpen() || allowed.contains(word)) {
            token.keep();
        } else if (token.isWord() && !decideWrapped(sheet, token)) {
            Kind kind = Vocabulary.kindOf(word);
            if (kind == Kind.STATEMENT || (kind == Kind.UNKNOWN && Vocabulary.isGarbled(word))) {
                token.keep();
            } else if (kind == Kind.UNKNOWN && !mayBeNoInitial(token)) {
                maskAllButAGluedWord(sheet, token);
            }
        } else if (!token.isWord() && !token.isNumber()) {
            token.mask(aliases.of(word, Owner.ANYONE));
        }
    }

    /** A class's code as in "Equities (E)", a plural as in "Holder(s)", or the article. */
    private static boolean mayBeNoInitial(Token token) {
        if (token.length() > 1 || token.text().charAt(0) > 'z') {
            return false;
        }
        String before = token.textBefore();
        return (before.endsWith("(") && token.textAfter().startsWith(")"))
                || (token.text().equals("s")
                        && (before.endsWith("/") || before.endsWith("'") || before.endsWith("\u2019")))
                || (token.text().equals("a") && !token.isCapitalised() && !token.fillsItsSpan());
    }

    /** A word that a line end cuts is judged whole. */
    private boolean decideWrapped(Sheet sheet, Token start) {
        if (!start.endsItsSpan()) {
            return false;
        }
        Token rest = sheet.startOfNextLine(start);
        if (rest == null || !rest.isOpen() || !rest.isWord()) {
            return false;
        }
        boolean hyphenated = start.textAfter().startsWith(String.valueOf(Text.SOFT_HYPHEN));
        List<Token> pieces = List.of(start, rest);
        String whole = PiecedText.textOf(pieces);
        boolean known = Vocabulary.kindOf(whole) == Kind.STATEMENT || allowed.contains(whole);
        // An initial may stand under a label: "Nominee" over "S" is no plural.
        boolean cut =
                whole.length() >= SHORTEST_WRAPPED && (rest.length() > 1 || !Vocabulary.isOfStatements(start.text()));
        if (known && (hyphenated || cut)) {
            pieces.forEach(Token::keep);
            return true;
        }
        if (hyphenated) {
            list(whole);
            PiecedText.mask(pieces, aliases.of(whole, Owner.ANYONE));
        }
        return hyphenated;
    }

    /** Registrars print a bank's reason straight after the action, as in "PurchaseRefer to drawer". */
    private void maskAllButAGluedWord(Sheet sheet, Token token) {
        Phrase phrase = token.phrase();
        int start = GLUED_SIP
                        .matcher(phrase.text())
                        .region(token.from(), token.to())
                        .lookingAt()
                ? "SIP".length()
                : Vocabulary.longWordAtStartOf(token.text());
        if (start == 0) {
            mask(token);
        } else {
            phrase.keep(token.from(), token.from() + start);
            decide(sheet, new Token(phrase, token.from() + start, token.to()));
        }
    }

    private void mask(Token token) {
        list(token.text());
        if (token.length() == 1) {
            List<String> after = Characters.words(token.textAfter());
            token.mask(aliases.ofInitial(token.text(), after.isEmpty() ? "" : after.get(0)));
        } else {
            token.mask(aliases.of(token.text(), Owner.ANYONE));
        }
    }

    private void list(String word) {
        if (masked.size() < MAX_LISTED) {
            masked.add(word);
        }
    }
}

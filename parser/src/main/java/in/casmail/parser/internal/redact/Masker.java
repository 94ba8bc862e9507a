package in.casmail.parser.internal.redact;

import in.casmail.parser.ParseOutcome;
import in.casmail.parser.Redactor;
import in.casmail.parser.internal.geometry.Line;
import in.casmail.parser.internal.geometry.Span;
import in.casmail.parser.internal.redact.Aliases.Owner;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Decides what a copy shows of each page. Its steps run from the surest to the least sure, an earlier step's decision
 * stands, and whatever no step keeps is masked.
 */
public final class Masker {
    private static final int SHORTEST_IDENTIFIER = 4;
    private static final int DIGITS_OF_A_YEAR = 4;
    private static final int LETTERS_OF_INITIALS = 2;

    /** Where a file's name runs words together, as in "KavitaRao2025". */
    private static final Pattern JOINT =
            Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{L})(?=\\d)|(?<=\\d)(?=\\p{L})");

    private static final Pattern STAMP = Pattern.compile("(?:cams|kfin)casws|version:? ?v?\\d\\.\\d(?!\\d)");

    private final Set<String> hidden;
    private final boolean figuresStay;
    private final Aliases aliases;
    private final PiecedText identifiers = new PiecedText();
    private final PiecedText mailAddresses = new PiecedText();
    private final PiecedText hiddenWords = new PiecedText();
    private final PeopleMasks people;
    private final MailMasks mail;
    private final DateMasks dates;
    private final FigureMasks figures;
    private final WordMasks words;
    private final WholeNumbers numbers;

    /** It keeps nothing of the outcome that grows with the transactions. */
    public Masker(ParseOutcome original, Redactor.Options options) {
        Findings findings =
                original instanceof ParseOutcome.Parsed parsed ? Findings.of(parsed.statement()) : new Findings();
        hidden = wordsOf(options.hide());
        figuresStay = !options.figures();
        aliases = new Aliases(
                findings.identifiers().stream().flatMap(List::stream).collect(Collectors.toSet()));
        findings.identifiers().forEach(this::addIdentifier);
        hidden.forEach(word -> hiddenWords.add(word, aliases.of(word, Owner.PERSON)));
        people = new PeopleMasks(findings, aliases);
        mail = new MailMasks(aliases);
        dates = new DateMasks(findings, aliases, figuresStay);
        figures = new FigureMasks(findings, aliases, figuresStay);
        words = new WordMasks(aliases, wordsOf(options.keep()));
        numbers = new WholeNumbers(findings);
    }

    /** The words that were masked for not being known, in order and in lower case. */
    public List<String> maskedWords() {
        return words.masked().stream().filter(word -> !people.isInAName(word)).toList();
    }

    /**
     * Whether a file's name has a word or number that the pages lost. It asks what was masked and not what was found, so
     * that it also works for a refused statement.
     */
    public boolean findsSomeoneIn(String fileName) {
        return Stream.of(fileName, JOINT.matcher(fileName).replaceAll(" "))
                .flatMap(text -> Characters.words(text).stream())
                .anyMatch(word -> hidden.contains(word) || (mayTell(word) && wasMasked(word)));
    }

    private static boolean mayTell(String word) {
        return Characters.digitsIn(word) > 0
                ? word.length() > DIGITS_OF_A_YEAR
                : word.length() > LETTERS_OF_INITIALS && Vocabulary.kindOf(word) == Vocabulary.Kind.UNKNOWN;
    }

    private boolean wasMasked(String word) {
        return people.isInAName(word) || words.masked().contains(word) || aliases.replaced(word);
    }

    List<Span> mask(Sheet sheet) {
        GarbledText.mask(sheet, aliases);
        hiddenWords.maskIn(sheet, 1);
        figures.maskPhonesLikeFigures(sheet);
        figures.keepCellsOfFigures(sheet);
        maskPeople(sheet);
        figures.decideIsins(sheet);
        dates.decide(sheet);
        figures.decideFigures(sheet);
        identifiers.maskIn(sheet, 1);
        words.decide(sheet);
        if (figuresStay) {
            numbers.keepIn(sheet);
        }
        return finish(sheet);
    }

    /** Turned text has no positions to tell a figure by, so only its words and the registrar's mark stay. */
    String maskTurned(String text) {
        if (text.isBlank()) {
            return "";
        }
        var sheet = new Sheet(List.of(new Line(0, List.of(new Span(text.strip(), 0, 1, 0, 1, false)))));
        GarbledText.mask(sheet, aliases);
        hiddenWords.maskIn(sheet, 1);
        maskPeople(sheet);
        sheet.phrases().get(0).find(STAMP).forEach(Token::keep);
        words.decide(sheet);
        return finish(sheet).get(0).text();
    }

    private void maskPeople(Sheet sheet) {
        mailAddresses.maskIn(sheet, 1);
        mail.mask(sheet);
        people.mask(sheet);
    }

    private List<Span> finish(Sheet sheet) {
        for (Phrase phrase : sheet.openPhrases()) {
            phrase.openTokens().forEach(token -> token.mask(aliases.of(token.text(), Owner.ANYONE)));
        }
        List<Span> shown = new ArrayList<>();
        sheet.phrases().forEach(phrase -> shown.addAll(phrase.shown()));
        return shown;
    }

    private void addIdentifier(List<String> parts) {
        String whole = String.join("", parts);
        String alias =
                parts.stream().map(part -> aliases.of(part, Owner.PERSON)).collect(Collectors.joining());
        // One that may be all digits must wait for the figures, of which it may look like a part.
        boolean isMailAddress = parts.size() > 2 && Characters.digitsIn(parts.get(parts.size() - 1)) == 0;
        if (whole.length() >= SHORTEST_IDENTIFIER) {
            (isMailAddress ? mailAddresses : identifiers).add(whole, alias);
        }
    }

    private static Set<String> wordsOf(Collection<String> texts) {
        return texts.stream().flatMap(text -> Characters.words(text).stream()).collect(Collectors.toSet());
    }
}

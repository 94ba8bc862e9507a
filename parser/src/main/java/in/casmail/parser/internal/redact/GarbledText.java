package in.casmail.parser.internal.redact;

import java.util.List;
import java.util.regex.Pattern;

/**
 * Masks text whose font gives the wrong characters, marks and all. Such text is a simple cipher: with TrueType's glyph
 * numbers for codes, "KAVITA" reads {@code .$9,7$}, which has no word or long number for another step to mask.
 */
final class GarbledText {
    private static final Pattern MARK_AMONG_DIGITS = Pattern.compile("\\d\\p{Punct}{0,4}[!-+;-?]\\p{Punct}{0,4}\\d");
    private static final Pattern AMOUNT = Pattern.compile("\\d\\.\\d\\d");
    private static final int CHARACTERS_TO_A_MARK = 3;
    private static final int SOME_KINDS_OF_MARK = 3;
    private static final int MANY_KINDS_OF_MARK = 5;

    /** A shorter word may turn up in a cipher by chance. */
    private static final int SHORTEST_SURE_WORD = 4;

    private GarbledText() {}

    /** A short name shows too little to tell, so a page with such text and no sound word is masked whole. */
    static void mask(Sheet sheet, Aliases aliases) {
        List<Phrase> garbled =
                sheet.phrases().stream().filter(GarbledText::isGarbled).toList();
        if (garbled.isEmpty()) {
            return;
        }
        boolean partlySound = sheet.phrases().stream().anyMatch(GarbledText::hasASureWord);
        for (Phrase phrase : partlySound ? garbled : sheet.phrases()) {
            phrase.maskMarksToo(aliases.inLetters(phrase.text()));
        }
    }

    private static boolean isGarbled(Phrase phrase) {
        String text = phrase.text();
        var marks = new StringBuilder();
        for (int index = 0; index < text.length(); index++) {
            char each = text.charAt(index);
            if (each > ' ' && each <= '~' && !Characters.spells(each)) {
                marks.append(each);
            }
        }
        if (marks.length() < SOME_KINDS_OF_MARK || marks.length() * CHARACTERS_TO_A_MARK < text.length()) {
            return false;
        }
        long kinds = marks.chars().distinct().count();
        boolean odd = kinds >= MANY_KINDS_OF_MARK
                || (kinds >= SOME_KINDS_OF_MARK
                        && MARK_AMONG_DIGITS.matcher(text).find());
        return odd && !AMOUNT.matcher(text).find() && !hasASureWord(phrase);
    }

    private static boolean hasASureWord(Phrase phrase) {
        return Characters.words(phrase.text()).stream()
                .anyMatch(word -> word.length() >= SHORTEST_SURE_WORD && Vocabulary.isOfStatements(word));
    }
}

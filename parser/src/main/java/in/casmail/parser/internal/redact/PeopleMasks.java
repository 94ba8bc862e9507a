package in.casmail.parser.internal.redact;

import in.casmail.parser.internal.redact.Aliases.Owner;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Masks the names and the address that the parser found, whatever words they are made of. A word of statements is masked
 * only where it stands in them: "India" is in an address, and also in the letterhead that tells the issuer.
 */
final class PeopleMasks {
    /** A shorter line, such as "No", is part of the address only beside a longer one. */
    private static final int SHORTEST_ADDRESS_LINE = 10;

    private static final int SHORTEST_SPLIT_NAME = 4;

    private final Findings findings;
    private final Aliases aliases;
    private final Map<String, Set<String>> othersOfTheName = new HashMap<>();
    private final Set<List<String>> pairsInNames = new HashSet<>();
    private final Set<List<String>> pairsInPlainNames = new HashSet<>();
    private final Set<List<String>> pairsInAddress = new HashSet<>();
    private final String address;
    private final PiecedText splitNames = new PiecedText();

    PeopleMasks(Findings findings, Aliases aliases) {
        this.findings = findings;
        this.aliases = aliases;
        for (List<String> name : findings.names()) {
            addPairs(name, name.stream().allMatch(PeopleMasks::isCommonplace) ? pairsInPlainNames : pairsInNames);
            for (String word : name) {
                othersOfTheName.computeIfAbsent(word, unused -> new HashSet<>()).addAll(name);
                if (word.length() >= SHORTEST_SPLIT_NAME) {
                    splitNames.add(word, aliases.of(word, Owner.PERSON));
                }
            }
        }
        addPairs(findings.address(), pairsInAddress);
        address = String.join("", findings.address());
    }

    boolean isInAName(String word) {
        return othersOfTheName.containsKey(word);
    }

    void mask(Sheet sheet) {
        splitNames.maskIn(sheet, 2);
        for (Phrase phrase : sheet.openPhrases()) {
            List<Token> tokens = phrase.tokens();
            boolean addressLine = isAddressLine(sheet, phrase);
            for (int index = 0; index < tokens.size(); index++) {
                String word = tokens.get(index).text();
                if (addressLine || isInAddress(tokens, index) || (isInAName(word) && isAName(sheet, tokens, index))) {
                    tokens.get(index).mask(aliases.of(word, Owner.PERSON));
                } else if (isInAName(word) && word.length() > 1 && isOnlyAName(tokens.get(index))) {
                    boolean shared = findings.isPublic(word) || Vocabulary.kindOf(word) == Vocabulary.Kind.ENGLISH;
                    tokens.get(index).mask(aliases.of(word, shared ? Owner.ANYONE : Owner.PERSON));
                }
            }
        }
    }

    private static boolean isOnlyAName(Token token) {
        return token.isWord() && !Vocabulary.isOfStatements(token.text());
    }

    private boolean isAName(Sheet sheet, List<Token> tokens, int index) {
        Token token = tokens.get(index);
        String word = token.text();
        if (findings.names().contains(List.of(word)) && (token.fillsItsSpan() || followsALabel(token))) {
            return true;
        }
        boolean nearAName = isNearAName(sheet, token.phrase());
        return neighbours(sheet, tokens, index, -1).stream().anyMatch(other -> areOfOneName(other, word, nearAName))
                || neighbours(sheet, tokens, index, 1).stream().anyMatch(other -> areOfOneName(word, other, nearAName));
    }

    private static boolean followsALabel(Token token) {
        return token.endsItsSpan() && token.textBefore().stripTrailing().endsWith(":");
    }

    /** A name may be printed surname first. Two words of statements count only in the order found. */
    private boolean areOfOneName(String first, String second, boolean nearAName) {
        if (isCommonplace(first) && isCommonplace(second)) {
            List<String> pair = List.of(first, second);
            return pairsInPlainNames.contains(pair) || (pairsInNames.contains(pair) && nearAName);
        }
        return !first.equals(second)
                && othersOfTheName.getOrDefault(first, Set.of()).contains(second);
    }

    /** A company's name may end in the same words as a letterhead does. */
    private boolean isNearAName(Sheet sheet, Phrase phrase) {
        return Stream.of(List.of(phrase), sheet.above(phrase), sheet.below(phrase))
                .flatMap(List::stream)
                .flatMap(near -> near.tokens().stream())
                .anyMatch(token -> isInAName(token.text()) && !isCommonplace(token.text()));
    }

    private static boolean isCommonplace(String word) {
        return word.length() == 1 || Vocabulary.isOfStatements(word) || Characters.digitsIn(word) > 0;
    }

    private static List<String> neighbours(Sheet sheet, List<Token> tokens, int index, int direction) {
        if (index + direction >= 0 && index + direction < tokens.size()) {
            return List.of(tokens.get(index + direction).text());
        }
        Phrase phrase = tokens.get(index).phrase();
        List<String> words = new ArrayList<>();
        for (Phrase other : direction > 0 ? sheet.below(phrase) : sheet.above(phrase)) {
            List<Token> its = other.tokens();
            if (!its.isEmpty()) {
                words.add(its.get(direction > 0 ? 0 : its.size() - 1).text());
            }
        }
        return words;
    }

    private boolean isInAddress(List<Token> tokens, int index) {
        for (int first = Math.max(index - 1, 0); first <= index && first + 1 < tokens.size(); first++) {
            List<String> pair =
                    List.of(tokens.get(first).text(), tokens.get(first + 1).text());
            if (pairsInAddress.contains(pair) && !pair.stream().allMatch(PeopleMasks::isCommonplace)) {
                return true;
            }
        }
        return false;
    }

    /** An issuer may chop the address in the middle of words, and differently on each page. */
    private boolean isAddressLine(Sheet sheet, Phrase phrase) {
        String line = Characters.squeezed(phrase.text());
        if (line.isEmpty() || !address.contains(line)) {
            return false;
        }
        return line.length() >= Math.min(SHORTEST_ADDRESS_LINE, address.length())
                || sheet.above(phrase).stream().anyMatch(above -> joinInAddress(above, phrase))
                || sheet.below(phrase).stream().anyMatch(below -> joinInAddress(phrase, below));
    }

    private boolean joinInAddress(Phrase upper, Phrase lower) {
        String joined = Characters.squeezed(upper.text() + lower.text());
        return upper.spells(0, upper.text().length())
                && lower.spells(0, lower.text().length())
                && Characters.digitsIn(joined) < joined.length()
                && address.contains(joined);
    }

    private static void addPairs(List<String> words, Set<List<String>> pairs) {
        for (int index = 1; index < words.size(); index++) {
            pairs.add(List.of(words.get(index - 1), words.get(index)));
        }
    }
}

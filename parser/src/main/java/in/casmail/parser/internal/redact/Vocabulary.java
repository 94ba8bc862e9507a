package in.casmail.parser.internal.redact;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The words that may stay in a copy, from the three lists beside this class. Words are given in lower case. */
final class Vocabulary {
    /** Names are seldom so long and so near to a word of statements. */
    private static final int SHORTEST_UNLIKE_A_NAME = 8;

    private static final int LONGEST_WORD = 20;
    private static final int SHORTEST_PART = 3;
    private static final int SHORTEST_MAIN_PART = 6;

    /** The list that a word is in. */
    enum Kind {
        STATEMENT,
        NAME_LIKE,
        ENGLISH,
        UNKNOWN
    }

    private static final Map<String, Kind> KINDS = new HashMap<>();
    private static final List<String> STATEMENT_WORDS = read("statement-words.txt");

    static {
        read("english-words.txt").forEach(word -> KINDS.put(word, Kind.ENGLISH));
        STATEMENT_WORDS.forEach(word -> KINDS.put(word, Kind.STATEMENT));
        read("name-like-words.txt").forEach(word -> KINDS.put(word, Kind.NAME_LIKE));
    }

    private Vocabulary() {}

    static Kind kindOf(String word) {
        return KINDS.getOrDefault(word, Kind.UNKNOWN);
    }

    /** Whether a reader may look for the word. */
    static boolean isOfStatements(String word) {
        Kind kind = kindOf(word);
        return kind == Kind.STATEMENT || kind == Kind.NAME_LIKE;
    }

    /** Whether the two are a label when they stand together, though either may be a name. */
    static boolean isPair(String first, String second) {
        return KINDS.containsKey(first + "+" + second);
    }

    /** Whether it is two statement words run together, or one misspelt. Readers understand both. */
    static boolean isGarbled(String word) {
        return word.length() <= 2 * LONGEST_WORD && (isRunTogether(word) || isMisspelt(word));
    }

    /** The length of the longest statement word that begins this one and is too long to begin a name; else 0. */
    static int longWordAtStartOf(String word) {
        for (int end = Math.min(word.length() - 1, LONGEST_WORD); end >= SHORTEST_UNLIKE_A_NAME; end--) {
            if (kindOf(word.substring(0, end)) == Kind.STATEMENT) {
                return end;
            }
        }
        return 0;
    }

    private static boolean isRunTogether(String word) {
        for (int cut = SHORTEST_PART; cut <= word.length() - SHORTEST_PART; cut++) {
            if (Math.max(cut, word.length() - cut) >= SHORTEST_MAIN_PART
                    && kindOf(word.substring(0, cut)) == Kind.STATEMENT
                    && kindOf(word.substring(cut)) == Kind.STATEMENT) {
                return true;
            }
        }
        return false;
    }

    private static boolean isMisspelt(String word) {
        return word.length() >= SHORTEST_UNLIKE_A_NAME
                && STATEMENT_WORDS.stream().anyMatch(known -> differInOneLetter(word, known));
    }

    private static boolean differInOneLetter(String one, String other) {
        if (one.charAt(0) != other.charAt(0) || Math.abs(one.length() - other.length()) > 1) {
            return false;
        }
        int same = Arrays.mismatch(one.toCharArray(), other.toCharArray());
        int rest = Math.max(one.length(), other.length()) - same - 1;
        return one.regionMatches(one.length() - rest, other, other.length() - rest, rest);
    }

    private static List<String> read(String list) {
        try (InputStream in = Objects.requireNonNull(Vocabulary.class.getResourceAsStream(list), list)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.isBlank() && !line.startsWith("#"))
                    .flatMap(line -> Arrays.stream(line.split(" ")))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

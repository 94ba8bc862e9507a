package in.casmail.parser.internal.redact;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class VocabularyTest {
    private static final Path INTERNAL = Path.of("src/main/java/in/casmail/parser/internal");
    private static final Set<String> NO_READERS = Set.of("amfi", "explain", "json", "pdf", "redact");

    private static final Pattern COMMENT_OR_LITERAL =
            Pattern.compile("(?s)/\\*.*?\\*/|//[^\\n]*|'(?:\\\\.|[^'])'|\"(?:\\\\.|[^\"\\\\])*+\"");
    private static final Pattern REGEX_SYNTAX = Pattern.compile(
            "\\\\u\\w{4}|\\\\+p\\{\\w+}|\\\\+[A-Za-z]|\\[[^]]*]|\\(\\?[a-z]+[:)]|(?<=\\w)\\w\\?(?![:=!<])");

    /** A problem's wording, which the readers write and do not look for. */
    private static final Pattern MESSAGE =
            Pattern.compile("\"(?:,|:|an? |the |its |one |no ).*|.*\\w[.,] .*|.*\\w\\.\"");

    /** The start of a fund's ISIN and of "Advisor", and what a problem says in place of a figure. */
    private static final Set<String> NOT_SOUGHT = Set.of("inf", "advis", "nothing");

    private static final int WORDS_OF_A_SENTENCE = 3;

    @Test
    void everyWordThatAReaderLooksForStaysInACopy() throws IOException {
        Map<String, String> missing = new TreeMap<>();
        List<Path> readers;
        try (Stream<Path> files = Files.walk(INTERNAL)) {
            readers = files.filter(file -> file.toString().endsWith(".java"))
                    .filter(file ->
                            !NO_READERS.contains(file.getParent().getFileName().toString()))
                    .toList();
        }
        for (Path reader : readers) {
            unknownWordsIn(Files.readString(reader))
                    .forEach(word -> missing.put(word, reader.getFileName().toString()));
        }

        assertThat(readers).hasSizeGreaterThan(50);
        assertThat(missing)
                .as("Add these to statement-words.txt, or to english-words.txt if they only word a problem")
                .isEmpty();
    }

    @Test
    void thatTestFindsANewLabelInEachFormThatReadersUse() {
        String source = """
                // A comment's "zebra" is no label.
                Column.text("Custodian Name"); key.equals("totalescrowvalue"); Pattern.compile("(?i)Vested\\\\s*Units?");
                """;

        assertThat(unknownWordsIn(source)).containsExactly("custodian", "totalescrowvalue", "vested");
    }

    @ParameterizedTest
    @ValueSource(strings = {"premiumm", "instalmnt", "systematicbalance", "sipcredit"})
    void aMisspeltOrRunTogetherWordIsKnown(String word) {
        assertThat(Vocabulary.isGarbled(word)).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"golding", "penson", "andher", "pandate", "christina", "subramanian"})
    void aNameThatIsLikeOneIsNot(String word) {
        assertThat(Vocabulary.isGarbled(word)).isFalse();
    }

    private static Stream<String> unknownWordsIn(String source) {
        return COMMENT_OR_LITERAL
                .matcher(source.replaceAll("@SuppressWarnings\\([^)]*\\)", ""))
                .results()
                .map(MatchResult::group)
                .filter(text -> text.startsWith("\"") && !MESSAGE.matcher(text).matches())
                .map(text -> REGEX_SYNTAX.matcher(text).replaceAll(" ").toLowerCase(Locale.ROOT))
                .flatMap(VocabularyTest::unknownWordsOf);
    }

    /** Plain English is masked beside a name, so it will do only in what is a sentence rather than a label. */
    private static Stream<String> unknownWordsOf(String literal) {
        List<String> words = Pattern.compile("[a-z]{2,}")
                .matcher(literal)
                .results()
                .map(MatchResult::group)
                .toList();
        boolean sentence = words.size() >= WORDS_OF_A_SENTENCE;
        return words.stream()
                .filter(word -> !NOT_SOUGHT.contains(word) && !isKey(word))
                .filter(word -> !sentence || Vocabulary.kindOf(word) != Vocabulary.Kind.ENGLISH);
    }

    /** Readers also hold labels with their words run together, and the stems of words. */
    private static boolean isKey(String key) {
        return key.matches("[eis]?")
                || Stream.of("", "e", "s", "y", "ed", "ies").anyMatch(end -> Vocabulary.isOfStatements(key + end))
                || IntStream.range(1, key.length())
                        .filter(cut ->
                                Vocabulary.isOfStatements(key.substring(0, cut)) || key.matches("einsurance.*|itotal"))
                        .anyMatch(cut -> isKey(key.substring(cut)));
    }
}

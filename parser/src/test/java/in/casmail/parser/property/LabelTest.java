package in.casmail.parser.property;

import static org.assertj.core.api.Assertions.assertThat;

import in.casmail.fixtures.ledger.Dice;
import in.casmail.fixtures.page.Role;
import in.casmail.parser.model.Issuer;
import in.casmail.parser.model.Reconciliation;
import in.casmail.parser.model.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Changes one label, wherever it is printed, as a new template would. */
class LabelTest {
    private static final int TRIES = 20;
    private static final int MIN_LETTERS = 8;

    @ParameterizedTest
    @EnumSource(Issuer.class)
    void aLongLabelWithOneWrongLetterChangesNothing(Issuer issuer) {
        List<String> failures = new ArrayList<>();
        Specimen.seeds(TRIES).mapToObj(seed -> Specimen.random(issuer, seed)).forEach(specimen -> {
            var dice = new Dice(specimen.seed());
            // The line that opens an account is no table, and is a mismatch when misspelt.
            String label = dice.pick(labelsOf(specimen)
                    .filter(each -> letters(each).size() >= MIN_LETTERS && !each.startsWith("CLIENT ID :"))
                    .toList());
            int at = dice.pick(letters(label));
            String misspelt =
                    label.substring(0, at) + dice.oneOf("", "j", label.charAt(at) + "j") + label.substring(at + 1);

            Statement statement = relabelled(specimen, label, misspelt);

            Stream.concat(
                            statement.reconciliation().problems().stream(),
                            specimen.expected().differencesFrom(statement).stream())
                    .findFirst()
                    .ifPresent(fault -> failures.add("seed %d, %s: %s".formatted(specimen.seed(), misspelt, fault)));
        });

        assertThat(failures).isEmpty();
    }

    @ParameterizedTest
    @EnumSource(Issuer.class)
    void aLabelThatIsNotKnownNeverCostsAFieldUnderOk(Issuer issuer) {
        List<String> failures = new ArrayList<>();
        Specimen.seeds(TRIES).mapToObj(seed -> Specimen.random(issuer, seed)).forEach(specimen -> {
            String label = new Dice(specimen.seed()).pick(labelsOf(specimen).toList());

            Statement statement = relabelled(specimen, label, label.replaceAll("[A-Za-z]", "z"));

            if (statement.reconciliation().isOk()) {
                specimen.expected()
                        .differencesFrom(statement)
                        .forEach(fault -> failures.add("seed %d, %s: %s".formatted(specimen.seed(), label, fault)));
            }
        });

        assertThat(failures).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"BO Sub Type : ", "BO Type : "})
    void aRenamedLabelOnTheCardOfAnNsdlAccountIsReported(String label) {
        Specimen specimen = LongStream.range(0, 100)
                .mapToObj(seed -> Specimen.random(Issuer.CDSL, seed))
                .filter(each -> labelsOf(each).anyMatch(label::equals))
                .findFirst()
                .orElseThrow();

        for (String other : List.of("Category : ", "Category: ")) {
            Reconciliation result = relabelled(specimen, label, other).reconciliation();

            assertThat(result.problems())
                    .extracting(Reconciliation.Problem::where)
                    .containsOnly("Account Details: labels");
            assertThat(result.holdingsOk()).isTrue();
        }
    }

    private static Stream<String> labelsOf(Specimen specimen) {
        return new Redrawn(specimen.drawing())
                .texts()
                .filter(text -> text.role() == Role.LABEL)
                .map(Redrawn::wordsOf)
                .distinct();
    }

    /** Their places, without those of the currency. */
    private static List<Integer> letters(String label) {
        String bare = label.replaceFirst("\\s+(in `|\\((in )?INR\\))$", "");
        return IntStream.range(0, bare.length())
                .filter(at -> Character.isLetter(bare.charAt(at)))
                .boxed()
                .toList();
    }

    private static Statement relabelled(Specimen specimen, String label, String other) {
        return new Redrawn(specimen.drawing())
                .with(text -> {
                    if (text.role() != Role.LABEL || !Redrawn.wordsOf(text).equals(label)) {
                        return text;
                    }
                    var lines = List.of(other.split("\n", -1)).iterator();
                    return text.withRuns(run -> Redrawn.squeezedInto(run, lines.next()));
                })
                .parse();
    }
}

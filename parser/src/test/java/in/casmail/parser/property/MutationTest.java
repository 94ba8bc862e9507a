package in.casmail.parser.property;

import static org.assertj.core.api.Assertions.assertThat;

import in.casmail.fixtures.ledger.Dice;
import in.casmail.parser.CasParser;
import in.casmail.parser.ParseOutcome;
import in.casmail.parser.model.Issuer;
import in.casmail.parser.model.Statement;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Damages statements in every {@link Mutation}, and prints a tally of what came of it. */
class MutationTest {
    private static final String HOLDINGS_PROVED = "mismatch, with the same holdings proved";

    private final CasParser parser = new CasParser();
    private final Map<Mutation, Map<String, Integer>> tally = new EnumMap<>(Mutation.class);
    private final List<String> silentErrors = new ArrayList<>();

    @ParameterizedTest
    @EnumSource(Issuer.class)
    void aDamagedStatementIsNeverOkWithOtherFiguresWhereItsPrintCanTell(Issuer issuer) {
        Specimen.seeds(30).forEach(seed -> damage(Specimen.random(issuer, seed)));
        tally.forEach((mutation, verdicts) -> System.out.printf("%-8s %-14s %s%n", issuer, mutation, verdicts));

        assertThat(silentErrors).isEmpty();
        // A parser that doubted the holdings at every problem would otherwise pass.
        assertThat(tally.values()).anyMatch(verdicts -> verdicts.containsKey(HOLDINGS_PROVED));
    }

    private void damage(Specimen specimen) {
        var whole = (ParseOutcome.Parsed) parser.parse(specimen.drawing().toPdf(null), List.of());
        // A parser that called every statement a mismatch would otherwise pass.
        assertThat(whole.statement().reconciliation().problems())
                .as("seed %d, undamaged", specimen.seed())
                .isEmpty();
        List<Figure> figures = Figure.allIn(whole.statement());
        var dice = new Dice(specimen.seed());
        for (Mutation mutation : Mutation.values()) {
            String verdict = verdict(specimen, figures, mutation, mutation.apply(specimen.drawing(), dice));
            tally.computeIfAbsent(mutation, unused -> new TreeMap<>()).merge(verdict, 1, Integer::sum);
        }
    }

    private String verdict(Specimen specimen, List<Figure> before, Mutation mutation, Mutation.Mutant mutant) {
        byte[] pdf = mutant.drawing().toPdf(null);
        if (!(parser.parse(pdf, List.of()) instanceof ParseOutcome.Parsed parsed)) {
            return "refused";
        }
        Statement statement = parsed.statement();
        if (!statement.reconciliation().holdingsOk()) {
            return "mismatch";
        }
        boolean allOk = statement.reconciliation().isOk();
        List<Figure> vouchedFor = allOk ? before : Figure.holdingsAmong(before);
        List<Figure> after = allOk ? Figure.allIn(statement) : Figure.holdingsAmong(Figure.allIn(statement));
        var change = new BlindSpot.Change(
                specimen, mutation, vouchedFor, Figure.minus(vouchedFor, after), Figure.minus(after, vouchedFor));
        if (change.lost().isEmpty() && change.gained().isEmpty()) {
            return allOk ? "same figures" : HOLDINGS_PROVED;
        }
        Optional<BlindSpot> blindSpot = BlindSpot.explaining(change);
        if (blindSpot.isPresent()) {
            return "no printed check: " + blindSpot.get();
        }
        silentErrors.add("%s: %s under %s; lost %s; gained %s"
                .formatted(
                        specimen.keep("-" + mutation, pdf),
                        mutant.damage(),
                        allOk ? "ok" : "holdings ok",
                        change.lost(),
                        change.gained()));
        return "SILENT ERROR";
    }
}

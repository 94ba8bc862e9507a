package in.casmail.parser.property;

import static org.assertj.core.api.Assertions.assertThat;

import in.casmail.fixtures.SampleStatement;
import in.casmail.fixtures.SampleStatements;
import in.casmail.parser.CasParser;
import in.casmail.parser.ParseOutcome;
import in.casmail.parser.model.Issuer;
import in.casmail.parser.model.Statement;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Draws statements from a ledger with code that the parser does not share, and expects the ledger back. */
class RoundTripTest {
    private static final String PASSWORD = "ZZZPA1234Z";
    private static final int SHOWN_FOR_A_FILE = 3;

    private final CasParser parser = new CasParser();

    @ParameterizedTest
    @EnumSource(Issuer.class)
    void aRandomPortfolioComesBackAsItsLedgerAndReconciles(Issuer issuer) {
        List<String> failures = Specimen.seeds(100)
                .mapToObj(seed -> failure(Specimen.random(issuer, seed)))
                .flatMap(Optional::stream)
                .toList();

        assertThat(failures).isEmpty();
    }

    @ParameterizedTest
    @EnumSource(Issuer.class)
    void theSamplesOfTheDemoAndBenchmarksReconcile(Issuer issuer) {
        SampleStatement sample = SampleStatements.draw(issuer.name().toLowerCase(Locale.ROOT), 1, PASSWORD, 50);

        assertThat(parser.parse(sample.pdf(), List.of(PASSWORD)))
                .isInstanceOfSatisfying(ParseOutcome.Parsed.class, parsed -> {
                    assertThat(parsed.statement().reconciliation().problems()).isEmpty();
                    assertThat(parsed.statement().totalValue()).isEqualByComparingTo(sample.totalValue());
                    assertThat(parsed.statement().investor().name()).isEqualTo(sample.investorName());
                });
    }

    private Optional<String> failure(Specimen specimen) {
        byte[] pdf = specimen.drawing().toPdf(specimen.seed() % 3 == 0 ? PASSWORD : null);
        ParseOutcome outcome = parser.parse(pdf, List.of(PASSWORD));
        List<?> faults =
                outcome instanceof ParseOutcome.Parsed parsed ? faults(specimen, parsed.statement()) : List.of(outcome);
        return faults.isEmpty()
                ? Optional.empty()
                : Optional.of(specimen.keep("", specimen.drawing().toPdf(null)) + ": " + faults);
    }

    private static List<?> faults(Specimen specimen, Statement statement) {
        return Stream.concat(
                        specimen.expected().differencesFrom(statement).stream().limit(SHOWN_FOR_A_FILE),
                        statement.reconciliation().problems().stream().limit(SHOWN_FOR_A_FILE))
                .toList();
    }
}

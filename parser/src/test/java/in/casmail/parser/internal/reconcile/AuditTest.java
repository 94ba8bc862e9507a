package in.casmail.parser.internal.reconcile;

import static org.assertj.core.api.Assertions.assertThat;

import in.casmail.parser.model.Reconciliation;
import java.math.BigDecimal;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AuditTest {
    private static final Printed TOTAL = new Printed(1, "Total", BigDecimal.TEN);

    private final Audit audit = new Audit();

    @ParameterizedTest
    @CsvSource({"0,0.00", "1,0.01", "2,0.01", "3,0.02", "4,0.02", "10,0.05"})
    void aTotalMayBeOffByHalfAPaisaARowRoundedUp(int rows, BigDecimal allowance) {
        var sum = new Sum(BigDecimal.TEN, rows);

        assertThat(sum.roundsTo(BigDecimal.TEN.add(allowance))).isTrue();
        assertThat(sum.roundsTo(BigDecimal.TEN.subtract(allowance))).isTrue();
        assertThat(sum.roundsTo(BigDecimal.TEN.add(allowance).add(Audit.PAISA))).isFalse();
    }

    @Test
    void onlyAGrandTotalProvesTheHoldingsBesideAProblem() {
        audit.aside().require(false, 1, "Ledger", "a row");
        assertThat(audit.result().holdingsOk()).isFalse();

        audit.grandTotal(TOTAL, Sum.ZERO.plus(BigDecimal.TEN));
        assertThat(audit.result().holdingsOk()).isTrue();
    }

    @ParameterizedTest
    @CsvSource({"12.000,10.00,100.00,true", "10.001,1.00,10.00,false", "25.00,25.00,250.00,false", "12.000,0,0,false"})
    void aLedgerThatEndsElsewhereDoubtsTheUnitsUnlessTheirValueSettlesIt(
            BigDecimal closing, BigDecimal price, BigDecimal value, boolean proved) {
        audit.grandTotal(TOTAL, Sum.ZERO.plus(BigDecimal.TEN));

        audit.ledgerEnd(1, "Ledger", new Valuation(BigDecimal.TEN, price, value), closing);

        assertThat(audit.result().isOk()).isFalse();
        assertThat(audit.result().holdingsOk()).isEqualTo(proved);
    }

    @Test
    void theReasonForDoubtingTheHoldingsIsListedAfterAnyNumberOfOtherProblems() {
        IntStream.range(0, 200).forEach(page -> audit.aside().require(false, page, "Ledger", "a row"));

        audit.grandTotal(TOTAL, Sum.ZERO);

        assertThat(audit.result().problems()).hasSize(100).last().returns("Total", Reconciliation.Problem::where);
    }
}

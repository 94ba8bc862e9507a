package in.casmail.parser.internal.ledger;

import static in.casmail.parser.TestPdfs.text;
import static org.assertj.core.api.Assertions.assertThat;

import in.casmail.parser.TestPdfs;
import in.casmail.parser.internal.reconcile.Audit;
import in.casmail.parser.internal.table.Rows;
import in.casmail.parser.internal.table.Table;
import in.casmail.parser.internal.text.Hyphens;
import in.casmail.parser.model.Reconciliation;
import in.casmail.parser.model.Transaction;
import in.casmail.parser.model.TransactionType;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FundLedgerTest {
    private static final int[] LEFT_EDGES = {20, 100, 300, 360, 420, 480};

    private final Audit audit = new Audit();

    @Test
    void anUnsignedSaleComesOutNegative() {
        List<Transaction> rows = read("10.000", "7.000", "05-Jan-2024|Redemption|30.00|10.00|10.00|3.000");

        assertThat(rows.get(0).units()).isEqualTo("-3.000");
        assertThat(rows.get(0).amount()).isEqualTo("-30.00");
        assertThat(audit.result().isOk()).isTrue();
    }

    @Test
    void unknownWordingTakesTheSignThatFitsTheClosingBalance() {
        List<Transaction> rows = read(
                "10.000",
                "12.000",
                "05-Jan-2024|Transmission|30.00|10.00|10.00|3.000",
                "06-Jan-2024|Reversal|50.00|10.00|10.00|5.000");

        assertThat(rows).extracting(row -> row.units().intValue()).containsExactly(-3, 5);
        assertThat(audit.result().isOk()).isTrue();
    }

    @Test
    void unitsPaidOutOfASegregatedPortfolioAreARedemption() {
        List<Transaction> rows =
                read("10.000", "7.000", "05-Jan-2024|Segregated units extinguished|30.00|10.00|10.00|3.000");

        assertThat(rows.get(0).type()).isEqualTo(TransactionType.REDEMPTION);
        assertThat(rows.get(0).units()).isEqualTo("-3.000");
        assertThat(audit.result().isOk()).isTrue();
    }

    @Test
    void aPurchaseIsNeverTurnedRoundToFit() {
        read("10.000", "7.000", "05-Jan-2024|Purchase|30.00|10.00|10.00|3.000");

        assertThat(audit.result().problems())
                .singleElement()
                .returns("7.000", Reconciliation.Problem::expected)
                .returns("13.000", Reconciliation.Problem::found);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aBouncedInstalmentIsTheTwinThatGivesAReasonWhicheverComesFirst(boolean bounceFirst) {
        String bounce = "05-Jan-2024|SIP PurchaseMandate Not Registered|30.00|10.00|10.00|3.000";
        String purchase = "05-Jan-2024|SIP Purchase via Specimen Wealth Partners|30.00|10.00|10.00|3.000";

        List<Transaction> rows =
                read("10.000", "10.000", bounceFirst ? bounce : purchase, bounceFirst ? purchase : bounce);

        assertThat(rows.get(bounceFirst ? 0 : 1).type()).isEqualTo(TransactionType.REVERSAL);
        assertThat(rows.get(bounceFirst ? 0 : 1).amount()).isEqualTo("-30.00");
        assertThat(rows.get(bounceFirst ? 1 : 0).type()).isEqualTo(TransactionType.PURCHASE_SIP);
        assertThat(audit.result().isOk()).isTrue();
    }

    @Test
    void anInstalmentOfTheMonthBeforeMayBounceAlone() {
        List<Transaction> rows =
                read("10.000", "7.000", "05-Jan-2024|SIP Purchase Refer to Drawer|30.00|10.00|10.00|3.000");

        assertThat(rows.get(0).type()).isEqualTo(TransactionType.REVERSAL);
        assertThat(audit.result().isOk()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"Purchase", "Adjustment"})
    void rowsOfWhichEitherMayGoOutAreAProblem(String words) {
        read(
                "10.000",
                "10.000",
                "05-Jan-2024|" + words + "|30.00|10.00|10.00|3.000",
                "09-Jan-2024|" + words + "|30.00|10.00|10.00|3.000");

        assertThat(audit.result().problems())
                .extracting(Reconciliation.Problem::expected)
                .containsExactly("words or signs that tell which rows go out");
    }

    @Test
    void aPriceBelowTheNavIsAnExitLoadButNotTheOtherWayRound() {
        read("10.000", "7.000", "05-Jan-2024|Redemption|29.70|10.00|9.90|3.000");
        assertThat(audit.result().isOk()).isTrue();

        read("10.000", "7.000", "05-Jan-2024|Redemption|29.70|9.90|10.00|3.000");
        assertThat(audit.result().isOk()).isFalse();
    }

    @Test
    void aRowWithoutWordsIsAProblem() {
        read("10.000", "13.000", "05-Jan-2024||30.00|10.00|10.00|3.000");

        assertThat(audit.result().isOk()).isFalse();
    }

    @Test
    void aPayoutMovesNoUnits() {
        Transaction payout = read("10.000", "10.000", "05-Jan-2024|IDCW Paid @ Rs.1.5|15.00|0|0|0.000")
                .get(0);

        assertThat(payout.units()).isNull();
        assertThat(payout.nav()).isNull();
        assertThat(payout.dividendRate()).isEqualTo("1.5");
    }

    @ParameterizedTest
    @ValueSource(strings = {"10.00|10.00|30.00", "30.00|0.05|10.00", "0|10.00|10.00"})
    void figuresThatCannotBeAmountNavAndPriceAreAProblem(String figures) {
        read("10.000", "13.000", "05-Jan-2024|Purchase|" + figures + "|3.000");

        assertThat(audit.result().isOk()).isFalse();
    }

    private List<Transaction> read(String opening, String closing, String... movements) {
        List<String> lines = new ArrayList<>(
                List.of("Date|Transaction Details|Amount|NAV|Price|Units", "|Opening Balance||||" + opening));
        lines.addAll(List.of(movements));
        lines.add("|Closing Balance||||" + closing);
        var content = new StringBuilder();
        for (int line = 0; line < lines.size(); line++) {
            String[] cells = lines.get(line).split("\\|", -1);
            for (int cell = 0; cell < cells.length; cell++) {
                content.append(text(LEFT_EDGES[cell], 700 - 14 * line, cells[cell]));
            }
        }
        var rows = new Rows(
                TestPdfs.open(TestPdfs.of(content.toString())), page -> page.rows(page.lines()), Hyphens.AFTER_LETTERS);
        var ledger = new FundLedger(new FundLedger.Heading(1, "INF846K01EW2", null, null, null), audit);
        Table.open(FundLedger.LAYOUT, rows, row -> false, audit).forEachRow(ledger::read);
        return ledger.finish();
    }
}

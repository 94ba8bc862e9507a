package in.casmail.portfolio;

import static in.casmail.portfolio.Cas.cams;
import static in.casmail.portfolio.Cas.onlyPositionOf;
import static in.casmail.portfolio.Cas.portfolioOf;
import static in.casmail.portfolio.Cas.positionOf;
import static org.assertj.core.api.Assertions.assertThat;

import in.casmail.portfolio.model.Portfolio;
import in.casmail.portfolio.model.Position;
import in.casmail.portfolio.model.Reason;
import in.casmail.portfolio.model.Xirr;
import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How rows become cash flows. Each ledger here is built to return 10 % in the year 2025, if its rows are read rightly. */
class EventsTest {
    private static final String BOUGHT = "2025-01-01 PURCHASE 1000 10\n";
    private static final Xirr TEN_PER_CENT = Xirr.of(new BigDecimal("10.00"));

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            stamp duty is paid            | 1100 | 2025-01-01 PURCHASE 990 10; 2025-01-01 STAMP_DUTY_TAX 10 -
            so is a depository's column   | 1100 | 2025-01-01 PURCHASE_SIP 990 10 duty=10
            a switch in is paid           | 1100 | 2025-01-01 SWITCH_IN 1000 10
            a merger in is paid           | 1100 | 2025-01-01 SWITCH_IN_MERGER 1000 10
            a gift is paid at its amount  | 1100 | 2025-01-01 MISC 1000 10 Gifting of units-FROM Folio nav=1
            else at its NAV               | 1100 | 2025-01-01 MISC - 8 Transmission In nav=125
            STT is not taken off again    | 0    | BOUGHT; 2026-01-01 REDEMPTION -1100 -10; 2026-01-01 STT_TAX 50 -
            a merger out is received      | 0    | BOUGHT; 2026-01-01 SWITCH_OUT_MERGER -1100 -10
            a gift out is received        | 0    | BOUGHT; 2026-01-01 REDEMPTION - -10 Transfer Out nav=110
            TDS is received               | 0    | BOUGHT; 2026-01-01 SWITCH_OUT -1050 -10; 2026-01-01 TDS_TAX 50 -
            also in brackets              | 0    | BOUGHT; 2026-01-01 SWITCH_OUT -1050 -10; 2026-01-01 TDS_TAX -50 -
            TDS on a net payout           | 1000 | BOUGHT; 2026-01-01 DIVIDEND_PAYOUT 90 - rate=10; 2026-01-01 TDS_TAX 10 -
            but not on a gross one        | 1000 | BOUGHT; 2026-01-01 DIVIDEND_PAYOUT 100 - rate=10.05; 2026-01-01 TDS_TAX 10 -
            gross only within 50 paise    | 990  | BOUGHT; 2026-01-01 DIVIDEND_PAYOUT 100 - rate=10.051; 2026-01-01 TDS_TAX 10 -
            a payout that is taken back   | 1100 | BOUGHT; 2025-06-01 DIVIDEND_PAYOUT 90 -; 2025-06-01 TDS_TAX 10 -; 2025-06-01 DIVIDEND_PAYOUT -90 -; 2025-06-01 TDS_TAX -10 -
            reinvesting moves only TDS    | 1090 | BOUGHT; 2026-01-01 DIVIDEND_REINVEST 89 1; 2026-01-01 STAMP_DUTY_TAX 1 -; 2026-01-01 TDS_TAX 10 -
            free units move nothing       | 1100 | BOUGHT; 2025-03-01 PURCHASE - 10 Bonus; 2025-04-01 MISC 0 0.999; 2025-05-01 SEGREGATION 5 10
            notes are ignored             | 1100 | BOUGHT; 2025-03-01 MISC 500 - Refund; 2025-04-01 UNKNOWN 7 0.000
            a failed SIP is dropped       | 1100 | BOUGHT; 2025-03-01 PURCHASE_SIP 99 1; 2025-03-01 STAMP_DUTY_TAX 1 -; 2025-04-04 REVERSAL -99 -1; 2025-04-04 STAMP_DUTY_TAX -1 -
            also ahead of its twin        | 1100 | 2024-03-01 REVERSAL -99 -1; 2024-03-01 STAMP_DUTY_TAX -1 -; 2024-03-01 PURCHASE 99 1; BOUGHT
            """)
    void theFlowsAre(String unusedName, String value, String rows) {
        Position position = onlyPositionOf(
                cams("2020-01-01", "2026-01-01", Fund.with(lines(rows)).value(value)));

        assertThat(position.xirr()).isEqualTo(TEN_PER_CENT);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            UNMATCHED_REVERSAL | BOUGHT; 2025-02-01 MISC 5 5; 2025-03-01 REVERSAL -99 -1
            UNEXPLAINED_ROW    | BOUGHT; 2025-02-01 STT_TAX 1 -
            UNEXPLAINED_ROW    | 2024-12-31 REDEMPTION -100 -1; BOUGHT
            UNEXPLAINED_ROW    | BOUGHT; 2025-02-01 PURCHASE - 1
            UNEXPLAINED_ROW    | BOUGHT; 2025-02-01 REDEMPTION 0 -1 Bonus
            UNEXPLAINED_ROW    | BOUGHT; 2025-02-01 MISC 100 1 Consolidation of a transfer
            UNEXPLAINED_ROW    | BOUGHT; 2025-02-01 UNKNOWN -100 -1
            UNEXPLAINED_ROW    | BOUGHT; 2025-02-01 MISC - 2 Gift
            UNEXPLAINED_ROW    | BOUGHT; 2025-02-01 PURCHASE -100 -1
            UNEXPLAINED_ROW    | BOUGHT; 2025-02-01 MISC - - duty=1
            UNEXPLAINED_ROW    | BOUGHT; 2025-02-01 REDEMPTION -100 -1; 2025-02-01 STAMP_DUTY_TAX -0.01 -
            """)
    void whatCannotBeExplainedWithholdsReturnAndLots(Reason reason, String rows) {
        Position position = positionOf(lines(rows));

        assertThat(position.xirr()).isEqualTo(Xirr.withheld(reason));
        assertThat(position.noLots()).isEqualTo(reason);
        assertThat(position.lots()).isNull();
        assertThat(position.sales()).isEmpty();
    }

    @Test
    void aReversalFindsItsTwinInAnEarlierStatement() {
        Position position = onlyPositionOf(
                cams("2025-01-01", "2025-01-31", Fund.with(BOUGHT + "2025-01-30 PURCHASE_SIP 100 1")),
                cams(
                        "2025-02-01",
                        "2026-01-01",
                        Fund.with("2025-02-03 REVERSAL -100 -1").opening("11").value("1100")));

        assertThat(position.xirr()).isEqualTo(TEN_PER_CENT);
        assertThat(position.linkedRows().get(2).reverses())
                .isEqualTo(position.linkedRows().get(1).id());
    }

    @Test
    void theClosingValueIsReceivedOnTheValuationDateEvenIfItIsNothing() {
        assertThat(onlyPositionOf(Cas.whole(Fund.with(BOUGHT).value("1100").valuedOn("2026-01-01")))
                        .xirr())
                .isEqualTo(TEN_PER_CENT);
        assertThat(onlyPositionOf(Cas.whole(Fund.with(BOUGHT).value("0")))
                        .xirr()
                        .percent())
                .isEqualTo("-100.00");
    }

    @Test
    void thePortfolioPoolsHeldAndClosedPositionsThatHaveFlows() {
        Portfolio portfolio = portfolioOf(
                cams("2020-01-01", "2025-06-30", Fund.with(BOUGHT).folio("1")),
                cams(
                        "2020-01-01",
                        "2026-01-01",
                        Fund.with(BOUGHT + "2026-01-01 REDEMPTION -1000 -10").folio("2"),
                        Fund.with("2026-01-01 PURCHASE 100 1").value("200").folio("3"),
                        Fund.with(BOUGHT).value("-").folio("4"),
                        Fund.with(BOUGHT).opening("1").folio("5")));

        assertThat(portfolio.positions())
                .map(each -> each.xirr().reason())
                .containsExactly(null, null, Reason.TOO_SHORT, Reason.NO_SOLUTION, Reason.INCOMPLETE_HISTORY);
        assertThat(portfolio.xirr()).isEqualTo(TEN_PER_CENT);
        assertThat(portfolio.xirrCovers()).isEqualTo("200.00");
        assertThat(portfolio.totalValue()).isEqualTo("1300.00");
    }

    private static String lines(String rows) {
        return rows.replace("BOUGHT", BOUGHT.strip()).replace(';', '\n');
    }
}

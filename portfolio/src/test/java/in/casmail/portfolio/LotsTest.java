package in.casmail.portfolio;

import static in.casmail.portfolio.Cas.cams;
import static in.casmail.portfolio.Cas.nsdl;
import static in.casmail.portfolio.Cas.onlyPositionOf;
import static in.casmail.portfolio.Cas.portfolioOf;
import static in.casmail.portfolio.Cas.positionOf;
import static in.casmail.portfolio.Cas.whole;
import static org.assertj.core.api.Assertions.assertThat;

import in.casmail.portfolio.model.Lot;
import in.casmail.portfolio.model.Position;
import in.casmail.portfolio.model.Reason;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LotsTest {
    private static final String BOUGHT = "2020-01-01 PURCHASE 1000 10\n";
    private static final String MERGED_OUT = BOUGHT + "2021-01-01 SWITCH_OUT_MERGER -1500 -10\n";
    private static final String MERGED_IN = "2021-01-01 SWITCH_IN_MERGER 1500 30\n";

    @Test
    void salesUseTheOldestLotsAndLoseNothingToRounding() {
        Position position = positionOf("""
                2020-01-01 PURCHASE 99.95 3
                2020-01-01 STAMP_DUTY_TAX 0.05 -
                2020-01-01 SWITCH_IN 50.00 1
                2020-06-01 DIVIDEND_REINVEST 9.99 2 duty=0.01
                2021-01-01 REDEMPTION -40.00 -1
                2021-02-01 SWITCH_OUT -89.99 -3.5
                2021-02-01 STT_TAX 0.01 -
                2021-02-01 TDS_TAX 10.00 -
                """);

        assertThat(partsOf(position))
                .containsExactly(
                        "2020-01-01 1 33.33 for 40.00",
                        "2020-01-01 2 66.67 for 57.14",
                        "2020-01-01 1 50.00 for 28.57",
                        "2020-06-01 0.5 2.50 for 14.29");
        assertThat(lotsOf(position)).containsExactly("2020-06-01 1.5 7.50");
    }

    @Test
    void freeUnitsCostNothingAndAGiftHasNoKnownCostAndIsNoSale() {
        Position position = positionOf(BOUGHT + """
                2020-02-01 MISC 500 5 Gifting of units-FROM Folio
                2020-03-01 PURCHASE - 4 Bonus units
                2020-04-01 PURCHASE 0 0.004
                2020-05-01 REDEMPTION -900 -9 ***Transfer - Out
                2020-06-01 SWITCH_OUT -300 -3 Transfer to another scheme
                2020-07-01 MISC - -0.5
                2020-08-01 REDEMPTION 0.00 -0.5
                """);

        assertThat(partsOf(position))
                .containsExactly(
                        "2020-01-01 1 100.00 for 100.00",
                        "2020-02-01 2 null for 200.00",
                        "2020-02-01 0.5 null for 0.00");
        assertThat(lotsOf(position)).containsExactly("2020-02-01 2 null", "2020-03-01 4 0.00", "2020-04-01 0.004 0.00");
    }

    @ParameterizedTest
    @CsvSource({
        "'', 1000.02,",
        "'', 999.97, COST_DIFFERS",
        "2021-01-01 REDEMPTION -600 -5, 499.97,",
        "2021-01-01 REDEMPTION -600 -5, 500.04, COST_DIFFERS",
        "2021-01-01 DIVIDEND_PAYOUT 50 -, 1,",
        "2021-01-01 DIVIDEND_REINVEST 50 1, 1,",
        "2021-01-01 PURCHASE - 10 Bonus, 1,",
        "2021-01-01 MISC -100 -1 Gift, 1,",
        "2021-01-01 SEGREGATION - 10, 1, SEGREGATED"
    })
    void thePrintedCostChecksTheLots(String row, String printed, Reason reason) {
        Position position = onlyPositionOf(whole(Fund.with(BOUGHT + row).cost(printed)));

        assertThat(position.noLots()).isEqualTo(reason);
        assertThat(position.xirr().percent()).isNotNull();
    }

    @Test
    void aDepositorysCostChecksNothingAndItsSalesAreWithheld() {
        Cas registrar = cams("2020-01-01", "2020-12-31", Fund.with(BOUGHT).cost("5"));
        Fund bought = Fund.with("2021-01-05 PURCHASE 100 1").opening("10").cost("5");
        Fund sold = Fund.with("2021-01-05 REDEMPTION -100 -1").opening("10");

        assertThat(onlyPositionOf(registrar, nsdl("2021-01-01", "2021-01-31", bought))
                        .lots())
                .hasSize(2);
        assertThat(onlyPositionOf(registrar, nsdl("2021-01-01", "2021-01-31", sold))
                        .noLots())
                .isEqualTo(Reason.NO_TAX_ROWS);
        assertThat(onlyPositionOf(
                                registrar,
                                nsdl("2021-01-01", "2021-01-31", sold),
                                cams("2021-01-01", "2021-01-10", sold))
                        .sales())
                .hasSize(1);
    }

    @Test
    void aMergerMovesLotsOverWithTheirDatesAndCostsAndQueuesThemByDate() {
        List<Position> positions = merge("""
                2019-01-01 PURCHASE 100 1
                2020-01-01 PURCHASE 250 2
                2021-01-08 SWITCH_OUT_MERGER -601 -3
                """, """
                2019-06-01 PURCHASE 70 7
                2021-01-01 SWITCH_IN_MERGER 600 10.000
                """);

        assertThat(positions.get(0).sales()).isEmpty();
        assertThat(positions.get(0).lots()).isEmpty();
        assertThat(lotsOf(positions.get(1)))
                .containsExactly("2019-01-01 3.333 100", "2019-06-01 7 70", "2020-01-01 6.667 250");
    }

    @Test
    void lotsCanMergeAwayAndBack() {
        List<Position> positions = merge(
                MERGED_OUT + "2022-01-01 SWITCH_IN_MERGER 1700 4",
                MERGED_IN + "2022-01-01 SWITCH_OUT_MERGER -1700 -30");

        assertThat(lotsOf(positions.get(0))).containsExactly("2020-01-01 4 1000");
    }

    @Test
    void aLotThatAMergerRoundsAwayKeepsItsCost() {
        List<Position> positions = merge(
                "2019-01-01 PURCHASE 1000 10\n2020-01-01 PURCHASE 0.10 0.001\n2021-01-01 SWITCH_OUT_MERGER -1500 -10.001",
                "2021-01-01 SWITCH_IN_MERGER 1500 1.000\n2022-01-01 REDEMPTION -1600 -1.000");

        assertThat(partsOf(positions.get(1))).containsExactly("2019-01-01 1 1000 for 1600", "2020-01-01 0 0.10 for 0");
        assertThat(positions.get(1).lots()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "2021-01-09 SWITCH_IN_MERGER 1500 30",
        "2021-01-01 SWITCH_IN_MERGER 1501.01 30",
        "2021-01-01 SWITCH_IN_MERGER 1500 30;2021-01-02 SWITCH_IN_MERGER 1500 30"
    })
    void withoutExactlyOnePartnerBothSidesAreWithheld(String rows) {
        assertThat(merge(MERGED_OUT, rows.replace(';', '\n')))
                .map(Position::noLots)
                .containsOnly(Reason.UNPAIRED_MERGER);
    }

    @Test
    void aPartnerInAnotherFolioIsNone() {
        assertThat(portfolioOf(whole(Fund.with(MERGED_OUT), Fund.with(MERGED_IN).folio("2")))
                        .positions())
                .map(Position::noLots)
                .containsExactly(Reason.UNPAIRED_MERGER, Reason.UNPAIRED_MERGER);
    }

    @Test
    void lotsFromAWithheldPositionWithholdAllThatTheyReachButNotTheOtherWayRound() {
        Fund middle =
                Fund.with(MERGED_IN + "2022-01-01 SWITCH_OUT_MERGER -1700 -30").isin(Fund.OTHER_ISIN);
        Fund last = Fund.with("2022-01-01 SWITCH_IN_MERGER 1700 4").isin("INF000K01AC3");
        Cas laterSale = nsdl(
                "2027-01-02",
                "2027-01-31",
                Fund.with("2027-01-05 REDEMPTION -100 -1").opening("1"));

        assertThat(portfolioOf(whole(Fund.with(MERGED_OUT).opening("1"), middle, last))
                        .positions())
                .map(Position::noLots)
                .containsExactly(Reason.INCOMPLETE_HISTORY, Reason.UNPAIRED_MERGER, Reason.UNPAIRED_MERGER);
        assertThat(portfolioOf(whole(Fund.with(MERGED_OUT + "2023-01-01 PURCHASE 1 1"), middle, last), laterSale)
                        .positions())
                .map(Position::noLots)
                .containsExactly(Reason.NO_TAX_ROWS, Reason.UNPAIRED_MERGER, Reason.UNPAIRED_MERGER);
        assertThat(portfolioOf(whole(Fund.with(MERGED_OUT), middle, last.opening("1")))
                        .positions())
                .map(Position::noLots)
                .containsExactly(null, null, Reason.INCOMPLETE_HISTORY);
    }

    private static List<Position> merge(String oldRows, String newRows) {
        return portfolioOf(whole(Fund.with(oldRows), Fund.with(newRows).isin(Fund.OTHER_ISIN)))
                .positions();
    }

    private static List<String> lotsOf(Position position) {
        return position.lots().stream().map(LotsTest::text).toList();
    }

    private static List<String> partsOf(Position position) {
        return position.sales().stream()
                .flatMap(sale -> sale.parts().stream())
                .map(part -> text(part.lot()) + " for " + part.proceeds())
                .toList();
    }

    private static String text(Lot lot) {
        return lot.date() + " " + lot.units().stripTrailingZeros().toPlainString() + " " + lot.cost();
    }
}

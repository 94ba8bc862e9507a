package in.casmail.portfolio;

import static in.casmail.portfolio.Cas.cams;
import static in.casmail.portfolio.Cas.nsdl;
import static in.casmail.portfolio.Cas.onlyPositionOf;
import static in.casmail.portfolio.Cas.portfolioOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import in.casmail.parser.LinkedRow;
import in.casmail.parser.ParseOutcome;
import in.casmail.parser.model.Issuer;
import in.casmail.parser.model.NpsAccount;
import in.casmail.parser.model.Transaction;
import in.casmail.portfolio.model.Portfolio;
import in.casmail.portfolio.model.Position;
import in.casmail.portfolio.model.Position.History;
import in.casmail.portfolio.model.Position.Status;
import in.casmail.portfolio.model.Reason;
import in.casmail.portfolio.model.Xirr;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JoinTest {
    private static final String MAY = "2024-05-06 PURCHASE 1000 10";

    @Test
    void onlyStatementsThatReconcileCountButAllAreListedByName() {
        Portfolio portfolio = new PortfolioBuilder()
                .add("d.pdf", new ParseOutcome.Unreadable(ParseOutcome.Cause.INVALID_PDF, "Cut off"))
                .add(
                        "b.pdf",
                        cams("2024-01-01", "2024-12-31", Fund.holding("99"))
                                .mismatched()
                                .parsed())
                .add("c.pdf", new ParseOutcome.Locked())
                .add("a.pdf", cams("2024-01-01", "2024-06-30", Fund.with(MAY)).parsed())
                .build();

        assertThat(portfolio.totalValue()).isEqualTo("1000.00");
        assertThat(portfolio.statements())
                .map(file -> file.name() + " " + file.reason())
                .containsExactly("a.pdf null", "b.pdf MISMATCH", "c.pdf PASSWORD_REQUIRED", "d.pdf FAILED");
    }

    @Test
    void noStatementsAreWorthNothingAndHaveNoReturn() {
        Portfolio portfolio = portfolioOf();

        assertThat(portfolio.totalValue()).isZero();
        assertThat(portfolio.xirr()).isEqualTo(Xirr.withheld(Reason.NO_SOLUTION));
    }

    @Test
    void positionsAreSortedByKindAccountIsinAndNameWithNullsLast() {
        var fund = new NpsAccount.Fund("Scheme E", BigDecimal.ONE, null, BigDecimal.TEN, null, 1, null);
        Portfolio portfolio = portfolioOf(nsdl(
                        "2024-05-01",
                        "2024-05-31",
                        Fund.holding("1").folio("9"),
                        Fund.holding("1").folio("10/3").isin(null).name("B"),
                        Fund.holding("1").folio("10").isin(null).name("A"),
                        Fund.holding("1").folio("10"))
                .withPension("2", 7)
                .withPension("1", 10, fund)
                .withDemat("INE000A01011", 5));

        assertThat(portfolio.positions())
                .map(each -> each.kind() + " " + each.account() + " " + each.name())
                .containsExactly(
                        "FOLIO 10 Specimen Fund",
                        "FOLIO 10 A",
                        "FOLIO 10 B",
                        "FOLIO 9 Specimen Fund",
                        "DEMAT 1200000100000042 Specimen Limited",
                        "NPS 1 Scheme E",
                        "NPS 2 null");
        assertThat(portfolio.totalValue())
                .isEqualTo(portfolio.statements().get(0).value());
        assertThat(portfolio.positions().subList(4, 7))
                .allMatch(each -> each.xirr().reason() == Reason.NOT_A_FOLIO && each.lots() == null);
    }

    @Test
    void aSchemeWithoutAnIsinTakesTheOnePrintedForItsAccountAndCode() {
        Portfolio portfolio = portfolioOf(
                cams(
                        "2024-01-01",
                        "2024-06-30",
                        Fund.with(MAY).isin(null).code("B92").name("Old name"),
                        Fund.with(MAY).isin(null).code("B92").folio("7")),
                cams("2024-07-01", "2024-12-31", Fund.with("").opening("10").code("B92")));

        assertThat(portfolio.positions())
                .map(Position::account, Position::isin, Position::history)
                .containsExactly(tuple("1234567", Fund.ISIN, History.COMPLETE), tuple("7", null, History.COMPLETE));
    }

    @Test
    void aCodeThatOneStatementPrintsWithAnIsinAndWithoutIsTwoSchemes() {
        Cas both = Cas.whole(
                Fund.with(MAY).code("B92"),
                Fund.with(MAY).isin(null).code("B92").name("Unclaimed"));

        assertThat(portfolioOf(both, both).positions()).map(Position::isin).containsExactly(Fund.ISIN, null);
    }

    @Test
    void twoEntriesOfOneStatementAreAddedUpAndKeepTheirIdsApart() {
        Position position = onlyPositionOf(Cas.whole(
                Fund.with(MAY + "\n2024-07-01 PURCHASE 300 3").folio("1/1").cost("1300"),
                Fund.with(MAY).folio("1/2").cost("1000"),
                Fund.with("").folio("1/3").value("-")));

        assertThat(position.latest().units()).isEqualTo("23");
        assertThat(position.latest().value()).isEqualTo("2300.00");
        assertThat(position.lots()).map(lot -> lot.units().intValue()).containsExactly(10, 10, 3);
        assertThat(position.linkedRows()).map(LinkedRow::id).doesNotHaveDuplicates();
    }

    @Test
    void onOnePeriodEndADetailedStatementBeatsASummaryAndThatADepositorys() {
        Cas depository = nsdl("2024-06-01", "2024-06-30", Fund.holding("10").name("NSDL's"));
        Cas summary = cams(
                "2024-06-30", "2024-06-30", Fund.holding("10").name("Summary").valuedOn("2024-06-29"));
        Cas detailed =
                cams("2024-01-01", "2024-06-30", Fund.with(MAY).name("Detailed").valuedOn("2024-06-27"));
        Cas fresher =
                cams("2024-02-01", "2024-06-30", Fund.with(MAY).name("Fresher").valuedOn("2024-06-28"));

        assertThat(onlyPositionOf(summary, depository).name()).isEqualTo("Summary");
        assertThat(onlyPositionOf(detailed, summary, depository).name()).isEqualTo("Detailed");
        assertThat(onlyPositionOf(fresher, detailed, summary).name()).isEqualTo("Fresher");
        assertThat(onlyPositionOf(fresher, detailed, summary).previous()).isNull();
    }

    @Test
    void theLatestStatementGivesTheFiguresAndARegistrarThePan() {
        Position position = onlyPositionOf(
                nsdl(
                        "2024-08-01",
                        "2024-08-31",
                        Fund.holding("10").value("1200").pan("ZZXXXXXX0A")),
                cams(
                        "2024-01-01",
                        "2024-07-31",
                        Fund.with(MAY).value("1100").valuedOn("2024-07-30").pan(null)),
                cams("2024-01-01", "2024-06-30", Fund.with(MAY)));

        assertThat(position.latest()).hasToString("Valuation[units=10, value=1200, valuedOn=2024-08-31]");
        assertThat(position.previous()).hasToString("Valuation[units=10, value=1100, valuedOn=2024-07-30]");
        assertThat(position.pan()).isEqualTo(Fund.PAN);
    }

    @Test
    void statementsThatTieInEverythingGiveOneResultInEitherOrder() {
        Cas one = Cas.whole(Fund.with(MAY + " Purchase"));
        Cas other = Cas.whole(Fund.with(MAY + " Additional purchase"));

        assertThat(portfolioOf(one, other)).isEqualTo(portfolioOf(other, one));
    }

    @Test
    void aPositionIsUnlistedOnlyWhenItsOwnSeriesGoesOnWithoutIt() {
        Cas june = cams("2024-01-01", "2024-06-30", Fund.with(MAY));
        Cas july = cams("2024-07-01", "2024-07-31").to("ASHA@example.org");

        assertThat(onlyPositionOf(june, july).status()).isEqualTo(Status.UNLISTED);
        assertThat(onlyPositionOf(
                                june,
                                cams("2024-07-01", "2024-07-31").to("ravi@example.org"),
                                nsdl("2024-07-01", "2024-07-31"))
                        .status())
                .isEqualTo(Status.HELD);
        assertThat(onlyPositionOf(june, july, nsdl("2024-07-01", "2024-07-31", Fund.holding("10")))
                        .status())
                .isEqualTo(Status.HELD);
        assertThat(onlyPositionOf(cams("2024-06-30", "2024-06-30", Fund.holding("0")), july)
                        .status())
                .isEqualTo(Status.CLOSED);
    }

    @Test
    void unitsInADematAccountCountOnceEvenAfterASummaryThatDoesNotMarkThem() {
        Cas marked = cams("2024-01-01", "2024-06-30", Fund.with(MAY).inDemat());
        Cas summary = cams("2024-07-31", "2024-07-31", Fund.holding("10"));
        Portfolio portfolio =
                portfolioOf(marked, summary, nsdl("2024-07-01", "2024-07-31").withDemat(Fund.ISIN, 10));

        assertThat(portfolio.positions()).map(Position::status).containsExactly(Status.IN_DEMAT, Status.HELD);
        assertThat(portfolio.totalValue()).isEqualTo("100.00");
        assertThat(portfolio.xirrCovers()).isZero();
        assertThat(portfolioOf(marked, nsdl("2024-07-01", "2024-07-31").withDemat(Fund.ISIN, 0))
                        .positions())
                .map(Position::status)
                .containsExactly(Status.HELD, Status.CLOSED);
    }

    @Test
    void theTimelineHasTheTotalAsItStoodAtEachPeriodEnd() {
        Portfolio portfolio = portfolioOf(
                cams("2024-08-01", "2024-08-31"),
                nsdl("2024-07-01", "2024-07-31").withDemat("INE000A01011", 5),
                cams("2024-01-01", "2024-06-30", Fund.with(MAY)));

        assertThat(portfolio.timeline())
                .map(point -> point.date() + " " + point.value())
                .containsExactly("2024-06-30 1000.00", "2024-07-31 1050.00", "2024-08-31 50.00");
    }

    @Test
    void eachDayComesWholeFromARegistrarBeforeADepositoryAndThenFromTheLaterLedger() {
        Position position = onlyPositionOf(
                cams("2024-01-01", "2024-05-31", Fund.with(MAY + " early\n" + MAY + " early")),
                cams("2024-05-01", "2024-06-15", Fund.with(MAY + " late\n" + MAY + " late")),
                nsdl("2024-05-01", "2024-06-30", Fund.with("""
                        2024-05-06 PURCHASE 2000 20 depository
                        2024-06-10 MISC - - depository
                        2024-06-20 PURCHASE 100 1 depository
                        """)));

        assertThat(position.transactions()).map(Transaction::description).containsExactly("late", "late", "depository");
        assertThat(position.history()).isEqualTo(History.COMPLETE);
    }

    @Test
    void aLedgerAlsoCoversTheDayOfARowOutsideItsPeriod() {
        Position position = onlyPositionOf(
                cams("2024-01-01", "2024-06-30", Fund.with(MAY)),
                cams(
                        "2024-07-01",
                        "2024-12-31",
                        Fund.with("2024-08-01 PURCHASE 200 2\n2024-06-28 PURCHASE 100 1")
                                .opening("10")));

        assertThat(position.transactions()).map(row -> row.units().intValue()).containsExactly(10, 1, 2);
        assertThat(position.history()).isEqualTo(History.COMPLETE);
    }

    @ParameterizedTest
    @CsvSource({"0, 10, 10, COMPLETE", "5, 15, 15, PARTIAL", "0, 11, 10, GAP", "0, 10, 12, GAP", "5, 10, 15, GAP"})
    void historyFollowsTheUnitsAcrossMonthsThatNoStatementCovers(
            String firstOpening, String secondOpening, String summarised, History history) {
        Position position = onlyPositionOf(
                cams("2024-01-01", "2024-06-30", Fund.with(MAY).opening(firstOpening)),
                cams("2025-01-01", "2025-06-30", Fund.with("").opening(secondOpening)),
                cams("2025-09-30", "2025-09-30", Fund.holding(summarised)));

        assertThat(position.history()).isEqualTo(history);
        assertThat(position.noLots()).isEqualTo(history == History.COMPLETE ? null : Reason.INCOMPLETE_HISTORY);
        assertThat(position.xirr().reason()).isEqualTo(position.noLots());
    }

    @Test
    void withoutALedgerThereIsNoHistory() {
        assertThat(onlyPositionOf(Cas.whole(Fund.holding("1"))).history()).isEqualTo(History.NONE);
    }

    @Test
    void aStatementWithoutAPeriodOverrulesNoOtherAndIsNoPointInTime() {
        Portfolio portfolio = portfolioOf(
                new Cas(Issuer.CAMS, null, null, List.of(Fund.with(MAY).value("5"))),
                cams("2024-01-01", "2024-06-30", Fund.with(MAY)));

        assertThat(portfolio.timeline()).map(Portfolio.Point::value).containsExactly(new BigDecimal("1000.00"));
        assertThat(portfolio.positions().get(0).transactions()).hasSize(1);
    }

    @Test
    void pastALimitItRefusesAndNamesIt() {
        ParseOutcome twoRows = Cas.whole(Fund.with(MAY)).parsed();
        PortfolioBuilder full = new PortfolioBuilder(new PortfolioLimits(3, 4))
                .add("a", twoRows)
                .add("b", twoRows);

        assertThatThrownBy(() -> full.add("c", twoRows)).hasMessage("Too many rows for one portfolio: the limit is 4");
        assertThatThrownBy(() -> full.add("c", new ParseOutcome.Locked()).add("d", new ParseOutcome.Locked()))
                .hasMessage("Too many files for one portfolio: the limit is 3");
    }
}

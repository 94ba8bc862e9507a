package in.casmail.portfolio;

import static in.casmail.portfolio.Cas.portfolioOf;
import static in.casmail.portfolio.Cas.whole;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import in.casmail.parser.SchemeDirectory;
import in.casmail.portfolio.model.Gains;
import in.casmail.portfolio.model.Position;
import in.casmail.portfolio.model.Slice;
import in.casmail.portfolio.model.TaxClass;
import in.casmail.portfolio.model.TaxYear;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GainsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(textBlock = """
            debt,   2019-06-03, 2024-07-22, LONG,  4394.46, [INDEXED]
            debt,   2019-06-03, 2024-07-23, LONG,  30000,   []
            debt,   2022-07-01, 2024-08-01, LONG,  30000,   []
            debt,   2023-04-03, 2026-06-01, SHORT, 30000,   []
            other,  2023-04-03, 2026-06-01, LONG,  30000,   []
            debt,   2023-03-31, 2025-04-01, LONG,  30000,   []
            debt,   2023-04-01, 2025-04-01, SHORT, 30000,   []
            debt,   2022-07-01, 2024-07-22, SHORT, 30000,   []
            debt,   2021-07-22, 2024-07-22, SHORT, 30000,   [ANNIVERSARY]
            other,  2022-07-23, 2024-07-23, SHORT, 30000,   [ANNIVERSARY]
            other,  2010-01-01, 2017-03-31, LONG,  ,        [OLD_INDEX]
            other,  2015-01-01, 2017-03-31, SHORT, 30000,   []
            other,  1999-01-01, 2017-04-01, LONG,  -142000, [INDEXED]
            equity, 2016-01-01, 2018-03-31, LONG,  0,       [EXEMPT]
            equity, 2017-06-01, 2018-03-31, SHORT, 30000,   []
            equity, 2016-01-01, 2018-04-01, LONG,  ,        [NO_2018_NAV]
            equity, 2018-01-31, 2020-01-01, LONG,  ,        [NO_2018_NAV]
            equity, 2018-02-01, 2020-01-01, LONG,  30000,   []
            equity, 2018-01-31, 2019-01-31, SHORT, 30000,   [ANNIVERSARY]
            equity, 2020-02-29, 2021-02-28, SHORT, 30000,   [ANNIVERSARY]
            equity, 2020-02-29, 2021-03-01, LONG,  30000,   []
            """)
    void theRulesForACostOf100000AndProceedsOf130000(
            String taxClass, String bought, String sold, Slice.Term term, BigDecimal taxable, String notes)
            throws IOException {
        Slice slice = onlySlice(
                ofClass(taxClass), Fund.with(bought + " PURCHASE 100000 10\n" + sold + " REDEMPTION -130000 -10"));

        assertThat(slice.gain()).isEqualTo("30000");
        assertThat(slice.treatment().term()).isEqualTo(term);
        assertThat(slice.treatment().taxableGain())
                .usingComparator(Comparator.nullsFirst(BigDecimal::compareTo))
                .isEqualTo(taxable);
        assertThat(slice.treatment().notes()).hasToString(notes);
    }

    @Test
    void theIndexOfEachYearIsTheNotifiedOne() throws IOException {
        List<Integer> notified = List.of(
                100, 105, 109, 113, 117, 122, 129, 137, 148, 167, 184, 200, 220, 240, 254, 264, 272, 280, 289, 301, 317,
                331, 348, 363);
        for (int year = 2001; year <= 2024; year++) {
            int index = notified.get(year - 2001);
            // Priced at the index, a holding gains nothing.
            String rows = year < 2021
                    ? year + "-04-01 PURCHASE " + index + " 1\n2024-07-22 REDEMPTION -363 -1"
                    : "2001-04-01 PURCHASE 100 1\n" + year + "-04-01 REDEMPTION -" + index + " -1";

            assertThat(onlySlice(ofClass("debt"), Fund.with(rows)).treatment().taxableGain())
                    .as("%d", year)
                    .isZero();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "100, 200, 250, 50",
        "100, 200, 150, 0",
        "100, 50, 150, 50",
        "100, 200, 50, -50",
        "100, 120.005, 150, 29.99"
    })
    void grandfatheringFollowsCbdtsScenarios(String cost, String value2018, String sale, String taxable)
            throws IOException {
        Slice slice = onlySlice(
                withNavs(navLine(Fund.ISIN, value2018)),
                Fund.with("2017-01-01 PURCHASE " + cost + " 1\n2018-04-01 REDEMPTION -" + sale + " -1"));

        assertThat(slice.treatment().taxableGain()).isEqualByComparingTo(taxable);
        assertThat(slice.treatment().notes()).containsExactly(Slice.Note.GRANDFATHERED);
    }

    @ParameterizedTest
    @CsvSource({"2018-06-01, 900.00", "2017-06-01, 700.00"})
    void aMergedLotIsWorthWhatTheSchemeThatHeldItIn2018Was(String merged, String taxable) throws IOException {
        Slice slice = onlySlice(
                withNavs(navLine(Fund.OTHER_ISIN, "100") + navLine(Fund.ISIN, "100")),
                Fund.with("2016-01-01 PURCHASE 10 1\n" + merged + " SWITCH_OUT_MERGER -120 -1")
                        .isin(Fund.OTHER_ISIN),
                Fund.with(merged + " SWITCH_IN_MERGER 120 3\n2020-01-01 REDEMPTION -1000 -3"));

        assertThat(slice.bought()).isEqualTo("2016-01-01");
        assertThat(slice.treatment().taxableGain()).isEqualTo(taxable);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1;-;INF000K01AA1;Name;200;0;0;31-Jan-2018                                              | GRANDFATHERED
            1;Name;INF000K01AA1;;200;;;31-Jan-2018                                                 | GRANDFATHERED
            1;INF000K01AA1;-;Name;200;0;0;31-Jan-2018~2;INF000K01AA1;-;Name;200.00;0;0;31-Jan-2018 | GRANDFATHERED
            1;INF000K01AA1;-;Name;200;0;0;31-Jan-2018~2;INF000K01AA1;-;Name;201;0;0;31-Jan-2018    | NO_2018_NAV
            Code;Name;Plan;Option;ISIN;ISIN;Net Asset Value;Date~1;N;P;O;INF000K01AA1;;9;31-Jan-2018 | GRANDFATHERED
            1;INF000K01AA1;-;Name;200;0;0;30-Jan-2018                                              | NO_2018_NAV
            1;INF000K01AA1;-;Name;N.A.;0;0;31-Jan-2018                                             | NO_2018_NAV
            1;INF000K01AA1;-;Name;0;0;0;31-Jan-2018                                                | NO_2018_NAV
            """)
    void onlyOneNavOfThatDayCounts(String lines, Slice.Note note) throws IOException {
        CapitalGains rules = withNavs(navLine(Fund.OTHER_ISIN, "1") + lines.replace("~", "\r\n"));

        assertThat(onlySlice(rules, Fund.with("2017-01-01 PURCHASE 100 1\n2019-01-01 REDEMPTION -250 -1"))
                        .treatment()
                        .notes())
                .containsExactly(note);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            Equity Scheme - Sectoral/ Thematic, EQUITY
            ELSS, EQUITY
            Hybrid Scheme - Aggressive Hybrid Fund, EQUITY
            Hybrid Scheme - Arbitrage Fund, EQUITY
            Hybrid Scheme - Equity Savings, EQUITY
            Debt Scheme - Overnight Fund, DEBT
            Income, DEBT
            Gilt, DEBT
            Liquid, DEBT
            Money Market, DEBT
            Hybrid Scheme - Conservative Hybrid Fund, DEBT
            Other Scheme - Gold ETF, OTHER
            Other Scheme - FoF Overseas, OTHER
            Fund of Funds - Overseas, OTHER
            Hybrid Scheme - Balanced Hybrid Fund, OTHER
            Hybrid Scheme - Dynamic Asset Allocation or Balanced Advantage,
            Other Scheme - Index Funds,
            Other Scheme - FoF Domestic,
            Solution Oriented Scheme - Retirement Fund,
            Growth,
            """)
    void amfisCategoryGivesTheClass(String category, TaxClass taxClass) throws IOException {
        assertThat(onlySlice(inCategory(category), soldFor("999.99", "")).taxClass())
                .isEqualTo(taxClass);
    }

    @Test
    void theOperatorsListComesBeforeSttAndSttBeforeTheCategory() throws IOException {
        Fund withStt = soldFor("1000", "2022-01-01 STT_TAX 0.01 -");
        CapitalGains debt = inCategory("Income");

        assertThat(onlySlice(debt, withStt).taxClass()).isEqualTo(TaxClass.EQUITY);
        assertThat(onlySlice(
                                debt.withTaxClasses(file("\uFEFFisin,class\r\n\r\n\"inf000k01aa1\", Other # gold")),
                                withStt)
                        .taxClass())
                .isEqualTo(TaxClass.OTHER);
    }

    @Test
    void anEquitySchemeWhoseLargeSaleHasNoSttHasNoClass() throws IOException {
        Slice slice = onlySlice(inCategory("Equity Scheme - Value Fund"), soldFor("1000", ""));

        assertThat(slice.taxClass()).isNull();
        assertThat(slice.gain()).isEqualTo("900");
        assertThat(slice.treatment())
                .isEqualTo(new Slice.Treatment(null, null, List.of(Slice.Note.UNKNOWN_CLASS), null));
    }

    @Test
    void totalsAreByYearPanClassAndTermAndANullSpoilsItsSum() throws IOException {
        Gains gains = ofClass("equity")
                .of(portfolioOf(whole(
                                Fund.with("""
                        2017-01-01 PURCHASE 100 1
                        2019-01-01 PURCHASE 100 1
                        2021-01-01 PURCHASE 200 2
                        2021-02-01 MISC 100 1 Gift
                        2021-03-31 REDEMPTION -450 -3
                        2021-04-01 REDEMPTION -320 -2
                        """),
                                soldFor("130", "").folio("2").pan(null),
                                soldFor("140", "").folio("3").isin(Fund.OTHER_ISIN),
                                soldFor("150", "").folio("4").opening("1"))
                        .withDemat("INE000A01011", 1)));

        assertThat(gains.totals())
                .map(total -> total.year() + " " + total.pan() + " " + total.taxClass() + " " + total.term() + " "
                        + total.gain() + " " + total.taxableGain())
                .containsExactly(
                        "2020-21 ZZZPN0000A EQUITY LONG 100.00 null",
                        "2020-21 ZZZPN0000A EQUITY SHORT 50.00 50.00",
                        "2021-22 ZZZPN0000A EQUITY SHORT 60.00 60.00",
                        "2021-22 ZZZPN0000A EQUITY null null null",
                        "2021-22 ZZZPN0000A null null 40 null",
                        "2021-22 null EQUITY LONG 30 30");
        assertThat(gains.slices().get(4).treatment().notes()).containsExactly(Slice.Note.UNKNOWN_COST);
        assertThat(gains.inYear(TaxYear.parse("2020-21")).slices()).hasSize(3);
        assertThat(gains.inYear(TaxYear.parse("1999-00")).withheld())
                .map(Position::account)
                .containsExactly("4");
    }

    @ParameterizedTest
    @ValueSource(strings = {"2025", "2025-27", "2025-2026", "25-26", ""})
    void aYearIsTwoInARow(String text) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> TaxYear.parse(text))
                .withMessageContaining("2025-26");
    }

    @Test
    void aWrongListIsRefusedWithItsLine() {
        assertThatIOException()
                .isThrownBy(() -> ofClass("debt\nINF000K01AB2,gold"))
                .withMessageContaining("line 2 must be");
        assertThatIOException()
                .isThrownBy(() -> ofClass("debt\n" + Fund.ISIN + ",other"))
                .withMessageContaining("line 2 gives INF000K01AA1 a second class");
        assertThatIOException()
                .isThrownBy(() -> withNavs("1;INF000K01AA1;-;Name;200;25-Feb-2025"))
                .withMessageContaining("is not AMFI's list of 31 January 2018");
    }

    private static Fund soldFor(String amount, String more) {
        return Fund.with("2020-01-01 PURCHASE 100 1\n2022-01-01 REDEMPTION -" + amount + " -1\n" + more);
    }

    private static Slice onlySlice(CapitalGains rules, Fund... funds) {
        List<Slice> slices = rules.of(portfolioOf(whole(funds))).slices();
        assertThat(slices).hasSize(1);
        return slices.get(0);
    }

    private CapitalGains ofClass(String taxClass) throws IOException {
        return CapitalGains.WITHOUT_LISTS.withTaxClasses(file(Fund.ISIN + "," + taxClass));
    }

    private CapitalGains inCategory(String category) throws IOException {
        return CapitalGains.WITHOUT_LISTS.withSchemes(SchemeDirectory.read(
                file("Open Ended Schemes(" + category + ")\n1;" + Fund.ISIN + ";-;Name;10;25-Feb-2025")));
    }

    private CapitalGains withNavs(String lines) throws IOException {
        return ofClass("equity").withNavs2018(file(lines));
    }

    static String navLine(String isin, String nav) {
        return "1;" + isin + ";-;Name;" + nav + ";0;0;31-Jan-2018\n";
    }

    private Path file(String text) throws IOException {
        return Files.writeString(folder.resolve("list.txt"), text);
    }
}

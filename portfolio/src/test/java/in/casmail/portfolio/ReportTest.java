package in.casmail.portfolio;

import static in.casmail.portfolio.Cas.portfolioOf;
import static in.casmail.portfolio.Cas.whole;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import in.casmail.portfolio.model.Portfolio;
import in.casmail.portfolio.model.TaxYear;
import in.casmail.portfolio.report.Csv;
import in.casmail.portfolio.report.CsvReport;
import in.casmail.portfolio.report.JsonReport;
import in.casmail.portfolio.report.Schedule112a;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportTest {
    private static final Portfolio SMALL = portfolioOf(Cas.cams(
                    "2020-01-01",
                    "2023-01-01",
                    Fund.with("2021-01-01 PURCHASE 200.00 2.000 =1+1\n2022-01-01 REDEMPTION -110.00 -1.000")
                            .value("121.00")
                            .name("@Fund, \"A\""),
                    Fund.holding("1").folio("2"))
            .withDemat("INE000A01011", 1));
    private static final TaxYear YEAR = TaxYear.parse("2024-25");

    @TempDir
    Path folder;

    @Test
    void thePortfoliosJsonHasEveryKeyAndPlainDecimals() throws IOException {
        var out = new ByteArrayOutputStream();
        JsonReport.COMPACT.write(SMALL, false, out);

        assertThat(out.toString(StandardCharsets.UTF_8)).startsWith("""
                {"total_value":231.00,"xirr":10.00,"no_xirr":null,"xirr_covers":121.00,"statements":[{"name":"cas.pdf",\
                "message_id":null,"issuer":"cams","from":"2020-01-01","to":"2023-01-01","value":231.00,"used":true,\
                "reason":null}],"timeline":[{"date":"2023-01-01","value":231.00}],"positions":[{"kind":"folio",\
                "account":"1234567","isin":"INF000K01AA1","name":"@Fund, \\"A\\"","pan":"ZZZPN0000A","status":"held",\
                "units":1.000,"value":121.00,"valued_on":"2023-01-01","previous":null,"history":"complete","xirr":10.00,\
                "no_xirr":null,"no_lots":null,"lots":[{"date":"2021-01-01","units":1.000,"cost":100.00}]},""");
    }

    @Test
    void csvKeepsTextAsTextAndListsWhatIsWithheld() throws IOException {
        var gains = new StringWriter();
        CsvReport.write(CapitalGains.WITHOUT_LISTS.of(SMALL), gains);

        assertThat(gains.toString().split("\r\n"))
                .containsExactly(
                        "year,pan,account,isin,name,bought,sold,units,cost,proceeds,gain,class,term,taxable_gain,notes,withheld",
                        "2021-22,ZZZPN0000A,1234567,INF000K01AA1,\"'@Fund, \"\"A\"\"\",2021-01-01,2022-01-01,1.000,100.00,110.00,10.00,,,,unknown_class,",
                        ",ZZZPN0000A,2,INF000K01AA1,Specimen Fund,,,,,,,,,,,incomplete_history");
        assertThat(csv(CsvReport.Rows.POSITIONS))
                .contains(
                        "demat,12000001/00000042,INE000A01011,Specimen Limited,ZZXXXXXX0A,held,1,10,2023-01-01,,,,none,,not_a_folio,not_a_folio\r\n");
        assertThat(csv(CsvReport.Rows.TRANSACTIONS))
                .contains(",PURCHASE,'=1+1,2.000,", ",REDEMPTION,Row,-1.000,,-110.00,")
                .hasLineCount(3);
        assertThat(csv(CsvReport.Rows.LOTS)).contains(",2021-01-01,1.000,100.00,\r\n", ",,,,incomplete_history\r\n");
    }

    @Test
    void noCellCanBreakOutOfItsPlace() {
        assertThat(Csv.cells("\t=cmd", "a\r\nb\u001B\u202Ec", "x;y", "-1", new BigDecimal("-1E+3"), null))
                .isEqualTo("'=cmd,a  b  c,\"x;y\",'-1,-1000,");
    }

    @Test
    void schedule112aHasARowForEachOldLotAndOneForTheRestOnEitherSideOfTheChange() throws IOException {
        var schedule = new Schedule112a(
                portfolioOf(whole(Fund.with("""
                2017-01-02 PURCHASE 100.40 10.000
                2018-01-31 PURCHASE 300.00 10.000
                2018-02-01 PURCHASE 100.30 10.000
                2019-01-01 PURCHASE 200.60 20.000
                2024-04-01 PURCHASE 500.00 10.000
                2024-07-22 REDEMPTION -1002.00 -40.000
                2024-07-23 REDEMPTION -799.99 -20.000
                2024-07-23 STT_TAX 0.01 -
                """).name("Specimen Large & Mid-Cap Fund (G)"))),
                withNav(Fund.ISIN),
                YEAR,
                null);

        assertThat(rowsOf(schedule))
                .containsExactly(
                        "BE,BE,INF000K01AA1,Specimen Large Mid Cap Fund G,10.000,25.0500,251,201,100,201,20.0500,201,0,201,50",
                        "BE,BE,INF000K01AA1,Specimen Large Mid Cap Fund G,10.000,25.0500,251,300,300,201,20.0500,201,0,300,-49",
                        "AE,BE,INNOTREQUIRD,CONSOLIDATED,,,501,201,201,,,,0,201,300",
                        "AE,AE,INNOTREQUIRD,CONSOLIDATED,,,400,100,100,,,,0,100,300");
        assertThat(schedule.gaps()).isEmpty();
    }

    @Test
    void schedule112aIsForOnePanAndSaysWhatItLacks() throws IOException {
        String sold = "2017-01-02 PURCHASE 100 10\n2024-08-01 REDEMPTION -250 -10\n";
        String withStt = sold + "2024-08-01 STT_TAX 0.01 -";
        Portfolio portfolio = portfolioOf(whole(
                Fund.with(withStt),
                Fund.with(sold).folio("2"),
                Fund.holding("1").folio("3"),
                Fund.with(withStt).folio("4").pan("ZZZPN1111B"),
                Fund.with(withStt).folio("5").pan("ZZXXXXXX0A")));
        CapitalGains rules = withNav(Fund.OTHER_ISIN);
        var schedule = new Schedule112a(portfolio, rules, YEAR, "zzzpn0000a");

        assertThat(rowsOf(schedule)).containsExactly("BE,AE,INF000K01AA1,Specimen Fund,10,25.0010,250,,100,,,,0,,");
        assertThat(schedule.gaps())
                .containsExactly(
                        "Slices left out, as their class, cost or PAN is not known: 2.",
                        "Schemes left out, as their gains are withheld: 1.",
                        "Rows with empty cells, as the NAV of 31 January 2018 is not known: 1.");
        assertThatThrownBy(() -> new Schedule112a(portfolio, rules, YEAR, null))
                .hasMessageStartingWith("pan is needed");
        assertThatThrownBy(() -> new Schedule112a(portfolio, rules, YEAR, "ZZZPN2222C"))
                .hasMessageStartingWith("pan is not");
        assertThatThrownBy(() -> new Schedule112a(portfolio, rules, new TaxYear(2017), Fund.PAN))
                .hasMessageContaining("2018-19 or later");
    }

    private CapitalGains withNav(String isin) throws IOException {
        return CapitalGains.WITHOUT_LISTS.withNavs2018(
                Files.writeString(folder.resolve("navs"), GainsTest.navLine(isin, "20.05")));
    }

    private static List<String> rowsOf(Schedule112a schedule) throws IOException {
        var out = new StringWriter();
        schedule.write(out);
        assertThat(out.toString().lines()).allMatch(line -> line.split(",", -1).length == 15);
        return out.toString().lines().skip(1).toList();
    }

    private static String csv(CsvReport.Rows rows) throws IOException {
        var out = new StringWriter();
        CsvReport.write(SMALL, rows, out);
        return out.toString();
    }
}

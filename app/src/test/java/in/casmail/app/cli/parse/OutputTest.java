package in.casmail.app.cli.parse;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import in.casmail.parser.model.Folio;
import in.casmail.parser.model.Investor;
import in.casmail.parser.model.Issuer;
import in.casmail.parser.model.NpsAccount;
import in.casmail.parser.model.Reconciliation;
import in.casmail.parser.model.Scheme;
import in.casmail.parser.model.SchemeType;
import in.casmail.parser.model.Statement;
import in.casmail.parser.model.StatementPeriod;
import in.casmail.parser.model.Transaction;
import in.casmail.parser.model.TransactionType;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OutputTest {
    private static final String HOSTILE = "Fund \u001B[2J\u009B31m\u202Eone\r\ntwo";
    private static final LocalDate DAY = LocalDate.of(2026, 3, 31);

    @Test
    void theTableGroupsDigitsTheIndianWayAndWrapsNames() {
        String table = print(new PrettyOutput(false), holding("Konark Balanced Advantage Fund - Direct Plan - Growth"));

        assertThat(table).isEqualToNormalizingNewlines("""
                CAMS statement of Meera Kalpit, as on 2026-03-31

                  ISIN          Name                                       Units     Value (INR)
                --------------------------------------------------------------------------------
                Folio 1234/5, Konark Mutual Fund                                  1,23,45,678.90
                  INFZZ1A01012  Konark Balanced Advantage Fund -    1,23,456.789  1,23,45,678.90
                                Direct Plan - Growth

                NPS account 110012345678                                                  500.00
                                Funds not listed                               -          500.00

                Total                                                             1,23,46,178.90
                --------------------------------------------------------------------------------
                Reconciliation: ok. All 4 checks against the statement's own figures hold.
                """);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ' ',
            value = {"0 0", "999.5 999.5", "1000 1,000", "-100000.00 -1,00,000.00", "1E+7 1,00,00,000"})
    void figuresKeepTheirDecimals(BigDecimal number, String printed) {
        assertThat(PrettyStatement.figure(number)).isEqualTo(printed);
    }

    @Test
    void aCsvRowSaysWhereItComesFrom() {
        assertThat(print(new CsvOutput(CsvOutput.Rows.HOLDINGS), holding("The \"Best\", Fund"))
                        .split("\r\n"))
                .containsExactly(
                        "file,reconciliation,account_type,account,institution,asset_class,isin,name,as_of,units,nav,value,cost,investor,holdings_status",
                        "a.pdf,ok,folio,1234/5,Konark Mutual Fund,mutual_funds,INFZZ1A01012,\"The \"\"Best\"\", Fund\",2026-03-31,123456.789,100,12345678.90,,Meera Kalpit,ok",
                        "a.pdf,ok,nps,110012345678,,nps,,Funds not listed,2026-03-31,,,500.00,,Meera Kalpit,ok");
    }

    @ParameterizedTest
    @ValueSource(strings = {"=1+1", "+1+1", "-1+1", "@SUM(A1)", "\t=1+1", " \r=1+1"})
    void textCannotBecomeAFormulaWhileANegativeNumberStaysANumber(String name) {
        String csv = print(new CsvOutput(CsvOutput.Rows.TRANSACTIONS), holding(name));

        assertThat(csv)
                .endsWith(",'" + name.strip()
                        + ",2026-03-31,REDEMPTION,Redemption,-1.000,100,-100.00,,Meera Kalpit,ok\r\n");
    }

    @Test
    void noFormatLetsAControlCharacterThrough() {
        List<Output> formats = List.of(
                new PrettyOutput(true),
                new CsvOutput(CsvOutput.Rows.HOLDINGS),
                new JsonOutput(false, Clock.systemUTC()));

        assertThat(formats)
                .allSatisfy(format -> assertThat(print(format, holding(HOSTILE)))
                        .contains("two")
                        .doesNotContain("\u001B", "\u009B", "\u202E", "\ntwo"));
    }

    @Test
    void jsonKeepsTheTextThatItEscapes() throws IOException {
        JsonNode line = new ObjectMapper().readTree(print(new JsonOutput(true, Clock.systemUTC()), holding(HOSTILE)));

        assertThat(line.at("/mutual_funds/0/schemes/0/name").asText()).isEqualTo(HOSTILE);
    }

    @Test
    void jsonKeepsCharactersThatTheEndOfABlockCuts() throws IOException {
        String name = "\u20B9\u202E\uD83D\uDE00".repeat(5_000);

        JsonNode read = new ObjectMapper().readTree(print(new JsonOutput(false, Clock.systemUTC()), holding(name)));

        assertThat(read.at("/mutual_funds/0/schemes/0/name").asText()).isEqualTo(name);
    }

    @ParameterizedTest
    @CsvSource({"true, ok, Holdings: ok", "false, mismatch, Holdings: MISMATCH"})
    void theHoldingsOwnStatusStandsBesideAMismatch(boolean holdingsOk, String inCsv, String inTable) {
        var problem = new Reconciliation.Problem(2, "Page number", "page 3", "nothing");
        Statement statement = holding("Fund", new Reconciliation(4, List.of(problem), holdingsOk));

        assertThat(print(new PrettyOutput(false), statement)).contains("Reconciliation: MISMATCH. " + inTable);
        assertThat(print(new CsvOutput(CsvOutput.Rows.HOLDINGS), statement))
                .contains("a.pdf,mismatch,")
                .endsWith("," + inCsv + "\r\n");
    }

    private static String print(Output output, Statement statement) {
        var text = new StringWriter();
        output.print(Path.of("a.pdf"), statement, new PrintWriter(text));
        return text.toString();
    }

    private static Statement holding(String name) {
        return holding(name, new Reconciliation(4, List.of()));
    }

    private static Statement holding(String name, Reconciliation reconciliation) {
        var nav = new BigDecimal("100");
        var sale = new Transaction(
                DAY,
                "Redemption",
                TransactionType.REDEMPTION,
                new BigDecimal("-100.00"),
                new BigDecimal("-1.000"),
                nav,
                null,
                null,
                Transaction.Details.NONE);
        var scheme = new Scheme(
                "INFZZ1A01012",
                name,
                SchemeType.OTHER,
                new BigDecimal("123456.789"),
                nav,
                new BigDecimal("12345678.90"),
                null,
                List.of(sale),
                List.of(),
                new Scheme.Details(null, null, null, null, null, null));
        return new Statement(
                Issuer.CAMS,
                new StatementPeriod(DAY, DAY),
                new Investor("Meera Kalpit", null, null, null, null, null, null),
                List.of(),
                List.of(new Folio(
                        "1234/5", "Konark Mutual Fund", "CAMS", List.of(), List.of(scheme), null, null, null)),
                List.of(),
                List.of(new NpsAccount("110012345678", null, new BigDecimal("500.00"), List.of(), List.of())),
                reconciliation);
    }
}

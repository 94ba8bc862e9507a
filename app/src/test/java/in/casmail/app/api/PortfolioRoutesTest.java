package in.casmail.app.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import in.casmail.app.testing.TestNode;
import in.casmail.app.testing.TestNode.Answer;
import in.casmail.app.testing.TestNode.Created;
import in.casmail.fixtures.MonthlyStatements;
import in.casmail.fixtures.SampleStatement;
import in.casmail.fixtures.mail.Forward;
import in.casmail.storage.Storage;
import in.casmail.storage.file.ParseResult;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PortfolioRoutesTest {
    private static final List<SampleStatement> MONTHS =
            MonthlyStatements.draw(YearMonth.of(2025, 3), 3, 1, TestNode.PASSWORD);

    private static TestNode node;
    private static Path data;
    private static Created address;

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException {
        data = folder.resolve("data");
        Path classes = Files.writeString(folder.resolve("classes.csv"), "INF000K01AA0,debt");
        node = TestNode.start(data, "--tax-classes=" + classes, "--max-portfolio-files=5", "--max-portfolio-rows=40");
        address = addressWith(
                MONTHS.get(2).pdf(),
                MONTHS.get(0).pdf(),
                MONTHS.get(1).pdf(),
                lockedPdf(),
                "%PDF-1.7 cut".getBytes(StandardCharsets.US_ASCII));
    }

    @AfterAll
    static void stop() {
        node.close();
    }

    @Test
    void thePortfolioJoinsTheFilesUnderTheIdsOfTheirHoldings() {
        JsonNode portfolio = get("/portfolio").expect(200);
        JsonNode files = node.files(address);

        assertThat(portfolio.get("total_value").decimalValue())
                .isEqualByComparingTo(MONTHS.get(2).totalValue());
        assertThat(portfolio.get("statements").findValuesAsText("reason"))
                .containsExactly("null", "null", "null", "password_required", "failed");
        assertThat(portfolio.findValues("message_id"))
                .containsExactlyInAnyOrderElementsOf(files.findValues("message_id"));
        assertThat(portfolio.at("/positions/0/history").asText()).isEqualTo("complete");
        assertThat(portfolio.at("/positions/0/lots")).hasSize(9);
        assertThat(portfolio.findValuesAsText("id"))
                .hasSize(30)
                .containsExactlyInAnyOrderElementsOf(files.findValues("holdings_url").stream()
                        .filter(JsonNode::isTextual)
                        .flatMap(url -> TestNode.fetch(url.asText()).json().findValuesAsText("id").stream())
                        .toList());
        assertThat(get("/portfolio?transactions=false").expect(200).findValue("transactions"))
                .isNull();
    }

    @Test
    void gainsFollowTheYearAndTheOperatorsList() {
        assertThat(get("/gains").expect(200).get("slices")).hasSize(3);
        assertThat(get("/gains?year=2025-26").expect(200).get("slices").findValuesAsText("class"))
                .containsExactly("debt", "debt");
    }

    @Test
    void aMisspeltYearIsPointedOut() {
        assertThat(get("/gains?yeer=2025-26").expect(200).at("/warnings/0").asText())
                .contains("yeer", "year?");
    }

    @Test
    void bothComeAsCsvAndLeaveNothingInTheSpool() throws IOException {
        Answer lots = get("/portfolio?format=csv&rows=lots");
        Answer gains = TestNode.send(
                node.request(TestNode.KEY, address.path() + "/gains").header("Accept", "text/csv"));
        Answer schedule = get("/gains?format=112a&year=2025-26");

        assertThat(lots.header("Content-Type")).startsWith("text/csv");
        assertThat(lots.header("Content-Disposition")).isEqualTo("attachment; filename=\"portfolio.csv\"");
        assertThat(lots.text())
                .startsWith("kind,account,isin,name,date,units,cost,withheld\r\n")
                .hasLineCount(10);
        assertThat(gains.text()).startsWith("year,pan,").hasLineCount(4);
        assertThat(schedule.text()).startsWith("acquired,").hasLineCount(1);
        assertThat(schedule.header("X-Incomplete")).isNull();
        try (Stream<Path> files = Files.walk(data)) {
            assertThat(files.map(Path::getFileName).map(Path::toString))
                    .noneMatch(name -> name.startsWith("portfolio"));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /portfolio?format=112a                           | format must be one of json, csv
            /portfolio?transactions=no                       | transactions must be one of true, false
            /gains?year=2025                                 | year must name two years in a row, such as 2025-26
            /gains?format=112a                               | format=112a needs year
            /gains?pan=ZZZPN0000A                            | pan needs format=112a
            /gains?format=112a&year=2025-26&pan=ZZZPN1111B   | pan is not that of any position in these statements
            """)
    void aBadQueryIsNamed(String path, String message) {
        Answer answer = get(path);

        assertThat(answer.expect(400).get("msg").asText()).isEqualTo(message);
        assertThat(answer.header("Content-Disposition")).isNull();
    }

    @Test
    void pastALimitItRefuses() throws IOException {
        byte[] month = MONTHS.get(0).pdf();
        Answer rows = node.call("GET", addressWith(month, month, month, month).path() + "/gains");
        Answer files = node.call(
                "GET", addressWith(month, month, month, month, month, month).path() + "/portfolio");

        assertThat(rows.expect(422).get("msg").asText()).isEqualTo("Too many rows for one portfolio: the limit is 40");
        assertThat(files.expect(422).get("msg").asText()).isEqualTo("Too many files for one portfolio: the limit is 5");
        assertThat(files.header("X-Should-Retry")).isEqualTo("false");
    }

    /** Version 0.1.0 wrote this JSON for a synthetic statement. It has a failed SIP as a sale, and a dividend as a note. */
    @Test
    void holdingsFromTheFirstReleaseGetIdsAndTodaysTypes() throws IOException {
        Created old = addressWith(lockedPdf());
        Storage storage = node.node().storage();
        try (InputStream stored = getClass().getResourceAsStream("holdings-from-0.1.0.json")) {
            storage.publisher()
                    .amend(
                            storage.files().page(old.id(), Instant.EPOCH, 1).get(0),
                            ParseResult.parsed("{}", true, stored::transferTo));
        }

        JsonNode position =
                node.call("GET", old.path() + "/portfolio").expect(200).at("/positions/0");

        assertThat(position.findValuesAsText("type"))
                .containsExactly("PURCHASE", "PURCHASE_SIP", "REVERSAL", "DIVIDEND_PAYOUT");
        assertThat(position.at("/transactions/2/reverses").asText())
                .startsWith("txn_")
                .isEqualTo(position.at("/transactions/1/id").asText());
        assertThat(position.get("valued_on").asText()).isEqualTo("2026-01-01");
        assertThat(position.get("xirr").decimalValue()).isEqualByComparingTo("10");
        assertThat(node.call("GET", old.path() + "/gains").expect(200)).allMatch(JsonNode::isEmpty);
    }

    private static byte[] lockedPdf() {
        return MonthlyStatements.draw(YearMonth.of(2025, 6), 1, 1, "another")
                .get(0)
                .pdf();
    }

    private static Created addressWith(byte[]... pdfs) throws IOException {
        Created created = node.create(Map.of("pdf_passwords", List.of(TestNode.PASSWORD)));
        for (int index = 0; index < pdfs.length; index++) {
            Forward forward =
                    Forward.inline("cams", pdfs[index]).fileName(index + ".pdf").messageId(index + "@example.org");
            assertThat(node.mail(created, forward)).isEqualTo(250);
        }
        node.awaitFiles(created, pdfs.length);
        return created;
    }

    private static Answer get(String path) {
        return node.call("GET", address.path() + path);
    }
}

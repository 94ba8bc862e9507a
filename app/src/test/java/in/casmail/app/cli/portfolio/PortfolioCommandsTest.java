package in.casmail.app.cli.portfolio;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import in.casmail.api.http.Json;
import in.casmail.app.cli.Main;
import in.casmail.fixtures.MonthlyStatements;
import in.casmail.fixtures.SampleStatement;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PortfolioCommandsTest {
    /** By April 2025, the lot that is sold is over a year old. */
    private static final List<SampleStatement> MONTHS = MonthlyStatements.draw(YearMonth.of(2023, 11), 18, 1, null);

    private static final List<String> FILES = new ArrayList<>();
    private static Path folder;

    private record Run(int status, String out, String err) {
        JsonNode json() throws IOException {
            return Json.MAPPER.readTree(out);
        }
    }

    @BeforeAll
    static void write(@TempDir Path temporary) throws IOException {
        folder = temporary;
        for (SampleStatement month : MONTHS) {
            FILES.add(Files.write(folder.resolve((10 + FILES.size()) + ".pdf"), month.pdf())
                    .toString());
        }
    }

    @Test
    void thePortfolioIsTheSameInAnyOrder() throws IOException {
        List<String> backwards = new ArrayList<>(FILES);
        Collections.reverse(backwards);

        Run run = run("portfolio");

        assertThat(run.status()).isZero();
        assertThat(run.json().get("xirr_covers").decimalValue())
                .isEqualByComparingTo(MONTHS.get(17).totalValue());
        assertThat(run.json().at("/statements/0/name").asText()).isEqualTo("10.pdf");
        assertThat(run.json().at("/positions/0/transactions")).hasSize(180);
        assertThat(run("portfolio", backwards, Map.of())).isEqualTo(run);
    }

    @Test
    void aFileThatCannotBeUsedIsListedAndSetsTheExitCode() throws IOException {
        byte[] pdf = MonthlyStatements.draw(YearMonth.of(2025, 5), 1, 1, "secret")
                .get(0)
                .pdf();
        String locked = Files.write(folder.resolve("locked.pdf"), pdf).toString();

        Run wrong = run("portfolio -p wrong", List.of(FILES.get(0), locked), Map.of());
        Run missing = run("gains -f pretty", List.of(FILES.get(0), "absent.pdf"), Map.of());

        assertThat(wrong.status()).isEqualTo(4);
        assertThat(wrong.json().at("/statements/1/reason").asText()).isEqualTo("password_required");
        assertThat(run("portfolio", List.of(locked), Map.of("CASMAIL_PDF_PASSWORD", "secret"))
                        .status())
                .isZero();
        assertThat(missing.status()).isEqualTo(5);
        assertThat(missing.err()).contains("absent.pdf: No such file.");
        assertThat(missing.out()).contains("Left out absent.pdf: it could not be read.");
    }

    @Test
    void theTablesFitATerminalAndSayWhatIsWithheld() {
        List<String> lateOnly = FILES.subList(16, 18);
        String portfolio = run("portfolio --format pretty").out();
        String gains = run("gains --format pretty --year 2025-26").out();

        assertThat(portfolio)
                .contains("Portfolio from 18 statements", "Folio 7000000", "since 2025-03-", "% a year before tax");
        assertThat(gains).contains("2025-04-25", "units of 2024-03-08", "ZZZPN0000A, equity long", "gains and not tax");
        assertThat((portfolio + gains).lines()).allMatch(line -> line.length() <= 80);
        assertThat(run("portfolio -f pretty", lateOnly, Map.of()).out())
                .contains("No XIRR: the statements do not show");
        assertThat(run("gains -f pretty", lateOnly, Map.of()).out()).contains("Withheld: Folio 7000000");
    }

    @Test
    void csvAndSchedule112a() {
        assertThat(run("portfolio -f csv --rows transactions").out())
                .startsWith("kind,account,isin,name,id,")
                .hasLineCount(181);
        assertThat(run("gains -f csv --year 2024-25").out()).hasLineCount(13);
        assertThat(run("gains -f 112a --year 2025-26").out())
                .containsPattern("\r\nAE,AE,INNOTREQUIRD,CONSOLIDATED,,,\\d+,5000,5000,,,,0,5000,-?\\d+\r\n$");
        assertThat(run("gains -f 112a --year 2025-26", FILES.subList(17, 18), Map.of())
                        .err())
                .contains("Schemes left out, as their gains are withheld: 1.");
    }

    @Test
    void theListsOfServeCountHereButNoOtherVariableDoes() throws IOException {
        Path classes = Files.writeString(folder.resolve("classes.csv"), "INF000K01AA0,other");

        Run run = run(
                "gains",
                FILES.subList(0, 1),
                Map.of("CASMAIL_TAX_CLASSES", classes.toString(), "CASMAIL_FORMAT", "csv"));

        assertThat(run.json().at("/slices/0/class").asText()).isEqualTo("other");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            portfolio -f xml                     | --format must be json, pretty or csv
            portfolio --rows lots                | --rows needs --format csv.
            portfolio -f csv --rows sales        | --rows must be positions, transactions or lots
            portfolio --max-portfolio-files 17   | Too many files for one portfolio: the limit is 17.
            gains --max-portfolio-rows 20        | Too many rows for one portfolio: the limit is 20.
            gains --year 2025                    | --year must name two years in a row, such as 2025-26.
            gains -f 112a                        | --format 112a needs --year.
            gains --pan ZZZPN0000A               | --pan needs --format 112a.
            gains --nav-2018-file absent.txt     | (--nav-2018-file): there is no file absent.txt
            gains --tax-classes .                | (--tax-classes): . is no file that can be read
            """)
    void wrongUsageIsNamedAndPrintsNoResult(String words, String message) {
        Run run = run(words);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(message);
        assertThat(run.out()).isEmpty();
    }

    private static Run run(String words) {
        return run(words, FILES, Map.of());
    }

    private static Run run(String words, List<String> files, Map<String, String> environment) {
        var out = new StringWriter();
        var err = new StringWriter();
        String[] args =
                Stream.concat(Stream.of(words.split(" ")), files.stream()).toArray(String[]::new);
        int status = Main.run(args, environment, new PrintWriter(out), new PrintWriter(err));
        return new Run(status, out.toString(), err.toString());
    }
}

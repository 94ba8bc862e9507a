package in.casmail.app.cli.parse;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import in.casmail.client.terminal.Terminal;
import in.casmail.fixtures.SampleStatement;
import in.casmail.fixtures.SampleStatements;
import in.casmail.fixtures.ledger.Dice;
import in.casmail.fixtures.ledger.Recipe;
import in.casmail.fixtures.page.Drawing;
import in.casmail.fixtures.page.Page;
import in.casmail.fixtures.page.Role;
import in.casmail.fixtures.page.Style;
import in.casmail.fixtures.registrar.RegistrarEdition;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;

class ParseCommandTest {
    private static final String PASSWORD = "Secret@1";
    private static final SampleStatement SAMPLE = SampleStatements.draw("cams", 1, PASSWORD);
    private static final ObjectMapper JSON =
            new ObjectMapper().enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS);

    private static final class Keyboard implements Terminal {
        final Queue<String> answers = new ArrayDeque<>();
        final List<String> prompts = new ArrayList<>();
        boolean showsErrors;

        @Override
        public boolean showsErrors() {
            return showsErrors;
        }

        @Override
        public String askSecret(String prompt) {
            prompts.add(prompt);
            return answers.isEmpty() ? "" : answers.remove();
        }
    }

    @TempDir
    private Path folder;

    private final Keyboard keyboard = new Keyboard();
    private final Map<String, String> environment = new HashMap<>();
    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();
    private String locked;
    private byte[] standardInput = {};

    @BeforeEach
    void saveTheSample() throws IOException {
        locked = save("locked.pdf", SAMPLE.pdf());
    }

    @Test
    void aPlainCallRunsWithoutPicocliAndAnyOtherIsLeftToIt() throws IOException {
        String[] plain = {"parse", "-p", "wrong", locked, "--password", PASSWORD};

        int exitCode = ParseCommand.ofPlainCall(plain, environment)
                .orElseThrow()
                .run(new PrintWriter(out), new PrintWriter(err));

        assertThat(exitCode).isZero();
        assertThat(JSON.readTree(out.toString()).at("/summary/total_value").decimalValue())
                .isEqualByComparingTo(SAMPLE.totalValue());
        assertThat(ParseCommand.ofPlainCall(plain, Map.of("CASMAIL_AMFI_FILE", "NAVAll.txt")))
                .isEmpty();
        assertThat(List.of(
                        new String[] {"parse"},
                        new String[] {"keys", locked},
                        new String[] {"parse", "missing.pdf"},
                        new String[] {"parse", locked, "-p"},
                        new String[] {"parse", locked, "-p", "--help"},
                        new String[] {"parse", locked, "-f", "xml"},
                        new String[] {"parse", locked, "-f", "csv", "-f", "json"},
                        new String[] {"parse", locked, "--rows", "holdings"}))
                .allSatisfy(args ->
                        assertThat(ParseCommand.ofPlainCall(args, environment)).isEmpty());
    }

    @Test
    void aPlainCallTakesAFormat() {
        var printed = new StringWriter();
        ParseCommand.ofPlainCall(new String[] {"parse", locked, "-p", PASSWORD, "--format", "csv"}, environment)
                .orElseThrow()
                .run(new PrintWriter(printed), new PrintWriter(err));

        assertThat(run(locked, "-p", PASSWORD, "--format", "csv")).isZero();
        assertThat(printed.toString()).isNotEmpty().isEqualTo(out.toString());
    }

    @Test
    void oneFilePrintsTheUnifiedJsonAndNothingElse() throws IOException {
        keyboard.showsErrors = true;

        assertThat(run(locked, "--password", PASSWORD)).isZero();
        assertThat(printed().at("/summary/total_value").decimalValue()).isEqualByComparingTo(SAMPLE.totalValue());
        assertThat(printed().has("file")).isFalse();
        assertThat(err.toString()).isEmpty();
    }

    @Test
    void thePasswordComesFromTheEnvironmentUnlessAFlagGivesOne() {
        environment.put("CASMAIL_PDF_PASSWORD", PASSWORD);

        assertThat(run(locked)).isZero();
        assertThat(run(locked, "-p", "another")).isEqualTo(4);
        assertThat(run(locked, "-p", "another", "-p", PASSWORD)).isZero();
    }

    @Test
    void aWrongPasswordIsNeitherAskedForAgainNorShown() {
        assertThat(run(locked, "--password", "hunter2")).isEqualTo(4);
        assertThat(keyboard.prompts).isEmpty();
        assertThat(out.toString()).isEmpty();
        assertThat(err.toString()).contains("locked.pdf", "Wrong password").doesNotContain("hunter2");
    }

    @Test
    void withNobodyToAskTheErrorSaysHowToGiveAPassword() {
        assertThat(run(locked)).isEqualTo(4);
        assertThat(err.toString()).contains("--password", "CASMAIL_PDF_PASSWORD");
    }

    @Test
    void aTypedPasswordMayBeCorrectedAndServesTheNextFileToo() throws IOException {
        keyboard.answers.addAll(List.of("typo", PASSWORD));

        assertThat(run(locked, save("second.pdf", SAMPLE.pdf()))).isZero();
        assertThat(keyboard.prompts).hasSize(2).allMatch(prompt -> prompt.contains("locked.pdf"));
        assertThat(out.toString().lines()).hasSize(2);
    }

    @Test
    void threeWrongAnswersEndTheAsking() {
        keyboard.answers.addAll(List.of("one", "two", "three", PASSWORD));

        assertThat(run(locked)).isEqualTo(4);
        assertThat(keyboard.prompts).hasSize(3);
    }

    @Test
    void aStatementThatDoesNotAddUpIsPrintedWithItsOwnExitCode() throws IOException {
        assertThat(run(save("altered.pdf", withAlteredValues()), "--format", "pretty"))
                .isEqualTo(3);
        assertThat(out.toString()).contains("Reconciliation: MISMATCH", "- Page 1");
        assertThat(err.toString()).contains("altered.pdf", "do not add up", "The holdings are in doubt.");
        assertThat(err.toString().lines()).last().asString().contains("casmail redact");
    }

    @Test
    void aBadFileStopsNoOtherAndTheHighestCodeWins() throws IOException {
        String text = save("notes.pdf", "no PDF".getBytes(StandardCharsets.UTF_8));
        String other =
                save("other.pdf", SampleStatements.draw("cams", 2, "other").pdf());

        String empty = Files.createDirectory(folder.resolve("empty")).toString();

        assertThat(run(text, "missing.pdf", empty, other, locked, "-p", PASSWORD))
                .isEqualTo(5);
        assertThat(out.toString().lines()).hasSize(1);
        assertThat(printed().get("file").asText()).isEqualTo(locked);
        assertThat(err.toString().lines()).hasSize(5);
        assertThat(err.toString().lines().toList().get(1)).contains("casmail redact");
        assertThat(err.toString()).contains("missing.pdf: No such file.", "empty: This folder has no PDF.");
    }

    @Test
    void aFolderGivesItsPdfsAtAnyDepthInOrderHoweverLongEachTakes() throws IOException {
        Files.createDirectories(folder.resolve("in/b"));
        List<String> expected = new ArrayList<>();
        expected.add(save("in/a.PDF", SampleStatements.draw("nsdl", 1, null, 40).pdf()));
        for (int i = 0; i < 6; i++) {
            expected.add(save("in/b/" + i + ".pdf", SAMPLE.pdf()));
        }
        save("in/._a.pdf", new byte[9]);
        save("in/notes.txt", new byte[9]);

        assertThat(run(folder.resolve("in").toString(), "-p", PASSWORD)).isZero();
        assertThat(out.toString().lines().map(line -> line.split("\"", -1)[3])).containsExactlyElementsOf(expected);
    }

    @Test
    void aFolderOfOneFileStillNamesIt() throws IOException {
        assertThat(run(folder.toString(), "-p", PASSWORD)).isZero();
        assertThat(printed().get("file").asText()).isEqualTo(locked);
    }

    @Test
    void aDashIsStandardInputAlsoAmongFiles() {
        standardInput = SAMPLE.pdf();

        assertThat(run(locked, "-", locked, "-p", "wrong", "-p", PASSWORD)).isZero();
        assertThat(out.toString().lines().toList().get(1)).startsWith("{\"file\":\"-\",\"status\":\"success\"");
    }

    @Test
    void explainShowsTheTableAndColumnsOfEachLineOnTheChosenPages() {
        assertThat(run(locked, "-p", PASSWORD, "--explain", "--page", "1")).isZero();
        assertThat(out.toString())
                .contains("Page 1: ", "[labels of Transactions]", "[folio line]", "[closing line]", "Problems: 0.")
                .containsPattern("\\[row of Transactions] Date= \\S+ \\| Transaction= .* \\| Amount= ")
                .doesNotContain("Page 2: ", "UNREAD");
    }

    @Test
    void explainMarksTheLinesLeftUnread() throws IOException {
        Drawing drawing = smallStatement();
        drawing.pages()
                .get(0)
                .texts()
                .replaceAll(
                        text -> text.withRuns(run -> run.reading(run.text().replaceAll("^\\d\\d-\\w+-2025$", "Soon"))));

        assertThat(run(save("undated.pdf", drawing.toPdf(null)), "--explain")).isEqualTo(3);
        assertThat(out.toString()).containsPattern("(?m)^!.*\\[UNREAD, row of Transactions] Date= Soon");
    }

    @Test
    void explainShowsTheLinesOfARefusedFile() throws IOException {
        Drawing drawing = smallStatement();
        drawing.pages()
                .forEach(
                        page -> page.texts().removeIf(text -> text.runs().get(0).turned()));

        assertThat(run(save("unstamped.pdf", drawing.toPdf(null)), "--explain")).isEqualTo(5);
        assertThat(out.toString()).contains("[text]", "Consolidated Account Statement");
    }

    @Test
    void progressIsShownOnlyOnATerminalAndIsErased() {
        run(locked, locked, "-p", PASSWORD);
        assertThat(err.toString()).isEmpty();

        keyboard.showsErrors = true;
        run(locked, locked, "-p", PASSWORD);
        assertThat(err.toString()).contains("Parsing 1 of 2", "Parsing 2 of 2").endsWith("\r\u001B[K");
    }

    @Test
    void aFileNameCannotSteerTheTerminal() {
        run("missing\u001B[2J.pdf");

        assertThat(err.toString()).contains("missing [2J.pdf");
    }

    @Test
    void theCsvOfSeveralFilesHasOneHeader() {
        assertThat(run(locked, locked, "-p", PASSWORD, "--format", "CSV")).isZero();
        assertThat(out.toString().lines())
                .hasSize(1 + 2 * SAMPLE.portfolio().schemes().size());
    }

    @Test
    void theCsvOfTransactionsHasEveryRow() {
        int rows = SAMPLE.portfolio().schemes().stream()
                .mapToInt(scheme -> scheme.entries().size())
                .sum();

        assertThat(run(locked, "-p", PASSWORD, "--format", "csv", "--rows", "transactions"))
                .isZero();
        assertThat(out.toString().lines()).hasSize(1 + rows);
    }

    @Test
    void theAmfiFileGivesASchemeItsCode() throws IOException {
        String list = """
                Scheme Code;ISIN Div Payout/ ISIN Growth;ISIN Div Reinvestment;Scheme Name;Net Asset Value;Date
                Open Ended Schemes(Equity Scheme - Large Cap Fund)
                900001;%s;-;Specimen Fund;10.5;31-Mar-2026
                """.formatted(SAMPLE.portfolio().schemes().get(0).fund().isin());
        environment.put("CASMAIL_AMFI_FILE", save("NAVAll.txt", list.getBytes(StandardCharsets.UTF_8)));

        assertThat(run(locked, "-p", PASSWORD)).isZero();
        assertThat(printed()
                        .at("/mutual_funds/0/schemes/0/additional_info/amfi")
                        .asText())
                .isEqualTo("900001");
    }

    @ParameterizedTest
    @CsvSource({
        "--format=xml, --format must be",
        "--page=2, --page needs --explain",
        "--page=5-3, give a page or a range",
        "--rows=transactions, --rows needs --format csv",
        "--amfi-file=absent.txt, --amfi-file absent.txt: No such file."
    })
    void wrongUsageIsNamedBeforeAnyFileIsRead(String option, String message) {
        assertThat(run(locked, option)).isEqualTo(2);
        assertThat(err.toString()).contains(message);
        assertThat(keyboard.prompts).isEmpty();
    }

    @Test
    void aNameThatTheSystemCannotSpellIsExplained() {
        assertThat(run("nul\0.pdf")).isEqualTo(2);
        assertThat(err.toString()).contains("LC_ALL=C.UTF-8").doesNotContain("Exception", "\0");
    }

    @Test
    void aResultThatCannotBeWrittenIsAFailure() throws IOException {
        Writer closed = Writer.nullWriter();
        closed.close();

        assertThat(run(closed, locked, "-p", PASSWORD)).isEqualTo(1);
        assertThat(err.toString()).contains("could not be written");
    }

    private static Drawing smallStatement() {
        return RegistrarEdition.current(RegistrarEdition.Registrar.CAMS)
                .draw(
                        new Recipe(Recipe.Source.REGISTRAR, 1, false).invent(new Dice(1)),
                        Style.plain(1, Style.Cipher.AES_128));
    }

    private static byte[] withAlteredValues() {
        Drawing drawing = smallStatement();
        Page page = drawing.pages().get(0);
        page.texts()
                .replaceAll(text -> text.role() == Role.VALUE
                        ? text.withRuns(run -> run.reading(run.text().replace("INR ", "INR 9")))
                        : text);
        return drawing.toPdf(null);
    }

    private String save(String name, byte[] content) throws IOException {
        return Files.write(folder.resolve(name), content).toString();
    }

    private JsonNode printed() throws IOException {
        return JSON.readTree(out.toString());
    }

    private int run(String... arguments) {
        return run(out, arguments);
    }

    private int run(Writer output, String... arguments) {
        var files = new StatementFiles(environment, keyboard, new ByteArrayInputStream(standardInput));
        return new CommandLine(new ParseCommand(environment, files, Clock.systemUTC()))
                .setOut(new PrintWriter(output))
                .setErr(new PrintWriter(err))
                .execute(arguments);
    }
}

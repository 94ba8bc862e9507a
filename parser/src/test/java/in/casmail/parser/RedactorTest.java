package in.casmail.parser;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import in.casmail.fixtures.ledger.Dice;
import in.casmail.fixtures.ledger.Portfolio;
import in.casmail.fixtures.ledger.Recipe;
import in.casmail.fixtures.page.Box;
import in.casmail.fixtures.page.Drawing;
import in.casmail.fixtures.page.Page;
import in.casmail.fixtures.page.Place;
import in.casmail.fixtures.page.Role;
import in.casmail.fixtures.page.Style;
import in.casmail.fixtures.page.Text;
import in.casmail.fixtures.page.Type;
import in.casmail.fixtures.registrar.RegistrarEdition;
import in.casmail.parser.internal.PdfSource;
import in.casmail.parser.internal.geometry.Rule;
import in.casmail.parser.model.Statement;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RedactorTest {
    private static final Style STYLE = Style.plain(1, Style.Cipher.AES_128);
    private static final Place NOWHERE = new Place(0, 0, 0);
    private static final Portfolio PORTFOLIO = new Recipe(Recipe.Source.REGISTRAR, 2, false).invent(new Dice(1));

    @TempDir
    private Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "INE002A01018",
                "(12,34,567.89)",
                "Closing Unit Balance: 1,086.020",
                "NAV on 28-Mar-2025: INR 140.2500",
                "01-Apr-1990 To 31-Mar-2025",
                "IDCW Reinvestment @ Rs.4.22063641 per unit",
                "SIP Purchase Instalment 3/360",
                "Purchase-SIPCREDIT NOT RECEIVED",
                "S T P In",
                "Free Bal Price / Face",
                "Children's Gift Fund",
                "Equities (E)",
                "Premimum Installment",
                "Market Value on 28-Mar-2025: INR 1234567.89",
                "1,234.50(12.3%)",
                "Nominee: Not Registered",
                "Page 12 of 4500"
            })
    void whatTheChecksNeedStaysEvenInAFileThatIsRefused(String line) throws IOException {
        assertThat(linesOfCopy(Redactor.Options.DEFAULT, line)).containsExactly(line);
    }

    /**
     * A bar parts cells and a tilde lines. What is in square brackets must go. No alias starts with 0, so such numbers
     * cannot become each other by chance.
     */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "Bank A/c No|[4821]",
                "DP ID|[IN300214]|0488",
                "Account Number|Amount~[0482]|12.50~[0739]|13.50",
                "PRAN|[0110]|[0223]|[0445]",
                "PIN|[041]|[038]",
                "******[4821]",
                "NEFT from ****[821]",
                "[0482]~[0739]",
                "Folio No: [7712045].31",
                "Pin code: [411,038]",
                "Purchase [412398765].432",
                "Purchase [123,456,789,012]",
                "[14-Aug-45]",
                "Nominee|[14-Aug-2012]|100.00",
                "Minor till [14-Aug-2090]",
                "DOB|14|08|[2012]",
                "Year of Birth|[1984]",
                "Date of Birth|[14-Aug]-~Status|[2012]",
                "Date of Birth of the first holder, as it is recorded|[14-Aug-2012]|100.00",
                "Nominee Name|[MAY]",
                "Nominee|[Pran]|100.00",
                "Nominee|[PRAN]",
                "Mobile No.|[987654.3210]",
                "Phone~[9876.543210]",
                "Guardian~[Bal]",
                "Dr. [May]",
                "Nominee 1: [AS] [SHARMA]",
                "Total|[.$9,7$] ['(6+3$1'(]",
                "[.$9,7$] ['(6+3$1'(]~[5$0]"
            })
    void whatOnlyItsPlaceMarksAsPersonalIsMaskedInAFileThatIsRefused(String pattern) throws IOException {
        List<String> secrets = Pattern.compile("(?<=\\[)[^]]+")
                .matcher(pattern)
                .results()
                .map(MatchResult::group)
                .toList();

        new Redactor().redact(table(pattern.replaceAll("[\\[\\]]", "")), List.of(), Redactor.Options.DEFAULT, copy());

        assertThat(textOfCopy().split("[\\s*]+"))
                .isNotEmpty()
                .allSatisfy(word -> assertThat(secrets)
                        .noneMatch(secret -> word.equals(secret) || (secret.length() > 4 && word.contains(secret))));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Purchase via UPI|5,000.00|120",
                "Folio No|Units~Total|1200|12.50",
                "First Holder|PAN",
                "15-Mar-2019|Registration of Nominee|0.00",
                "Value|(%)|(`)"
            })
    void theCellsAroundSuchPlacesStay(String cells) throws IOException {
        new Redactor().redact(table(cells), List.of(), Redactor.Options.DEFAULT, copy());

        assertThat(textOfCopy()).isEqualToIgnoringWhitespace(cells.replaceAll("[|~]", " "));
    }

    @ParameterizedTest
    @CsvSource({
        "copy.pdf, false",
        "cas_2025_report.pdf, false",
        "KavitaRao2025.pdf, true",
        "QWZPK4821M_cas.pdf, true",
        "cas77120458.pdf, true"
    })
    void theCopysNameIsHeldAgainstWhatWasMaskedEvenInAFileThatIsRefused(String name, boolean personal)
            throws IOException {
        byte[] pdf = page(List.of(), "Dear Kavita Rao, copy 2025", "PAN: QWZPK4821M", "Folio No: 77120458");

        var written = (Redaction.Written)
                new Redactor().redact(pdf, List.of(), Redactor.Options.DEFAULT, folder.resolve(name));

        assertThat(written.fileNameIsPersonal()).isEqualTo(personal);
    }

    @Test
    void aMaskedWordKeepsItsLengthAndCaseAndIsTheSameWhereverItRecursInOneCopyOnly() throws IOException {
        String[] lines = {"Kavita MacRae", "KAVITA", "DP ID IN300214 Client ID 12345678", "BO ID IN30021412345678"};

        List<String> copy = linesOfCopy(Redactor.Options.DEFAULT, lines);

        assertThat(copy.get(0))
                .matches("[A-Z][a-z]{5} [A-Z][a-z]{2}[A-Z][a-z]{2}")
                .startsWithIgnoringCase(copy.get(1));
        assertThat(copy.get(2)).matches("DP ID IN\\d{6} Client ID \\d{8}").doesNotContain("300214", "12345678");
        assertThat(copy.get(3)).isEqualTo(copy.get(2).replace(" Client ID ", "").replace("DP", "BO"));
        assertThat(linesOfCopy(Redactor.Options.DEFAULT, lines)).isNotEqualTo(copy);
    }

    @Test
    void keepLetsAWordThroughAndHideWinsOverAllElse() throws IOException {
        var options = new Redactor.Options(false, Set.of("Escrow", "lien"), Set.of("LIEN", "360"));

        assertThat(linesOfCopy(options, "ESCROW Lien Balance 360").get(0))
                .matches("ESCROW \\w{4} Balance \\d{3}")
                .doesNotContain("Lien", "360");
    }

    @Test
    void withFiguresMaskedOnlyTheLayoutIsLeft() throws IOException {
        var options = new Redactor.Options(true, Set.of(), Set.of());
        String[] lines = {"INE002A01018", "28-Mar-2025", "12,34,567.89", "1500", "Page 2 of 9"};

        List<String> copy = linesOfCopy(options, lines);

        assertThat(String.join(" ", copy))
                .matches(
                        "INE\\d{3}[A-Z]\\d{5} \\d\\d-[A-Z][a-z]{2}-\\d{4} \\d\\d,\\d\\d,\\d{3}\\.\\d\\d \\d{4} Page 2 of 9");
        assertThat(copy).doesNotContain(lines[0], lines[1], lines[2], lines[3]);
    }

    @Test
    void aNameAndAddressMadeOfAStatementsOwnWordsAreMaskedOnlyWhereTheyAreThat() throws IOException {
        String street = PORTFOLIO.investor().address().get(1);
        byte[] pdf =
                statement(text -> text.replaceAll("(?i)" + PORTFOLIO.investor().name(), "Credit Balance")
                        .replace(street, "Central Bank of India"));
        var keep = new Redactor.Options(false, Set.of("credit"), Set.of());

        var written = (Redaction.Written) new Redactor().redact(pdf, List.of(), keep, copy());

        assertThat(written.differences()).isEmpty();
        assertThat(textOfCopy()).contains("Closing Unit Balance").doesNotContain("Credit", "Bank of India");
        assertThat(parsedCopy().investor().name())
                .hasSize("Credit Balance".length())
                .doesNotContain("Balance");
    }

    @Test
    void aCompanysNameMayEndLikeALabel() throws IOException {
        byte[] pdf =
                statement(text -> text.replaceAll("(?i)" + PORTFOLIO.investor().name(), "Kavita Unit Balance"));

        var written = (Redaction.Written) new Redactor().redact(pdf, List.of(), Redactor.Options.DEFAULT, copy());

        assertThat(textOfCopy()).contains("Closing Unit Balance");
        assertThat(parsedCopy().investor().name()).doesNotContain("Kavita", "Unit", "Balance");
        assertThat(written.differences()).isEmpty();
    }

    @Test
    void aPersonDoesNotShareAnAliasWithAFundHouseWhichItsIsinGivesAway() throws IOException {
        String house = PORTFOLIO.folios().get(0).amc().split(" ", -1)[0];
        byte[] pdf =
                statement(text -> text.replaceAll("(?i)" + PORTFOLIO.investor().name(), "Kavita " + house));

        var written = (Redaction.Written) new Redactor().redact(pdf, List.of(), Redactor.Options.DEFAULT, copy());

        assertThat(written.differences()).isEmpty();
        Statement copy = parsedCopy();
        assertThat(copy.folios().get(0).amc())
                .doesNotContainIgnoringCase(copy.investor().name().split(" ", -1)[1]);
        assertThat(written.maskedWords()).isNotEmpty().doesNotContain("kavita");
    }

    @Test
    void aCopyThatParsesOtherwiseSaysSo() throws IOException {
        var options = new Redactor.Options(false, Set.of(), Set.of("closing"));

        var written = (Redaction.Written) new Redactor().redact(statement(text -> text), List.of(), options, copy());

        assertThat(written.differences()).singleElement().asString().contains("that adds up", "with a mismatch");
    }

    @Test
    void aTablesRulesAreCopiedButNoBarCodeAndNoLettersDrawnAsOutlines() throws IOException {
        List<Box> boxes = new ArrayList<>(List.of(new Box(20, 695, 200, 712, 0, false, NOWHERE)));
        for (int bar = 0; bar < 40; bar++) {
            boxes.add(new Box(300 + 3 * bar, 690, 301 + 3 * bar + bar % 2, 720, 0, true, NOWHERE));
            boxes.add(new Box(450 + 3 * bar, 700, 451 + 3 * bar, 707, 0, true, NOWHERE));
            boxes.add(new Box(500, 300 + 3 * bar, 530, 301 + 3 * bar, 0, true, NOWHERE));
        }

        new Redactor().redact(page(boxes, "Total"), List.of(), Redactor.Options.DEFAULT, copy());

        var copy = PdfSource.of(Files.readAllBytes(copy())).open(List.of(), ParseLimits.DEFAULT);
        assertThat(copy.orElseThrow().page(1).rules())
                .containsExactlyInAnyOrder(
                        new Rule(true, 695, 20, 200),
                        new Rule(true, 712, 20, 200),
                        new Rule(false, 20, 695, 712),
                        new Rule(false, 200, 695, 712));
    }

    @Test
    void aFileThatCannotBeOpenedLeavesNoCopy() throws IOException {
        byte[] locked = drawing().toPdf("secret");

        assertThat(new Redactor().redact(locked, List.of("wrong"), Redactor.Options.DEFAULT, copy()))
                .isEqualTo(new Redaction.Unopened(new ParseOutcome.Locked()));
        assertThat(new Redactor().redact("no PDF".getBytes(UTF_8), List.of(), Redactor.Options.DEFAULT, copy()))
                .isInstanceOfSatisfying(
                        Redaction.Unopened.class,
                        unopened -> assertThat(unopened.outcome()).isInstanceOf(ParseOutcome.Unreadable.class));
        assertThat(copy()).doesNotExist();
    }

    @Test
    void aPageThatCannotBeReadStaysBlankAndTheOthersAreCopied() throws IOException {
        Page piled = new Page(List.of(), new ArrayList<>());
        for (int index = 0; index < 20_100; index++) {
            piled.texts().add(text(Integer.toString(index), 20 + 50 * (index % 2), 100 + index / 40.0));
        }
        byte[] pdf = new Drawing(595, 842, List.of(piled, new Page(List.of(), List.of(text("Total", 30, 700)))), STYLE)
                .toPdf(null);

        var written = (Redaction.Written) new Redactor().redact(pdf, List.of(), Redactor.Options.DEFAULT, copy());

        assertThat(written.blankPages()).containsExactly(1);
        assertThat(written.failsAlike()).isFalse();
        assertThat(textOfCopy().strip()).isEqualTo("Total");
    }

    @Test
    void theOriginalIsNeverReplaced() throws IOException {
        byte[] pdf = page(List.of(), "Total");
        Path original = Files.write(copy(), pdf);

        assertThatIOException()
                .isThrownBy(() -> new Redactor().redact(original, List.of(), Redactor.Options.DEFAULT, original));
        assertThat(original).hasBinaryContent(pdf);
    }

    private List<String> linesOfCopy(Redactor.Options options, String... lines) throws IOException {
        new Redactor().redact(page(List.of(), lines), List.of(), options, copy());
        return textOfCopy().lines().toList();
    }

    private static byte[] page(List<Box> boxes, String... lines) {
        List<Text> texts = new ArrayList<>();
        for (String line : lines) {
            texts.add(text(line, 30, 700 - 40 * texts.size()));
        }
        return new Drawing(595, 842, List.of(new Page(boxes, texts)), STYLE).toPdf(null);
    }

    private static byte[] table(String cells) {
        List<Text> texts = new ArrayList<>();
        double y = 700;
        for (String line : cells.split("~", -1)) {
            double x = 30;
            for (String cell : line.split("\\|", -1)) {
                texts.add(text(cell, x, y));
                x += Math.max(130, Type.regular(9).width(cell) + 20);
            }
            y -= 11;
        }
        return new Drawing(595, 842, List.of(new Page(List.of(), texts)), STYLE).toPdf(null);
    }

    private static Text text(String text, double x, double y) {
        return new Text(List.of(new Text.Run(x, y, text, Type.regular(9))), Role.TEXT, Text.Layer.NONE, NOWHERE, x);
    }

    private static Drawing drawing() {
        return RegistrarEdition.current(RegistrarEdition.Registrar.CAMS).draw(PORTFOLIO, STYLE);
    }

    private static byte[] statement(UnaryOperator<String> reworded) {
        Drawing drawing = drawing();
        for (Page page : drawing.pages()) {
            page.texts().replaceAll(text -> text.withRuns(run -> run.reading(reworded.apply(run.text()))));
        }
        return drawing.toPdf(null);
    }

    private String textOfCopy() throws IOException {
        try (PDDocument document = Loader.loadPDF(copy().toFile())) {
            var stripper = new PDFTextStripper();
            stripper.setSortByPosition(true);
            return stripper.getText(document);
        }
    }

    private Statement parsedCopy() throws IOException {
        return ((ParseOutcome.Parsed) new CasParser().parse(copy(), List.of())).statement();
    }

    private Path copy() {
        return folder.resolve("copy.pdf");
    }
}

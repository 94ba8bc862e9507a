package in.casmail.parser.property;

import static org.assertj.core.api.Assertions.assertThat;

import in.casmail.fixtures.page.Drawing;
import in.casmail.fixtures.page.Page;
import in.casmail.fixtures.page.Role;
import in.casmail.fixtures.page.Text;
import in.casmail.parser.CasParser;
import in.casmail.parser.ParseOutcome;
import in.casmail.parser.model.Issuer;
import in.casmail.parser.model.Reconciliation;
import in.casmail.parser.model.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Changes drawn statements as other software, another template or an accident would. */
class ReprintTest {
    private static final int TRIES = 8;

    @ParameterizedTest
    @EnumSource(Issuer.class)
    void aBlankPageBetweenTwoOthersChangesNothing(Issuer issuer) {
        assertReadsTheSame(issuer, drawing -> {
            List<Page> pages = new ArrayList<>(drawing.pages());
            pages.add(Math.min(3, pages.size()), new Page(List.of(), List.of()));
            return drawing.withPages(pages);
        });
    }

    @Test
    void cdslsCardsAreFoundUnderAnotherTitle() {
        assertReadsTheSame(
                Issuer.CDSL,
                drawing -> rewrite(
                        drawing,
                        text -> text.withRuns(
                                run -> text.role() == Role.TITLE && run.text().equals("Account Details")
                                        ? run.reading("Your Accounts")
                                        : run)));
    }

    @Test
    void theDashAfterAnIsinInNsdlsLedgerIsNoPartOfTheNameWhenItStandsApart() {
        assertReadsTheSame(Issuer.NSDL, drawing -> rewrite(drawing, ReprintTest::withDashApart));
    }

    @Test
    void fundHousesAreToldApartWhenTheirHeadingsAreNoLargerThanTheFolioLine() {
        assertReadsTheSame(Issuer.KFINTECH, ReprintTest::withSmallHeadings);
    }

    @Test
    void anNsdlStatementThatLostItsLastPagesIsNeverOkWithOtherFolios() {
        Specimen.seeds(TRIES)
                .mapToObj(seed -> Specimen.random(Issuer.NSDL, seed).drawing())
                .forEach(drawing -> {
                    Statement whole = parse(drawing);
                    for (int kept = drawing.pages().size() - 1; kept > 1; kept--) {
                        Statement cut = parse(drawing.withPages(drawing.pages().subList(0, kept)));
                        if (cut.reconciliation().isOk()) {
                            assertThat(cut.folios()).isEqualTo(whole.folios());
                        }
                    }
                });
    }

    @Test
    void cdslsLabelsOfTransactionsWithNoRowUnderThemAreAMismatch() {
        List<Statement> emptied = Specimen.seeds(TRIES)
                .mapToObj(seed -> Specimen.random(Issuer.CDSL, seed).drawing())
                .flatMap(drawing -> textsOf(drawing)
                        .filter(text -> text.runs().get(0).text().equals("Credit"))
                        .limit(1)
                        .map(label -> withoutRows(drawing, label.place().table())))
                .map(ReprintTest::parse)
                .toList();

        assertThat(emptied)
                .isNotEmpty()
                .allSatisfy(statement -> assertThat(statement.reconciliation().problems())
                        .extracting(Reconciliation.Problem::expected)
                        .contains("a row under the labels of its transactions"));
    }

    private static Text withDashApart(Text text) {
        Text.Run run = text.runs().get(0);
        if (text.runs().size() > 1 || !run.text().matches("ISIN : \\w{12} -")) {
            return text;
        }
        var runs = List.of(
                run.reading(run.text().replace(" -", "")),
                run.reading("-").moved(-run.type().size(), 0));
        return new Text(runs, text.role(), text.layer(), text.place(), text.anchor());
    }

    private static Drawing withoutRows(Drawing drawing, int table) {
        return rewrite(
                drawing,
                text -> text.place().table() == table && text.place().row() > 0 && text.role() != Role.LABEL
                        ? text.withRuns(run -> run.reading(""))
                        : text);
    }

    private static Stream<Text> textsOf(Drawing drawing) {
        return drawing.pages().stream().flatMap(page -> page.texts().stream());
    }

    private static Drawing withSmallHeadings(Drawing drawing) {
        return textsOf(drawing)
                .flatMap(text -> text.runs().stream())
                .filter(run -> run.text().startsWith("Folio No :"))
                .findFirst()
                .map(folio -> rewrite(
                        drawing,
                        text -> text.withRuns(run -> text.role() == Role.TITLE
                                ? new Text.Run(run.x(), run.y(), run.text(), folio.type())
                                : run)))
                .orElse(drawing);
    }

    private static void assertReadsTheSame(Issuer issuer, UnaryOperator<Drawing> change) {
        Specimen.seeds(TRIES).mapToObj(seed -> Specimen.random(issuer, seed)).forEach(specimen -> {
            Statement statement = parse(change.apply(specimen.drawing()));

            assertThat(specimen.expected().differencesFrom(statement))
                    .as("seed %d", specimen.seed())
                    .isEmpty();
            assertThat(statement.reconciliation().problems())
                    .as("seed %d", specimen.seed())
                    .isEmpty();
        });
    }

    private static Drawing rewrite(Drawing drawing, UnaryOperator<Text> change) {
        return drawing.withPages(drawing.pages().stream()
                .map(page ->
                        new Page(page.boxes(), page.texts().stream().map(change).toList()))
                .toList());
    }

    private static Statement parse(Drawing drawing) {
        return ((ParseOutcome.Parsed) new CasParser().parse(drawing.toPdf(null), List.of())).statement();
    }
}

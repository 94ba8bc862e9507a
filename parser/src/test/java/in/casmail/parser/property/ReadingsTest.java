package in.casmail.parser.property;

import static org.assertj.core.api.Assertions.assertThat;

import in.casmail.fixtures.cdsl.CdslEdition;
import in.casmail.fixtures.ledger.DematAccount;
import in.casmail.fixtures.ledger.Dice;
import in.casmail.fixtures.ledger.Portfolio;
import in.casmail.fixtures.ledger.Position;
import in.casmail.fixtures.ledger.Recipe;
import in.casmail.fixtures.ledger.Security;
import in.casmail.fixtures.nsdl.NsdlEdition;
import in.casmail.fixtures.page.Languages;
import in.casmail.fixtures.page.Role;
import in.casmail.fixtures.page.Style;
import in.casmail.fixtures.page.Text;
import in.casmail.fixtures.registrar.RegistrarEdition;
import in.casmail.fixtures.registrar.RegistrarEdition.Registrar;
import in.casmail.parser.model.Holding;
import in.casmail.parser.model.Issuer;
import in.casmail.parser.model.Reconciliation;
import in.casmail.parser.model.Scheme;
import in.casmail.parser.model.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** One surprise at a time in an ordinary statement: what is still read, and what is then in doubt. */
class ReadingsTest {
    private static final Style PLAIN = Style.plain(1, Style.Cipher.AES_128);
    private static final Portfolio NSDL = new Recipe(Recipe.Source.NSDL, 12, false).invent(new Dice(1));
    private static final Portfolio CDSL = new Recipe(Recipe.Source.CDSL, 12, false).invent(new Dice(1));
    private static final Portfolio CAMS = new Recipe(Recipe.Source.REGISTRAR, 16, false).invent(new Dice(1));

    @Test
    void aSecurityWithWordsForItsIsinKeepsItsRowAndItsLedger() {
        Position moved = NSDL.accounts().get(0).moved().stream()
                .filter(each -> !each.isSoldOut())
                .findFirst()
                .orElseThrow();

        Statement statement =
                nsdl().replacing(moved.security().isin(), "APPLIED FOR").parse();

        assertThat(statement.reconciliation().problems()).isEmpty();
        assertThat(statement.dematAccounts().get(0).holdings())
                .filteredOn(holding -> holding.isin() == null)
                .singleElement()
                .returns(moved.security().name(), Holding::name)
                .returns(
                        moved.movements().size(),
                        holding -> holding.transactions().size());
    }

    @Test
    void aBrokenIsinIsInDoubtButItsRowStays() {
        String isin = NSDL.schemes().get(0).fund().isin();

        Statement statement = nsdl().replacing(isin, isin.substring(0, 11)).parse();

        assertThat(statement.totalValue()).isEqualByComparingTo(NSDL.value());
        assertThat(statement.reconciliation().holdingsOk()).isFalse();
        assertThat(statement.reconciliation().problems())
                .extracting(Reconciliation.Problem::expected)
                .containsExactly("an ISIN");
    }

    @Test
    void inCdslsMixedTableARowWithoutAnIsinStaysButItsKindIsInDoubt() {
        Position held = CDSL.accounts().get(0).positions().get(0);

        Statement statement =
                cdsl().replacing(held.security().isin(), "APPLIED FOR").parse();

        assertThat(statement.totalValue()).isEqualByComparingTo(CDSL.value());
        assertThat(statement.reconciliation().problems())
                .extracting(Reconciliation.Problem::expected)
                .containsOnly("an ISIN that tells the kind of security");
    }

    @Test
    void cdslsNumberOfFoliosMayCountSchemesOrFoliosButNothingElse() {
        int schemes = CDSL.schemes().size();

        assertThat(CDSL.folios().size()).isLessThan(schemes);
        assertThat(cdsl().replacing(schemes + " Folios", CDSL.folios().size() + " Folios")
                        .parse()
                        .reconciliation()
                        .isOk())
                .isTrue();
        assertThat(cdsl().replacing(schemes + " Folios", schemes + 1 + " Folios")
                        .parse()
                        .reconciliation()
                        .holdingsOk())
                .isFalse();
    }

    @Test
    void aLedgerMayNameItsFolioWithoutTheCheckNumber() {
        Redrawn shortened = nsdl().with(text -> text.withRuns(run -> run.text().startsWith("Folio-no")
                        || (text.role() == Role.TEXT && Redrawn.wordsOf(text).startsWith("Folio-no"))
                ? run.reading(run.text().replaceFirst("/\\d+", ""))
                : run));

        assertThat(shortened.drawing()).isNotEqualTo(nsdl().drawing());
        assertThat(shortened.parse()).isEqualTo(nsdl().parse());
    }

    @Test
    void aCopyThatHasLostItsLayersReadsTheSameWithTheHindiOverTheEnglish() {
        Specimen.seeds(12).mapToObj(seed -> Specimen.random(Issuer.CDSL, seed)).forEach(specimen -> {
            Statement statement = new Redrawn(specimen.drawing())
                    .with(text -> new Text(text.runs(), text.role(), Text.Layer.NONE, text.place(), text.anchor()))
                    .parse();

            assertThat(statement.reconciliation().problems())
                    .as("seed %d", specimen.seed())
                    .isEmpty();
            assertThat(specimen.expected().differencesFrom(statement))
                    .as("seed %d", specimen.seed())
                    .isEmpty();
        });
    }

    @Test
    void aLostPageOfNotesLeavesTheHoldingsProved() {
        Reconciliation result =
                cdsl().withoutPage(cdsl().drawing().pages().size() - 1).parse().reconciliation();

        assertThat(result.isOk()).isFalse();
        assertThat(result.holdingsOk()).isTrue();
    }

    @ParameterizedTest
    @EnumSource(names = {"NSDL", "CDSL"})
    void whicheverPageIsLostTheHoldingsAreProvedOnlyWithTheirWholeNames(Issuer issuer) {
        Specimen.seeds(6).mapToObj(seed -> Specimen.random(issuer, seed)).forEach(specimen -> {
            var whole = new Redrawn(specimen.drawing());
            List<String> names = namesOfHoldings(whole.parse());
            for (int page = 1; page < specimen.drawing().pages().size(); page++) {
                Statement cut = whole.withoutPage(page).parse();
                if (cut.reconciliation().holdingsOk()) {
                    assertThat(namesOfHoldings(cut))
                            .as("seed %d without page %d", specimen.seed(), page + 1)
                            .isEqualTo(names);
                }
            }
        });
    }

    @Test
    void aTableThatIsNotKnownLeavesTheHoldingsProved() {
        Redrawn withPledges = Specimen.seeds(40)
                .mapToObj(seed -> new Redrawn(Specimen.random(Issuer.NSDL, seed).drawing()))
                .filter(each ->
                        each.texts().anyMatch(text -> Redrawn.wordsOf(text).equals("QUANTITY")))
                .findFirst()
                .orElseThrow();

        Reconciliation result =
                withPledges.replacing("QUANTITY", "VOTES").parse().reconciliation();

        assertThat(result.problems())
                .extracting(Reconciliation.Problem::where)
                .containsOnly("Outside the known tables");
        assertThat(result.holdingsOk()).isTrue();
    }

    @Test
    void aSchemeThatWasRedeemedWholeMayHaveOnlyItsLedger() {
        for (long seed = 0; seed < 200; seed++) {
            Portfolio portfolio = new Recipe(Recipe.Source.CDSL, 9, true).invent(new Dice(seed));
            var redeemed = portfolio.schemes().stream()
                    .filter(scheme ->
                            scheme.units().signum() == 0 && scheme.fund().isin() != null)
                    .findFirst();
            if (redeemed.isPresent() && portfolio.groups().size() == 1) {
                String isin = redeemed.get().fund().isin();
                var whole = new Redrawn(CdslEdition.CURRENT.draw(portfolio, PLAIN));
                int count = portfolio.schemes().size();

                Statement statement = whole.withoutRowOf(isin)
                        .replacing(count + " Folios", count - 1 + " Folios")
                        .replacingInRowOf(count - 1 + " Folios", String.valueOf(count), String.valueOf(count - 1))
                        .parse();

                assertThat(statement.reconciliation().problems()).isEmpty();
                assertThat(statement.folios().stream().flatMap(folio -> folio.schemes().stream()))
                        .filteredOn(scheme -> isin.equals(scheme.isin()))
                        .singleElement()
                        .returns(redeemed.get().fund().name(), Scheme::name)
                        .returns(
                                redeemed.get().entries().size(),
                                scheme -> scheme.transactions().size());
                return;
            }
        }
        throw new AssertionError("No seed has a redeemed scheme");
    }

    @Test
    void aPageLostAmongARegistrarsSchemesLeavesNothingProved() {
        assertThat(cams().withoutPage(1).parse().reconciliation().holdingsOk()).isFalse();
    }

    @Test
    void costsUnderANewLabelDoNotGoMissingUnseen() {
        Statement statement =
                cams().replacing("Total Cost Value", "Amount Invested").parse();

        assertThat(statement.reconciliation().holdingsOk()).isFalse();
    }

    @Test
    void aTableOfAmountsAmongTheHoldingsIsReportedThoughItHasNoIsinOrDate() {
        var table = List.of(List.of("Locker", "Metal", "Grams"), List.of("North vault", "Silver", "1,250.50"));

        for (Redrawn redrawn : List.of(
                nsdl().withLinesAbove("Mutual Funds Transaction Statement", table),
                cdsl().withLinesAbove("Load Structures", table))) {
            Reconciliation result = redrawn.parse().reconciliation();

            assertThat(result.problems())
                    .extracting(Reconciliation.Problem::found)
                    .containsExactly("North vault Silver 1,250.50");
            assertThat(result.holdingsOk()).isTrue();
        }
    }

    @Test
    void aTableAmongTheNotesOnLoadsIsNoProblem() {
        var table = List.of(List.of("Scheme", "Exit Load"), List.of("Specimen Fund", "1.00"));

        assertThat(cdsl().withLinesAbove("1. ", table).parse()).isEqualTo(cdsl().parse());
    }

    @Test
    void nsdlsKindsOfBondMayShareOneRowOfLabels() {
        Portfolio portfolio = LongStream.range(0, 200)
                .mapToObj(seed -> new Recipe(Recipe.Source.NSDL, 24, false).invent(new Dice(seed)))
                .filter(each -> bondsWithNsdl(each).size() > 1)
                .findFirst()
                .orElseThrow();
        var edition = new NsdlEdition(
                NsdlEdition.FolioColumns.TEN, true, true, true, false, false, false, false, Languages.ENGLISH_ONLY);
        var whole = new Redrawn(edition.draw(portfolio, PLAIN));

        Redrawn parted =
                whole.withLinesAbove(bondsWithNsdl(portfolio).get(1), List.of(List.of("Variable Interest Bonds")));

        assertThat(parted.parse()).isEqualTo(whole.parse());
    }

    @Test
    void aRegistrarsTitleAndTheLabelsOfItsInvestorMayChange() {
        for (Redrawn whole : List.of(cams(), camsSummary())) {
            Redrawn renamed = whole.replacing("Consolidated Account S", "Your Mutual Fund S")
                    .replacing("Email Id", "E-mail Address")
                    .replacing("Mobile", "Mobile Number");

            assertThat(renamed.parse()).isEqualTo(whole.parse());
        }
    }

    @Test
    void aHeadingAmongASummarysRowsIsReportedAndNoPartOfAFolioNumber() {
        Redrawn whole = camsSummary();

        Statement statement =
                whole.withLinesAbove("Total", List.of(List.of("Other Schemes"))).parse();

        assertThat(statement.folios()).isEqualTo(whole.parse().folios());
        assertThat(statement.reconciliation().problems())
                .extracting(Reconciliation.Problem::found)
                .containsExactly("Other Schemes");
    }

    /** The ISINs of the first account with NSDL. */
    private static List<String> bondsWithNsdl(Portfolio portfolio) {
        return portfolio.accounts().stream()
                .filter(account -> account.depository() == DematAccount.Depository.NSDL)
                .limit(1)
                .flatMap(account -> NsdlEdition.rowsOf(account).stream())
                .map(Position::security)
                .filter(security -> security.kind() == Security.Kind.CORPORATE_BOND)
                .map(Security::isin)
                .toList();
    }

    private static Redrawn camsSummary() {
        return new Redrawn(new RegistrarEdition(Registrar.CAMS, true, true, true, false, false).draw(CAMS, PLAIN));
    }

    private static List<String> namesOfHoldings(Statement statement) {
        List<String> names = new ArrayList<>();
        statement
                .dematAccounts()
                .forEach(account -> account.holdings().stream()
                        .filter(held -> held.units().signum() != 0)
                        .forEach(held -> names.add(held.assetClass() + " " + held.name())));
        statement
                .folios()
                .forEach(folio -> folio.schemes().stream()
                        .filter(held -> held.units().signum() != 0)
                        .forEach(held -> names.add(folio.amc() + " " + folio.number() + " " + held.name())));
        statement.lifePolicies().forEach(policy -> names.add(policy.provider() + " " + policy.policyName()));
        return names;
    }

    private static Redrawn nsdl() {
        return new Redrawn(NsdlEdition.CURRENT.draw(NSDL, PLAIN));
    }

    private static Redrawn cdsl() {
        return new Redrawn(CdslEdition.CURRENT.draw(CDSL, PLAIN));
    }

    private static Redrawn cams() {
        return new Redrawn(RegistrarEdition.current(Registrar.CAMS).draw(CAMS, PLAIN));
    }
}

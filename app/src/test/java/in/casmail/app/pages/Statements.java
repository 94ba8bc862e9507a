package in.casmail.app.pages;

import in.casmail.fixtures.ledger.Dice;
import in.casmail.fixtures.ledger.Folio;
import in.casmail.fixtures.ledger.FundEntry;
import in.casmail.fixtures.ledger.HolderGroup;
import in.casmail.fixtures.ledger.Portfolio;
import in.casmail.fixtures.ledger.Recipe;
import in.casmail.fixtures.ledger.Scheme;
import in.casmail.fixtures.nsdl.NsdlEdition;
import in.casmail.fixtures.page.Drawing;
import in.casmail.fixtures.page.Page;
import in.casmail.fixtures.page.Role;
import in.casmail.fixtures.page.Style;
import in.casmail.fixtures.page.Text;
import in.casmail.fixtures.registrar.RegistrarEdition;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.LongStream;

/** Synthetic statements: mostly one small one from CAMS, as it was drawn and with changes. */
final class Statements {
    static final Portfolio PORTFOLIO = new Recipe(Recipe.Source.REGISTRAR, 3, false).invent(new Dice(7));

    /** Short, so that it fits in the place of a word of a scheme's name. */
    static final String SCHEME_MARKUP = "<b>&lt;";

    private static final Style STYLE = Style.plain(7, Style.Cipher.AES_128);
    private static final Drawing DRAWING =
            RegistrarEdition.current(RegistrarEdition.Registrar.CAMS).draw(PORTFOLIO, STYLE);

    private Statements() {}

    static byte[] unlocked() {
        return DRAWING.toPdf(null);
    }

    static byte[] withMarkupInSchemeNames(String password) {
        return changed(text -> text.withRuns(run -> run.reading(run.text().replace("Growth", SCHEME_MARKUP))))
                .toPdf(password);
    }

    /** Its units no longer give its values. */
    static byte[] misprinted() {
        return changed(text -> text.role() == Role.UNITS
                        ? text.withRuns(run -> run.reading(run.text().replaceAll("[1-8]", "9")))
                        : text)
                .toPdf(null);
    }

    /** Its ledger no longer adds up, while its holdings do. */
    static byte[] withMisprintedLedger() {
        return ofOnePurchase(1, "999.000");
    }

    /** One fund, bought for ₹1,00,000 on 1 January 2021, that has grown by a tenth in each of so many years. */
    static byte[] afterYears(int years) {
        return ofOnePurchase(years, "1000.000");
    }

    private static byte[] ofOnePurchase(int years, String printedBalance) {
        var day = LocalDate.of(2021, 1, 1);
        var paid = new BigDecimal("100000.00");
        var price = new BigDecimal("100.0000");
        var units = new BigDecimal("1000.000");
        var purchase = new FundEntry(
                day,
                "Purchase",
                FundEntry.Kind.PURCHASE,
                paid,
                units,
                price,
                price,
                new BigDecimal(printedBalance),
                null);
        BigDecimal nav = price.multiply(new BigDecimal("1.1").pow(years)).setScale(4);
        Folio model = PORTFOLIO.folios().get(0);
        var scheme = new Scheme(
                model.schemes().get(0).fund(), null, List.of(), new BigDecimal("0.000"), List.of(purchase), nav, paid);
        var folio = new Folio(
                model.amc(),
                model.number(),
                model.registrar(),
                model.holder(),
                model.pan(),
                model.kyc(),
                model.panStatus(),
                List.of(scheme));
        var group = new HolderGroup(PORTFOLIO.groups().get(0).holders(), List.of(), List.of(folio), null);
        var portfolio = new Portfolio(PORTFOLIO.investor(), day, day.plusYears(years), List.of(group), List.of());
        return RegistrarEdition.current(RegistrarEdition.Registrar.CAMS)
                .draw(portfolio, STYLE)
                .toPdf(null);
    }

    static Portfolio withPensionAndInsurance() {
        return LongStream.range(0, 1_000)
                .mapToObj(seed -> new Recipe(Recipe.Source.NSDL, 12, true).invent(new Dice(seed)))
                .filter(portfolio ->
                        !portfolio.policies().isEmpty() && !portfolio.folios().isEmpty())
                .filter(portfolio -> portfolio.groups().get(0).pension() != null)
                .findFirst()
                .orElseThrow();
    }

    static byte[] fromNsdl(Portfolio portfolio) {
        return NsdlEdition.CURRENT.draw(portfolio, STYLE).toPdf(null);
    }

    private static Drawing changed(UnaryOperator<Text> change) {
        return DRAWING.withPages(DRAWING.pages().stream()
                .map(page ->
                        new Page(page.boxes(), page.texts().stream().map(change).toList()))
                .toList());
    }

    /** An amount that is not negative, as the pages should write it. */
    static String rupees(BigDecimal amount) {
        var text = new StringBuilder(amount.toPlainString());
        int wholeDigits = amount.toBigInteger().toString().length();
        for (int at = wholeDigits - 3; at > 0; at -= 2) {
            text.insert(at, ',');
        }
        return "₹" + text;
    }
}

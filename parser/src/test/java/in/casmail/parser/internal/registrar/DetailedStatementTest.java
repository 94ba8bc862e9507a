package in.casmail.parser.internal.registrar;

import static in.casmail.parser.TestPdfs.text;
import static org.assertj.core.api.Assertions.assertThat;

import in.casmail.parser.CasParser;
import in.casmail.parser.ParseOutcome;
import in.casmail.parser.TestPdfs;
import in.casmail.parser.model.Reconciliation;
import in.casmail.parser.model.Statement;
import in.casmail.parser.model.Transaction;
import in.casmail.parser.model.TransactionType;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DetailedStatementTest {
    private static final String PURCHASE = row(600, "05-Jan-2024", "Purchase", "100.00", "10.000", "10.000");

    @ParameterizedTest
    @ValueSource(strings = {"CAMSCASWS-1", "KFINCASWS-1"})
    void aWrappedDescriptionMayBeADateOrAFolioNumber(String stamp) {
        Statement statement =
                parse(stamp, PURCHASE + text(80, 591, "05-Jan-2024") + text(80, 582, "Folio No: 42"), "10.000");

        assertThat(rowsOf(statement))
                .extracting(Transaction::description)
                .containsExactly("Purchase 05-Jan-2024 Folio No: 42");
        assertThat(statement.reconciliation().problems()).isEmpty();
    }

    @Test
    void kfintechsSecondCopyOfADateIsNoRow() {
        String copyAboveNextDate = text(20, 589.9, "05-Jan-2024");
        String note = text(20, 589.2, "06-Jan-2024") + text(80, 589.2, "***Address Updated");
        String copyBesideWrappedLine = text(20, 579.1, "06-Jan-2024") + text(80, 580.2, "from KRA Data***");

        Statement statement =
                parse("KFINCASWS-1", PURCHASE + copyAboveNextDate + note + copyBesideWrappedLine, "10.000");

        assertThat(rowsOf(statement))
                .extracting(row -> row.date() + " " + row.description())
                .containsExactly("2024-01-05 Purchase", "2024-01-06 ***Address Updated from KRA Data***");
    }

    @Test
    void aReversalPrintedWithTheWrongSignIsTurnedRound() {
        Statement statement = parse(
                "CAMSCASWS-1",
                row(600, "05-Jan-2024", "Units Extinguished-Reversed", "(100.00)", "(10.000)", "10.000"),
                "10.000");

        assertThat(rowsOf(statement).get(0).units()).isEqualTo("10.000");
        assertThat(rowsOf(statement).get(0).amount()).isEqualTo("100.00");
        assertThat(statement.reconciliation().isOk()).isTrue();
    }

    @Test
    void unitsThatComeForNothingAreNoMismatch() {
        Statement statement =
                parse("CAMSCASWS-1", row(600, "05-Jan-2024", "Transmission In", "0.00", "10.000", "10.000"), "10.000");

        assertThat(statement.reconciliation().problems()).isEmpty();
    }

    @Test
    void proseWithADateAndAFigureIsNoTransactionThoughItsNumberStandsApart() {
        String prose = text(20, 540, "S1")
                + text(60, 540, "From")
                + text(82, 540, "01-Apr-2019")
                + text(130, 540, "10,000.00");

        assertThat(parse("KFINCASWS-1", PURCHASE + prose, "10.000")
                        .reconciliation()
                        .problems())
                .isEmpty();
    }

    @Test
    void aLostRowIsAMismatchThatNamesTheSchemeAndPage() {
        Statement statement = parse("CAMSCASWS-1", "", "10.000");

        assertThat(statement.reconciliation().problems())
                .containsExactly(new Reconciliation.Problem(
                        1, "Folio 123/45, Specimen Fund: closing balance", "10.000", "0.000"));
    }

    @Test
    void aLostLastPageIsAMismatchThoughNoTotalMissesIt() {
        Statement statement =
                parse("CAMSCASWS-1", PURCHASE + text(20, 30, "A foot") + text(500, 30, "Page 1 of 2"), "10.000");

        assertThat(statement.reconciliation().problems())
                .extracting(Reconciliation.Problem::expected)
                .containsExactly("page 2");
    }

    @Test
    void aTaxRowHasNoUnitsThoughItPrintsZero() {
        String tax = text(20, 590, "05-Jan-2024")
                + text(80, 590, "*** Stamp Duty ***")
                + text(340, 590, "0.01")
                + text(400, 590, "0.000");

        assertThat(rowsOf(parse("KFINCASWS-1", PURCHASE + tax, "10.000")).get(1))
                .returns(TransactionType.STAMP_DUTY_TAX, Transaction::type)
                .returns(null, Transaction::units);
    }

    @Test
    void wordsFarBelowARowAreReportedAndNoPartOfItsDescription() {
        Statement statement = parse("CAMSCASWS-1", PURCHASE + text(80, 572, "Switch to e-statements"), "10.000");

        assertThat(rowsOf(statement).get(0).type()).isEqualTo(TransactionType.PURCHASE);
        assertThat(statement.reconciliation().problems())
                .extracting(Reconciliation.Problem::found)
                .containsExactly("Switch to e-statements");
    }

    @ParameterizedTest
    @CsvSource({"Specimen SIF,true", "Specimen Mutual Fund,false"})
    void aFundHousesRowMayStandOverItsSifButNoOtherSection(String heading, boolean ok) {
        String summary = text(20, 735, "PORTFOLIO SUMMARY")
                + text(20, 725, "Parent Mutual Fund")
                + text(400, 725, "110.00")
                + text(20, 715, "Total")
                + text(400, 715, "110.00");

        Statement statement = parse("CAMSCASWS-1", heading, summary + PURCHASE, "10.000");

        assertThat(statement.reconciliation().isOk()).isEqualTo(ok);
    }

    private static String row(double y, String date, String description, String amount, String units, String balance) {
        return text(20, y, date)
                + text(80, y, description)
                + text(340, y, amount)
                + text(400, y, units)
                + text(460, y, "10.00")
                + text(520, y, balance);
    }

    private static Statement parse(String stamp, String rows, String closing) {
        return parse(stamp, "Specimen Mutual Fund", rows, closing);
    }

    private static Statement parse(String stamp, String heading, String rows, String closing) {
        String head =
                "q 0 1 -1 0 590 40 cm " + text(0, 0, stamp) + "Q " + text(200, 800, "Consolidated Account Statement")
                        + text(220, 785, "01-Jan-2024 To 31-Mar-2024") + text(20, 750, "Asha Specimen");
        String labels = text(20, 700, "Date")
                + text(80, 700, "Transaction")
                + text(340, 700, "Amount")
                + text(400, 700, "Units")
                + text(460, 700, "Price")
                + text(520, 700, "Unit Balance");
        String scheme = text(20, 680, 10, heading)
                + text(20, 660, "Folio No: 123 / 45")
                + text(20, 640, "S1-Specimen Fund")
                + text(500, 640, "Registrar : CAMS")
                + text(450, 620, "Opening Unit Balance: 0.000");
        String end = text(20, 560, "Closing Unit Balance: " + closing)
                + text(180, 560, "NAV on 28-Mar-2024: INR 11.00")
                + text(400, 560, "Valuation on 28-Mar-2024: INR 110.00");
        return ((ParseOutcome.Parsed)
                        new CasParser().parse(TestPdfs.of(head + labels + scheme + rows + end), List.of()))
                .statement();
    }

    private static List<Transaction> rowsOf(Statement statement) {
        return statement.folios().get(0).schemes().get(0).transactions();
    }
}

package in.casmail.parser.internal.table;

import static in.casmail.parser.TestPdfs.text;
import static org.assertj.core.api.Assertions.assertThat;

import in.casmail.parser.TestPdfs;
import in.casmail.parser.internal.reconcile.Audit;
import in.casmail.parser.internal.text.Hyphens;
import in.casmail.parser.model.Reconciliation;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class TableTest {
    private static final Column ISIN = Column.text("ISIN");
    private static final Column NAME = Column.text("Security", "Company Name");
    private static final Column UNITS = Column.figures("No. of Shares");
    private static final Column VALUE = Column.figures("Value");
    private static final Layout LAYOUT = Layout.of("Holdings", ISIN, NAME, UNITS, VALUE);

    /** Centred labels, one of them on two lines, and a column that the layout does not know. */
    private static final String HEADER = text(40, 796, "ISIN")
            + text(170, 796, "SECURITY")
            + text(300, 800, "No. of")
            + text(298, 792, "Shares")
            + text(390, 796, "Face Value")
            + text(500, 796, "Value in `");

    private final Audit audit = new Audit();

    @Test
    void cellsGoToTheirLabelsWhenNeitherStandsOverTheOther() {
        String row = text(20, 770, "INE002A01018")
                + text(100, 770, "MRF")
                + text(350, 770, "7")
                + text(440, 770, "10.00")
                + text(560, 770, "70.00");

        assertThat(read(HEADER + row)).containsExactly("INE002A01018|MRF|7|70.00");
    }

    @Test
    void aNameThatStartsAboveItsIsinBelongsToThatRow() {
        String second = text(100, 757, "TATA") + row(749, "INE081A01020", "STEEL", "2") + text(100, 741, "LIMITED");

        assertThat(read(HEADER + row(770, "INE002A01018", "MRF", "1") + second))
                .containsExactly("INE002A01018|MRF|1|9.00", "INE081A01020|TATA STEEL LIMITED|2|9.00");
    }

    @Test
    void aRulePartsRowsThatNoGapDoes() {
        String rows = row(770, "INE002A01018", "MRF", "1") + "20 767.5 m 580 767.5 l S "
                + row(761, "INE081A01020", "ITC", "2");

        assertThat(read(HEADER + rows)).hasSize(2);
    }

    @Test
    void aRuleSettlesWhichCellAMarkIsIn() {
        String mark = text(88, 770, "@") + "98 760 m 98 810 l S ";

        assertThat(read(HEADER + row(770, "INE002A01018", "MRF", "1") + mark))
                .containsExactly("INE002A01018|MRF|1|9.00");
    }

    @Test
    void aMarkCloseBehindAnIsinIsNoPartOfTheNameEvenWithoutRules() {
        assertThat(read(HEADER + row(770, "INE002A01018", "MRF", "1") + text(78, 770, "@")))
                .containsExactly("INE002A01018|MRF|1|9.00");
    }

    @Test
    void anIsinKeepsToItsLabelWhenThatStandsAtThePagesEdge() {
        String header = HEADER.replace(text(40, 796, "ISIN"), text(1, 796, "ISIN"));

        assertThat(read(header + row(770, "INE002A01018", "MRF", "1"))).containsExactly("INE002A01018|MRF|1|9.00");
    }

    @Test
    void anAmountWithWordsBesideItIsNoNote() {
        assertThat(open(HEADER + row(770, "INE002A01018", "MRF", "See Note 1"))
                        .next()
                        .numberOrNote(UNITS))
                .isNull();
        assertThat(audit.result().isOk()).isTrue();

        open(HEADER + row(770, "INE002A01018", "MRF", "Rs 500")).next().numberOrNote(UNITS);

        assertThat(audit.result().problems())
                .extracting(Reconciliation.Problem::found)
                .containsExactly("Rs 500");
    }

    @Test
    void anIsinMayBreakAtAPlainHyphen() {
        assertThat(read(HEADER + row(770, "INF846K01-", "AXIS", "1") + text(20, 762, "EW2")))
                .containsExactly("INF846K01EW2|AXIS|1|9.00");
    }

    @Test
    void aRowCutByThePageEndIsOneRowEvenIfItsRestReadsLikeATotal() {
        String first = HEADER + row(30, "INE399L01023", "ADANI", "1");
        String second = HEADER + text(100, 770, "TOTAL") + row(750, "INE081A01020", "ITC", "2");

        assertThat(read(first, second)).containsExactly("INE399L01023|ADANI TOTAL|1|9.00", "INE081A01020|ITC|2|9.00");
    }

    @Test
    void aTotalAloneUnderRepeatedLabelsIsNoPartOfTheLastRow() {
        String total = text(300, 770, "Total") + text(400, 770, "9.00");

        assertThat(read(HEADER + row(30, "INE002A01018", "MRF", "1"), HEADER + total))
                .containsExactly("INE002A01018|MRF|1|9.00");
    }

    @Test
    void labelsThatAreRepeatedElsewhereMoveTheirColumns() {
        String moved = HEADER.replace(text(390, 796, "Face Value"), text(550, 796, "Face Value"))
                .replace(text(500, 796, "Value in `"), text(450, 796, "Value in `"));
        String second = row(770, "INE081A01020", "ITC", "2") + text(455, 770, "18.00");

        assertThat(read(HEADER + row(770, "INE002A01018", "MRF", "1"), moved + second))
                .containsExactly("INE002A01018|MRF|1|9.00", "INE081A01020|ITC|2|18.00");
    }

    @Test
    void aFigureTooWideForItsCellWraps() {
        assertThat(read(HEADER + row(770, "INE002A01018", "MRF", "12,345.67") + text(335, 762, "8")))
                .containsExactly("INE002A01018|MRF|12345.678|9.00");
    }

    @Test
    void theTopOfAStackIsReadAloneButWithItsOwnWrap() {
        String stack = row(770, "INE002A01018", "MRF", "12,345.67") + text(335, 762, "8") + text(310, 754, "445.000");

        assertThat(open(HEADER + stack).next().topNumber(UNITS, 2)).isEqualTo("12345.678");
    }

    @Test
    void wordsBetweenRowsAreAProblemWithTheirPage() {
        read(
                HEADER,
                HEADER
                        + row(770, "INE002A01018", "MRF", "1")
                        + text(100, 740, "a line that is no row")
                        + row(710, "INE081A01020", "ITC", "2"));

        assertThat(audit.result().problems())
                .singleElement()
                .returns(2, Reconciliation.Problem::page)
                .returns("a line that is no row", Reconciliation.Problem::found);
    }

    @Test
    void wordsWhereAFigureShouldBeAreAProblem() {
        read(HEADER + row(770, "INE002A01018", "MRF", "1O"));

        assertThat(audit.result().problems())
                .extracting(Reconciliation.Problem::found)
                .containsExactly("1O");
    }

    private static String row(double y, String isin, String name, String units) {
        return text(20, y, isin) + text(100, y, name) + text(305, y, units) + text(560, y, "9.00");
    }

    private Table open(String... pages) {
        var rows = new Rows(TestPdfs.open(TestPdfs.of(pages)), page -> page.rows(page.lines()), Hyphens.AFTER_LETTERS);
        return Table.open(LAYOUT, rows, row -> row.key().equals("total"), audit);
    }

    private List<String> read(String... pages) {
        List<String> rows = new ArrayList<>();
        open(pages)
                .forEachRow(row -> rows.add(
                        row.isin(ISIN) + "|" + row.text(NAME) + "|" + row.number(UNITS) + "|" + row.number(VALUE)));
        return rows;
    }
}

package in.casmail.parser.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import in.casmail.parser.model.AssetClass;
import in.casmail.parser.model.StatementPeriod;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FiguresTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1,234,567.89 | 1234567.89
            12,34,567.89 | 1234567.89
            (681.654) | -681.654
            -25,573.49 | -25573.49
            +4.60 | 4.60
            .196 | 0.196
            54321 | 54321
            0.000 | 0.000
            ` 2,18,10,985.92 | 21810985.92
            ₹ 7.5 | 7.5
            24012669123456.04914000 | 24012669123456.04914000
            """)
    void aFigureKeepsItsPrintedDecimals(String printed, String plain) {
        assertThat(Numbers.parse(printed).toPlainString()).isEqualTo(plain);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "--",
                "1.",
                "(",
                "()",
                "(12",
                "1.2.3",
                "1.000 2.000",
                "1.2,3",
                "12%",
                "1e5",
                "57/0",
                ",1",
                "`"
            })
    void otherTextIsNoFigure(String printed) {
        assertThat(Numbers.parse(printed)).isNull();
    }

    @ParameterizedTest
    @ValueSource(strings = {"05-Jan-2024", "05-JAN-2024", "5-January-2024", "05-01-2024", "05/01/2024", "05012024"})
    void aDateIsReadInEveryPrintedForm(String printed) {
        assertThat(Dates.parseInDateColumn(printed)).isEqualTo("2024-01-05");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"31-Feb-2024", "05-Foo-2024", "05012024", "2024-01-05", "1---2024", "12--12024", "-----2024"})
    void otherTextIsNoDate(String printed) {
        assertThat(Dates.parse(printed)).isNull();
    }

    @Test
    void aPeriodWithOneDateHasItAtBothEnds() {
        LocalDate day = LocalDate.of(2025, 3, 31);

        assertThat(Dates.periodIn("As on 31-Mar-2025")).isEqualTo(new StatementPeriod(day, day));
    }

    @Test
    void anIsinIsFoundWithoutItsMarksButNotInsideALongerWord() {
        assertThat(Isins.atStartOf("INE002A01018!!")).isEqualTo("INE002A01018");
        assertThat(Isins.find("ISIN : IN0020230143 - GOI")).isEqualTo("IN0020230143");
        assertThat(Isins.find("DPID : IN30021481688436")).isNull();
        assertThat(Isins.atStartOf("INFRASTRUCTU")).isNull();
    }

    @ParameterizedTest
    @CsvSource({
        "INF846K01EW2,DEMAT_MUTUAL_FUNDS",
        "IN2220197114,GOVERNMENT_SECURITIES",
        "INE053F07322,CORPORATE_BONDS",
        "IN9259A01012,EQUITIES"
    })
    void anIsinTellsItsClass(String isin, AssetClass expected) {
        assertThat(Isins.assetClass(isin)).isEqualTo(expected);
    }

    @Test
    void linesJoinWithASpaceUnlessAWordWasCut() {
        assertThat(Text.unwrap(List.of("RS. 2/-", "AFTER SUB-", "DIVI\u00AD", "SION -", "NEW")))
                .isEqualTo("RS. 2/- AFTER SUB-DIVISION - NEW");
        assertThat(Text.unwrap(List.of("5-", "YEAR"), Hyphens.AFTER_LETTERS_OR_DIGITS))
                .isEqualTo("5-YEAR");
        assertThat(Text.unwrap(List.of("SERIES 1-", "GROWTH SUB-", "PLAN"), Hyphens.AFTER_LETTERS))
                .isEqualTo("SERIES 1- GROWTH SUB-PLAN");
    }
}

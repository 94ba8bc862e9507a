package in.casmail.parser.internal.pdf;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** From codes to letters, in the cases that {@link DifferentialTest} cannot judge. */
class DecodingTest {
    private static final String WIDTHS = "/FirstChar 0 /Widths [" + "500 ".repeat(256) + "]";
    private static final String TYPE0 = "/Subtype /Type0 /Encoding /Identity-H ";

    private final RawPdf pdf = new RawPdf();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "<0002> <>",
                "<0002> <0000>",
                "<0002> <001F>",
                "<0002> <F041>",
                "<0002> <D800>",
                "<0002> <FFFF>"
            })
    void aLetterThatTheMapLacksOrGivesNoMeaningNeverVanishes(String entry) {
        String map = pdf.stream("", "beginbfchar <0001> <0061> " + entry + " endbfchar");

        assertThat(read(TYPE0 + "/ToUnicode " + map, "<000100020001>")).isEqualTo("a\uFFFDa");
    }

    @Test
    void neitherDoesHalfACodeAnUnknownNameOrALetterOfAMissingFont() {
        assertThat(read(TYPE0 + "/ToUnicode /Identity-H", "<006100>")).isEqualTo("a\uFFFD");
        assertThat(read("/Subtype /Type1 /Encoding <</Differences [98 /g7 /f_g7]>>" + WIDTHS, "(abc)"))
                .isEqualTo("a\uFFFD\uFFFD");
        assertThat(pdf.lines("BT /Absent 8 Tf 20 700 Td (ab) Tj ET")).containsExactly("\uFFFD\uFFFD");
    }

    @Test
    void aControlCodeIsALostLetterWhereItTakesRoom() {
        assertThat(read("/Subtype /TrueType " + WIDTHS, "(a\\001\\034b)")).isEqualTo("a\uFFFD\uFFFDb");
        assertThat(read("/Subtype /Type1 /BaseFont /Helvetica", "(a\\000b)")).isEqualTo("ab");
    }

    @Test
    void theEncodingFillsAGapInTheMapUnlessTheMapShowsThatItIsNotTheFonts() {
        String font = "/Subtype /TrueType /Encoding /WinAnsiEncoding " + WIDTHS + " /ToUnicode ";

        assertThat(read(font + pdf.stream("", "beginbfrange <61> <62> <0061> endbfrange"), "(abc)"))
                .isEqualTo("abc");
        assertThat(read(font + pdf.stream("", "beginbfrange <61> <62> <0058> endbfrange"), "(abc)"))
                .isEqualTo("XY\uFFFD");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '"',
            value = {
                "/Subtype /Type1 /BaseFont /Times-Roman; (D'\\256\\261`); D'fi\u2013`",
                "/Subtype /Type1 /BaseFont /Symbol; (a\\0551); \u03B1-1",
                "/Subtype /TrueType /Encoding /MacRomanEncoding; (\\216); \u00E9",
                "/Subtype /Type1 /Encoding <</Differences [97 /f_f_i /uni00540068 /one.tab /u1D400]>>; (abcd); ffiTh1\uD835\uDC00",
                "/Subtype /Type0 /Encoding /UniGB-UCS2-H; <004120B9>; A\u20B9",
                "/Subtype /Type0 /Encoding /UniJIS-UTF16-H; <0041D840DC0B0042>; A\uD840\uDC0BB",
                "/Subtype /Type0 /Encoding /Identity-H /DescendantFonts [<</CIDSystemInfo <</Ordering (Korea1)>>>>]; <00220023>; AB"
            })
    void aFontWithoutAMapIsReadByItsEncoding(String font, String codes, String text) {
        assertThat(read(font, codes)).isEqualTo(text);
    }

    @Test
    void aMapMayAddToAnotherAndNameItsLetters() {
        String base = pdf.stream("", "beginbfrange <0001> <0003> <0061> endbfrange");
        String map = pdf.stream("/UseCMap " + base, "beginbfchar <0002> /eacute endbfchar");
        String encoding = pdf.stream("", "/Identity-H usecmap");

        assertThat(read("/Subtype /Type0 /Encoding " + encoding + " /ToUnicode " + map, "<000100020003>"))
                .isEqualTo("a\u00E9c");
    }

    @Test
    void anEmbeddedType1FontIsReadByItsOwnEncoding() {
        String plain = pdf.stream(
                "", "%!PS-AdobeFont\n/Encoding 256 array dup 1 /A put dup 2/B put readonly def currentfile eexec (");
        String compact = program(
                "01000401 000101010241 000101010AAB0FA710B0118DBA12 0000 0000 00020102 0000220023 000301010203040E0E0E 8B14");

        assertThat(read(embedded("Type1", "FontFile", plain), "(\\001\\002a)")).isEqualTo("AB\uFFFD");
        assertThat(read(embedded("Type1", "FontFile3", compact), "(\\001\\002a)"))
                .isEqualTo("AB\uFFFD");
    }

    @Test
    void anEmbeddedTrueTypeFontIsReadByItsOwnTables() {
        // Codes 1 to 3 are glyphs 1 to 3. The first is N by a Unicode table, and the others have names.
        String file = program("00010000 0003 000000000000"
                + " 6D617870 00000000 0000003C 00000006 636D6170 00000000 00000042 00000040 706F7374 00000000 00000082 00000032"
                + " 00005000 0004"
                + " 0000 0002 0001 0000 00000014 0003 000A 00000024"
                + " 0006 0010 0000 0001 0003 0001 0002 0003"
                + " 000C 0000 0000001C 00000000 00000001 0000004E 0000004E 00000001"
                + " 00020000" + "00".repeat(28) + " 0004 0000 0000 0024 0102 07756E6932304239");
        String descendant = "/FontDescriptor <</FontFile2 " + file + ">> /CIDToGIDMap " + program("0000 0003 0001");

        assertThat(read(embedded("TrueType", "FontFile2", file), "(\\001\\002\\003\\011)"))
                .isEqualTo("NA\u20B9\uFFFD");
        assertThat(read(TYPE0 + "/DescendantFonts [<<" + descendant + ">>]", "<000100020003>"))
                .isEqualTo("\u20B9N\uFFFD");
    }

    @Test
    void aDamagedFontProgramCostsOnlyTheLettersThatNeedIt() {
        assertThat(read(embedded("TrueType", "FontFile2", program("0001")), "(a\\001)"))
                .isEqualTo("a\uFFFD");
    }

    @Test
    void aType3FontInUnitsOfItsOwnGetsTheSizeOfItsLetters() {
        pdf.font("Pixels", "<</Subtype /Type3 /FontMatrix [1 0 0 -1 0 0] /FirstChar 48 /Widths [55.6 55.6]>>")
                .font(
                        "Fine",
                        "<</Subtype /Type3 /FontMatrix [.00048828 0 0 .00048828 0 0] /FirstChar 48 /Widths [1100 1100]>>");

        assertThat(pdf.draw("BT /Pixels .08 Tf 20 700 Td (01) Tj /Fine 8 Tf 0 -20 Td (10) Tj ET")
                        .lines())
                .extracting(line -> Math.round(line.size()))
                .containsExactly(8, 8);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "(e) Tj /Span <</ActualText (x)>> BDC (?) Tj EMC (it) Tj; exit",
                "(o) Tj /Span <</Lang (en) /ActualText <FEFF006600660069>>> BDC (?) Tj EMC (ce) Tj; office",
                "/Span <</ActualText <EFBBBFE282B9>>> BDC (Rs) Tj EMC (5) Tj; \u20B95",
                "/Span /Named BDC /Span <</ActualText (no)>> BDC (?) Tj EMC (?) Tj EMC; ok",
                "(a) Tj /Span <</ActualText ()>> BDC (*) Tj EMC (b) Tj; ab",
                "/Span <</ActualText (one two)>> BDC (one) Tj 90 0 Td (two) Tj EMC; one|two",
                "/Span <</ActualText (one two)>> BDC (o?e) Tj 0 -20 Td (tw?) Tj EMC; one/two",
                "/Span <</ActualText (something else)>> BDC (one) Tj 0 -20 Td (two) Tj EMC; one/two",
                "/Span <</ActualText (open)>> BDC (????) Tj; open"
            })
    void actualTextTakesThePlacesOfItsGlyphs(String operators, String lines) {
        pdf.resources("/Properties <</Named <</ActualText (ok)>>>>");

        assertThat(pdf.lines("BT /F 8 Tf 20 700 Td " + operators + " ET")).isEqualTo(List.of(lines.split("/")));
    }

    private String program(String hex) {
        return pdf.stream("", HexFormat.of().parseHex(hex.replace(" ", "")));
    }

    private static String embedded(String kind, String key, String file) {
        return "/Subtype /%s %s /FontDescriptor <</Flags 4 /%s %s>>".formatted(kind, WIDTHS, key, file);
    }

    private String read(String font, String codes) {
        String name = "F" + Integer.toHexString(font.hashCode());
        return String.join(
                "/", pdf.font(name, "<<" + font + ">>").lines("BT /" + name + " 8 Tf 20 700 Td " + codes + " Tj ET"));
    }
}

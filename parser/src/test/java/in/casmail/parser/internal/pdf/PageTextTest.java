package in.casmail.parser.internal.pdf;

import static in.casmail.parser.TestPdfs.addResource;
import static in.casmail.parser.TestPdfs.dictionary;
import static in.casmail.parser.TestPdfs.form;
import static in.casmail.parser.TestPdfs.text;
import static org.assertj.core.api.Assertions.assertThat;

import in.casmail.parser.TestPdfs;
import in.casmail.parser.internal.geometry.Line;
import in.casmail.parser.internal.geometry.Page;
import in.casmail.parser.internal.geometry.Span;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSInteger;
import org.apache.pdfbox.cos.COSName;
import org.junit.jupiter.api.Test;

class PageTextTest {
    @Test
    void textIsOrderedByPositionNotByWhenItWasDrawn() {
        String content = text(20, 100, "end") + text(200, 700.2, "right") + text(20, 700, "left");

        assertThat(linesOf(TestPdfs.of(content))).containsExactly("left|right", "end");
    }

    @Test
    void piecesThatAbutAreOneSpanAndFiguresThatComeCloseAreTwo() {
        String content =
                "BT /F 8 Tf 20 700 Td (INF) Tj [(84) -20 (6)] TJ ( K) Tj ET BT /F 8 Tf 20 680 Td [(1.000) -330 (2.000)] TJ ET";

        assertThat(linesOf(TestPdfs.of(content))).containsExactly("INF846 K", "1.000|2.000");
    }

    @Test
    void aGapInJustifiedTextIsASpace() {
        assertThat(linesOf(TestPdfs.of("BT /F 8 Tf 20 700 Td [(two) -400 (words)] TJ ET")))
                .containsExactly("two words");
    }

    @Test
    void whereBlanksAreDrawnASmallGapIsKerningAndAWideOneEndsTheCell() {
        String content = "BT /F 8 Tf 20 700 Td [(FLAT 5/) -250 (8 ROAD) -850 (Next cell)] TJ ET";

        assertThat(linesOf(TestPdfs.of(content))).containsExactly("FLAT 5/8 ROAD|Next cell");
    }

    @Test
    void wordsDrawnOneByOneAreOneCellUntilARulePartsThem() {
        String words = text(20, 700, "00") + text(31.5, 700, "aa") + text(43, 700, "bb") + text(54.5, 700, "dd");

        assertThat(linesOf(TestPdfs.of(words + "41.7 690 m 41.7 710 l S"))).containsExactly("00 aa|bb dd");
    }

    @Test
    void aWordGoesOnAfterAGlyphThatIsWiderThanItsPlace() {
        assertThat(linesOf(TestPdfs.of("BT /F 8 Tf 20 700 Td (R) Tj 4.4 0 Td (egular) Tj ET")))
                .containsExactly("Regular");
    }

    @Test
    void closeCellsStayApartThoughThePagesFirstBlankIsDrawnAfterThem() {
        String content = text(20, 700, "00") + text(31.5, 700, "aa") + text(20, 600, "a blank");

        assertThat(linesOf(TestPdfs.of(content))).containsExactly("00|aa", "a blank");
    }

    @Test
    void escapesHexStringsCommentsAndInlineImagesAreUnderstood() {
        String content =
                "% (no) Tj\nBI /W 1 /H 1 ID (x) Tj\nEI BT /F 8 Tf 12 TL 20 700 Td (\\(a\\) \\101(b)) Tj <4 34> ' ET";

        assertThat(linesOf(TestPdfs.of(content))).containsExactly("(a) A(b)", "C@");
    }

    @Test
    void turnedTextJoinsNoLineAndInvisibleTextIsNotRead() {
        String content = "q 0 1 -1 0 590 700 cm " + text(0, 0, "stamp") + "Q " + text(20, 700, "row") + "3 Tr "
                + text(20, 600, "unseen");

        Page page = TestPdfs.open(TestPdfs.of(content)).page(1);

        assertThat(page.lines()).extracting(Line::text).containsExactly("row");
        assertThat(page.turnedText()).isEqualTo("stamp");
    }

    @Test
    void aPageThatIsStoredSidewaysReadsAsItIsShown() {
        String content = "0 1 -1 0 595 0 cm " + text(20, 500, "first") + text(20, 400, "second");

        assertThat(linesOf(TestPdfs.of(document -> document.getPage(0).setRotation(90), content)))
                .containsExactly("first", "second");
    }

    @Test
    void aLayerThatIsOffIsSkippedInsideFormsToo() {
        String inForm = "/OC /Off BDC /Span BMC " + text(22, 700, "9,999") + "EMC " + text(90, 700, "more")
                + "EMC /OC /On BDC " + text(20, 700, "Total") + "EMC";

        assertThat(linesOf(layered("/X Do", inForm))).containsExactly("Total");
    }

    @Test
    void anEchoIsKeptOnceEvenWhenItWrapsOtherwise() {
        String echo = "/OC /On BDC " + text(21, 704, "Face Value") + text(21, 696, "Per Bond") + "EMC ";

        assertThat(linesOf(layered(text(20, 704, "Face Value Per Bond") + echo, "")))
                .containsExactly("Face Value Per Bond");
    }

    @Test
    void anEchoMayGatherThreeLinesBreakInsideAWordOrRunOnBelowItsLabel() {
        String labels = text(20, 700, "Average")
                + text(20, 692, "Cost")
                + text(20, 684, "Units")
                + text(200, 700, "Unrealised Profit INR");
        String gathered = text(21, 700, "Average Cost Units");
        String broken = text(201, 700, "Unrealise") + text(201, 692, "d Profit") + text(201, 684, "INR");

        assertThat(linesOf(layered(labels + "/OC /On BDC " + gathered + broken + "EMC", "")))
                .containsExactly("Average|Unrealised Profit INR", "Cost", "Units");
    }

    @Test
    void aTotalInALayerIsNoEchoOfTheSameAmountInTheRowAbove() {
        String total = "/OC /On BDC " + text(20, 690, "6,880.00") + "EMC ";

        assertThat(linesOf(layered(text(20, 700, "6,880.00") + total, ""))).containsExactly("6,880.00", "6,880.00");
    }

    @Test
    void textDrawnTwiceOnOneSpotIsKeptOnce() {
        assertThat(linesOf(TestPdfs.of(text(20, 700, "Summary").repeat(2)))).containsExactly("Summary");
    }

    @Test
    void renumberedLettersAreDecodedWithoutTheFontProgram() {
        COSDictionary font = dictionary("Type", "Font", "Subtype", "TrueType", "BaseFont", "NotInstalledAnywhere");
        var encoding = new COSDictionary();
        encoding.setItem(
                COSName.DIFFERENCES,
                new COSArray(List.of(COSInteger.get(64), COSName.getPDFName("N"), COSName.getPDFName("eacute"))));
        font.setItem(COSName.ENCODING, encoding);

        byte[] pdf = TestPdfs.of(document -> addResource(document.getPage(0), "Font", "F", font), text(20, 700, "@A1"));

        assertThat(linesOf(pdf)).containsExactly("Né1");
    }

    @Test
    void twoByteCodesAreDecodedThroughTheirMapHoweverWideItsRanges() {
        String map =
                "1 beginbfchar <0001> <FB01> endbfchar 2 beginbfrange <0002> <0003> [<0078> <0020>] <0100> <7FFFFFFF> <0041> endbfrange";
        TestPdfs.Edit addFont = document -> {
            COSDictionary font = dictionary("Type", "Font", "Subtype", "Type0", "Encoding", "Identity-H");
            font.setItem(COSName.TO_UNICODE, TestPdfs.stream(map));
            addResource(document.getPage(0), "Font", "F", font);
        };

        assertThat(linesOf(TestPdfs.of(addFont, "BT /F 8 Tf 20 700 Td <0001000200030102> Tj ET")))
                .containsExactly("fix C");
    }

    /** A page with the groups {@code /On} and {@code /Off}, and the form {@code /X}. */
    private static byte[] layered(String content, String inForm) {
        return TestPdfs.of(
                document -> {
                    COSDictionary off = dictionary("Type", "OCG");
                    var defaults = new COSDictionary();
                    defaults.setItem(COSName.OFF, new COSArray(List.of(off)));
                    var properties = new COSDictionary();
                    properties.setItem(COSName.D, defaults);
                    document.getDocumentCatalog().getCOSObject().setItem(COSName.OCPROPERTIES, properties);
                    addResource(document.getPage(0), "Properties", "Off", off);
                    addResource(document.getPage(0), "Properties", "On", dictionary("Type", "OCG"));
                    addResource(document.getPage(0), "XObject", "X", form(inForm));
                },
                content);
    }

    private static List<String> linesOf(byte[] pdf) {
        return TestPdfs.open(pdf).page(1).lines().stream()
                .map(line -> line.spans().stream().map(Span::text).collect(Collectors.joining("|")))
                .toList();
    }
}

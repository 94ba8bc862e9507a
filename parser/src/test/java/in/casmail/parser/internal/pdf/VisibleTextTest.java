package in.casmail.parser.internal.pdf;

import static in.casmail.parser.TestPdfs.text;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What is read is what a viewer shows, the right way up and without watermarks. */
class VisibleTextTest {
    private static final String ROWS = text(20, 700, "First") + text(400, 700, "1.00") + text(20, 688, "Second");
    private static final String[] READ = {"First|1.00", "Second"};

    private final RawPdf pdf = new RawPdf();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "3 Tr @",
                "7 Tr @",
                "/Clear gs @",
                "/NoStroke gs 1 Tr @",
                "0 Tz @",
                ".01 0 0 .01 100 600 cm @",
                "1 0 0 1 600 0 cm @",
                "1 0 0 1 -200 0 cm @",
                "1 0 0 1 0 160 cm @",
                "1 0 0 1 0 -720 cm @",
                "100 694 0 0 re W n @",
                "0 0 m 50 0 l 50 50 0 50 0 0 c W* n @",
                "/Artifact <</Type /Pagination /BBox [0 0 9 9] /Subtype /Watermark>> BDC @ EMC",
                "/Artifact /Mark BDC /Span BMC EMC @ EMC",
                "/OC /PrintOnly BDC @ EMC",
                "/OC /NotBoth BDC @ EMC",
                "/OutOfItsBox Do",
                "/Acrobats Do",
                "/Clear gs /Group Do"
            })
    void textThatNoViewerShowsOrThatIsMarkedAsAWatermarkIsNotRead(String way) {
        String words = text(100, 694, "Stray");
        String on = pdf.add("<</Type /OCG /Name (Any)>>");
        pdf.resources(
                ("/ExtGState <</Clear <</ca 0>> /NoStroke <</CA 0>> /Solid <</ca 1>>>> /Properties <</Mark <</Subtype /Watermark>>"
                                + " /PrintOnly <</Usage <</View <</ViewState /OFF>>>>>> /NotBoth <</VE [/Not [/And %s %s]]>>>>"
                                + " /XObject <</OutOfItsBox %s /Acrobats %s /Group %s>>")
                        .formatted(
                                on,
                                on,
                                pdf.stream("/Subtype /Form /BBox [0 0 50 50]", words),
                                pdf.stream(
                                        "/Subtype /Form /PieceInfo <</ADBE_CompoundType <</Private /Watermark>>>>",
                                        words),
                                pdf.stream("/Subtype /Form /Group <</S /Transparency>>", "/Solid gs " + words)));

        assertThat(pdf.lines("q " + way.replace("@", words) + " Q " + ROWS)).containsExactly(READ);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1 g @",
                "2 Tr /Clear gs @",
                "4 Tr @",
                "/Faint gs @",
                "/Artifact <</Type /Pagination /Subtype /Footer>> BDC @ EMC",
                "q 0 0 1 1 re W n Q @",
                "EMC Q 1 2 cm @"
            })
    void otherTextIsReadHoweverItIsPainted(String way) {
        pdf.resources("/ExtGState <</Clear <</ca 0>> /Faint <</ca 0.4>>>>");

        assertThat(pdf.lines(way.replace("@", ROWS))).containsExactly(READ);
    }

    @Test
    void textThatOverflowsItsCellOrThePageIsKeptWhole() {
        String cell = "q 20 698 30 10 re W n " + text(20, 700, "A name far too long for its cell")
                + text(20, 688, "and more") + "Q ";

        assertThat(pdf.lines(cell + text(580, 600, "over the edge")))
                .containsExactly("A name far too long for its cell", "and more", "over the edge");
    }

    @Test
    void theCropBoxBoundsThePage() {
        assertThat(pdf.page("/CropBox [595 842 0 600]").lines(ROWS + text(20, 100, "cut off")))
                .containsExactly(READ);
    }

    @Test
    void aLargeWordAcrossTheRowsIsAWatermarkThoughNothingMarksIt() {
        pdf.resources("/ExtGState <</Faint <</ca 0.3>>>>");
        String marks = text(150, 690, 30, "COPY") + text(150, 300, 60, "DRAFT") + "q /Faint gs "
                + text(150, 696, 18, "SAMPLE") + "Q ";

        assertThat(pdf.lines(marks + ROWS + text(20, 676, "Third"))).containsExactly("First|1.00", "Second", "Third");
    }

    @Test
    void aLargeTitleAndALargeFigureAreNoWatermarks() {
        assertThat(pdf.lines(text(20, 780, 30, "Title") + ROWS + text(20, 500, 50, "1,000")))
                .containsExactly("Title", "First|1.00", "Second", "1,000");
    }

    @ParameterizedTest
    @ValueSource(ints = {90, 180, 270, -90, 450})
    void aPageThatAViewerTurnedReadsAsBeforeWithItsStampStillSideways(int degrees) {
        String content = ROWS + "0 1 -1 0 590 40 cm " + text(0, 0, "my") + text(40, 0, "stamp");
        pdf.page("/Rotate " + degrees);

        assertThat(pdf.lines(content)).containsExactly(READ);
        assertThat(pdf.draw(content).turnedText()).isEqualTo("my stamp");
    }

    @Test
    void aPageThatWasPrintedSidewaysIsTurnedByItsText() {
        String prose = "word ".repeat(20).strip();

        assertThat(pdf.lines("0 -1 1 0 0 842 cm " + text(20, 500, prose) + text(20, 480, "end")))
                .containsExactly(prose, "end");
    }

    @Test
    void signsThatCancelLeaveTextUpright() {
        assertThat(pdf.lines("BT /F -8 Tf -1 0 0 -1 20 700 Tm (one) Tj /F 8 Tf -100 Tz -1 0 0 1 20 680 Tm (two) Tj ET"))
                .containsExactly("one", "two");
    }

    @Test
    void boldThatIsImitatedLetterByLetterIsReadOnce() {
        String content = text(20, 700, "l")
                + text(20.3, 700, "l")
                + text(21.8, 700, "l")
                + text(22.1, 700, "l")
                + text(23.6, 700, "ama")
                + text(23.9, 700, "ama");

        assertThat(pdf.lines(content)).containsExactly("llama");
    }

    @Test
    void ofADateThatIsDrawnTwiceAHairApartTheLowerCopyStays() {
        assertThat(pdf.draw(text(20, 700.6, "05-Jan-2024") + text(20, 700, "05-Jan-2024"))
                        .lines())
                .extracting(line -> line.text() + " " + line.y())
                .containsExactly("05-Jan-2024 700.0");
    }

    @Test
    void lettersThatAreDrawnInAnyOrderAreJoinedByTheirPlaces() {
        String line = "1234567890 bound hope 1234567890    dune pane head 0987654321";
        var content = new StringBuilder();
        IntStream.range(0, line.length())
                .map(index -> index * 17 % line.length())
                .forEach(index -> content.append(text(
                        20 + 4.448 * index - 2.224 * blanksBefore(line, index),
                        700,
                        line.substring(index, index + 1))));

        assertThat(pdf.lines(content.toString()))
                .containsExactly("1234567890 bound hope 1234567890|dune pane head 0987654321");
    }

    @Test
    void wordSpacingThatCarriesThePenToTheNextColumnPartsTheCells() {
        assertThat(pdf.lines("BT /F 8 Tf 20 700 Td 3 Tw (a b) Tj 90 Tw ( 1.00) Tj ET"))
                .containsExactly("a b|1.00");
    }

    @Test
    void aFormCannotRestoreOrEndWhatThePageBegan() {
        pdf.resources("/XObject <</X " + pdf.stream("/Subtype /Form /Resources <<>>", "Q EMC " + text(20, 700, "form"))
                + ">>");

        assertThat(pdf.lines("q 1 0 0 1 0 -50 cm /X Do Q " + text(20, 680, "page")))
                .containsExactly("page", "form");
    }

    private static long blanksBefore(String line, int index) {
        return line.chars().limit(index).filter(each -> each == ' ').count();
    }
}

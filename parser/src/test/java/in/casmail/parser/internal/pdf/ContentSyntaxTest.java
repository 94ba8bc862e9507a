package in.casmail.parser.internal.pdf;

import static in.casmail.parser.TestPdfs.text;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import in.casmail.parser.TestPdfs;
import in.casmail.parser.internal.geometry.Line;
import in.casmail.parser.internal.geometry.Rule;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ContentSyntaxTest {
    /** Samples that read like the image's end and then like the start of a string. */
    private static final String DECOY = " EI Q q 1 0 0 1 0 0 cm (";

    private final RawPdf pdf = new RawPdf();

    static Stream<String> inlineImages() {
        return Stream.of(
                "/W 24 /H 1 /BPC 8 /CS /G ID " + DECOY + "\n",
                "/Width 4 /Height 2 /BitsPerComponent 8 /ColorSpace /DeviceRGB ID\r\n" + DECOY + " ",
                "/W 2 /H 3 /BPC 8 /CS /Own ID " + DECOY,
                "/W 9 /H 12 /IM true /D [1 0] ID " + DECOY + " ",
                "/W 48 /H 1 /BPC 4 /CS [/I /RGB 1 <000000FFFFFF>] ID " + DECOY + " ",
                "/W 24 /H 1999 /BPC 8 /CS /G ID " + DECOY.repeat(1999) + " ",
                "/W 900 /H 1 /BPC 8 /CS /G ID (too short ",
                "/F /CCF /L 24 ID " + DECOY + " ",
                "/F /CCF /DP <</K -1>> ID \u0005 EI \u0011(\u00C8 ",
                "/F [/A85 /Fl] ID 9j\nEI\n(abcdefghij~> ",
                "/F /AHx ID 00 FF>",
                "/F /RL ID \u0017" + DECOY + "\u0080 ",
                "/F /DCT ID \u00FF\u00D8" + DECOY + "\u00FF\u00FF\u00D9 ",
                "/F /Fl ID " + new String(stored(DECOY), ISO_8859_1) + " ");
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("inlineImages")
    void anInlineImageEndsWhereItsDataDoWhateverTheySpell(String image) {
        pdf.resources("/ColorSpace <</Own [/ICCBased " + pdf.stream("/N 4", "") + "]>>");

        assertThat(pdf.lines("BI " + image + "EI\n" + text(20, 700, "after"))).containsExactly("after");
    }

    @Test
    void numbersAndOperatorsNeedNoBlanksBetweenThemAndSlipsInNumbersAreForgiven() {
        String content = "q1 6.1e-17 0 +1. --5 0cm BT/F 8Tf 25 700Td(one)Tj0 -20.000000000000000000001Td(two)Tj ET Q";

        assertThat(pdf.draw(content).lines())
                .extracting(line -> line.text() + " " + line.first().left() + " " + line.y())
                .containsExactly("one 20.0 700.0", "two 20.0 680.0");
    }

    @Test
    void tokensAreReadWhereverTheBufferEnds() {
        String cell = "BT /F 8 Tf 20.5 700 Td (" + "a\\142".repeat(150) + ") Tj <" + "6364".repeat(150) + "> Tj ET";
        for (int padding = ByteWindow.SIZE - cell.length(); padding <= ByteWindow.SIZE; padding += 7) {
            assertThat(new RawPdf().lines(" ".repeat(padding) + cell))
                    .containsExactly("ab".repeat(150) + "cd".repeat(150));
        }
    }

    @Test
    void aResourcesNameMayHaveEscapesAndLettersOfAnyScript() {
        pdf.font("A#20#E0#A4#95", RawPdf.HELVETICA).font("B#E9", RawPdf.HELVETICA);

        assertThat(pdf.lines("BT /#41#20#e0#a4#95 8 Tf 20 700 Td (a) Tj /B\u00E9 8 Tf (b) Tj ET"))
                .containsExactly("ab");
    }

    @Test
    void closingAPathDrawsItsLastEdge() {
        assertThat(pdf.draw("10 10 m 50 10 l 10 40 l s").rules())
                .containsExactly(new Rule(true, 10, 10, 50), new Rule(false, 10, 10, 40));
    }

    @Test
    void aWrongOrMissingChecksumIsForgivenUnlessTheContentIsNonsenseToo() {
        byte[] sound = stored(text(20, 700, "row"));
        byte[] withOwnOperator = stored("zz " + text(20, 700, "row"));
        assertThat(inflated(Arrays.copyOf(sound, sound.length - 4))).containsExactly("row");
        assertThat(inflated(withOwnOperator)).containsExactly("row");

        sound[sound.length - 1]++;
        withOwnOperator[withOwnOperator.length - 1]++;

        assertThat(inflated(sound)).containsExactly("row");
        assertThatThrownBy(() -> inflated(withOwnOperator)).hasMessageContaining("damaged");
    }

    private List<String> inflated(byte[] content) {
        byte[] file = pdf.withStreams(List.of(pdf.stream("/Filter /FlateDecode", content)));
        return TestPdfs.open(file).page(1).lines().stream().map(Line::text).toList();
    }

    /** In the deflate format, with its bytes as they are. */
    private static byte[] stored(String content) {
        var deflater = new Deflater(Deflater.NO_COMPRESSION);
        deflater.setInput(content.getBytes(ISO_8859_1));
        deflater.finish();
        byte[] bytes = new byte[content.length() + 64];
        int length = deflater.deflate(bytes);
        deflater.end();
        return Arrays.copyOf(bytes, length);
    }
}

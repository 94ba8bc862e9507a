package in.casmail.parser.internal.pdf;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.pdfbox.pdmodel.font.Standard14Fonts;
import org.apache.pdfbox.pdmodel.font.encoding.WinAnsiEncoding;

/** Fonts of every kind, each with codes, widths and maps of its own. */
final class RandomFonts {
    /** {@code code} gives a printable ASCII character's code in hexadecimal, and {@code em} is as in {@link Font}. */
    record Face(String dictionary, IntFunction<String> code, double em) {}

    private static final int FIRST = ' ';
    private static final int LAST = '~';
    private static final int COUNT = LAST - FIRST + 1;
    private static final IntFunction<String> AS_ASCII = "%02X"::formatted;
    private static final String TWO_BYTES = "1 begincodespacerange <0000> <FFFF> endcodespacerange ";

    private final Random random;
    private final RawPdf pdf;

    RandomFonts(Random random, RawPdf pdf) {
        this.random = random;
        this.pdf = pdf;
    }

    Face next() {
        return switch (random.nextInt(10)) {
            case 0 -> standard();
            case 1 -> renumbered();
            case 2 -> type3();
            case 3 -> simpleWithMap();
            case 4 -> identity("H");
            case 5 -> identity("V");
            case 6 -> oneByteCodes();
            case 7 -> mixedCodes();
            case 8 -> predefined();
            default -> random.nextInt(4) == 0 ? embeddedWithoutMap() : identity("H");
        };
    }

    private Face standard() {
        String font = pick("Helvetica", "Times-Bold", "Courier", "Arial,Bold");
        String encoding = pick("WinAnsi", "MacRoman", "Standard");
        return new Face(
                "<</Type /Font /Subtype /Type1 /BaseFont /%s /Encoding /%sEncoding>>".formatted(font, encoding),
                AS_ASCII,
                1);
    }

    private Face renumbered() {
        List<Integer> order =
                new ArrayList<>(IntStream.rangeClosed(FIRST, LAST).boxed().toList());
        Collections.shuffle(order, random);
        int first = 1 + random.nextInt(150);
        String names = order.stream().map(this::glyphName).collect(Collectors.joining());
        return new Face(
                "<</Type /Font /Subtype /%s /BaseFont /Any /Encoding <</Differences [%d %s]>> /FirstChar %d /LastChar %d /Widths [%s]>>"
                        .formatted(
                                pick("Type1", "MMType1", "TrueType"),
                                first,
                                names,
                                first,
                                first + COUNT - 1,
                                widths(COUNT)),
                letter -> AS_ASCII.apply(first + order.indexOf(letter)),
                1);
    }

    private Face type3() {
        String unit = pick("0.001", "0.01", "0.0005", "1");
        String names = each(this::glyphName);
        String widths = each(letter ->
                Standard14Fonts.getAFM("Helvetica").getCharacterWidth(WinAnsiEncoding.INSTANCE.getName(letter)) + " ");
        return new Face(
                ("<</Type /Font /Subtype /Type3 /FontMatrix [%s 0 0 %s 0 0] /FontBBox [0 0 1000 1000] /CharProcs <<>>"
                                + " /Encoding <</Differences [32 %s]>> /FirstChar 32 /LastChar 126 /Widths [%s]>>")
                        .formatted(unit, unit, names, widths),
                AS_ASCII,
                1000 * Double.parseDouble(unit));
    }

    /** Its widths stop short of the last letters. */
    private Face simpleWithMap() {
        String map =
                map("1 begincodespacerange <00> <FF> endcodespacerange 1 beginbfrange <01> <5F> <0020> endbfrange");
        return new Face(
                ("<</Type /Font /Subtype /TrueType /BaseFont /Any /ToUnicode %s /FirstChar 1 /LastChar 80 /Widths [%s]"
                                + " /FontDescriptor <</Flags 4 /MissingWidth 450>>>>")
                        .formatted(map, widths(80)),
                letter -> AS_ASCII.apply(letter - FIRST + 1),
                1);
    }

    /** Later entries of its map overlap the first, and some give other letters. */
    private Face identity(String direction) {
        int offset = 256 * random.nextInt(4);
        int cut = offset + 'A' + random.nextInt(50);
        String map = map(TWO_BYTES
                + "1 beginbfrange <%04X> <%04X> <0020> endbfrange ".formatted(offset + FIRST, offset + LAST)
                + "1 beginbfchar <%04X> <00660066> endbfchar ".formatted(offset + 'a' + random.nextInt(26))
                + "2 beginbfrange <%04X> <%04X> <00E0> <%04X> <%04X> [<20B9> <D835DC00>] endbfrange"
                        .formatted(cut, cut + random.nextInt(6), offset + '8', offset + '9'));
        String vertical = "/DW2 [800 -1100] /W2 [%d [-900 250 700] %d %d -1200 300 900]"
                .formatted(offset + 'a', offset + 'b', offset + 'm');
        return new Face(
                composite(
                        "/Identity-" + direction + " /ToUnicode " + map,
                        offset + FIRST,
                        "Identity",
                        pick("", vertical)),
                letter -> "%04X".formatted(offset + letter),
                1);
    }

    private Face oneByteCodes() {
        String space = "1 begincodespacerange <00> <FF> endcodespacerange ";
        String encoding = map(space + "1 begincidrange <20> <7E> 7 endcidrange");
        String map = map(space + "1 beginbfrange <20> <7E> <0020> endbfrange");
        return new Face(composite(encoding + " /ToUnicode " + map, 7, "Identity", ""), AS_ASCII, 1);
    }

    /** Small letters have two bytes, and the rest one. */
    private Face mixedCodes() {
        String spaces = "2 begincodespacerange <00> <7F> <8100> <81FF> endcodespacerange ";
        String encoding = map(spaces
                + "2 begincidrange <20> <60> 1 <8162> <817E> 67 endcidrange 1 begincidchar <8161> 66 endcidchar");
        String map = map(spaces + "2 beginbfrange <20> <60> <0020> <8161> <817E> <0061> endbfrange");
        return new Face(
                composite(encoding + " /ToUnicode " + map, 1, "Identity", ""),
                letter -> (letter >= 'a' ? "81" : "") + AS_ASCII.apply(letter),
                1);
    }

    private Face predefined() {
        return random.nextInt(8) == 0 ? new Face(composite("/KSCms-UHC-H", 1, "Korea1", ""), AS_ASCII, 1) : standard();
    }

    /** Liberation Sans has the ASCII letters in order from glyph 3. */
    private Face embeddedWithoutMap() {
        String file = pdf.stream("", RawPdf.trueTypeFont());
        return new Face(
                composite(
                        "/Identity-H",
                        3,
                        "Identity",
                        "/CIDToGIDMap /Identity /FontDescriptor <</Flags 4 /FontFile2 " + file + ">>"),
                letter -> "%04X".formatted(letter - FIRST + 3),
                1);
    }

    private String composite(String encoding, int firstCid, String collection, String more) {
        return ("<</Type /Font /Subtype /Type0 /BaseFont /Any /Encoding %s /DescendantFonts [<</Type /Font /Subtype /CIDFontType2"
                        + " /BaseFont /Any /CIDSystemInfo <</Registry (Adobe) /Ordering (%s) /Supplement 0>>"
                        + " /DW 610 /W [%d [%s] %d %d 520] %s>>]>>")
                .formatted(encoding, collection, firstCid, widths(70), firstCid + 60, firstCid + 80, more);
    }

    private String map(String entries) {
        return pdf.stream(
                "",
                "/CIDInit /ProcSet findresource begin 12 dict begin begincmap /CMapName /Own def " + entries
                        + " endcmap end end");
    }

    private String glyphName(int letter) {
        String name = WinAnsiEncoding.INSTANCE.getName(letter);
        return "/" + pick(name, name, name + ".alt", "uni%04X".formatted(letter), "u%04X".formatted(letter));
    }

    private String widths(int count) {
        return random.ints(count, 250, 900).mapToObj(String::valueOf).collect(Collectors.joining(" "));
    }

    private static String each(IntFunction<String> entry) {
        return IntStream.rangeClosed(FIRST, LAST).mapToObj(entry).collect(Collectors.joining());
    }

    private String pick(String... choices) {
        return choices[random.nextInt(choices.length)];
    }
}

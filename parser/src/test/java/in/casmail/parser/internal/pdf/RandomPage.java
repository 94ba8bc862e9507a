package in.casmail.parser.internal.pdf;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;

/** A page that uses every text operator, in nested forms and states, with fonts of every kind. */
final class RandomPage {
    private static final String LETTERS = "abcdefghijklmnopqrstuvwxyz ABCDEFGHIJKLMNOPQRSTUVWXYZ 0123456789 (),./";
    private static final String EVERYWHERE = "[-99999 -99999 99999 99999]";
    private static final List<String> UPRIGHT_AFTER_ROTATION = List.of("1 0 0 1", "0 1 -1 0", "-1 0 0 -1", "0 -1 1 0");

    private final Random random;
    private final RawPdf pdf = new RawPdf();
    private final List<RandomFonts.Face> faces = new ArrayList<>();
    private final StringBuilder states = new StringBuilder();
    private final StringBuilder forms = new StringBuilder();
    private int formCount;
    private RandomFonts.Face face;

    private RandomPage(long seed) {
        random = new Random(seed);
    }

    static byte[] of(long seed) {
        return new RandomPage(seed).write();
    }

    private byte[] write() {
        var fonts = new RandomFonts(random, pdf);
        for (int index = 0; index < 3; index++) {
            RandomFonts.Face next = fonts.next();
            String font = pdf.add(next.dictionary());
            faces.add(next);
            pdf.font("F" + index, font);
            states.append("/G%d <</Font [%s %s]>>".formatted(index, font, plain(9 / next.em())));
        }
        int turns = random.nextInt(4);
        // Enough level text that the page is not taken to lie sideways, or to be all loose letters.
        String content = UPRIGHT_AFTER_ROTATION.get(turns) + " 0 0 cm BT /F 9 Tf 0 5000 Td (" + "level ".repeat(160)
                + ") Tj ET\n" + blocks(0);
        int cut = content.indexOf(" Td", random.nextInt(content.length()));
        List<String> parts =
                cut < 0 ? List.of(content) : List.of(content.substring(0, cut), content.substring(cut + 1));
        return pdf.page("/MediaBox " + EVERYWHERE + " /Rotate " + 90 * turns)
                .resources("/ExtGState <<" + states + ">> /XObject <<" + forms + ">>")
                .withStreams(parts.stream().map(part -> pdf.stream("", part)).toList());
    }

    private String blocks(int depth) {
        var content = new StringBuilder();
        for (int count = depth == 0 ? 8 : 2; count > 0; count--) {
            content.append(
                    switch (random.nextInt(depth < 2 ? 8 : 4)) {
                        case 4 -> "q " + matrix() + " cm " + blocks(depth + 1) + "Q\n";
                        case 5 -> form(blocks(depth + 1));
                        case 6 -> "/P <</MCID 1 /Any [(a) <</b true>>]>> BDC " + blocks(depth + 1) + "EMC % (no) Tj\n";
                        case 7 ->
                            "q 0 1 -1 0 0 0 cm BT /F 9 Tf (turned) Tj ET BI /W 4 /H 1 /BPC 8 /CS /G ID (a)' EI Q\n";
                        default -> textObject();
                    });
        }
        return content.toString();
    }

    private String form(String content) {
        String name = "/X" + formCount++;
        forms.append(
                name + " " + pdf.stream("/Subtype /Form /BBox " + EVERYWHERE + " /Matrix [" + matrix() + "]", content));
        return name + " Do\n";
    }

    /** The text state is left as it falls, for what is drawn next. */
    private String textObject() {
        var text = new StringBuilder("BT " + number(-900, 900) + number(-900, 900) + "Td " + font());
        for (int count = 3 + random.nextInt(10); count > 0; count--) {
            text.append(
                    switch (random.nextInt(18)) {
                        case 0 -> font();
                        case 1 -> (random.nextInt(5) == 0 ? number(3, 9) : number(-0.5, 1)) + "Tc ";
                        case 2 -> number(-1, 30) + "Tw ";
                        case 3 -> number(60, 140) + "Tz ";
                        case 4 -> number(-30, 30) + "TL ";
                        case 5 -> number(-20, 20) + "Ts ";
                        case 6 -> random.nextInt(8) + " Tr ";
                        case 7 -> matrix() + " Tm ";
                        case 8 -> number(-90, 90) + number(-40, 40) + "Td ";
                        case 9 -> number(-90, 90) + number(-40, 40) + "TD ";
                        case 10 -> "T* ";
                        case 11 -> string() + "' ";
                        case 12 -> number(0, 4) + number(0, 1) + string() + "\" ";
                        case 13, 14 -> "[" + shift() + string() + shift() + shift() + string() + shift() + "]TJ ";
                        default -> string() + "Tj\n";
                    });
        }
        return text + "ET\n";
    }

    private String font() {
        int index = random.nextInt(faces.size());
        face = faces.get(index);
        return random.nextInt(3) == 0
                ? "/G" + index + " gs "
                : "/F" + index + " " + plain((8 + random.nextInt(3)) / face.em()) + " Tf ";
    }

    /** In thousandths of the type size, which is not the em in a Type 3 font. */
    private String shift() {
        return random.nextBoolean() ? "" : plain(random.nextDouble(-1500, 300) * face.em()) + " ";
    }

    /** Sizes stay close enough together that no text looks like a watermark. */
    private String matrix() {
        return number(0.7, 1.4) + "0 " + number(-0.2, 0.2) + number(0.9, 1.1) + number(-900, 900) + number(-900, 900);
    }

    private String string() {
        var hex = new StringBuilder();
        for (int count = 3 + random.nextInt(8); count > 0; count--) {
            hex.append(face.code().apply(LETTERS.charAt(random.nextInt(LETTERS.length()))));
        }
        if (random.nextBoolean()) {
            return "<" + hex.insert(random.nextInt(hex.length()), random.nextBoolean() ? "\n" : "") + ">";
        }
        var literal = new StringBuilder("(");
        for (byte each : HexFormat.of().parseHex(hex)) {
            boolean escaped = "()\\\r\n".indexOf(each) >= 0 || random.nextInt(6) == 0;
            literal.append(escaped ? "\\%03o".formatted(each & 0xFF) : Character.toString(each & 0xFF));
            literal.append(random.nextInt(30) == 0 ? "\\\r\n" : "");
        }
        return literal + ")";
    }

    private String number(double from, double to) {
        String number = plain(random.nextDouble(from, to));
        return (random.nextBoolean() ? number.replaceFirst("^(-?)0\\.", "$1.") : number) + " ";
    }

    private static String plain(double number) {
        return new BigDecimal(number, new MathContext(5)).toPlainString();
    }
}

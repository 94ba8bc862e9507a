package in.casmail.parser.property;

import in.casmail.parser.TestPdfs;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;

/** Fuzzes page geometry: a sound file whose page, form, font widths and character map are arbitrary. */
public final class ContentStreamFuzzer {
    private static final int MOST_OPERATIONS = 300;

    /** Each # is a number, each $ a string and each ? a resource's name. */
    private static final List<String> OPERATIONS = List.of(
            "BT ? 9 Tf # # Td $ Tj ET",
            "q",
            "Q",
            "BT",
            "ET",
            "# # # # # # cm",
            "# # # # # # Tm",
            "# # Td",
            "# # TD",
            "T*",
            "# TL",
            "# Tc",
            "# Tw",
            "# Tz",
            "# Ts",
            "# Tr",
            "? # Tf",
            "$ Tj",
            "[$ # $ # $] TJ",
            "$ '",
            "# # $ \"",
            "# # # # re f",
            "# # # # re S",
            "# # # # re W n",
            "# # m",
            "# # l",
            "# # # # # # c",
            "h",
            "S",
            "f*",
            "B",
            "# w",
            "W",
            "BI /F /Fl ID $ EI",
            "/Artifact <</Subtype /Watermark>> BDC",
            "? Do",
            "? gs",
            "/OC ? BDC",
            "/Span <</ActualText $>> BDC",
            "? BMC",
            "EMC",
            "BI /W # /H # /BPC 8 /CS /G ID $ EI",
            "#",
            "$",
            "[",
            "<<",
            "%");

    private static final List<String> MAPPINGS = List.of(
            "1 begincodespacerange $ $ endcodespacerange",
            "# beginbfchar $ $ endbfchar",
            "# beginbfrange $ $ $ endbfrange",
            "1 beginbfrange $ $ [$ $] endbfrange",
            "1 beginbfrange <0000> <FFFF> $ endbfrange",
            "1 begincidrange $ $ # endcidrange",
            "# begincidchar $ # endcidchar",
            "/WMode 1 def",
            "/Identity-H usecmap",
            "$");
    private static final List<String> WIDTHS = List.of("# [# # #]", "# # #", "#", "?");
    private static final List<String> EXTREMES = List.of(
            "0",
            "1",
            "-1",
            ".001",
            "-.",
            "1e9",
            "--5",
            "65535",
            "2147483647",
            "-2147483648",
            "9".repeat(40),
            "0." + "0".repeat(44) + "1");
    private static final List<String> NAMES =
            List.of("/Simple", "/Composite", "/Glyphs", "/Form", "/Hidden", "/State", "/Absent");

    private ContentStreamFuzzer() {}

    public static void fuzzerTestOneInput(byte[] bytes) throws IOException {
        Unguarded.parse(pdfFrom(bytes));
    }

    static byte[] pdfFrom(byte[] bytes) {
        var input = new FuzzInput(bytes);
        return TestPdfs.ofObjects(List.of(
                "<</Type /Catalog /Pages 2 0 R /OCProperties <</OCGs [9 0 R] /D <</OFF [9 0 R]>>>>>>",
                "<</Type /Pages /Count 1 /Kids [3 0 R] /Rotate " + 90 * input.below(4) + ">>",
                "<</Type /Page /Parent 2 0 R /MediaBox [0 0 595 842] /Resources 4 0 R /Contents 11 0 R>>",
                "<</Font <</Simple 5 0 R /Composite 6 0 R /Glyphs 7 0 R>> /XObject <</Form 10 0 R>>"
                        + " /Properties <</Hidden 9 0 R>> /ExtGState <</State <</Font [5 0 R 9]>>>>>>",
                fill(
                        "<</Subtype /Type1 /BaseFont /Helvetica /Encoding <</Differences [# /A /uni20B9 ? # /space]>>>>",
                        input),
                "<</Subtype /Type0 /Encoding " + input.pick(List.of("/Identity-H", "/Identity-V", "8 0 R"))
                        + " /ToUnicode 8 0 R /DescendantFonts [<</W [" + some(WIDTHS, 4, false, input) + "]>>]>>",
                fill(
                        "<</Subtype /Type3 /ToUnicode 8 0 R /FontMatrix [# 0 0 # 0 0] /FirstChar # /Widths [# # #]>>",
                        input),
                stream("", some(MAPPINGS, 6, true, input)),
                "<</Type /OCG /Name (HINDI)>>",
                stream("/Subtype /Form /Resources 4 0 R", some(OPERATIONS, 20, true, input)),
                stream("", some(OPERATIONS, MOST_OPERATIONS, true, input))));
    }

    private static String some(List<String> templates, int most, boolean withRawBytes, FuzzInput input) {
        var text = new StringBuilder();
        for (int count = input.below(most + 1); count > 0 && input.hasMore(); count--) {
            text.append(withRawBytes && input.below(32) == 31 ? input.text(12) : fill(input.pick(templates), input))
                    .append('\n');
        }
        return text.toString();
    }

    private static String fill(String template, FuzzInput input) {
        var text = new StringBuilder();
        template.chars()
                .forEach(symbol -> text.append(
                        switch (symbol) {
                            case '#' ->
                                input.below(4) == 3 ? input.pick(EXTREMES) : String.valueOf(input.below(256) - 16);
                            case '$' ->
                                "<" + HexFormat.of().formatHex(input.text(8).getBytes(StandardCharsets.ISO_8859_1))
                                        + ">";
                            case '?' -> input.pick(NAMES);
                            default -> Character.toString(symbol);
                        }));
        return text.toString();
    }

    private static String stream(String entries, String content) {
        return "<<" + entries + " /Length " + content.length() + ">> stream\n" + content + "\nendstream";
    }
}

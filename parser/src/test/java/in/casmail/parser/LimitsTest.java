package in.casmail.parser;

import static in.casmail.parser.TestPdfs.addResource;
import static in.casmail.parser.TestPdfs.form;
import static in.casmail.parser.TestPdfs.text;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LimitsTest {
    private static final int MEBIBYTE = 1 << 20;
    private static final String BLANKS = " ".repeat(2 * MEBIBYTE);
    private static final ParseLimits ONE_MEBIBYTE = new ParseLimits(5_000, MEBIBYTE, Duration.ofMinutes(5));

    @Test
    void tooManyPagesAreRefusedByNamingTheLimit() {
        var limits = new ParseLimits(2, MEBIBYTE, Duration.ofMinutes(5));

        assertTooLarge(limits, TestPdfs.of("", "", ""), "2 pages");
        assertThat(refusal(limits, TestPdfs.of("", "")).cause()).isEqualTo(ParseOutcome.Cause.UNSUPPORTED);
    }

    @Test
    void aPageThatInflatesPastTheLimitIsRefused() {
        assertTooLarge(ONE_MEBIBYTE, TestPdfs.of(BLANKS), "1,048,576 bytes");
    }

    @Test
    void aSmallFormCountsEachTimeItIsDrawn() {
        byte[] pdf = TestPdfs.of(
                document -> addResource(document.getPage(0), "XObject", "X", form(" ".repeat(2_000))),
                "/X Do ".repeat(1_000));

        assertTooLarge(ONE_MEBIBYTE, pdf, "inflated");
    }

    @Test
    void aFontsMapCountsToo() {
        TestPdfs.Edit addFont = document -> {
            COSDictionary font = TestPdfs.dictionary("Subtype", "Type0");
            font.setItem(COSName.TO_UNICODE, TestPdfs.stream(BLANKS));
            addResource(document.getPage(0), "Font", "F", font);
        };

        assertTooLarge(ONE_MEBIBYTE, TestPdfs.of(addFont, text(20, 700, "ab")), "inflated");
    }

    @Test
    void anObjectStreamIsNotBufferedPastItsOwnLimit() {
        byte[] pdf =
                TestPdfs.of(document -> document.getPage(0).getCOSObject().setString("Note", BLANKS.repeat(5)), "");

        assertTooLarge(ParseLimits.DEFAULT, pdf, "in one stream");
    }

    @ParameterizedTest
    @ValueSource(strings = {"startxref\n9\n%%EOF", ""})
    void aCrossReferenceStreamCountsAndSoDoesAnObjectStreamMetWhileRepairing(String end) throws IOException {
        var pdf = new ByteArrayOutputStream();
        String type = end.isEmpty() ? "/ObjStm /N 1 /First 4" : "/XRef /W [1 2 1] /Size 9";
        pdf.writeBytes(("%PDF-1.5\n1 0 obj <</Type " + type + " /Filter /FlateDecode>> stream\n")
                .getBytes(StandardCharsets.US_ASCII));
        TestPdfs.stream(BLANKS).createRawInputStream().transferTo(pdf);
        pdf.writeBytes(("\nendstream\nendobj\n" + end).getBytes(StandardCharsets.US_ASCII));

        assertTooLarge(ONE_MEBIBYTE, pdf.toByteArray(), "inflated");
    }

    @Test
    void aPageWithEndlessPiecesOfTextIsRefused() {
        assertTooLarge(
                ParseLimits.DEFAULT,
                TestPdfs.of((text(20, 700, "x") + text(20, 600, "y")).repeat(15_000)),
                "pieces of text on one page");
    }

    @Test
    void aStringOrArrayWithoutEndIsRefused() {
        assertTooLarge(ParseLimits.DEFAULT, TestPdfs.of("(" + BLANKS), "one piece of text");
        assertTooLarge(ParseLimits.DEFAULT, TestPdfs.of("[" + "()".repeat(100_000)), "one piece of text");
    }

    @Test
    void aFormThatDrawsItselfIsDamage() {
        byte[] pdf = TestPdfs.of(document -> addResource(document.getPage(0), "XObject", "X", form("/X Do")), "/X Do");

        assertThat(refusal(ParseLimits.DEFAULT, pdf).cause()).isEqualTo(ParseOutcome.Cause.INVALID_PDF);
    }

    @Test
    void formsThatMultiplyWithoutEndRunOutOfTime() {
        TestPdfs.Edit addForms = document -> {
            for (int depth = 0; depth < 20; depth++) {
                addResource(
                        document.getPage(0), "XObject", "X" + depth, form(("/X" + (depth + 1) + " Do ").repeat(10)));
            }
        };

        ParseOutcome.Unreadable refusal =
                refusal(new ParseLimits(5, Long.MAX_VALUE, Duration.ofMillis(200)), TestPdfs.of(addForms, "/X0 Do"));

        assertThat(refusal.cause()).isEqualTo(ParseOutcome.Cause.TIMED_OUT);
        assertThat(refusal.reason()).contains("200 ms");
    }

    @Test
    void anInterruptStopsTheParseAndStaysSet(@TempDir Path folder) throws IOException {
        Path pdf = Files.write(folder.resolve("any.pdf"), TestPdfs.of(""));
        Thread.currentThread().interrupt();

        ParseOutcome outcome = new CasParser().parse(pdf, List.of());

        assertThat(Thread.interrupted()).isTrue();
        assertThat(((ParseOutcome.Unreadable) outcome).cause()).isEqualTo(ParseOutcome.Cause.TIMED_OUT);
    }

    @Test
    void aLimitMustBePositive() {
        assertThatIllegalArgumentException().isThrownBy(() -> new ParseLimits(1, 1, Duration.ZERO));
    }

    private static void assertTooLarge(ParseLimits limits, byte[] pdf, String words) {
        ParseOutcome.Unreadable refusal = refusal(limits, pdf);
        assertThat(refusal.reason()).contains(words);
        assertThat(refusal.cause()).isEqualTo(ParseOutcome.Cause.TOO_LARGE);
    }

    private static ParseOutcome.Unreadable refusal(ParseLimits limits, byte[] pdf) {
        return (ParseOutcome.Unreadable) new CasParser(limits, SchemeDirectory.EMPTY).parse(pdf, List.of());
    }
}

package in.casmail.parser;

import static in.casmail.parser.TestPdfs.text;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import in.casmail.fixtures.SampleStatements;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdmodel.encryption.AccessPermission;
import org.apache.pdfbox.pdmodel.encryption.StandardProtectionPolicy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a file must be, and what must be given with it, for a statement to come out. */
class OpeningTest {
    private static final String PAN = "ZZZPA1234Z";
    private static final byte[] STATEMENT =
            SampleStatements.draw("cams", 1, PAN, 2).pdf();

    private final CasParser parser = new CasParser();

    @ParameterizedTest
    @ValueSource(strings = {PAN, " " + PAN + "\n", "zzzpa1234z "})
    void aPasswordIsTriedAsTypedThenTrimmedThenInUpperCase(String typed) {
        assertThat(parser.parse(STATEMENT, List.of("wrong", typed))).isInstanceOf(ParseOutcome.Parsed.class);
    }

    @ParameterizedTest
    @ValueSource(ints = {40, 128, 256})
    void noPasswordOrOneThatTheCipherForbidsLeavesItLocked(int keyBits) {
        byte[] pdf = TestPdfs.of(protectedWith(PAN, keyBits), text(20, 700, "x"));

        assertThat(parser.parse(pdf, List.of())).isEqualTo(new ParseOutcome.Locked());
        assertThat(parser.parse(pdf, List.of("a\u0007b", "\u05D0a", "\uD800", "x".repeat(500))))
                .isEqualTo(new ParseOutcome.Locked());
    }

    @Test
    void aPdfWithAnEmptyUserPasswordOpensWhateverIsGiven() {
        byte[] pdf = TestPdfs.of(protectedWith("", 256), text(20, 700, "A letter"));

        assertRefused(
                parser.parse(pdf, List.of("wrong")),
                ParseOutcome.Cause.UNSUPPORTED,
                "not a Consolidated Account Statement");
    }

    @ParameterizedTest
    @ValueSource(strings = {"cams", "kfintech", "nsdl", "cdsl"})
    void aFileReadInPlaceGivesWhatItsBytesGive(String issuer, @TempDir Path folder) throws IOException {
        byte[] pdf = SampleStatements.draw(issuer, 2, PAN, 12).pdf();

        assertThat(parser.parse(Files.write(folder.resolve("statement.pdf"), pdf), List.of(PAN)))
                .isInstanceOf(ParseOutcome.Parsed.class)
                .isEqualTo(parser.parse(pdf, List.of(PAN)));
    }

    @Test
    void onlyAFileThatCannotBeReadThrows(@TempDir Path folder) throws IOException {
        assertThatIOException().isThrownBy(() -> parser.parse(folder.resolve("missing.pdf"), List.of()));
        assertThatIOException().isThrownBy(() -> parser.parse(folder, List.of()));
        assertRefused(
                parser.parse(Files.createFile(folder.resolve("empty.pdf")), List.of()),
                ParseOutcome.Cause.INVALID_PDF,
                "not a PDF");
    }

    @Test
    void otherBytesAreNoPdf() {
        assertRefused(
                parser.parse("<html>".getBytes(StandardCharsets.UTF_8), List.of()),
                ParseOutcome.Cause.INVALID_PDF,
                "not a PDF");
        assertRefused(parser.parse(new byte[0], List.of()), ParseOutcome.Cause.INVALID_PDF, "not a PDF");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 30, 60, 90})
    void aStatementThatIsCutOffIsDamagedAndNotLocked(int percent) {
        byte[] cut = Arrays.copyOf(STATEMENT, STATEMENT.length * percent / 100);

        assertRefused(parser.parse(cut, List.of(PAN)), ParseOutcome.Cause.INVALID_PDF, "damaged or cut off");
    }

    @Test
    void nestingThatOverflowsTheStackIsDamage() {
        byte[] pdf = ("%PDF-1.4\ntrailer <</Root " + "[".repeat(200_000) + ">>\nstartxref\n9\n%%EOF")
                .getBytes(StandardCharsets.US_ASCII);

        assertRefused(parser.parse(pdf, List.of()), ParseOutcome.Cause.INVALID_PDF, "damaged");
    }

    @Test
    void aScanIsCalledAScanAndItsImageIsNotDecoded() {
        TestPdfs.Edit addPicture = document -> {
            COSStream picture = TestPdfs.stream("no decoder could read this");
            picture.addAll(TestPdfs.dictionary("Subtype", "Image", "Filter", "JPXDecode"));
            TestPdfs.addResource(document.getPage(0), "XObject", "I", picture);
        };

        assertRefused(
                parser.parse(TestPdfs.of(addPicture, "/I Do " + text(20, 20, "Scanned with an app")), List.of()),
                ParseOutcome.Cause.UNSUPPORTED,
                "a scan");
    }

    @Test
    void aCopyWhoseLettersBecameOutlinesIsCalledAPrintedCopy() {
        byte[] pdf = TestPdfs.of("1 1 m 2 2 3 3 4 1 c f\n".repeat(3_000));

        assertRefused(parser.parse(pdf, List.of()), ParseOutcome.Cause.UNSUPPORTED, "printed copy");
    }

    @Test
    void aStatementOfMfCentralIsCalledThat() {
        byte[] pdf =
                TestPdfs.of(text(200, 800, "Consolidated Account Statement") + text(20, 20, "MFCentralDetailCAS_v1.2"));

        assertRefused(parser.parse(pdf, List.of()), ParseOutcome.Cause.UNSUPPORTED, "MF Central");
    }

    @Test
    void namingAnIssuerDoesNotMakeAStatement() {
        byte[] pdf = TestPdfs.of(text(20, 800, "Central Depository Services (India) Limited")
                + text(20, 700, "NSDL Demat Account, CAMS, CAS ID: 1"));

        assertRefused(
                parser.parse(pdf, List.of()), ParseOutcome.Cause.UNSUPPORTED, "not a Consolidated Account Statement");
    }

    private static TestPdfs.Edit protectedWith(String password, int keyBits) {
        var policy = new StandardProtectionPolicy("owner", password, new AccessPermission());
        policy.setEncryptionKeyLength(keyBits);
        return document -> document.protect(policy);
    }

    private static void assertRefused(ParseOutcome outcome, ParseOutcome.Cause cause, String words) {
        assertThat(outcome).isInstanceOfSatisfying(ParseOutcome.Unreadable.class, refused -> {
            assertThat(refused.cause()).isEqualTo(cause);
            assertThat(refused.reason()).contains(words, "Send the original").doesNotContainIgnoringCase("password");
        });
    }
}

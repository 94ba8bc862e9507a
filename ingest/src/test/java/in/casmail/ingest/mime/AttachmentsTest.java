package in.casmail.ingest.mime;

import static in.casmail.ingest.testing.MailRig.PDF;
import static in.casmail.ingest.testing.MailRig.pdf;
import static in.casmail.ingest.testing.Mails.files;
import static in.casmail.ingest.testing.Mails.fromInvestor;
import static in.casmail.ingest.testing.Mails.fromIssuer;
import static in.casmail.ingest.testing.Mails.pdfPart;
import static in.casmail.ingest.testing.Mails.read;
import static in.casmail.ingest.testing.Mails.text;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import in.casmail.fixtures.mail.Mime;
import in.casmail.ingest.origin.Reading;
import in.casmail.ingest.testing.Mails;
import java.io.IOException;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AttachmentsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "application/octet-stream",
                "application/x-pdf",
                "image/png; name=logo.png",
                "text/plain; name=cas.PDF",
                "text/pdf",
                "message/rfc822",
                "application/pdf; name=cas.eml",
                "application/octet-stream; name=cas.msg",
                "multipart/mixed",
                "application/pdf\r\nContent-Disposition: inline"
            })
    void aPdfIsKnownByItsBytesWhateverItsType(String type) throws IOException {
        assertThat(contents(Mime.base64(type, PDF))).containsExactly(text(PDF));
    }

    @Test
    void theMarkMustLieWithinTheFirst1024BytesWhichAreKept() throws IOException {
        String early = "x".repeat(1019) + text(PDF);

        assertThat(contents(file(early), file("x" + early))).containsExactly(early);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"PK\3\4 %PDF-1.7", "ÐÏ\21à %PDF-1.7", "\211PNG %PDF-1.7", "A filter removed this file.", ""})
    void archivesLogosAndNoticesAreNotPdfs(String content) throws IOException {
        assertThat(contents(file(content))).isEmpty();
    }

    @Test
    void aBodyThatShowsTheMarkIsNotAPdf() throws IOException {
        assertThat(contents(Mime.text("%PDF-1.7"), Mime.html("%PDF-1.7"), Mime.raw(PDF)))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"alternative", "related", "signed"})
    void everyBranchIsWalked(String subtype) throws IOException {
        Mime branch = Mime.multipart("mixed", Mime.html("a"), pdfPart(), Mime.html("b"));

        assertThat(contents(Mime.multipart(subtype, Mime.text("a"), branch))).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"7-bit", "8bits", "binary", "\"8BIT\" (plain)", ""})
    void anOddEncodingLeavesTheBytesAlone(String encoding) throws IOException {
        Mime part = Mime.raw(PDF).with("Content-Type: application/pdf", "Content-Transfer-Encoding: " + encoding);

        assertThat(contents(part)).containsExactly(text(PDF));
    }

    @Test
    void aMailIsOpenedHoweverItIsAttached() throws IOException {
        byte[] inner = fromIssuer(pdfPart()).bytes();
        byte[] saved = ("From " + Mails.CAMS + " Mon Dec  7 10:15:00 2026\n"
                        + text(inner).replace("\r\n", "\n"))
                .getBytes(ISO_8859_1);

        for (Mime part : List.of(
                Mime.base64("message/rfc822", inner),
                Mime.base64("application/octet-stream; name=CAS.EML", saved),
                Mime.attachedMail(("From nobody\r\n" + text(inner)).getBytes(ISO_8859_1)),
                Mime.attachedMail(("\r\n" + text(inner)).getBytes(ISO_8859_1)),
                Mime.base64("application/octet-stream; name=cas.eml", ("\uFEFF" + text(inner)).getBytes(UTF_8)),
                Mime.multipart("digest", Mime.raw(inner)))) {
            assertThat(files(fromInvestor("Fwd", part)))
                    .extracting(Mails.File::name)
                    .containsExactly("cas.pdf");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"_inner", "-1", "1"})
    void aBoundaryMayBeginWithAnotherWhereverTheBufferEnds(String suffix) throws IOException {
        String outer = "----=_Part";
        Mime inner = Mime.raw(Mime.joined(outer + suffix, Mime.text("a"), pdfPart()))
                .with("Content-Type: Multipart/Related; BOUNDARY=" + outer + suffix);
        for (int padding = 3_600; padding < 4_100; padding++) {
            Mime mail = Mime.raw(Mime.joined(outer, Mime.text("x".repeat(padding)), inner))
                    .with("From: " + Mails.CAMS, "Content-Type: multipart/mixed; boundary=" + outer + "; x=y");

            assertThat(files(mail))
                    .as("padding %d", padding)
                    .extracting(Mails.File::text)
                    .containsExactly(text(PDF));
        }
    }

    @Test
    void oneBadPartDoesNotCostTheOthers() throws IOException {
        Mime unclosed = Mime.raw("--inner\r\n\r\nNo end".getBytes(ISO_8859_1))
                .with("Content-Type: multipart/mixed; boundary=inner");
        Mime garbled = Mime.raw("!!!=\0".getBytes(ISO_8859_1))
                .with("Not a header", "Content-Type: ;;=\"", "Content-Transfer-Encoding: base64");
        Mime empty = Mime.attachedMail(new byte[0]);

        assertThat(contents(unclosed, garbled, empty, pdfPart().with("X-Long: " + "x".repeat(100_000))))
                .hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"No colon", "Two words: a", "(: a", "नाम: a", ">From a@example.org Mon Dec  7 10:15:00 2026"})
    void aLineThatIsNoFieldIsSkipped(String line) throws IOException {
        assertThat(files(pdfPart().with(line, "From \t: " + Mails.CAMS, line))).hasSize(1);
    }

    @Test
    void eachLimitAllowsItsNumberAndNamesItPastThat() throws IOException {
        assertLimit(20, "20 PDFs", count -> fromIssuer(parts(count, n -> Mime.pdf("a.pdf", pdf("number " + n)))));
        assertLimit(500, "500 parts", count -> fromIssuer(parts(count, n -> pdfPart())));
        assertLimit(20, "20 levels", AttachmentsTest::attachedInside);
    }

    @Test
    void headersAreBoundedAcrossTheWholeMail() throws IOException {
        Mime padded = pdfPart().with("X-Padding: " + "x".repeat(200_000));

        assertThat(read(fromIssuer(padded, padded, padded)))
                .isEqualTo(new Reading.TooLarge("The mail's headers are larger than the limit of 512 KiB."));
    }

    private static void assertLimit(int limit, String words, IntFunction<Mime> mailOfSize) throws IOException {
        assertThat(read(mailOfSize.apply(limit))).isInstanceOf(Reading.Statements.class);
        assertThat(read(mailOfSize.apply(limit + 1)))
                .isInstanceOfSatisfying(
                        Reading.TooLarge.class,
                        refusal -> assertThat(refusal.limit()).contains(words));
    }

    private static Mime attachedInside(int levels) {
        return levels == 0
                ? pdfPart().with("From: " + Mails.CAMS)
                : Mime.attachedMail(attachedInside(levels - 1).bytes());
    }

    private static Mime[] parts(int count, IntFunction<Mime> part) {
        return IntStream.range(0, count).mapToObj(part).toArray(Mime[]::new);
    }

    private static Mime file(String content) {
        return Mime.pdf("cas.pdf", content.getBytes(ISO_8859_1));
    }

    private static List<String> contents(Mime... parts) throws IOException {
        return files(fromIssuer(parts)).stream().map(Mails.File::text).toList();
    }
}

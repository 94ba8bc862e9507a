package in.casmail.ingest.mime;

import static in.casmail.ingest.testing.MailRig.PDF;
import static in.casmail.ingest.testing.Mails.CAMS;
import static in.casmail.ingest.testing.Mails.files;
import static in.casmail.ingest.testing.Mails.fromInvestor;
import static in.casmail.ingest.testing.Mails.fromIssuer;
import static in.casmail.ingest.testing.Mails.pdfPart;
import static in.casmail.ingest.testing.Mails.read;
import static in.casmail.ingest.testing.Mails.text;
import static in.casmail.ingest.testing.Wrappings.PKCS7;
import static in.casmail.ingest.testing.Wrappings.signed;
import static in.casmail.ingest.testing.Wrappings.uuencoded;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import in.casmail.fixtures.mail.Mime;
import in.casmail.ingest.origin.Reading;
import in.casmail.ingest.testing.MailRig;
import in.casmail.ingest.testing.Mails;
import java.io.IOException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** S/MIME's opaque signature, and uuencode. */
class WrappedPartsTest {
    private static final String BLOCK = "From: " + CAMS + "\nSent: Monday\n";
    private static final Mails.File FILE = new Mails.File(CAMS, "cas.pdf", text(PDF));
    private static final byte[] FORWARD =
            Mime.multipart("mixed", Mime.text(BLOCK), pdfPart()).bytes();

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void anOpaqueSignatureIsUnwrappedInDerAndInBer(boolean definite) throws IOException {
        assertThat(files(smime(signed(FORWARD, definite)))).containsExactly(FILE);
    }

    @Test
    void aSignedFileIsStoredWithoutItsSignature() throws IOException {
        assertThat(files(fromIssuer(Mime.base64("application/pkcs7-mime; name=cas.pdf.p7m", signed(PDF, false)))))
                .containsExactly(FILE);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aSignatureCutAnywhereGivesItsPdfWholeOrNotAtAll(boolean definite) throws IOException {
        byte[] signed = signed(FORWARD, definite);

        for (int length = 0; length < signed.length; length++) {
            assertThat(files(smime(Arrays.copyOf(signed, length)))).isSubsetOf(FILE);
        }
    }

    @Test
    void aSignatureThatIsNestedWithoutEndCostsNoOtherPart() throws IOException {
        byte[] endless = HexFormat.of().parseHex("3080" + PKCS7 + "02a0803080020101" + "3180".repeat(100_000));

        assertThat(files(fromIssuer(Mime.base64("application/pkcs7-signature", endless), pdfPart())))
                .containsExactly(FILE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"3080" + PKCS7 + "03a080", "30820100060b2a864886f70d0109100117a080"})
    void anEncryptedMailIsKnownAndNeverDropped(String start) throws IOException {
        Mime mail = smime(HexFormat.of().parseHex(start)).with("Auto-Submitted: auto-generated");

        assertThat(((Reading.UnknownSender) read(mail)).unopened())
                .contains(new Unopened(Unopened.Kind.ENCRYPTED, Optional.of("smime.p7m")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"x-uuencode", "UUENCODE", "x-uue"})
    void uuencodeAsATransferEncodingIsDecoded(String encoding) throws Exception {
        Mime part = Mime.raw(uuencoded("inner.pdf", PDF).getBytes(ISO_8859_1))
                .with("Content-Type: application/pdf; name=cas.pdf", "Content-Transfer-Encoding: " + encoding);

        assertThat(files(fromIssuer(part))).containsExactly(FILE);
    }

    @Test
    void aUuencodedFileThatSwellsIsLeftOut() throws Exception {
        String swelling = uuencoded("a.pdf", MailRig.pdf("a")).replace("end", "_\n".repeat(2_000) + "end");

        assertThat(files(fromIssuer(Mime.text(swelling + uuencoded("cas.pdf", PDF)))))
                .containsExactly(FILE);
    }

    @Test
    void aUuencodedFileMayHaveAHindiName() throws Exception {
        String body = BLOCK + uuencoded("NAME", PDF).replace("NAME", "अगस्त.pdf");

        assertThat(files(fromInvestor("Fwd: CAS", Mime.text(body))))
                .containsExactly(new Mails.File(CAMS, "अगस्त.pdf", text(PDF)));
    }

    @Test
    void eachWholeFileInAPlainBodyIsDecodedThoughItsLinesLostTheirSpaces() throws Exception {
        byte[] zeros = MailRig.pdf("\0".repeat(100) + "é");
        String broken = uuencoded("broken.pdf", MailRig.pdf("broken")).replace("end", "");
        String body = BLOCK + broken + uuencoded("C:\\My files\\cas.pdf", PDF) + "And\n" + uuencoded("b.pdf", zeros);

        assertThat(files(fromInvestor("Fwd: CAS", Mime.text(body.replaceAll("(?m)[ `]+$", "")))))
                .containsExactly(FILE, new Mails.File(CAMS, "b.pdf", text(zeros)));
    }

    private static Mime smime(byte[] cms) {
        return Mime.base64("application/pkcs7-mime; name=smime.p7m", cms).with("From: asha@example.org");
    }
}

package in.casmail.ingest.mime;

import static in.casmail.ingest.testing.MailRig.PDF;
import static in.casmail.ingest.testing.Mails.CAMS;
import static in.casmail.ingest.testing.Mails.files;
import static in.casmail.ingest.testing.Mails.fromInvestor;
import static in.casmail.ingest.testing.Mails.fromIssuer;
import static in.casmail.ingest.testing.Mails.pdfPart;
import static in.casmail.ingest.testing.Mails.read;
import static in.casmail.ingest.testing.Mails.text;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import in.casmail.fixtures.mail.Mime;
import in.casmail.ingest.origin.Reading;
import in.casmail.ingest.testing.MailRig;
import in.casmail.ingest.testing.Mails;
import jakarta.mail.MessagingException;
import jakarta.mail.internet.MimeUtility;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** S/MIME's opaque signature, and uuencode. */
class WrappedPartsTest {
    private static final String BLOCK = "From: " + CAMS + "\nSent: Monday\n";
    private static final String PKCS7 = "06092a864886f70d0107";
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
    void eachWholeFileInAPlainBodyIsDecodedThoughItsLinesLostTheirSpaces() throws Exception {
        byte[] zeros = MailRig.pdf("\0".repeat(100) + "é");
        String broken = uuencoded("broken.pdf", MailRig.pdf("broken")).replace("end", "");
        String body = BLOCK + broken + uuencoded("C:\\My files\\cas.pdf", PDF) + "And\n" + uuencoded("b.pdf", zeros);

        assertThat(files(fromInvestor("Fwd: CAS", Mime.text(body.replaceAll("(?m)[ `]+$", "")))))
                .containsExactly(FILE, new Mails.File(CAMS, "b.pdf", text(zeros)));
    }

    private static String uuencoded(String name, byte[] file) throws IOException, MessagingException {
        var text = new ByteArrayOutputStream();
        try (OutputStream encoder = MimeUtility.encode(text, "uuencode", name)) {
            encoder.write(file);
        }
        return text.toString(ISO_8859_1);
    }

    private static Mime smime(byte[] cms) {
        return Mime.base64("application/pkcs7-mime; name=smime.p7m", cms).with("From: asha@example.org");
    }

    /** With no signers, which casmail does not look at. Without definite lengths, the content comes in nested pieces. */
    private static byte[] signed(byte[] content, boolean definite) {
        String hex = HexFormat.of().formatHex(content);
        String octets = definite
                ? element("04", hex, true)
                : element(
                        "24",
                        element("04", hex.substring(0, 6), true)
                                + element("24", element("04", hex.substring(6), true), true),
                        false);
        String algorithms = element("31", element("30", "0609608648016503040201", definite), definite);
        String encapsulated = element("30", PKCS7 + "01" + element("a0", octets, definite), definite);
        String signedData = element("30", "020101" + algorithms + encapsulated + "3100", definite);
        return HexFormat.of().parseHex(element("30", PKCS7 + "02" + element("a0", signedData, definite), definite));
    }

    private static String element(String tag, String hex, boolean definite) {
        return definite ? "%s82%04x%s".formatted(tag, hex.length() / 2, hex) : tag + "80" + hex + "0000";
    }
}

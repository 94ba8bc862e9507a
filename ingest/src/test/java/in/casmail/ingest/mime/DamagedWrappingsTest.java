package in.casmail.ingest.mime;

import static in.casmail.ingest.testing.MailRig.PDF;
import static in.casmail.ingest.testing.Mails.CAMS;
import static in.casmail.ingest.testing.Mails.text;
import static in.casmail.ingest.testing.Winmail.countedProperty;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.argumentSet;

import in.casmail.fixtures.mail.Mime;
import in.casmail.ingest.testing.MailRig;
import in.casmail.ingest.testing.Mails;
import in.casmail.ingest.testing.Winmail;
import in.casmail.ingest.testing.Wrappings;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** An exception from a reader would defer a mail until its sender gives up, and the good PDF in it too. */
class DamagedWrappingsTest {
    private static final int ROUNDS = Integer.getInteger("damage.rounds", 400);
    private static final byte[] WRAPPED = MailRig.pdf("wrapped");

    /** Lengths and tags at the edges of their ranges, in both byte orders. */
    private static final List<String> EDGES = List.of(
            "\0\0\0\0",
            "\377\377\377\377",
            "\377\377\377\177",
            "\204\177\377\377\377",
            "\0\0\0\200",
            "\44\200",
            "\r\n");

    static List<Arguments> wrappings() throws Exception {
        String block = "From: " + CAMS + "\r\nSent: Monday\r\n";
        String rtf =
                "{\\rtf1\\ansicpg1252\\uc1\\u1054?\\'e9{\\field{\\*\\fldinst HYPERLINK mailto:a@b}{\\fldrslt a}}\\bin1 x}";
        byte[] compressed =
                ("........LZFu....\1\0\4" + rtf.replaceAll(".{1,8}", "\0$0").substring(2)).getBytes(ISO_8859_1);
        byte[] winmail = new Winmail()
                .attribute(0x00069007, new byte[] {(byte) 0xE4, 4, 0, 0})
                .with(Winmail.text(0x1000, block), countedProperty(0x0102, 0x1009, compressed))
                .attach("A.PDF", WRAPPED, Winmail.namedProperty(), Winmail.text(Winmail.LONG_NAME, "a.pdf"))
                .attachMail(new Winmail().with(Winmail.text(0x0065, CAMS)).attach("B.PDF", WRAPPED))
                .bytes();
        byte[] part = Mime.multipart("mixed", Mime.text(block), Mime.pdf("a.pdf", WRAPPED))
                .bytes();
        return List.of(
                argumentSet("TNEF", "application/ms-tnef", winmail),
                argumentSet("CMS in DER", "application/pkcs7-mime", Wrappings.signed(part, true)),
                argumentSet("CMS in BER", "application/pkcs7-mime", Wrappings.signed(part, false)),
                argumentSet(
                        "uuencode",
                        "text/plain",
                        Wrappings.uuencoded("a.pdf", WRAPPED).repeat(2).getBytes(ISO_8859_1)));
    }

    @ParameterizedTest
    @MethodSource("wrappings")
    void damageCostsNoOtherPart(String type, byte[] whole) throws IOException {
        assertThat(pdfsBeside(type, whole)).containsOnly(text(WRAPPED), text(PDF));

        var random = new Random(1);
        for (int round = 0; round < ROUNDS; round++) {
            assertThat(pdfsBeside(type, damaged(whole, random)))
                    .as("round %d", round)
                    .endsWith(text(PDF))
                    .allMatch(pdf -> pdf.contains("%PDF-"));
        }
    }

    private static List<String> pdfsBeside(String type, byte[] wrapping) throws IOException {
        return Mails.files(Mails.fromIssuer(Mime.base64(type, wrapping), Mails.pdfPart())).stream()
                .map(Mails.File::text)
                .toList();
    }

    private static byte[] damaged(byte[] whole, Random random) {
        var bytes = new StringBuilder(text(whole));
        for (int left = 1 + random.nextInt(4); left > 0 && !bytes.isEmpty(); left--) {
            int at = random.nextInt(bytes.length());
            int end = Math.min(bytes.length(), at + 1 + random.nextInt(40));
            String edge = EDGES.get(random.nextInt(EDGES.size()));
            switch (random.nextInt(6)) {
                case 0 -> bytes.setCharAt(at, (char) random.nextInt(256));
                case 1 -> bytes.setCharAt(at, (char) (bytes.charAt(at) ^ (1 << random.nextInt(8))));
                case 2 -> bytes.replace(at, at + edge.length(), edge);
                case 3 -> bytes.insert(at, bytes.substring(at, end));
                case 4 -> bytes.delete(at, end);
                default -> bytes.setLength(end);
            }
        }
        return bytes.toString().getBytes(ISO_8859_1);
    }
}

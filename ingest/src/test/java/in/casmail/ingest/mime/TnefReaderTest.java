package in.casmail.ingest.mime;

import static in.casmail.ingest.testing.MailRig.PDF;
import static in.casmail.ingest.testing.MailRig.pdf;
import static in.casmail.ingest.testing.Mails.CAMS;
import static in.casmail.ingest.testing.Mails.text;
import static in.casmail.ingest.testing.Winmail.LONG_NAME;
import static in.casmail.ingest.testing.Winmail.countedProperty;
import static in.casmail.ingest.testing.Winmail.fixedProperty;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import in.casmail.fixtures.mail.Mime;
import in.casmail.ingest.testing.Mails;
import in.casmail.ingest.testing.Winmail;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class TnefReaderTest {
    private static final byte[] NAME = countedProperty(0x001E, LONG_NAME, "August 2026.pdf\0".getBytes(UTF_8));

    @Test
    void eachPdfComesOutInOrderUnderItsOwnLongName() throws IOException {
        byte[] winmail = new Winmail()
                .attach("AUGUST~1.PDF", PDF, fixedProperty(0x0003, 1, 4), fixedProperty(0x0040, 2, 8), NAME)
                .attach("CAS.ZIP", "PK %PDF-".getBytes(UTF_8))
                .attach(
                        "MERA~1.PDF",
                        pdf("second"),
                        countedProperty(0x0102, 3, new byte[5]),
                        countedProperty(0x001F, LONG_NAME, "मेरा.pdf\0".getBytes(UTF_16LE)))
                .bytes();

        assertThat(files(winmail))
                .containsExactly(
                        new Mails.File(CAMS, "August 2026.pdf", text(PDF)),
                        new Mails.File(CAMS, "मेरा.pdf", text(pdf("second"))));
    }

    @Test
    void theShortNameServesWhenTheLongOneIsOutOfReach() throws IOException {
        byte[] winmail = new Winmail()
                .attach("NONE.PDF", pdf("a"))
                .attach("TYPE.PDF", pdf("b"), fixedProperty(0x0048, 1, 16), NAME)
                .attach("ID.PDF", pdf("c"), fixedProperty(0x0003, 0x8000, 4), NAME)
                .bytes();

        assertThat(files(winmail)).extracting(Mails.File::name).containsExactly("NONE.PDF", "TYPE.PDF", "ID.PDF");
    }

    @Test
    void aFileCutAnywhereGivesItsPdfWholeOrNotAtAll() throws IOException {
        byte[] winmail = new Winmail().attach("CAS.PDF", PDF, NAME).bytes();
        int endOfPdf = text(winmail).indexOf(text(PDF)) + PDF.length;

        for (int length = 0; length <= winmail.length; length++) {
            assertThat(files(Arrays.copyOf(winmail, length)))
                    .extracting(Mails.File::text)
                    .isEqualTo(length < endOfPdf ? List.of() : List.of(text(PDF)));
        }
    }

    private static List<Mails.File> files(byte[] winmail) throws IOException {
        return Mails.files(Mails.fromIssuer(Mime.base64("application/ms-tnef; name=winmail.dat", winmail)));
    }
}

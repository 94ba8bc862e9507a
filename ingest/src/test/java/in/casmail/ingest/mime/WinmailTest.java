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
import in.casmail.ingest.spool.Spool;
import in.casmail.ingest.testing.Mails;
import in.casmail.ingest.testing.Winmail;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WinmailTest {
    private static final int AUTHOR = 0x0065;
    private static final String BLOCK = "From: " + CAMS + "\r\nSent: Monday";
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
                .attach("TYPE.PDF", pdf("b"), fixedProperty(0x0FFF, 1, 16), NAME)
                .bytes();

        assertThat(files(winmail)).extracting(Mails.File::name).containsExactly("NONE.PDF", "TYPE.PDF");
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

    @Test
    void bytesAndNameAreFoundBehindEveryKindOfProperty() throws IOException {
        byte[] twoNumbers = HexFormat.of().parseHex("03100900" + "02000000" + "0100000002000000");
        byte[] twoTexts = HexFormat.of().parseHex("1e100a00" + "02000000" + "0100000000000000" + "0200000061000000");
        byte[] winmail = new Winmail()
                .attach(
                        "A.PDF",
                        new byte[0],
                        fixedProperty(0x0048, 1, 16),
                        fixedProperty(0x0005, 2, 8),
                        Winmail.namedProperty(),
                        twoNumbers,
                        twoTexts,
                        countedProperty(0x0102, Winmail.DATA, PDF),
                        NAME)
                .bytes();

        assertThat(files(winmail)).containsExactly(new Mails.File(CAMS, "August 2026.pdf", text(PDF)));
    }

    @Test
    void anAttachedMailHasAnOriginOfItsOwn() throws IOException {
        Winmail winmail = new Winmail()
                .with(Winmail.text(AUTHOR, CAMS))
                .attach("OWN.PDF", pdf("own"))
                .attachMail(mailWith("a", Winmail.text(AUTHOR, "eCAS@cdslstatement.com")))
                .attachMail(mailWith("b", Winmail.text(AUTHOR, "/O=BANK/CN=CAMS"), Winmail.text(0x5D02, CAMS)))
                .attachMail(mailWith("sender", Winmail.text(AUTHOR, "x@example.net"), Winmail.text(0x0C1F, CAMS)))
                .attachMail(mailWith("c", Winmail.text(0x1000, BLOCK)).attachMail(mailWith("inner")))
                .attachMail(mailWith("reply", Winmail.text(0x1000, BLOCK), Winmail.text(0x0037, "RE: CAS")));

        assertThat(forwarded(winmail))
                .extracting(file -> file.name() + " " + file.sender())
                .containsExactly("a " + Mails.CDSL, "b " + CAMS, "c " + CAMS);
    }

    @Test
    void theBodyMayBeOnlyInside() throws IOException {
        Charset russian = Charset.forName("windows-1251");
        byte[] html = BLOCK.replace("From", "От").replace("\r\n", "<br>").getBytes(russian);
        byte[] codePage = HexFormat.of().parseHex("0300de3f" + "e3040000");

        assertThat(forwarded(mailWith("a", countedProperty(0x0102, 0x1013, html), codePage)))
                .hasSize(1);
        assertThat(forwarded(mailWith("a").attribute(0x0002800C, ("To: a\r\nFrom: " + CAMS + "\0").getBytes(UTF_8))))
                .hasSize(1);
        assertThat(forwarded(mailWith("a"))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            1 | \\pard\\plain{\\b From:} CAMS <donotreply@camsonline.com>\\line {\\b Sent:}\\tab Monday\\par
            1 | \\ansicpg1251 \\'ce\\'f2: donotreply@camsonline.com\\par Date: Monday
            1 | \\uc1\\u1054?\\u1090\\'3f:\\~donotreply@camsonline.com\\par Date: Monday
            1 | From: {\\field{\\*\\fldinst{HYPERLINK "mailto:donotreply@camsonline.com"}}{\\fldrslt{\\ul CAMS}}}\\line To: a
            1 | {\\*\\htmltag84 <b>}From: {\\*\\htmltag84 &lt;}\\htmlrtf <\\htmlrtf0 donotreply@camsonline.com>\\line To: a
            1 | {\\pict\\bin2 {{}From: donotreply@camsonline.com\\par To: a
            0 | {\\info From: donotreply@camsonline.com\\par To: a}{\\*\\note From: donotreply@camsonline.com\\par To: a}
            0 | From: donotreply@camsonline.com{\\b .example.net}\\par To: a
            """)
    void aBodyInCompressedRtfIsReadAsItIsShown(int files, String rtf) throws IOException {
        byte[] body = compressed("{\\rtf1\\ansi{\\fonttbl{\\f0 Arial;}}" + rtf + "}");

        assertThat(forwarded(mailWith("a", countedProperty(0x0102, 0x1009, body))))
                .hasSize(files);
    }

    /** The worked example of MS-OXRTFCP, whose references reach into the preset window. */
    @Test
    void theFormatsOwnExampleDecompresses(@TempDir Path folder) throws IOException {
        byte[] example = HexFormat.of()
                .parseHex("2d0000002b0000004c5a4675f1c5c7a703000a007263706731323542320af32068656c090020"
                        + "627705b06c647d0a800fa0");

        try (Spool.Scope scope = new Spool(folder).newScope()) {
            assertThat(CompressedRtf.open(Cursor.Span.of(scope.copyOf(new ByteArrayInputStream(example)))))
                    .hasBinaryContent("{\\rtf1\\ansi\\ansicpg1252\\pard hello world}\r\n".getBytes(UTF_8));
        }
    }

    @Test
    void aBodySignedInTheClearIsOpened() throws IOException {
        byte[] signed = Mime.multipart("signed", Mails.pdfPart()).bytes();

        assertThat(files(new Winmail()
                        .attach("smime.p7m", signed, Winmail.text(0x370E, "multipart/signed"))
                        .bytes()))
                .containsExactly(new Mails.File(CAMS, "cas.pdf", text(PDF)));
    }

    @Test
    void mailsInsideMailsMeetTheLimits() throws IOException {
        var deep = new Winmail();
        var wide = new Winmail();
        for (int count = 0; count < 600; count++) {
            deep = new Winmail().attachMail(deep);
            wide.attachMail(new Winmail());
        }

        assertThat(Mails.read(carrying(deep))).asString().contains("20 levels");
        assertThat(Mails.read(carrying(wide))).asString().contains("500 parts");
    }

    @Test
    void noDamagedByteFailsTheRead() throws IOException {
        byte[] rtf = compressed("{\\rtf1 \\'e9\\u-5?{\\bin1 x}}");
        byte[] winmail = mailWith("whole")
                .attachMail(mailWith("a", Winmail.namedProperty(), countedProperty(0x0102, 0x1009, rtf)))
                .bytes();

        for (int at = text(winmail).indexOf("Mail"); at < winmail.length; at++) {
            byte[] damaged = winmail.clone();
            damaged[at] = (byte) 0xFF;
            assertThat(files(damaged)).extracting(Mails.File::name).contains("whole");
        }
    }

    @Test
    void rtfDoesNotSwellWithoutBound() throws IOException {
        var html = new ByteArrayOutputStream();

        RtfText.toHtml(new ByteArrayInputStream("&".repeat(1_000_000).getBytes(UTF_8)), html);

        assertThat(html.size()).isBetween(100_000, 200_000);
    }

    private static Winmail mailWith(String pdfName, byte[]... properties) {
        return new Winmail().with(properties).attach(pdfName, pdf(pdfName));
    }

    private static Mime carrying(Winmail winmail) {
        return Mails.fromInvestor("FW: CAS", Mime.base64("application/ms-tnef", winmail.bytes()));
    }

    private static List<Mails.File> forwarded(Winmail winmail) throws IOException {
        return Mails.files(carrying(winmail));
    }

    /** With literals only: a zero byte of flags before every eight. */
    private static byte[] compressed(String rtf) {
        return ("\0".repeat(8) + "LZFu" + "\0".repeat(4) + rtf.replaceAll(".{1,8}", "\0$0")).getBytes(UTF_8);
    }

    private static List<Mails.File> files(byte[] winmail) throws IOException {
        return Mails.files(Mails.fromIssuer(Mime.base64("application/ms-tnef; name=winmail.dat", winmail)));
    }
}

package in.casmail.ingest.mime;

import static in.casmail.ingest.testing.Wrappings.PKCS7;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import in.casmail.ingest.spool.Spool;
import in.casmail.ingest.spool.SpooledBytes;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;

/** Wrappings of a whole mail's size, read in a heap that could not hold one of them. */
class LargeWrappingsTest {
    private static final int BLOCK_BYTES = 45 * 1024;
    private static final int BLOCKS = 600;
    private static final int PDF_BYTES = BLOCKS * BLOCK_BYTES;

    @Test
    void eachGivesItsPdfWithoutHoldingIt() throws IOException, InterruptedException {
        Process reader = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx16m",
                        "-XX:+UseSerialGC",
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        LargeWrappingsTest.class.getName())
                .redirectErrorStream(true)
                .start();

        String output = new String(reader.getInputStream().readAllBytes(), ISO_8859_1);

        assertThat(output.lines()).endsWith("TNEF " + PDF_BYTES, "CMS " + PDF_BYTES, "uuencode " + PDF_BYTES);
        assertThat(reader.waitFor()).isZero();
    }

    public static void main(String[] unused) throws IOException, LimitExceededException {
        String block = "%PDF-".repeat(BLOCK_BYTES / 5);
        String tnefStart = bytes("789f3e220000" + "020f800600" + "%08x".formatted(Integer.reverseBytes(PDF_BYTES)));
        String cmsStart = bytes("3080" + PKCS7 + "02a080" + "3080020101" + "3100" + "3080" + PKCS7 + "01a0802480");
        String uuencodedLine = "M" + ")5!$1BTE4$1&+2501$8M".repeat(3) + "\r\n";

        printPdfSize("TNEF", "application/ms-tnef", tnefStart, block, bytes("0000"));
        printPdfSize(
                "CMS",
                "application/pkcs7-mime",
                cmsStart,
                bytes("0482%04x".formatted(BLOCK_BYTES)) + block,
                bytes("0000"));
        printPdfSize(
                "uuencode", "text/plain", "begin 644 cas.pdf\r\n", uuencodedLine.repeat(BLOCK_BYTES / 45), "end\r\n");
    }

    private static void printPdfSize(String label, String type, String start, String block, String end)
            throws IOException, LimitExceededException {
        try (Spool.Scope scope = new Spool(Path.of("target", "spool")).newScope()) {
            SpooledBytes mail = scope.newBytes();
            mail.write(("Content-Type: " + type + "\r\n\r\n" + start).getBytes(ISO_8859_1));
            for (int count = 0; count < BLOCKS; count++) {
                mail.write(block.getBytes(ISO_8859_1));
            }
            mail.write(end.getBytes(ISO_8859_1));
            for (MailContents.Pdf pdf :
                    MailContents.of(mail, new MimeLimits(20, 500, 20), scope).pdfs()) {
                System.out.println(label + " " + pdf.bytes().size());
            }
        }
    }

    private static String bytes(String hex) {
        return new String(HexFormat.of().parseHex(hex), ISO_8859_1);
    }
}

package in.casmail.ingest.origin;

import static in.casmail.ingest.testing.Mails.CAMS;
import static in.casmail.ingest.testing.Mails.CDSL;
import static in.casmail.ingest.testing.Mails.files;
import static in.casmail.ingest.testing.Mails.fromInvestor;
import static in.casmail.ingest.testing.Mails.pdfPart;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import in.casmail.fixtures.mail.Mime;
import in.casmail.ingest.testing.Mails;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class QuotedBlocksTest {
    @TestFactory
    Stream<DynamicTest> eachShapeOfBlockGivesItsVerdict() throws IOException {
        try (InputStream cases = getClass().getResourceAsStream("quoted-blocks.txt")) {
            return Arrays.stream(new String(cases.readAllBytes(), UTF_8).split("(?m)^### ", -1))
                    .skip(1)
                    .map(QuotedBlocksTest::testOf);
        }
    }

    @ParameterizedTest
    @CsvSource({"koi8-r, От", "windows-1250, Šalje", "iso-8859-1, Från", "iso-8859-9, Gönderen", "utf-16, प्रेषक"})
    void aBodyIsDecodedByItsCharset(String charset, String label) throws IOException {
        byte[] body = (label + ": " + CAMS + "\nDate: Monday").getBytes(Charset.forName(charset));

        assertThat(senders(Mime.base64("text/plain; CHARSET=" + charset, body))).containsExactly(CAMS);
    }

    @Test
    void anUnknownCharsetDoesNotHideTheBlock() throws IOException {
        assertThat(senders(Mime.base64(
                        "text/plain; charset=\"x unknown\"", block(CAMS).getBytes(UTF_8))))
                .containsExactly(CAMS);
    }

    @Test
    void htmlIsReadOnlyWhenTheTextYieldsNoIssuer() throws IOException {
        Mime html = Mime.html(block(CDSL).replace("\n", "<br>"));

        assertThat(senders(html, Mime.text(block(CAMS)))).containsExactly(CAMS);
        assertThat(senders(html, Mime.text(block("ravi@example.org")))).containsExactly(CDSL);
    }

    @Test
    void theFirstIssuerQuotedIsTheOrigin() throws IOException {
        assertThat(senders(Mime.text(block(CDSL) + block(CAMS)))).containsExactly(CDSL);
    }

    @Test
    void anAttachedTextFileIsNotTheBody() throws IOException {
        assertThat(senders(Mime.text(block(CAMS)).with("Content-Disposition: attachment; filename=notes.txt")))
                .isEmpty();
    }

    /** A pattern that backtracked would not finish these, and one that recursed would overflow the stack. */
    @ParameterizedTest
    @ValueSource(strings = {"-", "a", "*", "@", "<b>", "&", "From:", "--a--De:", "On x ", "a:*", "_", "> "})
    void theBlockIsFoundAfterMuchRepetition(String unit) throws IOException {
        String noise = ("To: " + unit.repeat(50_000 / unit.length()) + ":\n").repeat(4) + block(CAMS);

        assertThat(senders(Mime.text(noise))).containsExactly(CAMS);
        assertThat(senders(Mime.html(noise.replace("\n", "<br>")))).containsExactly(CAMS);
    }

    @ParameterizedTest
    @CsvSource({
        "text/plain; name=ATT00001.txt, false",
        "text/html; name=ATT00002.htm, true",
        "application/octet-stream; name=att00001..HTML, true"
    })
    void whatExchangeMakesOfTheRestOfABodyIsTheBody(String type, boolean isHtml) throws IOException {
        String text = "It starts with %PDF-\n" + block(CAMS);
        Mime rest = Mime.base64(type, (isHtml ? text.replace("\n", "<br>") : text).getBytes(UTF_8));

        assertThat(senders(rest.with("Content-Disposition: attachment"))).containsExactly(CAMS);
    }

    private static DynamicTest testOf(String text) {
        String[] titleAndBody = text.split("\r?\n", 2);
        String[] title = titleAndBody[0].split(" \\| ", -1);
        Mime body = title[1].equals("html") ? Mime.html(titleAndBody[1]) : Mime.text(titleAndBody[1]);
        Mime mail = fromInvestor(title.length > 3 ? title[3] : "My statement", body, pdfPart());
        List<String> expected = title[2].equals("accepted") ? List.of(CAMS) : List.of();
        return dynamicTest(
                title[0],
                () -> assertThat(files(mail))
                        .as(title[0])
                        .extracting(Mails.File::sender)
                        .isEqualTo(expected));
    }

    private static String block(String sender) {
        return "From: " + sender + "\nSent: Monday\n";
    }

    private static List<String> senders(Mime... bodies) throws IOException {
        return files(fromInvestor("Fwd: Statement", Mime.multipart("alternative", bodies), pdfPart())).stream()
                .map(Mails.File::sender)
                .toList();
    }
}

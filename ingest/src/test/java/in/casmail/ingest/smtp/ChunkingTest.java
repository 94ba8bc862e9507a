package in.casmail.ingest.smtp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import in.casmail.fixtures.mail.Forward;
import in.casmail.fixtures.mail.Mime;
import in.casmail.fixtures.mail.SmtpSender;
import in.casmail.ingest.testing.MailRig;
import in.casmail.ingest.testing.Mails;
import in.casmail.storage.address.Address;
import java.io.IOException;
import java.net.Socket;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ChunkingTest extends SmtpRig {
    private final Address address = rig.address();
    private final String mail = new String(forward(), UTF_8);
    private Socket socket;
    private SmtpSender client;

    @Test
    void pipelinedChunksAreJoinedByteForByte() throws IOException {
        byte[] pdf = MailRig.pdf("\r\n.\r\n..\r\nbare\nQUIT\r\n" + "y".repeat(1_500_000));
        String whole = Mails.text(Mails.fromIssuer(Mime.raw(pdf).with("Content-Type: application/pdf"))
                .bytes());
        beginWith(ROOMY);

        client.write(chunk(whole.substring(0, 7)) + chunk("") + chunk(whole.substring(7)) + "bdat 0 last\r\nNOOP\r\n");

        assertReplies(250, 250, 250, 250, 250);
        assertThat(rig.bytesOf(rig.files(address).get(0))).isEqualTo(pdf);
    }

    @Test
    void aMailWithOnlyBareLineFeedsIsTaken() throws IOException {
        beginWith(ROOMY);

        client.write(last(mail.replace("\r\n", "\n")));

        assertReplies(250);
        assertThat(rig.bytesOf(rig.files(address).get(0))).isEqualTo(MailRig.PDF);
    }

    @Test
    void aChunkCutShortStoresNothing() throws IOException {
        beginWith(ROOMY);

        client.write("BDAT " + (mail.length() + 1) + " LAST\r\n" + mail);
        socket.shutdownOutput();

        assertReplies(421);
        assertThat(rig.history(address)).isEmpty();
    }

    @Test
    void theSizeLimitCountsAllChunksAndTheNextMailCanFollow() throws IOException {
        String half = "QUIT\r\n".repeat(MailRig.MAX_MAIL_BYTES / 12);
        beginWith(ROOMY);

        client.write(chunk(half) + chunk(half) + last("x"));

        assertReplies(250, 250, 552);
        assertThat(deliver(client, address, forward()).code()).isEqualTo(250);
        assertThat(rig.history(address)).containsExactly("too_large", "accepted");
    }

    @Test
    void aFailingSpoolDefersAtTheLastChunk() throws Exception {
        beginWith(ROOMY);
        String large = Mails.text(
                Forward.inline("cams", MailRig.pdf("x".repeat(1_500_000))).bytes());

        try (AutoCloseable unused = rig.breakFolder("spool")) {
            client.write(chunk(large) + last(""));
            assertReplies(250, 451);
        }
    }

    @Test
    void aResetForgetsTheChunksSoFar() throws IOException {
        beginWith(ROOMY);
        client.write(chunk("Auto-Submitted: auto-replied\r\n") + "RSET\r\n");
        assertReplies(250, 250);

        begin(client, address);
        client.write(last(mail));

        assertReplies(250);
        assertThat(rig.history(address)).containsExactly("accepted");
    }

    @Test
    void commandsOutOfOrderAreRefusedAndNoChunkRunsAsCommands() throws IOException {
        beginWith(ROOMY);

        client.write(chunk(mail) + "RCPT TO:<postmaster>\r\nDATA\r\n" + last("QUIT\r\n") + "NOOP\r\n");

        assertReplies(250, 503, 503, 503, 250);
        assertThat(rig.history(address)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", " -1", " 5 FIRST", " 99999999999999999999"})
    void aChunkOfUnknownLengthEndsTheConnection(String arguments) throws IOException {
        beginWith(ROOMY);

        assertThat(client.command("BDAT" + arguments).code()).isEqualTo(501);
        assertThatIOException().isThrownBy(client::reply);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aChunkThatStallsMeetsEitherTimeOut(boolean idle) throws IOException {
        Duration brief = Duration.ofSeconds(1);
        start(new SmtpSettings.Limits(3, 100, 100, idle ? brief : LONG, idle ? LONG : brief));
        client = new SmtpSender(socket());

        client.write("EHLO a\r\nMAIL FROM:<>\r\nRCPT TO:<postmaster>\r\nBDAT 10 LAST\r\nhalf");

        assertReplies(220, 250, 250, 250, 421);
    }

    private void beginWith(SmtpSettings.Limits limits) throws IOException {
        start(limits);
        socket = socket();
        client = new SmtpSender(socket);
        client.greet();
        begin(client, address);
    }

    private void assertReplies(int... codes) throws IOException {
        for (int code : codes) {
            assertThat(client.reply().code()).isEqualTo(code);
        }
    }

    private static String chunk(String text) {
        return "BDAT " + text.getBytes(UTF_8).length + "\r\n" + text;
    }

    private static String last(String text) {
        return chunk(text).replaceFirst("\r\n", " LAST\r\n");
    }
}

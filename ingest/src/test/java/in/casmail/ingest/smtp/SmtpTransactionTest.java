package in.casmail.ingest.smtp;

import static in.casmail.ingest.testing.MailRig.emailOf;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import in.casmail.fixtures.mail.Forward;
import in.casmail.fixtures.mail.Mime;
import in.casmail.fixtures.mail.SmtpSender;
import in.casmail.fixtures.mail.SmtpSender.Reply;
import in.casmail.ingest.testing.MailRig;
import in.casmail.storage.address.Address;
import java.io.IOException;
import java.net.Socket;
import java.util.Locale;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SmtpTransactionTest extends SmtpRig {
    private Address address;
    private SmtpSender client;

    @BeforeEach
    void connect() throws IOException {
        start(ROOMY);
        address = rig.address();
        client = greeted();
    }

    @Test
    void aPdfWithDotsAndBareLineEndsIsStoredByteForByte() throws IOException {
        byte[] pdf = MailRig.pdf("\r\n.\r\n..\r\n.x\n.\n\r.\ré" + "y".repeat(2_000_000));
        Mime mail = Mime.multipart("mixed", Mime.raw(pdf).with("Content-Type: application/pdf"));

        Reply reply =
                deliver(client, address, mail.with("From: samfS@kfintech.com").bytes());

        assertThat(reply.code()).isEqualTo(250);
        assertThat(rig.bytesOf(rig.files(address).get(0))).isEqualTo(pdf);
    }

    @Test
    void ehloNamesTheExtensions() throws IOException {
        assertThat(client.command("EHLO again.example.org").text().lines())
                .containsExactly(MailRig.DOMAIN, "SIZE 3000000", "PIPELINING", "CHUNKING", "SMTPUTF8", "8BITMIME");
    }

    @Test
    void pipelinedMailsAreEachAnsweredInOrder() throws IOException {
        String envelope =
                "MAIL FROM:<asha@example.org> BODY=8BITMIME\r\nRCPT TO:<" + emailOf(address) + ">\r\nDATA\r\n";
        client.write(envelope + text(forward()) + ".\r\n" + envelope + text(forward()) + ".\r\nQUIT\r\n");

        for (int code : new int[] {250, 250, 354, 250, 250, 250, 354, 250, 221}) {
            assertThat(client.reply().code()).isEqualTo(code);
        }
        assertThat(rig.files(address)).hasSize(2);
    }

    @Test
    void aRecipientMatchesInAnyCaseAndCountsOnce() throws IOException {
        begin(client, address);
        client.command("RCPT TO:<" + emailOf(address).toUpperCase(Locale.ROOT) + ">");
        client.command("RCPT TO:<cas+" + address.id() + "@example.com>");

        assertThat(client.command("RCPT TO:<" + emailOf(address) + ">"))
                .isEqualTo(new Reply(452, "4.5.3 A mail may have 3 recipients."));
        assertThat(client.data(forward()).code()).isEqualTo(250);
        assertThat(rig.history(address)).containsExactly("accepted");
    }

    @ParameterizedTest
    @ValueSource(strings = {"ie_000000000000@import.example.com", "%s@example.net", "%s", "postmaster@example.net", ""})
    void anUnknownRecipientIsRefusedBeforeData(String recipient) throws IOException {
        Reply reply = client.deliver(Forward.INVESTOR, recipient.formatted(address.id()), forward());

        assertThat(reply.code()).isEqualTo(550);
        assertThat(client.command("DATA").code()).isEqualTo(503);
    }

    @Test
    void aPausedAddressIsToldToWaitAndGetsAnEvent() throws IOException {
        Address paused = rig.pausedAddress();

        assertThat(deliver(client, paused, forward()).code()).isEqualTo(450);
        assertThat(rig.history(paused)).containsExactly("paused");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Postmaster", "postmaster@import.example.com", "abuse@import.example.com"})
    void thePostmasterTakesAnyMail(String recipient) throws IOException {
        assertThat(client.deliver("", recipient, Mime.text("Hello").bytes()).code())
                .isEqualTo(250);
    }

    @Test
    void aBounceIsTakenButStoresNothing() throws IOException {
        assertThat(client.deliver("", emailOf(address), forward()).code()).isEqualTo(250);
        assertThat(rig.history(address)).containsExactly("auto_reply");
    }

    @Test
    void theNextMailCanFollowARefusal() throws IOException {
        Reply refusal = deliver(client, address, Mime.text("Hello").bytes());

        assertThat(refusal.code()).isEqualTo(550);
        assertThat(refusal.text()).contains("use Forward");
        assertThat(deliver(client, address, forward()).code()).isEqualTo(250);
    }

    @Test
    void anOversizedMailIsCountedAndItsRestDoesNotRunAsCommands() throws IOException {
        Reply refusal =
                deliver(client, address, Mime.text("QUIT\n".repeat(600_000)).bytes());

        assertThat(refusal.code()).isEqualTo(552);
        assertThat(refusal.text()).contains("3000000 bytes");
        assertThat(deliver(client, address, forward()).code()).isEqualTo(250);
        assertThat(rig.history(address)).containsExactly("too_large", "accepted");
    }

    @ParameterizedTest
    @ValueSource(strings = {"SIZE=3000001", "size=3000001 BODY=8BITMIME", "SIZE=99999999999999999999999"})
    void aDeclaredSizePastTheLimitIsRefusedAtOnce(String parameters) throws IOException {
        assertThat(client.command("MAIL FROM:<asha@example.org> " + parameters).code())
                .isEqualTo(552);
        assertThat(client.command("MAIL FROM:<asha@example.org> SIZE=3000000").code())
                .isEqualTo(250);
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n.\n", "\n.\r\n", "\r\n.\n", "\r.\r"})
    void onlyCrLfDotCrLfEndsAMail(String falseEnd) throws IOException {
        Address other = rig.address();
        String smuggled = "MAIL FROM:<a@example.org>\r\nRCPT TO:<" + emailOf(other) + ">\r\nDATA\r\n" + text(forward());
        begin(client, address);
        client.command("DATA");

        client.command("Subject: Hello\r\n\r\nHello" + falseEnd + smuggled + ".");

        assertThat(client.command("QUIT").code()).isEqualTo(221);
        assertThat(rig.history(other)).isEmpty();
    }

    @Test
    void aMailCutShortIsNotStored() throws IOException {
        Socket socket = socket();
        var leaving = new SmtpSender(socket);
        leaving.greet();
        begin(leaving, address);
        leaving.command("DATA");
        leaving.write(text(forward()));
        socket.shutdownOutput();

        assertThat(leaving.reply().code()).isEqualTo(421);
        assertThat(rig.history(address)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<\"%s\"@import.example.com>",
                "<\"\\%s\"@import.example.com> NOTIFY=NEVER",
                "<@relay.example.org:%s@import.example.com>",
                "<@a.example.org,@[IPv6:2001:db8::1]:\"%s\"@import.example.com>",
                " %s@import.example.com"
            })
    void aRecipientIsKnownInEachSpelling(String path) throws IOException {
        assertThat(client.command("MAIL FROM:<\"आशा > 😀\"@उदाहरण.example> SMTPUTF8")
                        .code())
                .isEqualTo(250);
        assertThat(client.command("RCPT TO:" + path.formatted(address.id())).code())
                .isEqualTo(250);
        assertThat(client.data(forward()).code()).isEqualTo(250);
        assertThat(rig.history(address)).containsExactly("accepted");
    }

    @ParameterizedTest
    @ValueSource(strings = {"@import.example.com:%s@example.net", "\"%s@import.example.com\"@example.net"})
    void ourDomainInARouteOrInQuotesMakesNoAddressOurs(String recipient) throws IOException {
        assertThat(client.deliver(Forward.INVESTOR, recipient.formatted(address.id()), forward())
                        .code())
                .isEqualTo(550);
    }

    @Test
    void aDomainInUnicodeIsReadAsItsAsciiName() {
        assertThat(MailPath.after("TO:", "to:<asha@bücher.example>"))
                .contains(new MailPath("asha@xn--bcher-kva.example", ""));
    }

    @ParameterizedTest
    @ValueSource(strings = {"spool", "blobs"})
    void aFailingDiskDefersTheMailAndTheRetrySucceeds(String folder) throws Exception {
        byte[] mail = Forward.inline("cams", MailRig.pdf("x".repeat(1_500_000))).bytes();

        try (AutoCloseable unused = rig.breakFolder(folder)) {
            assertThat(deliver(client, address, mail).code()).isEqualTo(451);
        }

        assertThat(deliver(client, address, mail).code()).isEqualTo(250);
        assertThat(rig.history(address)).containsExactly("accepted");
    }

    private static String text(byte[] mail) {
        return new String(mail, UTF_8);
    }
}

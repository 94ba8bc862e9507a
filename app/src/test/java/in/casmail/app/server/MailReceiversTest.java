package in.casmail.app.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import in.casmail.api.values.ByteSize;
import in.casmail.app.settings.MailOptions;
import in.casmail.app.settings.SettingsException;
import in.casmail.fixtures.mail.Forward;
import in.casmail.fixtures.mail.Mime;
import in.casmail.fixtures.mail.SmtpSender;
import in.casmail.scheduler.TimedJob;
import in.casmail.storage.Storage;
import in.casmail.storage.address.Address;
import in.casmail.storage.address.AddressOptions;
import in.casmail.storage.testing.TestStorage;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;

class MailReceiversTest {
    private static final InetAddress LOOPBACK = InetAddress.getLoopbackAddress();
    private static final String IMAP = "--imap-host=127.0.0.1 --imap-user=cas ";
    private static final byte[] PDF = "%PDF-1.7".getBytes(UTF_8);

    @TempDir
    private static Path folder;

    private static Storage storage;
    private final Address address = TestStorage.createAddress(storage, AddressOptions.DEFAULT);

    @BeforeAll
    static void openStorage() throws IOException {
        storage = TestStorage.open(folder, Clock.systemUTC());
    }

    @AfterAll
    static void closeStorage() {
        storage.close();
    }

    @Test
    void theDefaultsTakeMailOverSmtpAlone() throws IOException {
        try (MailReceivers receivers = start("")) {
            assertThat(receivers.addressOf("asha")).isEqualTo("asha@import.example.com");
            assertThat(send(receivers, Forward.inline("cdsl", PDF).bytes()).code())
                    .isEqualTo(250);
            assertThat(receivers.timedJobs()).isEmpty();
        }
    }

    @Test
    void anExtraSenderIsTrustedAsItsIssuer() throws IOException {
        try (MailReceivers receivers = start("--extra-senders=cas@cams.example=cams,CAS@nsdl.example=nsdl")) {
            send(
                    receivers,
                    Mime.pdf("cas.pdf", PDF).with("From: cas@NSDL.example").bytes());
        }

        TestStorage.publishWaitingMail(storage);
        assertThat(TestStorage.publishedFiles(storage, address))
                .extracting(file -> file.facts().casType())
                .containsExactly("nsdl");
    }

    @ParameterizedTest
    @CsvSource({
        "--max-mail-size=100, 100 bytes",
        "--max-mime-depth=2, 2 levels",
        "--max-mime-parts=3, 3 parts",
    })
    void eachLimitIsASetting(String flag, String limit) throws IOException {
        try (MailReceivers receivers = start(flag)) {
            assertThat(send(receivers, Forward.attached("cdsl", PDF).bytes()).text())
                    .contains(limit);
        }
    }

    @Test
    void aPeerInANamedRangeStartsWithAProxyHeader() throws IOException {
        try (MailReceivers receivers =
                        start("--smtp-proxies=2001:db8::/32,127.0.0.0/8 --smtp-hostname=mx.example.com");
                var client = new SmtpSender(new Socket(LOOPBACK, receivers.smtpPort()))) {
            client.write("PROXY TCP4 192.0.2.1 192.0.2.2 12345 25\r\n");

            assertThat(client.greet().text()).startsWith("mx.example.com");
        }
    }

    @Test
    void aPlusAddressedMailboxGivesItsFormToAddressesAndIsSwept() throws IOException {
        var silent = new ServerSocket(0, 1, LOOPBACK);
        String flags = IMAP + "--imap-password=secret --imap-plus-address=cas@example.com --imap-port=";
        try (MailReceivers receivers = start(flags + silent.getLocalPort());
                silent) {
            assertThat(receivers.addressOf("asha")).isEqualTo("cas+asha@example.com");
            assertThat(receivers.timedJobs()).extracting(TimedJob::every).containsExactly(Duration.ofMinutes(1));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "--smtp-port=70000, CASMAIL_SMTP_PORT",
        "--smtp-max-connections=0, CASMAIL_SMTP_MAX_CONNECTIONS",
        "--smtp-idle-timeout=0s, CASMAIL_SMTP_IDLE_TIMEOUT",
        "--smtp-tls-cert=chain.pem, CASMAIL_SMTP_TLS_KEY",
        "--smtp-tls-cert=missing.pem --smtp-tls-key=missing.pem, CASMAIL_SMTP_TLS_CERT",
        "--smtp-tls-cert=pom.xml --smtp-tls-key=pom.xml, CASMAIL_SMTP_TLS_CERT",
        "--smtp-proxies=balancer.example.com, CASMAIL_SMTP_PROXIES",
        "--smtp-proxies=10.0.0.0/99, CASMAIL_SMTP_PROXIES",
        "--extra-senders=cas@nsdl.com, CASMAIL_EXTRA_SENDERS",
        "--extra-senders=@nsdl.com=nsdl, CASMAIL_EXTRA_SENDERS",
        "--extra-senders=cas@nsdl.com=bank, CASMAIL_EXTRA_SENDERS",
        "--dns-server=127.0.0.1:dns, CASMAIL_DNS_SERVER",
        "--max-mime-depth=5000, CASMAIL_MAX_MIME_DEPTH",
        "--imap-user=cas, CASMAIL_IMAP_HOST",
        IMAP + ", CASMAIL_IMAP_PASSWORD",
        IMAP + "--imap-token-file=missing, CASMAIL_IMAP_TOKEN_FILE",
        IMAP + "--imap-security=ssl, CASMAIL_IMAP_SECURITY",
        IMAP + "--imap-host=imap.example.com --imap-security=none, CASMAIL_IMAP_SECURITY",
        IMAP + "--imap-password=secret --imap-done-folder=inbox, CASMAIL_IMAP_DONE_FOLDER",
        IMAP + "--imap-password=secret --imap-plus-address=cas, CASMAIL_IMAP_PLUS_ADDRESS",
    })
    void aBadValueStopsStartUpAndNamesItsVariable(String flags, String variable) {
        assertThatExceptionOfType(SettingsException.class)
                .isThrownBy(() -> start(flags))
                .withMessageContaining(variable);
    }

    @Test
    void aPortThatIsTakenStopsStartUpAndNamesItsVariable() throws IOException {
        try (var taken = new ServerSocket(0, 1, LOOPBACK)) {
            assertThatExceptionOfType(SettingsException.class)
                    .isThrownBy(() -> start("--smtp-port=" + taken.getLocalPort()))
                    .withMessageContaining("CASMAIL_SMTP_PORT");
        }
    }

    private SmtpSender.Reply send(MailReceivers receivers, byte[] mail) throws IOException {
        var server = new InetSocketAddress(LOOPBACK, receivers.smtpPort());
        return SmtpSender.send(server, Forward.INVESTOR, receivers.addressOf(address.localPart()), mail);
    }

    private static MailReceivers start(String flags) throws IOException {
        var options = new MailOptions();
        new CommandLine(options)
                .registerConverter(Duration.class, text -> Duration.parse("PT" + text))
                .registerConverter(ByteSize.class, ByteSize::parse)
                .setOverwrittenOptionsAllowed(true)
                .parseArgs(("--smtp-port=0 " + flags).strip().split(" ", -1));
        return MailReceivers.start(
                options,
                LOOPBACK,
                "import.example.com",
                folder.resolve("spool"),
                storage,
                new SimpleMeterRegistry(),
                Clock.systemUTC());
    }
}

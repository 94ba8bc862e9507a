package in.casmail.ingest.smtp;

import static in.casmail.ingest.testing.TestCertificate.pem;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import in.casmail.fixtures.mail.SmtpSender;
import in.casmail.ingest.testing.TestCertificate;
import in.casmail.storage.address.Address;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StartTlsTest extends SmtpRig {
    private static TestCertificate ec;
    private static TestCertificate renewedEc;
    private static TestCertificate rsa;

    private Path chainFile;
    private Path keyFile;

    @BeforeAll
    static void makeCertificates(@TempDir Path folder) throws Exception {
        ec = TestCertificate.create(folder, "EC");
        renewedEc = TestCertificate.create(folder, "EC");
        rsa = TestCertificate.create(folder, "RSA");
    }

    @BeforeEach
    void startWithTls(@TempDir Path folder) throws Exception {
        chainFile = folder.resolve("chain.pem");
        keyFile = folder.resolve("key.pem");
        writeChain(ec);
        Files.writeString(keyFile, pem("PRIVATE KEY", ec.pkcs8Key()));
        start(ROOMY, Optional.of(new PemCertificate(chainFile, keyFile)), peer -> false);
    }

    @Test
    void aMailArrivesOverTls() throws Exception {
        Address address = rig.address();
        SmtpSender client = secured(ec, "");

        assertThat(client.command("EHLO sender.example.org").text()).doesNotContain("STARTTLS");
        assertThat(deliver(client, address, forward()).code()).isEqualTo(250);
        assertThat(rig.files(address)).hasSize(1);
    }

    @Test
    void commandsSentBeforeTheHandshakeDoNotRunAfterIt() throws Exception {
        SmtpSender client = secured(ec, "\r\nMAIL FROM:<injected@example.net>");

        assertThat(client.command("RCPT TO:<postmaster>").code()).isEqualTo(503);
    }

    @Test
    void aRenewalTakesEffectOnceBothFilesAreThere() throws Exception {
        writeChain(renewedEc);
        assertThat(secured(ec, "").command("NOOP").code()).isEqualTo(250);

        Files.writeString(keyFile, pem("PRIVATE KEY", renewedEc.pkcs8Key()));
        assertThat(secured(renewedEc, "").command("NOOP").code()).isEqualTo(250);
    }

    @Test
    void theOlderFormsOfKeyAreRead() throws Exception {
        writeChain(rsa);
        Files.writeString(keyFile, pem("RSA PRIVATE KEY", unwrapped(rsa.pkcs8Key())));
        assertThat(secured(rsa, "").command("NOOP").code()).isEqualTo(250);

        writeChain(renewedEc);
        Files.writeString(keyFile, pem("EC PRIVATE KEY", unwrapped(renewedEc.pkcs8Key())));
        assertThat(secured(renewedEc, "").command("NOOP").code()).isEqualTo(250);
    }

    @Test
    void aKeyOfAnotherCertificateStopsStartUp() throws Exception {
        writeChain(renewedEc);

        assertThatThrownBy(() -> new PemCertificate(chainFile, keyFile)).hasMessageContaining("does not belong");
    }

    private SmtpSender secured(TestCertificate trusted, String afterCommand) throws Exception {
        Socket socket = socket();
        var plain = new SmtpSender(socket);
        assertThat(plain.greet().text()).contains("STARTTLS");
        assertThat(plain.command("STARTTLS" + afterCommand).code()).isEqualTo(220);
        return new SmtpSender(
                trusted.context().getSocketFactory().createSocket(socket, "localhost", server.port(), true));
    }

    private void writeChain(TestCertificate certificate) throws Exception {
        Files.writeString(
                chainFile, pem("CERTIFICATE", certificate.certificate().getEncoded()));
    }

    /** PKCS #8 is a sequence of a version, an algorithm, and an octet string that holds the older form. */
    private static byte[] unwrapped(byte[] pkcs8) {
        int algorithm = contentOf(pkcs8, 0) + 3;
        int octetString = contentOf(pkcs8, algorithm) + pkcs8[algorithm + 1];
        return Arrays.copyOfRange(pkcs8, contentOf(pkcs8, octetString), pkcs8.length);
    }

    private static int contentOf(byte[] der, int element) {
        return element + 2 + (der[element + 1] < 0 ? der[element + 1] & 0x7F : 0);
    }
}

package in.casmail.ingest.dkim;

import static in.casmail.ingest.testing.MailRig.PDF;
import static in.casmail.ingest.testing.Mails.fromInvestor;
import static in.casmail.ingest.testing.Mails.text;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import in.casmail.fixtures.mail.Forward;
import in.casmail.fixtures.mail.Mime;
import in.casmail.ingest.testing.MailRig;
import in.casmail.ingest.testing.Mails;
import in.casmail.ingest.testing.TestSigner;
import in.casmail.storage.address.Address;
import in.casmail.storage.file.PdfFacts;
import java.io.IOException;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DkimTest {
    private static final String KEY_NAME = "cas._domainkey.camsonline.com";
    private static final String TAGS = "a=rsa-sha256; d=camsonline.com; s=cas";

    private static MailRig rig;
    private static TestSigner issuer;
    private final String mail = text(Forward.relayed("cams", PDF).bytes());

    @BeforeAll
    static void open(@TempDir Path folder) throws Exception {
        rig = new MailRig(folder);
        issuer = new TestSigner(2048);
    }

    @AfterAll
    static void close() {
        rig.close();
    }

    @BeforeEach
    void publishTheKeyAfresh() {
        rig.clock.advance(Duration.ofHours(2));
        rig.dns.publish(KEY_NAME, issuer.dnsRecord());
        rig.dns.questions().clear();
    }

    @ParameterizedTest
    @ValueSource(strings = {"c=simple/simple", "c=relaxed/relaxed"})
    void aSignatureSurvivesRelayingAndEveryWayOfAttaching(String canonicalisation) throws Exception {
        String signed = issuer.sign(mail, TAGS + "; " + canonicalisation);

        assertThat(levels("Received: by relay.example.org\r\n" + signed)).containsExactly("dkim");
        assertThat(levels(attaching(Mime.attachedMail(bytes(signed))))).containsExactly("dkim");
        assertThat(levels(attaching(Mime.attachedMail(bytes(signed.stripTrailing())))))
                .containsExactly("dkim");
        assertThat(levels(attaching(Mime.base64("message/rfc822", bytes(signed.replace("\r\n", "\n"))))))
                .containsExactly("dkim");
        assertThat(rig.dns.questions()).as("the key is cached").containsExactly(KEY_NAME);
    }

    @Test
    void anyChangeToTheAuthorOrTheBodyLowersTheFile() throws Exception {
        String signed = issuer.sign(mail, TAGS);

        assertThat(levels(signed.replace("statement.pdf", "other.pdf"))).containsExactly("header");
        assertThat(levels(signed.replace("From: CAMS", "From: Not CAMS"))).containsExactly("header");
    }

    @Test
    void aFieldAddedAboveTheSignedOnesLowersTheFile() throws Exception {
        String signed = issuer.sign(mail, TAGS);
        String contentType = mail.lines()
                .filter(line -> line.startsWith("Content-Type"))
                .findFirst()
                .orElseThrow();

        assertThat(levels("From: Somebody Else\r\n" + signed)).containsExactly("header");
        assertThat(levels(contentType + "\r\n" + signed)).containsExactly("header");
    }

    @Test
    void aLengthTagCountsOnlyWhileItCoversTheWholeBody() throws Exception {
        String signed =
                issuer.sign(mail, TAGS + "; l=" + TestSigner.bodyOf(mail).length());

        assertThat(levels(signed)).containsExactly("dkim");
        assertThat(levels(signed + "Appended\r\n")).containsExactly("header");
    }

    @Test
    void weakOrWithdrawnKeysAndSha1ProveNothing() throws Exception {
        var weak = new TestSigner(512);
        rig.dns.publish("weak._domainkey.camsonline.com", weak.dnsRecord());
        rig.dns.publish("withdrawn._domainkey.camsonline.com", "v=DKIM1; p=");

        assertThat(levels(issuer.sign(mail, TAGS.replace("sha256", "sha1")))).containsExactly("header");
        assertThat(levels(weak.sign(mail, TAGS.replace("s=cas", "s=weak")))).containsExactly("header");
        assertThat(levels(issuer.sign(mail, TAGS.replace("s=cas", "s=withdrawn"))))
                .containsExactly("header");
    }

    @Test
    void aSignersClockMayBeSomewhatAhead() throws Exception {
        rig.clock.advance(Duration.ofDays(365 * 50));
        Instant now = rig.clock.instant();

        assertThat(levels(issuer.sign(mail, TAGS + "; t=" + now.plusSeconds(600).getEpochSecond())))
                .containsExactly("dkim");
        assertThat(levels(
                        issuer.sign(mail, TAGS + "; t=" + now.plusSeconds(3600).getEpochSecond())))
                .containsExactly("header");
    }

    @ParameterizedTest
    @ValueSource(strings = {"example.net", "mail.camsonline.com", "kfintech.com"})
    void anotherDomainsSignatureProvesNothingAndIsNotLookedUp(String domain) throws Exception {
        rig.dns.publish("cas._domainkey." + domain, issuer.dnsRecord());
        String byOther = issuer.sign(mail, TAGS.replace("camsonline.com", domain));

        assertThat(levels(byOther)).containsExactly("header");
        assertThat(levels("DKIM-Signature: garbled\r\n" + issuer.sign(byOther, TAGS)))
                .containsExactly("dkim");
        assertThat(rig.dns.questions()).containsExactly(KEY_NAME);
    }

    @ParameterizedTest
    @ValueSource(strings = {"z=", "z=a ", "h=a:", "t=9", "i==", "x; "})
    void aMalformedOrHugeSignatureOnlyLowersTheFile(String piece) throws Exception {
        for (int times : new int[] {1, 1_000, 20_000}) {
            String tags = TAGS + "; " + piece + piece.substring(2).repeat(times) + "x".repeat(times);

            assertThat(levels("DKIM-Signature: v=1; b=; bh=; h=from; " + tags + "\r\n" + mail))
                    .containsExactly("header");
        }
    }

    @Test
    void oneMailCausesFewLookUps() throws Exception {
        String signed = mail;
        for (int selector = 0; selector < 10; selector++) {
            signed = issuer.sign(signed, TAGS + selector);
        }

        assertThat(levels(signed)).containsExactly("header");
        assertThat(rig.dns.questions()).hasSize(4);
    }

    @Test
    void aSignedMailVouchesForNoPdfOutsideIt() throws Exception {
        String mixed = attaching(
                Mime.text("From: " + Mails.CAMS + "\nSent: Monday"),
                Mime.pdf("beside.pdf", MailRig.pdf("beside")),
                Mime.attachedMail(bytes(issuer.sign(mail, TAGS))),
                Mime.attachedMail(
                        Forward.relayed("cams", MailRig.pdf("unsigned")).bytes()));
        Address strict = rig.addressRequiringDkim();

        rig.receive(bytes(mixed), strict);

        assertThat(levels(mixed)).containsExactly("body", "dkim", "header");
        assertThat(rig.facts(strict)).extracting(PdfFacts::originalFilename).containsExactly("statement.pdf");
    }

    @Test
    void aDnsFailureDefersOnlyUnderRequireDkimAndIsNotRemembered() throws Exception {
        String signed = issuer.sign(mail, TAGS);
        Address strict = rig.addressRequiringDkim();
        rig.dns.failFor(KEY_NAME);

        assertThat(levels(signed)).containsExactly("header");
        assertThat(rig.receive(bytes(signed), strict).smtpCode()).isEqualTo(451);

        rig.dns.publish(KEY_NAME, issuer.dnsRecord());
        assertThat(rig.receive(bytes(signed), strict).smtpCode()).isEqualTo(250);
    }

    @Test
    void aKeyThatDoesNotExistIsARefusalAndNotADelay() throws IOException, GeneralSecurityException {
        Address strict = rig.addressRequiringDkim();

        assertThat(rig.receive(bytes(issuer.sign(mail, TAGS + "-gone")), strict).smtpCode())
                .isEqualTo(550);
        assertThat(rig.history(strict)).containsExactly("dkim_required");
    }

    @Test
    void aSilentDnsServerTimesOut() throws IOException {
        try (var silent = new DatagramSocket(0, InetAddress.getLoopbackAddress())) {
            var server = (InetSocketAddress) silent.getLocalSocketAddress();
            var keys = new DkimKeys(Optional.of(server), Duration.ofMillis(50), rig.clock);

            assertThatIOException().isThrownBy(() -> keys.records("cas", "camsonline.com"));
        }
    }

    /** No one default charset keeps both of these, so a verifier that depends on it fails here under any locale. */
    @ParameterizedTest
    @ValueSource(strings = {"c=simple/simple", "c=relaxed/relaxed"})
    void aHeaderIsVerifiedAsBytes(String canonicalisation) throws Exception {
        String name = text("कैम्स à".getBytes(UTF_8)) + " \t é\r\n\t";
        String signed =
                issuer.sign(mail.replace("From: CAMS", "From:  " + name + "CAMS"), TAGS + "; " + canonicalisation);

        assertThat(levels(signed)).containsExactly("dkim");
        assertThat(levels(signed.replace(" é", " è"))).containsExactly("header");
    }

    @ParameterizedTest
    @CsvSource({"t=y, header", "t=s : y, header", "s=tlsrpt, header", "t=s, dkim", "s=tlsrpt : email, dkim", "s=*, dkim"
    })
    void aKeyCountsOnlyIfItIsLiveAndForMail(String tag, String level) throws Exception {
        rig.dns.publish(KEY_NAME, issuer.dnsRecord() + "; " + tag);

        assertThat(levels(issuer.sign(mail, TAGS))).containsExactly(level);
    }

    @Test
    void aFromThatAListRewroteIsNeverProved() throws Exception {
        String rewritten = mail.replace("From: CAMS", "From: family@example.org\r\nX-Original-From: CAMS");

        assertThat(levels(issuer.sign(rewritten, TAGS))).containsExactly("header");
    }

    private static List<String> levels(String mail) throws IOException {
        Address address = rig.address();
        rig.receive(bytes(mail), address);
        return rig.facts(address).stream().map(PdfFacts::verification).toList();
    }

    private static String attaching(Mime... parts) {
        return text(fromInvestor("Fwd: Statement", parts).bytes());
    }

    private static byte[] bytes(String mail) {
        return mail.getBytes(ISO_8859_1);
    }
}

package in.casmail.ingest.intake;

import static in.casmail.ingest.testing.MailRig.PDF;
import static in.casmail.ingest.testing.MailRig.pdf;
import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.read.ListAppender;
import in.casmail.fixtures.mail.Forward;
import in.casmail.fixtures.mail.Mime;
import in.casmail.ingest.testing.MailRig;
import in.casmail.ingest.testing.Mails;
import in.casmail.storage.address.Address;
import in.casmail.storage.event.Event;
import in.casmail.storage.file.PdfFacts;
import in.casmail.storage.file.StoredFile;
import java.io.IOException;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.slf4j.LoggerFactory;

class IntakeTest {
    private static MailRig rig;
    private final Address address = rig.address();

    @BeforeAll
    static void open(@TempDir Path folder) throws IOException {
        rig = new MailRig(folder);
    }

    @AfterAll
    static void close() {
        rig.close();
    }

    @Test
    void anAcceptedMailIsStoredWithWhatItSaysOfItsPdf() throws Exception {
        byte[] mail = Forward.inline("nsdl", PDF)
                .from("Ravi@Example.org")
                .fileName("मेरा.PDF")
                .bytes();

        assertThat(rig.receive(mail, address).outcome()).isEqualTo(Outcome.ACCEPTED);

        StoredFile file = rig.files(address).get(0);
        String sha256 =
                HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(PDF));
        assertThat(file.facts())
                .isEqualTo(new PdfFacts("मेरा.PDF", "nsdl", "nsdl-cas@nsdl.co.in", "body", sha256, PDF.length));
        assertThat(file.forwardedBy()).isEqualTo("ravi@example.org");
        assertThat(rig.bytesOf(file)).isEqualTo(PDF);
    }

    @Test
    void anUnsignedFromHeaderIsReportedAsHeaderAndAsksNoDns() throws IOException {
        rig.receive(Forward.attached("cdsl", PDF).bytes(), address);
        rig.receive(Forward.relayed("cdsl", PDF).bytes(), address);

        assertThat(rig.facts(address)).extracting(PdfFacts::verification).containsExactly("header", "header");
        assertThat(rig.dns.questions()).isEmpty();
    }

    @Test
    void aRetryCountsOnceButAFreshForwardOrAnotherPdfIsNew() throws IOException {
        rig.receive(Forward.inline("cams", PDF).messageId("one@example.org").bytes(), address);
        rig.receive(Forward.inline("cams", PDF).messageId("one@example.org").bytes(), address);
        rig.receive(Forward.inline("cams", PDF).messageId("two@example.org").bytes(), address);
        rig.receive(
                Forward.inline("cams", pdf("other"))
                        .messageId("one@example.org")
                        .bytes(),
                address);

        assertThat(rig.history(address)).containsExactly("accepted", "duplicate", "accepted", "accepted");
    }

    @Test
    void withoutAMessageIdTheBytesIdentifyAMail() throws IOException {
        Mime mail = Mime.pdf("a.pdf", PDF).with("From: samfS@kfintech.com");

        rig.receive(mail.bytes(), address);
        rig.receive(mail.bytes(), address);
        rig.receive(mail.with("Subject: Again").bytes(), address);

        assertThat(rig.history(address)).containsExactly("accepted", "duplicate", "accepted");
    }

    @Test
    void theSameBytesTwiceInAMailCountOnce() throws IOException {
        Mime mail = Mime.multipart(
                "mixed", Mime.pdf("a.pdf", PDF), Mime.pdf("b.pdf", pdf("other")), Mime.pdf("copy.pdf", PDF));

        rig.receive(mail.with("From: samfS@kfintech.com").bytes(), address);

        assertThat(rig.facts(address)).extracting(PdfFacts::originalFilename).containsExactly("a.pdf", "b.pdf");
    }

    @Test
    void allowedSourcesFilterEachPdfBeforeCopiesAreDropped() throws IOException {
        Address onlyCdsl = rig.addressAllowing("cdsl");

        rig.receive(attaching(Forward.relayed("cams", PDF), Forward.relayed("cdsl", PDF)), onlyCdsl);

        assertThat(rig.facts(onlyCdsl)).extracting(PdfFacts::casType).containsExactly("cdsl");
    }

    @Test
    void allowedSourcesComeBeforeRequireDkim() throws IOException {
        Address strict = rig.addressRequiringDkim("cdsl", "nsdl");

        Verdict wrongIssuer = rig.receive(Forward.inline("cams", PDF).bytes(), strict);
        Verdict unsigned = rig.receive(Forward.inline("cdsl", PDF).bytes(), strict);

        assertThat(wrongIssuer.text()).contains("from CDSL or NSDL");
        assertThat(unsigned.text()).contains("Forward as attachment");
        assertThat(rig.history(strict)).containsExactly("source_not_allowed", "dkim_required");
        assertThat(rig.files(strict)).isEmpty();
    }

    @Test
    void aRefusalsEventNamesTheSenderThatWasFound() throws IOException {
        Mime mail = Mime.multipart("mixed", Mime.text("From: CAS <cas@nsdl.com>\nTo: me"), Mime.pdf("a.pdf", PDF));

        Verdict verdict = rig.receive(mail.with("From: asha@example.org").bytes(), address);

        Event event = rig.events(address).get(0);
        assertThat(verdict.smtpCode()).isEqualTo(550);
        assertThat(event.reason()).isEqualTo("unknown_sender");
        assertThat(event.fields()).containsEntry("sender_email", "cas@nsdl.com");
    }

    @Test
    void aForwardingConfirmationBecomesAnEventWithItsLinkAndCode() throws IOException {
        String link = "https://mail-settings.google.com/mail/vf-abc";
        Mime mail = Mime.text(link).with("From: forwarding-noreply@google.com", "Subject: (#123456789) Confirm");

        assertThat(rig.receive(mail.bytes(), address).smtpCode()).isEqualTo(250);

        assertThat(rig.history(address)).containsExactly("forwarding_confirmation");
        assertThat(rig.events(address).get(0).fields())
                .containsEntry("url", link)
                .containsEntry("code", "123456789");
    }

    @Test
    void aMailPastAMimeLimitIsRefusedWithThatLimit() throws IOException {
        Mime mail = Mime.pdf("a.pdf", PDF);
        for (int level = 0; level < 21; level++) {
            mail = Mime.multipart("mixed", mail);
        }

        Verdict verdict = rig.receive(mail.bytes(), address);

        assertThat(verdict.smtpCode()).isEqualTo(552);
        assertThat(verdict.text()).contains("limit of 20 levels");
        assertThat(rig.history(address)).containsExactly("too_large");
    }

    @Test
    void aMailIsTakenIfAnyRecipientTakesIt() throws IOException {
        Address onlyCdsl = rig.addressAllowing("cdsl");

        Verdict verdict = rig.receive(Forward.inline("cams", PDF).bytes(), onlyCdsl, address);

        assertThat(verdict.smtpCode()).isEqualTo(250);
        assertThat(rig.history(onlyCdsl)).containsExactly("source_not_allowed");
        assertThat(rig.history(address)).containsExactly("accepted");
    }

    @Test
    void aFullAddressDefersTheMailAndItsRetryDoublesNothingForOthers() throws IOException {
        Address full = rig.address();
        for (int file = 0; file < MailRig.FILES_PER_ADDRESS; file++) {
            rig.receive(Forward.inline("cams", PDF).bytes(), full);
        }
        byte[] mail = Forward.inline("cams", PDF).bytes();

        assertThat(rig.receive(mail, full).smtpCode()).isEqualTo(452);
        assertThat(rig.intake.admit(List.of(rig.intake.addressForm().addressOf(full.localPart()))))
                .isInstanceOfSatisfying(
                        Admission.Refused.class,
                        refused -> assertThat(refused.verdict().smtpCode()).isEqualTo(452));
        assertThat(rig.receive(mail, full).text()).contains("5 files");
        assertThat(rig.receive(mail, address, full).smtpCode()).isEqualTo(451);
        assertThat(rig.receive(mail, address, full).smtpCode()).isEqualTo(451);
        assertThat(rig.history(address)).containsExactly("accepted", "duplicate");
        assertThat(rig.history(full)).endsWith("address_full");
    }

    @Test
    void aFailingDatabaseDefersAtEveryStep(@TempDir Path folder) throws IOException {
        var broken = new MailRig(folder);
        Address target = broken.address();
        broken.close();

        assertThat(broken.intake.admit(List.of(MailRig.emailOf(target))))
                .isEqualTo(new Admission.Refused(Outcome.DEFERRED.verdict()));
        assertThat(broken.receive(Forward.inline("cams", PDF).bytes(), target).smtpCode())
                .isEqualTo(451);
        assertThat(broken.receive(Mime.text("Hello").bytes(), target).smtpCode())
                .isEqualTo(451);
        assertThat(broken.meters.counter("casmail.mail", "outcome", "deferred").count())
                .isEqualTo(3);
    }

    @ParameterizedTest
    @CsvSource({
        "cas.zip, 504b0304, ZIP archive",
        "CAS.MSG, d0cf11e0, Outlook .msg",
        "smime.p7m, 308006092a864886f70d010703, encrypted"
    })
    void aRefusalSaysWhatWasNotOpenedAndOnlyItsEventHasTheName(String name, String start, String words)
            throws IOException {
        Mime file = Mime.base64(
                "application/octet-stream; name=" + name, HexFormat.of().parseHex(start));

        for (Mime mail : List.of(Mails.fromIssuer(file), Mails.fromInvestor("FW: CAS", file))) {
            assertThat(rig.receive(mail.bytes(), address).smtpText())
                    .contains(words)
                    .doesNotContain(name)
                    .hasSizeLessThan(500);
        }

        assertThat(rig.history(address)).containsExactly("no_pdf", "unknown_sender");
        assertThat(rig.events(address)).allMatch(event -> event.detail().contains(name));
    }

    @Test
    void aRefusalsEventNamesTheForwarder() throws IOException {
        Address choosy = rig.addressAllowing("nsdl");

        rig.receive(Forward.inline("cams", PDF).from("Ravi@example.org").bytes(), choosy);
        rig.receive(
                Mails.fromIssuer(Mime.text("A link"))
                        .with("Resent-From: mira@example.org")
                        .bytes(),
                choosy);
        rig.receive(Mime.text("No From").bytes(), choosy);

        assertThat(rig.events(choosy))
                .extracting(event -> event.reason() + " " + event.fields().get("forwarded_by"))
                .containsExactly(
                        "source_not_allowed ravi@example.org",
                        "no_pdf mira@example.org",
                        "unknown_sender asha@example.org");
    }

    @Test
    void eachMailIsOneLineOfTheLogWithIdsAndNoAddress() throws IOException {
        byte[] mail = Forward.inline("cams", PDF).bytes();
        var log = (Logger) LoggerFactory.getLogger("in.casmail.ingest");
        var lines = new ListAppender<ILoggingEvent>();
        lines.start();
        log.addAppender(lines);
        log.setLevel(Level.INFO);
        try {
            rig.receive(mail, address);
            rig.receive(mail, address);
            rig.receive(Mails.fromInvestor("Hello", Mails.pdfPart()).bytes(), address);
            rig.intake.admit(List.of("nobody@" + MailRig.DOMAIN));
            rig.intake.noteForPostmaster();
        } finally {
            log.setLevel(null);
            log.detachAppender(lines);
        }

        String start = "Mail for " + address.id();
        assertThat(lines.list)
                .extracting(ILoggingEvent::getFormattedMessage)
                .containsExactly(
                        start + ": accepted, files " + rig.files(address).get(0).id(),
                        start + ": duplicate",
                        start + ": unknown_sender",
                        "Mail for -: unknown_address",
                        "Mail for -: postmaster");
    }

    private static byte[] attaching(Forward... mails) {
        Mime[] parts = Arrays.stream(mails)
                .map(mail -> Mime.attachedMail(mail.bytes()))
                .toArray(Mime[]::new);
        return Mime.multipart("mixed", parts).with("From: asha@example.org").bytes();
    }
}

package in.casmail.ingest.origin;

import static in.casmail.ingest.testing.Mails.CAMS;
import static in.casmail.ingest.testing.Mails.CDSL;
import static in.casmail.ingest.testing.Mails.files;
import static in.casmail.ingest.testing.Mails.fromInvestor;
import static in.casmail.ingest.testing.Mails.fromIssuer;
import static in.casmail.ingest.testing.Mails.pdfPart;
import static in.casmail.ingest.testing.Mails.read;
import static org.assertj.core.api.Assertions.assertThat;

import in.casmail.fixtures.mail.Mime;
import in.casmail.ingest.testing.MailRig;
import in.casmail.ingest.testing.Mails;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MailReaderTest {
    private static final Mime QUOTING_CDSL = Mime.text("From: " + CDSL + "\nSent: Monday");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "DoNotReply@CamsOnline.com",
                "\"CAMS, \\\"Mailback\\\" <x@example.net>\" <donotreply@camsonline.com>",
                "CAMS, Chennai\r\n <donotreply@camsonline.com>",
                "donotreply@camsonline.com (CAMS (x@example.net))",
                "=?UTF-8?Q?CAMS_(x@example.net?= <donotreply@camsonline.com>",
                Mails.EXTRA_SENDER
            })
    void aFromHeaderWithOneIssuerIsTheOrigin(String from) throws IOException {
        assertThat(files(pdfPart().with("From: " + from))).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\"donotreply@camsonline.com\" <x@example.net>",
                "donotreply@camsonline.com <x@example.net>",
                "x@example.net (donotreply@camsonline.com)",
                "=?UTF-8?Q?<donotreply@camsonline.com>?=",
                "donotreply@camsonline.com, x@example.net",
                "donotreply@camsonline.com\r\nFrom: x@example.net",
                "\"x\"donotreply@camsonline.com",
                "service@camsonline.com",
                "x@example.net\r\nSender: donotreply@camsonline.com\r\nReply-To: donotreply@camsonline.com"
            })
    void anyOtherFromHeaderIsNot(String from) throws IOException {
        assertThat(read(pdfPart().with("From: " + from))).isInstanceOf(Reading.UnknownSender.class);
    }

    @Test
    void eachPdfHasTheOriginOfItsInnermostMail() throws IOException {
        Mime stranger = attached(fromInvestor("Hello", Mime.pdf("left-out.pdf", MailRig.pdf("b"))));
        Mime relative = fromInvestor(
                "Fwd: CAS",
                QUOTING_CDSL,
                attached(fromIssuer(pdfPart())),
                stranger,
                Mime.pdf("c.pdf", MailRig.pdf("c")));
        Mime mail = fromInvestor("Re: papers", Mime.pdf("own.pdf", MailRig.pdf("d")), attached(relative));

        assertThat(files(mail))
                .extracting(file -> file.name() + " " + file.sender())
                .containsExactly("cas.pdf " + CAMS, "c.pdf " + CDSL);
    }

    @Test
    void anIssuersMailLendsNoOriginToAPdfBesideIt() throws IOException {
        Mime mail = fromInvestor("Fwd: CAS", attached(fromIssuer(Mime.text("A link"))), pdfPart());

        assertThat(read(mail)).isEqualTo(new Reading.NoPdf(CAMS, Optional.empty()));
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, text/plain",
        "windows-1252, text/plain",
        "windows-1252, text/plain; charset=us-ascii",
        "x-UTF-16LE-BOM, text/plain",
        "UTF-8, application/octet-stream; name=Untitled attachment 00012.txt"
    })
    void aBodyIsReadThoughItsCharsetIsNotNamed(Charset charset, String type) throws IOException {
        byte[] block = ("Från:\u00A0" + CAMS + "\r\nSkickat: måndag").getBytes(charset);

        assertThat(files(fromInvestor("Fwd: CAS", Mime.base64(type, block), pdfPart())))
                .hasSize(1);
    }

    @Test
    void anAddressThatIsPassedOnHoldsNoControlCharacter() throws IOException {
        Reading relayed = read(fromIssuer(pdfPart()).with("To: a\0\33@example.org"));
        Reading refused = read(fromInvestor("Fwd:", Mime.html("From: &#xD800;" + CAMS + "<br>To: a"), pdfPart()));

        assertThat(((Reading.Statements) relayed).forwardedBy()).isEqualTo("a\uFFFD\uFFFD@example.org");
        assertThat(((Reading.UnknownSender) refused).sender()).contains("\uFFFD" + CAMS);
    }

    @Test
    void anUnknownSenderIsTheAuthorOfTheMailWithThePdf() throws IOException {
        Mime mail = fromInvestor("Fwd: CAS", attached(pdfPart().with("From: CAS@nsdl.com")));

        assertThat(read(mail)).isEqualTo(new Reading.UnknownSender(Optional.of("cas@nsdl.com"), Optional.empty()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            X-Forwarded-For: Ravi@example.org ie_1@import.example.com                        | ravi@example.org
            Resent-From: "x@example.net" <ravi@example.org>                                  | ravi@example.org
            X-MS-Exchange-Inbox-Rules-Loop: ravi@example.org                                 | ravi@example.org
            X-MS-Exchange-ForwardingLoop: ravi@example.org;0a1b                              | ravi@example.org
            X-Yahoo-Forwarded: from ravi@example.org to ie_1@import.example.com              | ravi@example.org
            X-Sieve-Redirected-From: last@example.org~X-Forwarded-For: first@example.org     | last@example.org
            X-Forwarded-For: 192.0.2.1~Resent-From: ravi@example.org~To: to@example.org      | ravi@example.org
            To: ie_1@import.example.com, "Rao, Asha" <asha@example.org>                      | asha@example.org
            To: ie_1@import.example.com                                                      | donotreply@camsonline.com
            """)
    void theForwarderOfARelayedMailIsItsLastHop(String headers, String forwarder) throws IOException {
        Reading reading = read(fromIssuer(pdfPart()).with(headers.split("~", -1)));

        assertThat(((Reading.Statements) reading).forwardedBy()).isEqualTo(forwarder);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Auto-Submitted: Auto-Replied; owner-email=a@example.org",
                "X-Autoreply: yes",
                "X-Autorespond:",
                "Precedence: auto_reply",
                "From: MAILER-DAEMON@example.org",
                "From: Mail <postmaster@example.org>",
                "Content-Type: multipart/report; boundary=x"
            })
    void anAutoReplyIsOneWhateverItHolds(String header) throws IOException {
        assertThat(read(attached(fromIssuer(pdfPart())).with(header))).isInstanceOf(Reading.AutoReply.class);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Auto-Submitted: auto-generated",
                "Auto-Submitted: auto-forwarded",
                "X-Auto-Response-Suppress: All",
                "Precedence: bulk"
            })
    void marksThatIssuersAndRulesSetRefuseNoStatement(String header) throws IOException {
        assertThat(files(fromIssuer(pdfPart()).with(header))).hasSize(1);
    }

    @Test
    void generatedMailIsDroppedOnlyWhenItHasNeitherIssuerNorPdf() throws IOException {
        String generated = "Auto-Submitted: auto-generated";
        Mime newSender = Mime.text("From: cas@nsdl.com\nSent: Monday");

        assertThat(read(fromInvestor("Alert", newSender).with(generated))).isInstanceOf(Reading.AutoReply.class);
        assertThat(read(fromInvestor("FW: CAS", newSender, pdfPart()).with(generated)))
                .isEqualTo(new Reading.UnknownSender(Optional.of("cas@nsdl.com"), Optional.empty()));
        assertThat(read(fromIssuer(Mime.text("A link")).with(generated))).isInstanceOf(Reading.NoPdf.class);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "MAILER-DAEMON"})
    void anEmptyEnvelopeSenderMarksABounceUnlessTheMailIsAnIssuers(String envelopeSender) throws IOException {
        Mime redirected = fromIssuer(pdfPart());

        assertThat(read(redirected.bytes(), envelopeSender)).isInstanceOf(Reading.Statements.class);
        assertThat(read(fromInvestor("Returned", attached(redirected)).bytes(), envelopeSender))
                .isInstanceOf(Reading.AutoReply.class);
        assertThat(read(redirected.with("Auto-Submitted: auto-replied").bytes(), envelopeSender))
                .isInstanceOf(Reading.AutoReply.class);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            X-Original-From: CAMS <DoNotReply@camsonline.com>            | 1
            X-Original-From: "donotreply@camsonline.com" <x@example.net> | 0
            X-Original-From: donotreply@camsonline.com, x@example.net    | 0
            X-Original-Sender: donotreply@camsonline.com                 | 0
            """)
    void aListKeepsTheFromThatItRewrites(String header, int files) throws IOException {
        assertThat(files(fromInvestor("CAS", pdfPart()).with(header))).hasSize(files);
    }

    private static Mime attached(Mime mail) {
        return Mime.attachedMail(mail.bytes());
    }
}

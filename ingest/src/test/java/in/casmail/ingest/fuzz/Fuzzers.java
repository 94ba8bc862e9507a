package in.casmail.ingest.fuzz;

import static in.casmail.ingest.testing.MailRig.PDF;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import in.casmail.fixtures.mail.Forward;
import in.casmail.fixtures.mail.Mime;
import in.casmail.ingest.dkim.Dkim;
import in.casmail.ingest.dkim.DkimKeys;
import in.casmail.ingest.dkim.DkimResult;
import in.casmail.ingest.mime.LimitExceededException;
import in.casmail.ingest.mime.MailContents;
import in.casmail.ingest.mime.MimeLimits;
import in.casmail.ingest.spool.Spool;
import in.casmail.ingest.testing.Mails;
import in.casmail.ingest.testing.TestDns;
import in.casmail.ingest.testing.TestSigner;
import in.casmail.ingest.testing.Winmail;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Jazzer's targets, run by the {@code fuzz} profile. Any exception is a finding, since it would defer that mail for
 * ever. Jazzer finds the methods by name, so the ordinary build compiles them without it.
 */
public final class Fuzzers {
    private Fuzzers() {}

    /** Any text or HTML, of which only an issuer's address can make an origin. */
    public static final class QuotedBlocks {
        public static void fuzzerInitialize() throws IOException {
            try (InputStream cases = Fuzzers.class.getResourceAsStream("/in/casmail/ingest/origin/quoted-blocks.txt")) {
                seed(Arrays.stream(new String(cases.readAllBytes(), UTF_8).split("###.*", -1))
                        .map(body -> body.getBytes(UTF_8))
                        .toArray(byte[][]::new));
            }
        }

        public static void fuzzerTestOneInput(byte[] body) throws IOException {
            Mime text = Mime.base64("text/plain", body);
            if (!checkedFiles(Mails.fromInvestor("Fwd:", text, Mails.pdfPart())).isEmpty()) {
                assertThat(Mails.text(body)).contains("@");
            }
            checkedFiles(Mails.fromInvestor("Fwd:", Mime.base64("text/html", body), Mails.pdfPart()));
        }

        private QuotedBlocks() {}
    }

    /** Any parameters, which must give a clean name and leave the bytes alone. */
    public static final class FileNames {
        public static void fuzzerInitialize() throws IOException {
            seed(
                    "filename*0*=utf-8'hi'%E0%A4; filename*1*=%AE; filename*2=\"a\\\"b.pdf\"".getBytes(UTF_8),
                    "filename=\"=?UTF-8?Q?a_=E0=A4?= =?koi8-r*ru?B?rg==?= C:\\b.pdf\"".getBytes(UTF_8));
        }

        public static void fuzzerTestOneInput(byte[] parameters) throws IOException {
            String folded = Mails.text(parameters).replace("\n", "\n x");
            String part = "Content-Type: application/pdf\r\nContent-Disposition: attachment; " + folded + "\r\n\r\n";
            byte[] mail = ("From: " + Mails.CAMS + "\r\n" + part + Mails.text(PDF)).getBytes(ISO_8859_1);

            List<Mails.File> files = checkedFiles(Mime.attachedMail(mail));

            assertThat(files).allMatch(file -> file.text().equals(Mails.text(PDF)));
        }

        private FileNames() {}
    }

    /** Any {@code winmail.dat}, whose PDFs must be pieces of it. */
    public static final class Tnef {
        public static void fuzzerInitialize() throws IOException {
            byte[] name = Winmail.countedProperty(0x001F, Winmail.LONG_NAME, "cas.pdf\0".getBytes(UTF_16LE));
            byte[] rtf = "........LZFu....\1\0\4\\u1?\\'e9}".getBytes(UTF_8);
            byte[] inner = new Winmail()
                    .attach("A.PDF", PDF, Winmail.fixedProperty(0x0040, 1, 8), name)
                    .bytes();
            seed(
                    inner,
                    new Winmail()
                            .attach("winmail.dat", inner)
                            .attach("B.PDF", PDF)
                            .attachMail(new Winmail()
                                    .with(
                                            Winmail.text(0x0065, Mails.CAMS),
                                            Winmail.countedProperty(0x0102, 0x1009, rtf))
                                    .attach("C.PDF", PDF, Winmail.namedProperty()))
                            .bytes());
        }

        public static void fuzzerTestOneInput(byte[] winmail) throws IOException {
            for (Mails.File file : checkedFiles(Mails.fromIssuer(Mime.base64("application/ms-tnef", winmail)))) {
                assertThat(Mails.text(winmail)).contains(file.text());
            }
        }

        private Tnef() {}
    }

    /** Any bytes at all, as a mail and as an attached mail. */
    public static final class WholeMails {
        public static void fuzzerInitialize() throws IOException {
            Mime confirmation = Mime.raw("https://mail.google.com/mail/vf-=\r\na=3D&amp;".getBytes(UTF_8))
                    .with("From: forwarding-noreply@google.com", "Content-Transfer-Encoding: quoted-printable");
            seed(
                    Forward.inline("cams", PDF).fileName("मेरा.pdf").bytes(),
                    Forward.attached("nsdl", PDF).bytes(),
                    Forward.relayed("cdsl", PDF).bytes(),
                    confirmation
                            .with("Subject: (#1)", "Content-Type: text/html; charset=utf-16")
                            .bytes());
        }

        public static void fuzzerTestOneInput(byte[] mail) throws IOException {
            assertThat(Mails.read(mail, Forward.INVESTOR)).isNotNull();
            checkedFiles(Mime.attachedMail(mail));
        }

        private WholeMails() {}
    }

    /** Any change to a signed mail, which must not verify with another PDF. */
    public static final class Signatures {
        private static Dkim dkim;
        private static Spool spool;

        public static void fuzzerInitialize() throws Exception {
            var signer = new TestSigner(1024);
            var dns = new TestDns();
            dns.publish("s._domainkey.camsonline.com", signer.dnsRecord());
            Clock clock = Clock.systemUTC();
            dkim = new Dkim(new DkimKeys(Optional.of(dns.address()), Duration.ofSeconds(1), clock), clock);
            spool = new Spool(Path.of("target", "spool"));
            String mail = Mails.text(Mails.fromIssuer(Mails.pdfPart()).bytes());
            String tags = "a=rsa-sha256; d=camsonline.com; s=s; i=@camsonline.com; q=dns/txt; t=1; c=";
            seed(
                    signer.sign(mail, tags + "simple").getBytes(ISO_8859_1),
                    signer.sign(mail, tags + "relaxed/relaxed").getBytes(ISO_8859_1));
        }

        public static void fuzzerTestOneInput(byte[] mail) throws IOException, LimitExceededException {
            try (Spool.Scope scope = spool.newScope()) {
                var limits = new MimeLimits(100, 10_000, 10_000);
                MailContents contents = MailContents.of(scope.copyOf(new ByteArrayInputStream(mail)), limits, scope);
                if (dkim.check(contents.outer(), "camsonline.com") == DkimResult.VERIFIED) {
                    for (MailContents.Pdf pdf : contents.pdfs()) {
                        assertThat(pdf.bytes().open()).hasBinaryContent(PDF);
                    }
                }
            }
        }

        private Signatures() {}
    }

    private static List<Mails.File> checkedFiles(Mime mail) throws IOException {
        List<Mails.File> files = Mails.files(mail);
        for (Mails.File file : files) {
            assertThat(file.text()).contains("%PDF-");
            if (file.name() != null) {
                assertThat(file.name()).matches("[^\\p{Cc}\\p{Cs}/\\\\]{1,255}");
            }
        }
        return files;
    }

    private static void seed(byte[]... inputs) throws IOException {
        Path folder = Files.createDirectories(Path.of(System.getProperty("fuzz.inputs")));
        for (int number = 0; number < inputs.length; number++) {
            Files.write(folder.resolve("seed-" + number), inputs[number]);
        }
    }
}

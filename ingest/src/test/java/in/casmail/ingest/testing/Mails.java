package in.casmail.ingest.testing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import in.casmail.fixtures.mail.Mime;
import in.casmail.ingest.mime.MimeLimits;
import in.casmail.ingest.origin.IssuerSenders;
import in.casmail.ingest.origin.MailReader;
import in.casmail.ingest.origin.Reading;
import in.casmail.ingest.spool.Spool;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads mails with no storage behind the reader. */
public final class Mails {
    public static final String CAMS = "donotreply@camsonline.com";
    public static final String CDSL = "ecas@cdslstatement.com";
    public static final String EXTRA_SENDER = "cas@depository.example";
    private static final MimeLimits LIMITS = new MimeLimits(20, 500, 20);

    private static final MailReader READER = new MailReader(
            new IssuerSenders(Map.of(EXTRA_SENDER, "nsdl")), LIMITS, address -> address.endsWith(MailRig.DOMAIN));
    private static final Spool SPOOL = spool();

    private Mails() {}

    /** A delivered PDF, copied out of the spool. Its text has one character for each byte. */
    public record File(String sender, String name, String text) {}

    public static Reading read(Mime mail) throws IOException {
        return read(mail.bytes(), "asha@example.org");
    }

    public static Reading read(byte[] mail, String envelopeSender) throws IOException {
        try (Spool.Scope scope = SPOOL.newScope()) {
            return READER.read(scope.copyOf(new ByteArrayInputStream(mail)), Optional.of(envelopeSender), scope);
        }
    }

    public static List<File> files(Mime mail) throws IOException {
        List<File> files = new ArrayList<>();
        try (Spool.Scope scope = SPOOL.newScope()) {
            Reading reading =
                    READER.read(scope.copyOf(new ByteArrayInputStream(mail.bytes())), Optional.empty(), scope);
            if (reading instanceof Reading.Statements found) {
                for (Reading.Statement pdf : found.statements()) {
                    String text = text(pdf.bytes().open().readAllBytes());
                    files.add(new File(pdf.origin().sender(), pdf.fileName().orElse(null), text));
                }
            }
        }
        return files;
    }

    public static String text(byte[] bytes) {
        return new String(bytes, ISO_8859_1);
    }

    /** The issuer's own mail with these parts. */
    public static Mime fromIssuer(Mime... parts) {
        return Mime.multipart("mixed", parts).with("From: " + CAMS);
    }

    /** An investor's mail with these parts. */
    public static Mime fromInvestor(String subject, Mime... parts) {
        return Mime.multipart("mixed", parts).with("From: asha@example.org", "Subject: " + subject);
    }

    public static Mime pdfPart() {
        return Mime.pdf("cas.pdf", MailRig.PDF);
    }

    private static Spool spool() {
        try {
            return new Spool(Path.of("target", "spool"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

package in.casmail.ingest.dkim;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import in.casmail.ingest.mime.Entity;
import in.casmail.ingest.mime.Headers;
import in.casmail.ingest.mime.LimitExceededException;
import in.casmail.ingest.mime.Mail;
import java.io.IOException;
import java.io.InputStream;
import java.time.Clock;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.james.mime4j.io.EOLConvertingInputStream;

/** Checks an issuer's signature on the bytes of a mail as they came. Thread-safe. */
public final class Dkim {
    private static final String SIGNATURE = "DKIM-Signature";
    private static final Pattern DOMAIN_TAG = Pattern.compile("(?:^|;)\\s*+d\\s*+=\\s*+([^;\\s]++)");

    /** A signature covers the lowest field of a name, so one added above it could change what the mail says. */
    private static final List<String> SINGLE_FIELDS = List.of("From", "Content-Type", "Content-Transfer-Encoding");

    private final DkimKeys keys;
    private final Clock clock;

    public Dkim(DkimKeys keys, Clock clock) {
        this.keys = keys;
        this.clock = clock;
    }

    /**
     * Looks for a valid signature by exactly this domain, and asks DNS about no other.
     *
     * @throws IOException only when the spool fails
     */
    public DkimResult check(Mail mail, String domain) throws IOException {
        Headers headers = mail.headers();
        if (SINGLE_FIELDS.stream().anyMatch(name -> headers.all(name).size() > 1)) {
            return DkimResult.UNVERIFIED;
        }
        var lookUps = new KeyLookUps(keys);
        var verifier = new StrictVerifier(domain, lookUps, clock.instant());
        for (Headers.Field signature : headers.all(SIGNATURE)) {
            if (isBy(domain, signature) && verifier.isValid(signature, headers, () -> body(mail))) {
                return DkimResult.VERIFIED;
            }
        }
        return lookUps.failed() ? DkimResult.KEY_UNAVAILABLE : DkimResult.UNVERIFIED;
    }

    private static boolean isBy(String domain, Headers.Field signature) {
        Matcher tag = DOMAIN_TAG.matcher(signature.value());
        return tag.find() && tag.group(1).equalsIgnoreCase(domain);
    }

    /** A mail that was saved to a file on Unix has lost its carriage returns. */
    private static InputStream body(Mail mail) throws IOException, LimitExceededException {
        InputStream body = Entity.flat(mail.bytes().open()).rawBody();
        boolean hasCrLf = new String(mail.bytes().open().readNBytes(1024), ISO_8859_1).contains("\r\n");
        return hasCrLf ? body : new EOLConvertingInputStream(body, EOLConvertingInputStream.CONVERT_LF);
    }
}

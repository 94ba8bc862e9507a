package in.casmail.bench.rig;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.fasterxml.jackson.databind.JsonNode;
import in.casmail.fixtures.mail.Forward;
import in.casmail.fixtures.mail.SmtpSender;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;

/**
 * Distinct forwards of one statement. Each has a number in its Message-ID and its file name, by which it is known again
 * in polling and in the webhook. Making one costs only a copy, which keeps the load generator out of the figures.
 */
public final class Mails {
    private static final String BLANK = "mail-_________";
    private static final AtomicInteger NUMBERS = new AtomicInteger();

    private final byte[] template;
    private final List<Integer> blanks;

    /** The name is the file's {@code original_filename}. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
    public record Mail(String name, byte[] bytes) {
        /** On a connection of its own. Returns the code that ended the exchange. */
        public int send(InetSocketAddress server, Address to) throws IOException {
            return SmtpSender.send(server, Forward.INVESTOR, to.email(), bytes).code();
        }
    }

    public Mails(String issuer, byte[] pdf) {
        template = Forward.inline(issuer, pdf)
                .fileName(BLANK + ".pdf")
                .messageId(BLANK + "@example.org")
                .bytes();
        blanks = Pattern.compile(BLANK, Pattern.LITERAL)
                .matcher(new String(template, ISO_8859_1))
                .results()
                .map(match -> match.start())
                .toList();
    }

    public int size() {
        return template.length;
    }

    public Mail next() {
        String label = String.format(Locale.ROOT, "mail-%09d", NUMBERS.incrementAndGet());
        byte[] mail = template.clone();
        for (int blank : blanks) {
            System.arraycopy(label.getBytes(ISO_8859_1), 0, mail, blank, BLANK.length());
        }
        return new Mail(label + ".pdf", mail);
    }

    public static String nameOf(JsonNode file) {
        return file.path("original_filename").asText();
    }
}

package in.casmail.ingest.dkim;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import in.casmail.ingest.mime.Headers;
import java.security.Signature;
import java.security.SignatureException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.james.jdkim.api.SignatureRecord;

/**
 * The bytes of a header that a signature covers (RFC 6376 sections 3.4 and 3.7). jDKIM passes them through the default
 * charset, which loses all but ASCII where no locale is set.
 */
final class SignedHeader {
    private static final Pattern LINE_END = Pattern.compile("\r?\n");
    private static final Pattern BLANKS = Pattern.compile("[ \t\r\n]++");
    private static final Pattern SIGNATURE_VALUE = Pattern.compile("((?:^[^:]*+:|;)\\s*+b\\s*+=)[^;]*+");

    private SignedHeader() {}

    static void feed(Signature verifier, Headers headers, Headers.Field signature, SignatureRecord record)
            throws SignatureException {
        boolean relaxed = record.getHeaderCanonicalisationMethod().equals(SignatureRecord.RELAXED);
        Map<String, Deque<Headers.Field>> lowestFirst = new HashMap<>();
        for (Headers.Field field : headers.fields()) {
            if (!field.equals(signature)) {
                lowestFirst
                        .computeIfAbsent(key(field.name()), unused -> new ArrayDeque<>())
                        .push(field);
            }
        }
        for (CharSequence name : record.getHeaders()) {
            Deque<Headers.Field> left = lowestFirst.get(key(name));
            if (left != null && !left.isEmpty()) {
                verifier.update((canonical(left.pop().raw(), relaxed) + "\r\n").getBytes(ISO_8859_1));
            }
        }
        String unsigned = SIGNATURE_VALUE.matcher(signature.raw()).replaceFirst("$1");
        verifier.update(canonical(unsigned, relaxed).getBytes(ISO_8859_1));
    }

    private static String canonical(String field, boolean relaxed) {
        if (!relaxed) {
            // A mail that was saved to a file on Unix has lost its carriage returns.
            return LINE_END.matcher(field).replaceAll("\r\n");
        }
        int colon = field.indexOf(':');
        String value = BLANKS.matcher(field.substring(colon + 1)).replaceAll(" ");
        return key(field.substring(0, colon)) + ":" + value.replaceAll("^ | \\z", "");
    }

    private static String key(CharSequence name) {
        return name.toString().strip().toLowerCase(Locale.ROOT);
    }
}

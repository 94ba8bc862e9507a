package in.casmail.ingest.mime;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Decodes the text of headers. Its input is <em>raw</em>: one character for each byte of the mail. */
final class EncodedText {
    /** RFC 2047, with the language that RFC 2231 allows after the charset. */
    static final Pattern WORD =
            Pattern.compile("=\\?(?<charset>[^?*\\s]++)[^?\\s]*+\\?(?<encoding>[bBqQ])\\?(?<text>[^?]*+)\\?=");

    private EncodedText() {}

    static String decode(String raw) {
        var text = new StringBuilder();
        // Neighbouring words are joined as bytes, because some clients cut them inside a character.
        var joined = new ByteArrayOutputStream();
        String charset = "";
        int end = 0;
        for (Matcher word = WORD.matcher(raw); word.find(); end = word.end()) {
            String gap = raw.substring(end, word.start());
            boolean adjacent = end > 0 && gap.isBlank();
            if (!adjacent || !charset.equalsIgnoreCase(word.group("charset"))) {
                text.append(Charsets.decode(joined.toByteArray(), charset));
                joined.reset();
            }
            if (!adjacent) {
                text.append(plain(gap));
            }
            charset = word.group("charset");
            joined.writeBytes(bytesOf(word));
        }
        return text.append(Charsets.decode(joined.toByteArray(), charset))
                .append(plain(raw.substring(end)))
                .toString();
    }

    /** Decodes only the bytes, and leaves encoded words as they are. */
    static String plain(String raw) {
        return Charsets.guess(raw.getBytes(ISO_8859_1));
    }

    /** Turns each escape character that is followed by two hexadecimal digits into that byte. */
    static byte[] unescape(String raw, char escape) {
        var bytes = new ByteArrayOutputStream(raw.length());
        int at = 0;
        while (at < raw.length()) {
            boolean escaped = raw.charAt(at) == escape
                    && at + 2 < raw.length()
                    && HexFormat.isHexDigit(raw.charAt(at + 1))
                    && HexFormat.isHexDigit(raw.charAt(at + 2));
            bytes.write(escaped ? HexFormat.fromHexDigits(raw, at + 1, at + 3) : raw.charAt(at));
            at += escaped ? 3 : 1;
        }
        return bytes.toByteArray();
    }

    private static byte[] bytesOf(Matcher word) {
        String text = word.group("text");
        if (word.group("encoding").equalsIgnoreCase("q")) {
            return unescape(text.replace('_', ' '), '=');
        }
        try {
            return new Base64Stream(new ByteArrayInputStream(text.getBytes(ISO_8859_1))).readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

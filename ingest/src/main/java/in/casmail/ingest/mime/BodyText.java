package in.casmail.ingest.mime;

import static java.nio.charset.StandardCharsets.UTF_8;

import in.casmail.ingest.spool.SpooledBytes;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;

/**
 * A text or HTML part of a mail's body.
 *
 * @param wrapsWords whether a space at the end of a line marks a cut that may lie inside a word (RFC 3676, DelSp)
 */
public record BodyText(boolean isHtml, boolean wrapsWords, Charset charset, SpooledBytes bytes) {
    static BodyText of(ContentField type, boolean isHtml, SpooledBytes bytes) {
        return new BodyText(
                isHtml,
                type.raw("delsp").equalsIgnoreCase("yes"),
                Charsets.named(type.raw("charset")).orElse(UTF_8),
                bytes);
    }

    public Reader open() {
        return new InputStreamReader(bytes.open(), charset);
    }
}

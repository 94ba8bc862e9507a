package in.casmail.ingest.mime;

import in.casmail.ingest.spool.SpooledBytes;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.Optional;

/**
 * A text or HTML part of a mail's body.
 *
 * @param wrapsWords whether a space at the end of a line marks a cut that may lie inside a word (RFC 3676, DelSp)
 */
public record BodyText(boolean isHtml, boolean wrapsWords, Charset charset, SpooledBytes bytes) {
    private static final int SAMPLE_BYTES = 64 * 1024;

    static BodyText of(ContentField type, boolean isHtml, SpooledBytes bytes) throws IOException {
        Optional<Charset> named = Charsets.named(type.raw("charset"));
        return new BodyText(
                isHtml,
                type.raw("delsp").equalsIgnoreCase("yes"),
                named.isPresent()
                        ? named.get()
                        : Charsets.ofTextStarting(bytes.open().readNBytes(SAMPLE_BYTES)),
                bytes);
    }

    public Reader open() {
        return new InputStreamReader(bytes.open(), charset);
    }
}

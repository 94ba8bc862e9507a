package in.casmail.ingest.mime;

import org.apache.james.mime4j.MimeException;
import org.apache.james.mime4j.stream.DefaultFieldBuilder;
import org.apache.james.mime4j.stream.RawField;
import org.apache.james.mime4j.util.ByteSequence;
import org.jspecify.annotations.Nullable;

/**
 * Skips the lines of a header that are no fields. mime4j skips them too, but by way of an exception for each, and a
 * mail that consists of such lines would take it minutes.
 */
final class WellFormedFields extends DefaultFieldBuilder {
    WellFormedFields() {
        super(Entity.MAX_HEADER_BYTES);
    }

    @Override
    public @Nullable RawField build() throws MimeException {
        return startsWithName(getRaw()) ? super.build() : null;
    }

    private static boolean startsWithName(ByteSequence line) {
        int at = afterBlanks(line, 0);
        // An opening parenthesis would start a comment, which can hide the colon.
        while (at < line.length() && line.byteAt(at) > ' ' && ":(\u007F".indexOf(line.byteAt(at)) < 0) {
            at++;
        }
        at = afterBlanks(line, at);
        return at < line.length() && line.byteAt(at) == ':';
    }

    private static int afterBlanks(ByteSequence line, int start) {
        int at = start;
        while (at < line.length() && (line.byteAt(at) == ' ' || line.byteAt(at) == '\t')) {
            at++;
        }
        return at;
    }
}

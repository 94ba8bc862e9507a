package in.casmail.ingest.mime;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.james.mime4j.MimeException;
import org.apache.james.mime4j.codec.DecodeMonitor;
import org.apache.james.mime4j.codec.QuotedPrintableInputStream;
import org.apache.james.mime4j.stream.BodyDescriptor;
import org.apache.james.mime4j.stream.BodyDescriptorBuilder;
import org.apache.james.mime4j.stream.EntityState;
import org.apache.james.mime4j.stream.Field;
import org.apache.james.mime4j.stream.MimeConfig;
import org.apache.james.mime4j.stream.MimeTokenStream;
import org.apache.james.mime4j.stream.RawField;
import org.apache.james.mime4j.stream.RecursionMode;

/** A mail or a part as mime4j streams it, one level at a time: first its header, then its body or its parts. */
public final class Entity {
    static final int MAX_HEADER_BYTES = 512 * 1024;

    /** What a field weighs in memory besides its text. */
    private static final int FIELD_OVERHEAD_BYTES = 100;

    private static final Pattern UUENCODE = Pattern.compile("(x-)?uue(ncoded?)?");

    private static final MimeConfig CONFIG = MimeConfig.custom()
            .setMaxLineLen(MAX_HEADER_BYTES)
            .setMaxHeaderLen(MAX_HEADER_BYTES)
            .setMaxHeaderCount(-1)
            .setMaxContentLen(-1)
            .build();

    private final HeaderCollector collector = new HeaderCollector();
    private final MimeTokenStream tokens =
            new MimeTokenStream(CONFIG, DecodeMonitor.SILENT, new WellFormedFields(), collector);

    private Entity() {}

    /** Reads the header of a mail whose body is wanted whole, or not at all. */
    public static Entity flat(InputStream in) throws IOException, LimitExceededException {
        return read(in, RecursionMode.M_FLAT);
    }

    static Entity withParts(InputStream in) throws IOException, LimitExceededException {
        return read(new WholeLinesStream(in), RecursionMode.M_RAW);
    }

    static LimitExceededException headersTooLarge() {
        return new LimitExceededException(
                "The mail's headers are larger than the limit of " + MAX_HEADER_BYTES / 1024 + " KiB.");
    }

    private static Entity read(InputStream in, RecursionMode mode) throws IOException, LimitExceededException {
        var entity = new Entity();
        entity.tokens.parse(in);
        entity.tokens.setRecursionMode(mode);
        try {
            entity.advanceTo(EntityState.T_BODY, EntityState.T_START_MULTIPART);
        } catch (MimeException e) {
            // Being lenient, mime4j skips a malformed field, and objects to a header only for its size.
            throw headersTooLarge();
        }
        return entity;
    }

    public Headers headers() {
        return new Headers(collector.fields);
    }

    /** The body as it was sent. */
    public InputStream rawBody() {
        return tokens.getInputStream();
    }

    int headerBytes() {
        return collector.bytes;
    }

    boolean hasParts() {
        return tokens.getState() == EntityState.T_START_MULTIPART;
    }

    /** The next part, header and all. Empty after the last, or where the multipart is too broken to go on. */
    Optional<InputStream> nextPart() throws IOException {
        try {
            boolean found =
                    advanceTo(EntityState.T_RAW_ENTITY, EntityState.T_END_OF_STREAM) == EntityState.T_RAW_ENTITY;
            return found ? Optional.of(tokens.getInputStream()) : Optional.empty();
        } catch (MimeException broken) {
            return Optional.empty();
        }
    }

    /** Such a body holds whole files, each with its name. */
    boolean isUuencoded() {
        return UUENCODE.matcher(transferEncoding()).matches();
    }

    /** Any other encoding, however it is spelt, leaves the bytes as they are. */
    InputStream decodedBody() {
        return switch (transferEncoding()) {
            case "base64" -> new Base64Stream(rawBody());
            case "quoted-printable" -> new QuotedPrintableInputStream(rawBody());
            default -> rawBody();
        };
    }

    private String transferEncoding() {
        return headers().content("Content-Transfer-Encoding").value();
    }

    private EntityState advanceTo(EntityState one, EntityState other) throws IOException, MimeException {
        EntityState state = tokens.next();
        while (state != one && state != other) {
            state = tokens.next();
        }
        return state;
    }

    /** Takes the place of mime4j's own reading of {@code Content-Type}, so that one lenient reading decides. */
    private static final class HeaderCollector implements BodyDescriptorBuilder {
        private final List<Headers.Field> fields = new ArrayList<>();
        private int bytes;

        @Override
        public void reset() {
            fields.clear();
            bytes = 0;
        }

        @Override
        public Field addField(RawField field) throws MimeException {
            bytes += field.getRaw().length() + FIELD_OVERHEAD_BYTES;
            if (bytes > MAX_HEADER_BYTES) {
                throw new MimeException("Header too large");
            }
            fields.add(
                    new Headers.Field(field.getName(), new String(field.getRaw().toByteArray(), ISO_8859_1)));
            return field;
        }

        @Override
        public BodyDescriptor build() {
            return new Framing(new Headers(fields).boundary());
        }

        @Override
        public BodyDescriptorBuilder newChild() {
            return new HeaderCollector();
        }
    }

    /** All that mime4j needs to know of a body: whether a boundary divides it. */
    private record Framing(String boundary) implements BodyDescriptor {
        @Override
        public String getBoundary() {
            return boundary;
        }

        @Override
        public String getMimeType() {
            return getMediaType() + "/" + getSubType();
        }

        @Override
        public String getMediaType() {
            return boundary.isEmpty() ? "application" : "multipart";
        }

        @Override
        public String getSubType() {
            return boundary.isEmpty() ? "octet-stream" : "mixed";
        }

        @Override
        public String getCharset() {
            return ISO_8859_1.name();
        }

        @Override
        public String getTransferEncoding() {
            return "binary";
        }

        @Override
        public long getContentLength() {
            return -1;
        }
    }
}

package in.casmail.parser;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.ByteArrayBuilder;
import in.casmail.parser.internal.json.ResponseWriter;
import in.casmail.parser.model.Statement;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.Instant;

/** Writes a statement as the unified JSON response. */
public final class StatementJson {
    private static final JsonFactory FACTORY = new JsonFactory();

    private StatementJson() {}

    /** The whole response, as compact UTF-8. */
    public static byte[] toBytes(Statement statement, Instant generatedAt) {
        return write(json -> new ResponseWriter(json).response(statement, generatedAt));
    }

    /** As {@link #toBytes}, without holding the response in memory. It leaves the stream open. */
    public static void write(Statement statement, Instant generatedAt, OutputStream out) throws IOException {
        try (JsonGenerator json = leavingOpen(out)) {
            new ResponseWriter(json).response(statement, generatedAt);
        }
    }

    /** As {@link #write}, indented. */
    public static void writePretty(Statement statement, Instant generatedAt, OutputStream out) throws IOException {
        try (JsonGenerator json = leavingOpen(out).useDefaultPrettyPrinter()) {
            new ResponseWriter(json).response(statement, generatedAt);
        }
    }

    /** The whole response, as indented UTF-8. */
    public static byte[] toPrettyBytes(Statement statement, Instant generatedAt) {
        return write(json -> new ResponseWriter(json.useDefaultPrettyPrinter()).response(statement, generatedAt));
    }

    /** Only the response's {@code summary} object. */
    public static String summary(Statement statement) {
        return new String(write(json -> new ResponseWriter(json).summary(statement)), StandardCharsets.UTF_8);
    }

    private static JsonGenerator leavingOpen(OutputStream out) throws IOException {
        return FACTORY.createGenerator(out).disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET);
    }

    private static byte[] write(Content content) {
        // It grows in pieces, so a large response never needs twice its size in one block.
        var bytes = new ByteArrayBuilder();
        try (JsonGenerator json = FACTORY.createGenerator(bytes)) {
            content.writeTo(json);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private interface Content {
        void writeTo(JsonGenerator json) throws IOException;
    }
}

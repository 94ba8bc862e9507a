package in.casmail.parser;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.util.ByteArrayBuilder;
import in.casmail.parser.internal.json.ResponseReader;
import in.casmail.parser.internal.json.ResponseWriter;
import in.casmail.parser.internal.json.RowsWriter;
import in.casmail.parser.model.Statement;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;

/** Writes a statement as the unified JSON response, and reads one back. */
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

    /** Only a {@code transactions} field, into an object that the caller is writing. */
    public static void writeTransactions(List<LinkedRow> rows, JsonGenerator json) throws IOException {
        new RowsWriter(json).transactions(rows);
    }

    /**
     * The statement in a response that this version or an earlier one wrote. Fund rows from version 0.1.0 get the types
     * that a parse would give them now. It leaves the stream open.
     *
     * @throws IOException also if it is no such response
     */
    public static Statement read(InputStream response) throws IOException {
        try (JsonParser json = FACTORY.createParser(response).disable(JsonParser.Feature.AUTO_CLOSE_SOURCE)) {
            return ResponseReader.read(json);
        }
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

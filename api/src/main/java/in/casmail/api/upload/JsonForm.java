package in.casmail.api.upload;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import in.casmail.api.http.ApiException;
import in.casmail.api.http.BadJson;
import in.casmail.api.http.Json;
import java.io.CharConversionException;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStreamWriter;
import java.io.Reader;
import java.io.Writer;
import java.nio.CharBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Reads a JSON parse request from a file. Jackson checks the syntax and finds the strings, but can only give a string
 * whole, at two bytes a character; so they are copied from the file here.
 */
final class JsonForm {
    private static final int BLOCK_CHARS = 16 * 1024;

    private JsonForm() {}

    static void read(Path body, Upload upload) throws IOException {
        for (var string : findStrings(body, upload).entrySet()) {
            try (FileChannel file = FileChannel.open(body).position(string.getValue() + 1);
                    Writer sink = new OutputStreamWriter(upload.sink(string.getKey()), UTF_8)) {
                unescape(new Chars(new InputStreamReader(Channels.newInputStream(file), UTF_8)), sink);
            }
        }
    }

    /** Where the opening quote of each known field's value is. */
    private static Map<String, Long> findStrings(Path body, Upload upload) throws IOException {
        var malformed = ApiException.badRequest("The body must be a JSON object in UTF-8, or multipart/form-data");
        Map<String, Long> offsets = new LinkedHashMap<>();
        try (JsonParser json = Json.MAPPER.createParser(body.toFile())) {
            JsonToken first = json.nextToken();
            if (first != null
                    && (first != JsonToken.START_OBJECT
                            || json.currentTokenLocation().getByteOffset() < 0)) {
                throw malformed;
            }
            while (json.nextToken() == JsonToken.FIELD_NAME) {
                String field = json.currentName();
                JsonToken value = json.nextToken();
                if (!upload.knows(field) || value == JsonToken.VALUE_NULL) {
                    json.skipChildren();
                } else if (value == JsonToken.VALUE_STRING) {
                    offsets.put(field, json.currentTokenLocation().getByteOffset());
                } else {
                    throw ApiException.badRequest(field + " must be a string");
                }
            }
            return offsets;
        } catch (JsonProcessingException | CharConversionException e) {
            throw BadJson.of(e);
        }
    }

    private static void unescape(Chars string, Writer sink) throws IOException {
        var block = new StringBuilder(BLOCK_CHARS);
        for (char next = string.next(); next != '"'; next = string.next()) {
            block.append(next == '\\' ? escaped(string) : next);
            if (block.length() == BLOCK_CHARS) {
                sink.append(block);
                block.setLength(0);
            }
        }
        sink.append(block);
    }

    private static char escaped(Chars string) throws IOException {
        char letter = string.next();
        return switch (letter) {
            case 'b' -> '\b';
            case 'f' -> '\f';
            case 'n' -> '\n';
            case 'r' -> '\r';
            case 't' -> '\t';
            case 'u' ->
                (char) HexFormat.fromHexDigits(
                        new String(new char[] {string.next(), string.next(), string.next(), string.next()}));
            default -> letter;
        };
    }

    /** One character at a time, without the lock that a BufferedReader takes for each. */
    private static final class Chars {
        private final Reader reader;
        private final CharBuffer buffer = CharBuffer.allocate(BLOCK_CHARS).flip();

        Chars(Reader reader) {
            this.reader = reader;
        }

        char next() throws IOException {
            if (!buffer.hasRemaining()) {
                if (reader.read(buffer.clear()) < 0) {
                    throw new EOFException("The spooled body ends inside a string");
                }
                buffer.flip();
            }
            return buffer.get();
        }
    }
}

package in.casmail.api.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;

/** Passes a JSON object on, with one more field after its opening brace. */
final class LeadingField extends FilterOutputStream {
    private final byte[] field;
    private boolean added;

    LeadingField(OutputStream out, String name, JsonNode value) {
        super(out);
        field = ("\"" + name + "\":" + Json.write(value) + ",").getBytes(UTF_8);
    }

    @Override
    public void write(int oneByte) throws IOException {
        out.write(oneByte);
        if (!added) {
            added = true;
            out.write(field);
        }
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        if (added || length == 0) {
            out.write(bytes, offset, length);
        } else {
            write(bytes[offset]);
            out.write(bytes, offset + 1, length - 1);
        }
    }
}

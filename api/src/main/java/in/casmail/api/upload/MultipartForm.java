package in.casmail.api.upload;

import in.casmail.api.http.ApiException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Objects;
import java.util.Optional;
import org.apache.james.mime4j.MimeException;
import org.apache.james.mime4j.MimeIOException;
import org.apache.james.mime4j.io.MaxLineLimitException;
import org.apache.james.mime4j.stream.EntityState;
import org.apache.james.mime4j.stream.MimeConfig;
import org.apache.james.mime4j.stream.MimeTokenStream;
import org.apache.james.mime4j.stream.NameValuePair;
import org.apache.james.mime4j.stream.RawField;
import org.apache.james.mime4j.stream.RawFieldParser;

/**
 * Streams the parts of a multipart parse request. Not with the servlet API, which holds a part without a file name in
 * memory, and that is how the Java SDK sends a whole PDF.
 */
final class MultipartForm {
    private static final int MOST_PARTS = 50;
    private static final MimeConfig CONFIG = MimeConfig.custom()
            .setMaxLineLen(8_192)
            .setMaxHeaderCount(20)
            .setMaxContentLen(-1)
            .build();

    private MultipartForm() {}

    static void read(InputStream body, String contentType, Upload upload) throws IOException {
        var tokens = new MimeTokenStream(CONFIG);
        tokens.parseHeadless(body, contentType);
        String field = "";
        String fileName = null;
        int parts = 0;
        try {
            for (EntityState state = tokens.getState(); state != EntityState.T_END_OF_STREAM; state = tokens.next()) {
                if (state == EntityState.T_START_HEADER) {
                    field = "";
                    fileName = null;
                    if (++parts > MOST_PARTS) {
                        throw ApiException.badRequest("The form has more than " + MOST_PARTS + " parts");
                    }
                } else if (state == EntityState.T_FIELD
                        && tokens.getField().getName().equalsIgnoreCase("Content-Disposition")) {
                    field = parameter(tokens.getField().getBody(), "name").orElse("");
                    fileName =
                            parameter(tokens.getField().getBody(), "filename").orElse(null);
                } else if (state == EntityState.T_BODY && upload.knows(field)) {
                    upload.named(field, fileName);
                    try (OutputStream sink = upload.sink(field)) {
                        tokens.getInputStream().transferTo(sink);
                    }
                }
            }
        } catch (MimeException | MimeIOException | MaxLineLimitException e) {
            throw ApiException.badRequest("The body is not valid multipart/form-data");
        }
    }

    private static Optional<String> parameter(String disposition, String name) {
        return RawFieldParser.DEFAULT
                .parseRawBody(new RawField("Content-Disposition", disposition))
                .getParams()
                .stream()
                .filter(parameter -> parameter.getName().equalsIgnoreCase(name))
                .map(NameValuePair::getValue)
                .filter(Objects::nonNull)
                .findFirst();
    }
}

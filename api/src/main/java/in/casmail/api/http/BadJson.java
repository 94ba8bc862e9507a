package in.casmail.api.http;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import java.io.IOException;
import java.util.List;
import java.util.Map;

/** Says where and why a body is not JSON. Jackson's own message quotes the body, which may hold a password. */
public final class BadJson {
    /** Words of Jackson's messages, and what they mean. The first that fits counts. */
    private static final List<Map.Entry<String, String>> CAUSES = List.of(
            Map.entry("end-of-input", "it ends before a string, list or object is closed"),
            Map.entry("Trailing token", "more follows the end of the object"),
            Map.entry("comment", "JSON has no comments"),
            Map.entry(
                    "double-quote to start",
                    "a field's name in double quotes is expected; a comma before } is not allowed"),
            Map.entry("expecting comma", "a comma is expected"),
            Map.entry("expecting a colon", "a colon is expected"),
            Map.entry("close marker", "the closing bracket is of the wrong kind"),
            Map.entry("Illegal unquoted", "a line break or tab in a string must be escaped"),
            Map.entry("escape", "a backslash must begin an escape such as \\\\ or \\n"),
            Map.entry("UTF", "the text is not UTF-8"),
            Map.entry("numeric", "a number is malformed"),
            Map.entry("exceeds the maximum", "a value is too long or nested too deeply"));

    private BadJson() {}

    public static ApiException of(IOException failure) {
        String message = requireNonNullElse(failure.getMessage(), "");
        String cause = CAUSES.stream()
                .filter(known -> message.contains(known.getKey()))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse("a value is expected, and text must be in double quotes");
        JsonLocation place = failure instanceof JsonProcessingException json ? json.getLocation() : null;
        String where = place == null ? "" : " at line " + place.getLineNr() + ", column " + place.getColumnNr();
        return ApiException.badRequest("The body is not valid JSON" + where + ": " + cause);
    }
}

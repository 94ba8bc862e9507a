package in.casmail.ingest.mime;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A {@code Content-*} header: a value and its parameters, read as leniently as real mail needs. */
final class ContentField {
    private static final Pattern VALUE = Pattern.compile("[\\w/.+-]++");
    private static final Pattern PARAMETER_NAME = Pattern.compile("(?<![\\w*-])([\\w*-]++)\\s*+=\\s*+");
    private static final Pattern CHARSET_AND_LANGUAGE = Pattern.compile("([\\w:.-]*+)'[\\w-]*+'");

    private final String value;
    private final Map<String, String> parameters = new HashMap<>();

    ContentField(String raw) {
        Matcher first = VALUE.matcher(raw);
        value = first.find() ? first.group().toLowerCase(Locale.ROOT) : "";
        Matcher name = PARAMETER_NAME.matcher(raw);
        int at = 0;
        while (at < raw.length() && name.find(at)) {
            var text = new StringBuilder();
            at = raw.startsWith("\"", name.end())
                    ? readQuoted(raw, name.end() + 1, text)
                    : readUnquoted(raw, name.end(), text);
            parameters.putIfAbsent(name.group(1).toLowerCase(Locale.ROOT), text.toString());
        }
    }

    /** In lower case; empty when the header is absent. */
    String value() {
        return value;
    }

    /** The parameter as it was sent, or in pieces joined; empty when it is absent. */
    String raw(String name) {
        return parameters.containsKey(name) ? parameters.get(name) : extended(name);
    }

    /** The parameter decoded, from its RFC 2231 form if it has one. */
    Optional<String> text(String name) {
        String extended = extended(name);
        String text = extended.isBlank() ? EncodedText.decode(parameters.getOrDefault(name, "")) : extended;
        return text.isBlank() ? Optional.empty() : Optional.of(text);
    }

    /** The pieces are joined as bytes, because a cut may fall inside a character. */
    private String extended(String name) {
        var joined = new ByteArrayOutputStream();
        String charset = "";
        for (int number = 0; ; number++) {
            String key = number == 0 && parameters.containsKey(name + "*") ? name : name + "*" + number;
            String escaped = parameters.get(key + "*");
            String literal = parameters.get(key);
            if (escaped != null) {
                Matcher prefix = CHARSET_AND_LANGUAGE.matcher(escaped);
                if (number == 0 && prefix.lookingAt()) {
                    charset = prefix.group(1);
                    escaped = escaped.substring(prefix.end());
                }
                joined.writeBytes(EncodedText.unescape(escaped, '%'));
            } else if (literal != null) {
                joined.writeBytes(literal.getBytes(ISO_8859_1));
            } else if (number > 0) {
                return charset.isEmpty()
                        ? EncodedText.decode(joined.toString(ISO_8859_1))
                        : Charsets.decode(joined.toByteArray(), charset);
            }
        }
    }

    /** A backslash escapes only a quote or itself, since Windows paths come unescaped. */
    private static int readQuoted(String raw, int start, StringBuilder text) {
        int at = start;
        while (at < raw.length() && raw.charAt(at) != '"') {
            if (raw.startsWith("\\\"", at) || raw.startsWith("\\\\", at)) {
                at++;
            }
            text.append(raw.charAt(at++));
        }
        return at + 1;
    }

    private static int readUnquoted(String raw, int start, StringBuilder text) {
        int semicolon = raw.indexOf(';', start);
        int end = semicolon < 0 ? raw.length() : semicolon;
        text.append(raw.substring(start, end).stripTrailing());
        return end + 1;
    }
}

package in.casmail.api.http;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The fields of a JSON body. A null counts as absent; a wrong type is a 400 that names the field. */
public final class Fields {
    private final ObjectNode json;
    private final Warnings warnings;
    private final Warnings.Names names;

    Fields(ObjectNode json, Warnings warnings, String prefix) {
        this.json = json;
        this.warnings = warnings;
        this.names = warnings.fields(prefix);
        json.fieldNames().forEachRemaining(names::given);
    }

    /** True for any value but null. */
    public boolean has(String name) {
        return value(name).isPresent();
    }

    public Optional<Fields> object(String name) {
        return value(name).map(value -> {
            if (!(value instanceof ObjectNode object)) {
                throw ApiException.badRequest(name + " must be an object");
            }
            return new Fields(object, warnings, name + ".");
        });
    }

    /** True for an explicit null too, which is how a PATCH clears a field. */
    public boolean mentions(String name) {
        names.used(name);
        return json.has(name);
    }

    public Optional<String> string(String name, int longest) {
        return value(name)
                .map(value -> text(value, longest, name + " must be a string of up to " + longest + " characters"));
    }

    public Optional<Boolean> bool(String name) {
        return value(name).map(value -> {
            if (!value.isBoolean()) {
                throw ApiException.badRequest(name + " must be true or false");
            }
            return value.booleanValue();
        });
    }

    public int integer(String name, int least, int most, int otherwise) {
        JsonNode value = value(name).orElse(null);
        if (value == null) {
            return otherwise;
        }
        if (!value.isIntegralNumber()
                || !value.canConvertToInt()
                || value.intValue() < least
                || value.intValue() > most) {
            throw outOfRange(name, least, most);
        }
        return value.intValue();
    }

    public Optional<Instant> time(String name) {
        return string(name, 64).map(text -> Times.parse(name, text));
    }

    public List<String> strings(String name, int most, int longest) {
        JsonNode list = value(name).orElse(json.arrayNode());
        String rule = name + " must be a list of up to " + most + " strings of up to " + longest + " characters";
        if (!list.isArray() || list.size() > most) {
            throw ApiException.badRequest(rule);
        }
        return list.valueStream().map(item -> text(item, longest, rule)).toList();
    }

    public Map<String, String> stringMap(String name, int most) {
        JsonNode object = value(name).orElse(json.objectNode());
        String rule = name + " must be an object of up to " + most + " keys, with strings as values";
        if (!object.isObject() || object.size() > most) {
            throw ApiException.badRequest(rule);
        }
        Map<String, String> strings = new LinkedHashMap<>();
        object.forEachEntry((key, value) -> strings.put(key, text(value, Integer.MAX_VALUE, rule)));
        return strings;
    }

    static ApiException outOfRange(String name, int least, int most) {
        String range = most == Integer.MAX_VALUE ? "of " + least + " or more" : "from " + least + " to " + most;
        return ApiException.badRequest(name + " must be an integer " + range);
    }

    private Optional<JsonNode> value(String name) {
        names.used(name);
        return Optional.ofNullable(json.get(name)).filter(value -> !value.isNull());
    }

    private static String text(JsonNode value, int longest, String rule) {
        if (!value.isTextual() || value.textValue().codePoints().count() > longest) {
            throw ApiException.badRequest(rule);
        }
        // Neither database would give these back as they came.
        if (value.textValue()
                .codePoints()
                .anyMatch(point -> point == 0 || Character.getType(point) == Character.SURROGATE)) {
            throw ApiException.badRequest(rule + ", without U+0000 or half a surrogate pair");
        }
        return value.textValue();
    }
}

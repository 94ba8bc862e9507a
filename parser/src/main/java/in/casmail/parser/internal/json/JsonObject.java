package in.casmail.parser.internal.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A JSON object that was read. An absent field reads as null or empty; one of another type throws. */
final class JsonObject {
    private static final JsonObject EMPTY = new JsonObject();

    private final Map<String, Object> fields = new HashMap<>();

    /** Reads the items of one array in a way of its own, so that they need no tree. */
    interface Items {
        /** The parser stands at the array's start, and is left at its end. */
        List<?> read(JsonParser json) throws IOException;
    }

    private JsonObject() {}

    /** The parser stands at the object's start. Arrays with a name in {@code special} are left to that reader. */
    static JsonObject read(JsonParser json, Map<String, Items> special) throws IOException {
        var object = new JsonObject();
        for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
            Items items = json.nextToken() == JsonToken.START_ARRAY ? special.get(name) : null;
            Object value = items == null ? value(json, special) : items.read(json);
            if (value != null) {
                object.fields.put(name, value);
            }
        }
        return object;
    }

    private static @Nullable Object value(JsonParser json, Map<String, Items> special) throws IOException {
        return switch (json.currentToken()) {
            case START_OBJECT -> read(json, special);
            case START_ARRAY -> array(json, special);
            case VALUE_STRING -> json.getText();
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> json.getDecimalValue();
            case VALUE_TRUE, VALUE_FALSE -> json.getBooleanValue();
            default -> null;
        };
    }

    private static List<Object> array(JsonParser json, Map<String, Items> special) throws IOException {
        List<Object> items = new ArrayList<>();
        while (json.nextToken() != JsonToken.END_ARRAY) {
            items.add(required("an item of a list", value(json, special)));
        }
        return items;
    }

    static <T> T required(String name, @Nullable T value) {
        if (value == null) {
            throw new IllegalArgumentException(name + " is missing");
        }
        return value;
    }

    <T> @Nullable T get(String name, Class<T> type) {
        return type.cast(fields.get(name));
    }

    @Nullable
    String text(String name) {
        return get(name, String.class);
    }

    @Nullable
    BigDecimal number(String name) {
        return get(name, BigDecimal.class);
    }

    BigDecimal requiredNumber(String name) {
        return required(name, number(name));
    }

    @Nullable
    LocalDate date(String name) {
        String text = text(name);
        return text == null ? null : LocalDate.parse(text);
    }

    <E extends Enum<E>> E constant(String name, Class<E> type) {
        return Enum.valueOf(type, required(name, text(name)).toUpperCase(Locale.ROOT));
    }

    JsonObject object(String name) {
        JsonObject object = get(name, JsonObject.class);
        return object == null ? EMPTY : object;
    }

    <T> List<T> list(String name, Class<T> type) {
        List<?> items = get(name, List.class);
        return items == null ? List.of() : items.stream().map(type::cast).toList();
    }

    <T> List<T> objects(String name, Function<JsonObject, T> reader) {
        return list(name, JsonObject.class).stream().map(reader).toList();
    }
}

package in.casmail.storage.sql;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.ObjectMapper;
import in.casmail.storage.StorageException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A small list or map kept in one text column. */
public final class JsonColumn {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final TypeReference<List<String>> STRINGS = new TypeReference<>() {};
    private static final TypeReference<LinkedHashMap<String, String>> STRING_MAP = new TypeReference<>() {};
    private static final TypeReference<LinkedHashMap<String, Object>> MAP = new TypeReference<>() {};

    private JsonColumn() {}

    public static String write(Object value) {
        try {
            return JSON.writeValueAsString(value);
        } catch (JsonProcessingException e) {
            throw new IllegalArgumentException("Not a JSON value", e);
        }
    }

    public static List<String> strings(String json) {
        return read(json, STRINGS);
    }

    public static Map<String, String> stringMap(String json) {
        return read(json, STRING_MAP);
    }

    public static Map<String, Object> map(String json) {
        return read(json, MAP);
    }

    private static <T> T read(String json, TypeReference<T> type) {
        try {
            return JSON.readValue(json, type);
        } catch (JsonProcessingException e) {
            throw new StorageException("A stored JSON value is damaged");
        }
    }
}

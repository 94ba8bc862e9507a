package in.casmail.storage.event;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Something that happened at an address.
 *
 * @param reason why a mail was rejected; null for other types
 * @param detail one sentence for a person
 * @param fields further JSON fields of this type, in order: strings, numbers, lists of them, or nulls
 */
public record Event(String type, @Nullable String reason, String detail, Map<String, @Nullable Object> fields) {
    public static Event of(String type, String detail) {
        return new Event(type, null, detail, new LinkedHashMap<>());
    }

    public static Event rejected(String reason, String detail) {
        return new Event("rejected", reason, detail, new LinkedHashMap<>());
    }

    public Event with(String field, @Nullable Object value) {
        Map<String, @Nullable Object> more = new LinkedHashMap<>(fields);
        more.put(field, value);
        return new Event(type, reason, detail, more);
    }

    /** The field's value, if it is a string. */
    public @Nullable String text(String field) {
        return fields.get(field) instanceof String text ? text : null;
    }

    /** The files that it is about. */
    public List<String> fileIds() {
        return fields.get("message_ids") instanceof List<?> ids
                ? ids.stream().map(String::valueOf).toList()
                : List.of();
    }
}

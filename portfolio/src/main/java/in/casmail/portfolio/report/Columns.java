package in.casmail.portfolio.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The flat fields of a record, named once for JSON and CSV. Constants are written in lower case. */
final class Columns<T> {
    private final Map<String, Field<T>> fields = new LinkedHashMap<>();

    interface Field<T> {
        @Nullable
        Object of(T item);
    }

    Columns<T> add(String name, Field<T> field) {
        fields.put(name, field);
        return this;
    }

    /** The columns of a part of the record. They are null where it is. */
    <P> Columns<T> addAll(String prefix, Columns<P> columns, Function<T, @Nullable P> partOf) {
        columns.fields.forEach((name, field) -> add(prefix + name, item -> {
            P part = partOf.apply(item);
            return part == null ? null : field.of(part);
        }));
        return this;
    }

    void writeFields(T item, JsonGenerator json) throws IOException {
        for (Map.Entry<String, Field<T>> field : fields.entrySet()) {
            json.writeFieldName(field.getKey());
            writeValue(field.getValue().of(item), json);
        }
    }

    void writeObject(@Nullable T item, JsonGenerator json) throws IOException {
        if (item == null) {
            json.writeNull();
        } else {
            json.writeStartObject();
            writeFields(item, json);
            json.writeEndObject();
        }
    }

    void writeList(String name, @Nullable List<T> items, JsonGenerator json) throws IOException {
        if (items == null) {
            json.writeNullField(name);
            return;
        }
        json.writeArrayFieldStart(name);
        for (T item : items) {
            writeObject(item, json);
        }
        json.writeEndArray();
    }

    String csvHeader() {
        return String.join(",", fields.keySet());
    }

    String csvCells(T item) {
        return Csv.cells(
                fields.values().stream().map(field -> cell(field.of(item))).toArray());
    }

    private static void writeValue(@Nullable Object value, JsonGenerator json) throws IOException {
        if (value == null) {
            json.writeNull();
        } else if (value instanceof BigDecimal number) {
            json.writeNumber(number.toPlainString());
        } else if (value instanceof Boolean flag) {
            json.writeBoolean(flag);
        } else if (value instanceof List<?> list) {
            json.writeStartArray();
            for (Object each : list) {
                writeValue(each, json);
            }
            json.writeEndArray();
        } else {
            json.writeString(text(value));
        }
    }

    private static @Nullable Object cell(@Nullable Object value) {
        if (value instanceof List<?> list) {
            return list.stream().map(Columns::text).collect(Collectors.joining(" "));
        }
        return value instanceof Enum<?> ? text(value) : value;
    }

    private static String text(Object value) {
        return value instanceof Enum<?> constant ? constant.name().toLowerCase(Locale.ROOT) : value.toString();
    }
}

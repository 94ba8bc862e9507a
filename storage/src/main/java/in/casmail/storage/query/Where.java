package in.casmail.storage.query;

import in.casmail.storage.sql.Text;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.Query;
import org.jspecify.annotations.Nullable;

/** The conditions of a query that has optional filters, with their values. Immutable. */
public final class Where {
    private final List<String> conditions;
    private final Map<String, Object> values;

    public Where() {
        this(List.of(), Map.of());
    }

    private Where(List<String> conditions, Map<String, Object> values) {
        this.conditions = conditions;
        this.values = values;
    }

    public Where and(String condition) {
        return new Where(
                Stream.concat(conditions.stream(), Stream.of(condition)).toList(), values);
    }

    public Where and(String condition, String name, Object value) {
        return and(condition).with(name, value);
    }

    public Where and(Where more) {
        Map<String, Object> all = new HashMap<>(values);
        all.putAll(more.values);
        return new Where(
                Stream.concat(conditions.stream(), more.conditions.stream()).toList(), all);
    }

    /** A value for {@code :name}, or a list for {@code <name>}. */
    public Where with(String name, Object value) {
        return and(new Where(List.of(), Map.of(name, value instanceof String text ? Text.storable(text) : value)));
    }

    /** With a null value it adds nothing. */
    public Where equal(String column, @Nullable Object value) {
        String name = column.replace('.', '_');
        return value == null ? this : and(column + " = :" + name, name, value);
    }

    /** The same conditions, written so that neither database picks an index for them. */
    public Where unindexed() {
        return conditions.isEmpty() ? this : new Where(List.of("(" + text() + ") IS TRUE"), values);
    }

    public String text() {
        return String.join(" AND ", conditions);
    }

    public Query query(Handle sql, String select, String ending) {
        return bind(sql.createQuery(select + " WHERE " + text() + " " + ending));
    }

    public Query bind(Query query) {
        values.forEach((name, value) -> {
            if (value instanceof List<?> list) {
                query.bindList(name, list);
            } else {
                query.bind(name, value);
            }
        });
        return query;
    }
}

package in.casmail.storage.copy;

import static java.util.Objects.requireNonNullElse;

import in.casmail.storage.StorageException;
import in.casmail.storage.sql.Text;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Types;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.PreparedBatch;

/** A table as SQLite's schema describes it, so that a new table or column is copied without anyone saying so. */
record Table(String name, List<Column> columns, List<String> primaryKey, Set<String> parents) {
    /** @param keyPlace its place in the primary key, from 1; otherwise 0 */
    record Column(String name, Kind kind, int keyPlace) {}

    /** The kinds of value that both databases have, each read as one Java type from either. */
    enum Kind {
        TEXT(Types.VARCHAR),
        INTEGER(Types.BIGINT),
        BOOLEAN(Types.BOOLEAN),
        BYTES(Types.BINARY);

        final int sqlType;

        Kind(int sqlType) {
            this.sqlType = sqlType;
        }

        static Kind of(String declared) {
            return switch (declared.toUpperCase(Locale.ROOT)) {
                case "TEXT" -> TEXT;
                case "INTEGER", "BIGINT" -> INTEGER;
                case "BOOLEAN" -> BOOLEAN;
                case "BLOB" -> BYTES;
                default -> throw new StorageException("Cannot copy a column of the type " + declared);
            };
        }

        Optional<Object> read(ResultSet row, int place) throws SQLException {
            if (row.getObject(place) == null) {
                return Optional.empty();
            }
            return Optional.of(
                    switch (this) {
                        case TEXT -> Text.storable(row.getString(place));
                        case INTEGER -> row.getLong(place);
                        case BOOLEAN -> row.getBoolean(place);
                        case BYTES -> requireNonNullElse(row.getBytes(place), new byte[0]);
                    });
        }
    }

    /** Those of SQLite's tables that are wanted, each after the ones that it refers to. */
    static List<Table> parentsFirst(Handle sqlite, Predicate<String> wanted) {
        List<Table> left = new ArrayList<>();
        for (String name : sqlite.select("SELECT name FROM sqlite_master WHERE type = 'table' ORDER BY name")
                .mapTo(String.class)
                .list()) {
            if (wanted.test(name)) {
                left.add(describe(sqlite, name));
            }
        }
        List<Table> ordered = new ArrayList<>();
        while (!left.isEmpty()) {
            Table next = left.stream()
                    .filter(table -> left.stream().noneMatch(other -> table.parents.contains(other.name)))
                    .findFirst()
                    .orElseThrow(() -> new StorageException("Cannot copy tables that refer to each other in a circle"));
            left.remove(next);
            ordered.add(next);
        }
        return ordered;
    }

    private static Table describe(Handle sqlite, String name) {
        List<Column> columns = sqlite.select("SELECT name, type, pk FROM pragma_table_info(?) ORDER BY cid", name)
                .map((row, unused) ->
                        new Column(row.getString("name"), Kind.of(row.getString("type")), row.getInt("pk")))
                .list();
        List<String> key = columns.stream()
                .filter(column -> column.keyPlace() > 0)
                .sorted(Comparator.comparingInt(Column::keyPlace))
                .map(Column::name)
                .toList();
        if (key.isEmpty()) {
            throw new StorageException("Cannot copy the table " + name + ", which has no primary key");
        }
        return new Table(
                name,
                columns,
                key,
                sqlite.select("SELECT \"table\" FROM pragma_foreign_key_list(?)", name)
                        .mapTo(String.class)
                        .set());
    }

    String select() {
        return "SELECT " + columnNames() + " FROM " + name;
    }

    String insert() {
        return "INSERT INTO " + name + " (" + columnNames() + ") VALUES ("
                + String.join(", ", Collections.nCopies(columns.size(), "?")) + ")";
    }

    private String columnNames() {
        return columns.stream().map(Column::name).collect(Collectors.joining(", "));
    }

    /** One row of {@link #select}. */
    Row read(ResultSet row) throws SQLException {
        List<Optional<Object>> values = new ArrayList<>();
        for (Column column : columns) {
            values.add(column.kind().read(row, values.size() + 1));
        }
        return new Row(values);
    }

    void bind(Row row, PreparedBatch insert) {
        for (int place = 0; place < columns.size(); place++) {
            insert.bindBySqlType(
                    place,
                    row.values().get(place).orElse(null),
                    columns.get(place).kind().sqlType);
        }
        insert.add();
    }
}

package in.casmail.storage.copy;

import in.casmail.storage.Installation;
import in.casmail.storage.StorageException;
import in.casmail.storage.sql.Database;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.PreparedBatch;

/**
 * Copies every row from a SQLite database that nobody is writing to into PostgreSQL. Rows go in the order of their keys,
 * in whole batches, so the number that a table already has says where to resume.
 */
public final class RowCopy {
    /** Exists from the first row until the copy is checked, and keeps nodes from starting. */
    private static final String UNFINISHED = "unfinished_copy";

    private static final int MOST_ROWS_IN_A_BATCH = 1_000;
    private static final long MOST_BYTES_IN_A_BATCH = 4 << 20;
    private static final int LARGE_ROWS_AT_ONCE = 20;

    private final Database sqlite;
    private final Database postgres;
    private final Consumer<String> progress;
    private final String installation;
    private final List<Table> tables;

    private record Checksum(long rows, BigInteger sum) {
        Checksum plus(Row row) {
            return new Checksum(rows + 1, sum.add(row.hash()));
        }
    }

    /** Both databases are at the current schema, so a table that only SQLite has is another program's. */
    public RowCopy(Database sqlite, Database postgres, Consumer<String> progress) {
        this.sqlite = sqlite;
        this.postgres = postgres;
        this.progress = progress;
        installation = new Installation(sqlite).id();
        Set<String> theirs = tableNames(postgres);
        tables = sqlite.read(
                sql -> Table.parentsFirst(sql, name -> theirs.contains(name) && !name.equals("flyway_schema_history")));
    }

    public static boolean isUnfinishedIn(Database postgres) {
        return tableNames(postgres).contains(UNFINISHED);
    }

    private static Set<String> tableNames(Database postgres) {
        return postgres.read(sql -> sql.select("SELECT tablename FROM pg_tables WHERE schemaname = current_schema()")
                .mapTo(String.class)
                .set());
    }

    /** Whether the target is a finished copy of this installation, which a cluster may have used since. */
    public boolean isFinished() {
        return !isUnfinishedIn(postgres) && holdsOurs("SELECT value FROM installation WHERE name = 'id'");
    }

    /** Claims the target, or returns false if it holds anything but an unfinished copy of this installation. */
    public boolean begin() {
        if (isUnfinishedIn(postgres)) {
            return holdsOurs("SELECT installation FROM " + UNFINISHED);
        }
        if (tables.stream().anyMatch(table -> rowsCopied(table) > 0)) {
            return false;
        }
        postgres.update(sql -> {
            sql.execute("CREATE TABLE " + UNFINISHED + " (installation TEXT PRIMARY KEY, source TEXT NOT NULL)");
            sql.execute("INSERT INTO " + UNFINISHED + " VALUES (?, '')", installation);
        });
        return true;
    }

    private boolean holdsOurs(String query) {
        return postgres.read(sql -> sql.select(query).mapTo(String.class).findOne())
                .filter(installation::equals)
                .isPresent();
    }

    /** Copies what is still missing, then reads all of it back. Throws if that differs; the next run then starts afresh. */
    public void copyAndCheck() {
        Map<String, Checksum> wanted = new LinkedHashMap<>();
        tables.forEach(table -> wanted.put(table.name(), sqlite.read(sql -> checksum(sql, table))));
        String source = wanted.toString();
        if (!source.equals(postgres.read(sql -> sql.select("SELECT source FROM " + UNFINISHED)
                .mapTo(String.class)
                .one()))) {
            startAfresh(source);
        }
        tables.forEach(this::copy);
        for (Table table : tables) {
            // In a transaction, or the driver would fetch the whole table at once.
            Checksum found = postgres.write(sql -> checksum(sql, table));
            if (!found.equals(wanted.get(table.name())) || !found.equals(sqlite.read(sql -> checksum(sql, table)))) {
                startAfresh("");
                throw new StorageException("The copy of the table " + table.name()
                        + " differs from the original. Let nothing else use either database, and run this again");
            }
        }
        progress.accept("Checked "
                + wanted.values().stream().mapToLong(Checksum::rows).sum() + " rows in " + tables.size() + " tables.");
    }

    /** Lets nodes start on the copy. */
    public void finish(String pdfLocation) {
        // Without statistics, the first queries would be planned for empty tables.
        tables.forEach(table -> postgres.update(sql -> sql.execute("ANALYZE " + table.name())));
        postgres.update(sql -> {
            Installation.recordPdfLocation(sql, pdfLocation);
            sql.execute("DROP TABLE " + UNFINISHED);
        });
    }

    private void startAfresh(String source) {
        postgres.update(sql -> {
            sql.execute("TRUNCATE " + tables.stream().map(Table::name).collect(Collectors.joining(", ")));
            sql.execute("UPDATE " + UNFINISHED + " SET source = ?", source);
        });
    }

    private void copy(Table table) {
        long before = rowsCopied(table);
        String rest = table.select() + " ORDER BY " + String.join(", ", table.primaryKey()) + " LIMIT -1 OFFSET ?";
        long copied = sqlite.read(sql -> sql.select(rest, before)
                .map((row, unused) -> table.read(row))
                .withIterator(rows -> {
                    long count = 0;
                    while (rows.hasNext()) {
                        List<Row> batch = nextBatch(rows);
                        postgres.update(target -> insert(target, table, batch));
                        count += batch.size();
                    }
                    return count;
                }));
        progress.accept("Table " + table.name() + ": copied " + copied + " rows"
                + (before == 0 ? "." : ", and " + before + " were there."));
    }

    private static List<Row> nextBatch(Iterator<Row> rows) {
        List<Row> batch = new ArrayList<>();
        long bytes = 0;
        while (bytes < MOST_BYTES_IN_A_BATCH && batch.size() < MOST_ROWS_IN_A_BATCH && rows.hasNext()) {
            Row row = rows.next();
            batch.add(row);
            bytes += row.size();
        }
        return batch;
    }

    private static void insert(Handle target, Table table, List<Row> rows) {
        try (PreparedBatch insert = target.prepareBatch(table.insert())) {
            rows.forEach(row -> table.bind(row, insert));
            insert.execute();
        }
    }

    private long rowsCopied(Table table) {
        return postgres.read(sql -> sql.select("SELECT count(*) FROM " + table.name())
                .mapTo(long.class)
                .one());
    }

    private static Checksum checksum(Handle sql, Table table) {
        boolean large = table.columns().stream().anyMatch(column -> column.kind() == Table.Kind.BYTES);
        return sql.select(table.select())
                .setFetchSize(large ? LARGE_ROWS_AT_ONCE : MOST_ROWS_IN_A_BATCH)
                .map((row, unused) -> table.read(row))
                .reduce(new Checksum(0, BigInteger.ZERO), Checksum::plus);
    }
}

package in.casmail.bench.speed;

import static in.casmail.bench.rig.Checks.check;

import in.casmail.bench.rig.Node;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Fills a stopped node's database with copies of its only address and of the rows that its only mail left: the file,
 * receipt, event and charge. The copies have no PDF or holdings, which neither a page nor a new mail reads.
 */
final class BulkFiles {
    static final int PER_ADDRESS = 100;

    private final Connection database;

    private BulkFiles(Connection database) {
        this.database = database;
    }

    static String addressId(int number) {
        return "ie_%012x".formatted(number);
    }

    static void load(Node stopped, int files) throws SQLException {
        try (Connection database = stopped.openDatabase()) {
            new BulkFiles(database).insert(files, files / PER_ADDRESS);
        }
    }

    private void insert(int files, int addresses) throws SQLException {
        execute("PRAGMA journal_mode = OFF");
        execute("PRAGMA cache_size = -1000000");
        database.setAutoCommit(false);
        // The addresses take turns, so that the rows of each lie all over the table, as they do in life.
        String address = "printf('ie_%012x', n % " + addresses + ")";
        String earlier = " - (" + files + " - n) * 1000";
        copy("addresses", addresses, Map.of("id", address, "local_part", address, "reference", "'user-' || n"));
        copy(
                "files",
                files,
                Map.of(
                        "id",
                        orderedId("att_"),
                        "mail_id",
                        orderedId("mail_"),
                        "address_id",
                        address,
                        "accepted_at",
                        "accepted_at" + earlier,
                        "received_at",
                        "received_at" + earlier,
                        "place",
                        "received_at" + earlier,
                        "feed_tenant",
                        "'default'",
                        "forwarder",
                        "forwarded_by",
                        "expires_at",
                        "expires_at" + earlier));
        copy(
                "receipts",
                files,
                Map.of(
                        "address_id",
                        address,
                        "fingerprint",
                        "lower(hex(randomblob(32)))",
                        "accepted_at",
                        "accepted_at" + earlier));
        copy(
                "events",
                files,
                Map.of(
                        "address_id",
                        address,
                        "number",
                        "n / " + addresses,
                        "place",
                        "happened_at" + earlier,
                        "feed_tenant",
                        "'default'",
                        "happened_at",
                        "happened_at" + earlier));
        copy("usage_log", files, Map.of("id", orderedId("use_"), "counted", "TRUE", "used_at", "used_at" + earlier));
        database.commit();
    }

    private static String orderedId(String prefix) {
        return "printf('" + prefix + "%09x', n / 100) || lower(hex(randomblob(10)))";
    }

    /** Repeats the table's first row. Each change is an expression, in which {@code n} counts the copies. */
    private void copy(String table, int count, Map<String, String> changes) throws SQLException {
        List<String> values = new ArrayList<>();
        try (var statement = database.createStatement();
                ResultSet columns = statement.executeQuery("PRAGMA table_info(" + table + ")")) {
            while (columns.next()) {
                String column = columns.getString("name");
                values.add(changes.getOrDefault(column, column));
            }
        }
        int inserted = execute("""
                WITH RECURSIVE copies (n) AS (SELECT 0 UNION ALL SELECT n + 1 FROM copies WHERE n + 1 < %1$d),
                     original AS MATERIALIZED (SELECT * FROM %2$s LIMIT 1)
                INSERT INTO %2$s SELECT %3$s FROM original, copies
                """.formatted(count, table, String.join(", ", values)));
        check(inserted == count, "Copied " + inserted + " rows of " + table + ", not " + count);
    }

    private int execute(String sql) throws SQLException {
        try (var statement = database.createStatement()) {
            statement.execute(sql);
            return statement.getUpdateCount();
        }
    }
}

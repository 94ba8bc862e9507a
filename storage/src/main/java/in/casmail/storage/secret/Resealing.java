package in.casmail.storage.secret;

import in.casmail.storage.StorageException;
import in.casmail.storage.sql.Database;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jdbi.v3.core.Handle;

/** Seals every stored value anew under the vault's own secret, while nodes go on using them. */
final class Resealing {
    /** A test holds this against the schema's binary columns. */
    static final List<Sealed> TABLES = List.of(
            new Sealed("addresses", "id", List.of("pdf_passwords", "webhook_secret", "previous_secret")),
            new Sealed("holdings", "file_id", List.of("content")));

    /** Few, as mail for these rows waits until the commit. */
    private static final int BATCH = 25;

    private final Database database;
    private final Vault vault;
    private final Set<String> unopened = new LinkedHashSet<>();

    /** A table's sealed columns, and the unique one that is their owner. */
    record Sealed(String name, String owner, List<String> columns) {}

    Resealing(Database database, Vault vault) {
        this.database = database;
        this.vault = vault;
    }

    /** Returns how many values it changed, once a whole pass has found none to change. Throws if some do not open. */
    long run() {
        long total = 0;
        long changed;
        do {
            unopened.clear();
            changed = TABLES.stream().mapToLong(this::pass).sum();
            total += changed;
        } while (changed > 0);
        if (!unopened.isEmpty()) {
            throw new StorageException(
                    unopened.size() + " of the stored values open with neither of this node's secrets, such as "
                            + unopened.iterator().next());
        }
        return total;
    }

    private long pass(Sealed table) {
        long changed = 0;
        for (List<String> owners = ownersAfter(table, "");
                !owners.isEmpty();
                owners = ownersAfter(table, owners.get(owners.size() - 1))) {
            List<String> batch = owners;
            changed += database.write(sql -> batch.stream()
                    .mapToLong(owner -> resealRow(sql, table, owner))
                    .sum());
        }
        return changed;
    }

    private List<String> ownersAfter(Sealed table, String after) {
        String query =
                "SELECT %2$s FROM %1$s WHERE %2$s > ? ORDER BY %2$s LIMIT ?".formatted(table.name(), table.owner());
        return database.read(
                sql -> sql.select(query, after, BATCH).mapTo(String.class).list());
    }

    // Under the row's lock, so that a password which is changed meanwhile is not put back.
    private long resealRow(Handle sql, Sealed table, String owner) {
        String ofRow = " WHERE " + table.owner() + " = ?";
        Map<String, Object> row = sql.select(
                        "SELECT " + String.join(", ", table.columns()) + " FROM " + table.name() + ofRow
                                + database.forUpdate(),
                        owner)
                .mapToMap()
                .findOne()
                .orElse(Map.of());
        long changed = 0;
        for (String column : table.columns()) {
            // An erased value is empty.
            if (row.get(column) instanceof byte[] value && value.length > 0) {
                Optional<byte[]> fresh = resealed(table.name() + "." + column, owner, value);
                if (fresh.isPresent()) {
                    changed += sql.execute(
                            "UPDATE " + table.name() + " SET " + column + " = ?" + ofRow, fresh.get(), owner);
                }
            }
        }
        return changed;
    }

    private Optional<byte[]> resealed(String place, String owner, byte[] value) {
        try {
            return vault.resealed(owner, value);
        } catch (StorageException e) {
            unopened.add(place + " of " + owner);
            return Optional.empty();
        }
    }
}

package in.casmail.storage;

import in.casmail.storage.blob.BlobStore;
import in.casmail.storage.secret.Ids;
import in.casmail.storage.secret.SecretsInUse;
import in.casmail.storage.secret.Vault;
import in.casmail.storage.sql.Database;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.time.Clock;
import java.util.Optional;
import org.jdbi.v3.core.Handle;

/** What a database remembers of the set-up that filled it, so that a node with other settings cannot do harm. */
public final class Installation {
    private final Database database;

    public Installation(Database database) {
        this.database = database;
    }

    /** Random and lasting. Each installation keeps to its own part of a bucket, so no sweep removes another's PDFs. */
    public String id() {
        return remember("id", Ids.random("", 6));
    }

    /** Where its objects lie in a bucket. */
    public String bucketPrefix() {
        return "casmail/" + id() + "/";
    }

    public boolean hasSecret() {
        return database.read(sql -> sql.select("SELECT 1 FROM installation WHERE name = 'secret'")
                        .mapTo(int.class)
                        .findOne())
                .isPresent();
    }

    /** Whether the vault can open all that is stored; if so, its secret may seal from now on. The first one asked about can. */
    public boolean usesSecretOf(Vault vault) {
        return new SecretsInUse(database, vault, Clock.systemUTC()).admit();
    }

    /** Moves to another blob store only if the stored PDFs have moved too. Otherwise returns where they are. */
    public Optional<String> pdfsLeftElsewhere(BlobStore blobs) throws IOException {
        String before = remember("blobs", blobs.location());
        if (before.equals(blobs.location())) {
            return Optional.empty();
        }
        Optional<String> newest = newestFile();
        if (newest.isPresent()) {
            try {
                blobs.local(newest.get()).close();
            } catch (NoSuchFileException e) {
                return Optional.of(before);
            }
        }
        database.update(sql -> recordPdfLocation(sql, blobs.location()));
        return Optional.empty();
    }

    /** For one who has put all the PDFs there. */
    public static void recordPdfLocation(Handle sql, String location) {
        sql.execute("UPDATE installation SET value = ? WHERE name = 'blobs'", location);
    }

    /** Not one that awaits removal, whose PDF may be gone already. */
    private Optional<String> newestFile() {
        return database.read(sql -> sql.select("""
                SELECT files.id FROM files JOIN addresses ON addresses.id = address_id
                WHERE coalesce(files.expires_at, 1) > 0 AND coalesce(addresses.expires_at, 1) > 0
                ORDER BY files.id DESC LIMIT 1""").mapTo(String.class).findOne());
    }

    private String remember(String name, String valueIfNew) {
        return database.write(sql -> {
            sql.execute(
                    "INSERT INTO installation (name, value) VALUES (?, ?) ON CONFLICT DO NOTHING", name, valueIfNew);
            return sql.select("SELECT value FROM installation WHERE name = ?", name)
                    .mapTo(String.class)
                    .one();
        });
    }
}

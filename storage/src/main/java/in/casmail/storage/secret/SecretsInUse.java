package in.casmail.storage.secret;

import in.casmail.storage.sql.Database;
import in.casmail.storage.sql.Micros;
import java.time.Clock;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import org.jdbi.v3.core.Handle;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The database's record of the secrets that stored values may be sealed with, by fingerprint. A secret enters it before
 * a node seals with it, and leaves it only when no node does and no value needs it. No node starts without them all.
 */
public final class SecretsInUse {
    private static final Logger LOG = LoggerFactory.getLogger(SecretsInUse.class);

    /** Each such row holds the time when a node last said that it seals with that secret. */
    private static final String ROW = "sealing with ";

    private static final String INSERT = "INSERT INTO installation (name, value) VALUES (?, ?) ON CONFLICT (name) DO ";

    private final Database database;
    private final Vault vault;
    private final Clock clock;

    public SecretsInUse(Database database, Vault vault, Clock clock) {
        this.database = database;
        this.vault = vault;
        this.clock = clock;
    }

    /** Records this node's secret, unless the vault lacks one that is in use. A new database takes any. */
    public boolean admit() {
        return database.write(sql -> {
            sql.execute(INSERT + "NOTHING", "secret", vault.fingerprint());
            String settled = lockSettledSecret(sql);
            if (!vault.holds(settled) || !lastUses(sql).keySet().stream().allMatch(vault::holds)) {
                return false;
            }
            // A database from before rotations has only the settled one.
            sql.execute(INSERT + "NOTHING", ROW + settled, now());
            renew(sql);
            return true;
        });
    }

    /** Says that a node still seals with this secret. */
    public void renew() {
        database.update(this::renew);
    }

    private void renew(Handle sql) {
        sql.execute(INSERT + "UPDATE SET value = excluded.value", ROW + vault.fingerprint(), now());
    }

    /** More than one while a rotation is under way. */
    public int count() {
        return database.read(SecretsInUse::lastUses).size();
    }

    /** How many of them this node lacks, because another was started with them later. */
    public long missing() {
        return database.read(SecretsInUse::lastUses).keySet().stream()
                .filter(fingerprint -> !vault.holds(fingerprint))
                .count();
    }

    /**
     * Ends a rotation: seals everything under this node's secret, and strikes the others from the record. It does nothing
     * until none of them has been renewed for that long. It can be cut short at any point.
     */
    public void retireOthers(Duration unusedFor) {
        Map<String, Long> others = database.read(this::others);
        long latest = Micros.of(clock.instant().minus(unusedFor));
        if (others.isEmpty() || others.values().stream().anyMatch(lastUse -> lastUse > latest)) {
            return;
        }
        long resealed = new Resealing(database, vault).run();
        boolean retired = database.write(sql -> {
            lockSettledSecret(sql);
            // A node that came back meanwhile may have sealed something behind the pass.
            if (!others(sql).equals(others)) {
                return false;
            }
            others.forEach((fingerprint, lastUse) -> sql.execute(
                    "DELETE FROM installation WHERE name = ? AND value = ?", ROW + fingerprint, lastUse.toString()));
            sql.execute("UPDATE installation SET value = ? WHERE name = 'secret'", vault.fingerprint());
            renew(sql);
            return true;
        });
        if (retired) {
            LOG.info(
                    "Sealed {} values anew. The old secret is now needed only for the links and tokens that it signed",
                    resealed);
            database.compact();
        }
    }

    /** The one that sealed everything before any rotation under way. Its lock makes starts and retirements take turns. */
    private String lockSettledSecret(Handle sql) {
        return sql.select("SELECT value FROM installation WHERE name = 'secret'" + database.forUpdate())
                .mapTo(String.class)
                .one();
    }

    private Map<String, Long> others(Handle sql) {
        Map<String, Long> others = lastUses(sql);
        others.remove(vault.fingerprint());
        return others;
    }

    private static Map<String, Long> lastUses(Handle sql) {
        Map<String, Long> uses = new HashMap<>();
        sql.select("SELECT name, value FROM installation WHERE name LIKE ?", ROW + "%")
                .map((row, unused) -> Map.entry(row.getString("name"), row.getString("value")))
                .forEach(row -> uses.put(row.getKey().substring(ROW.length()), Long.parseLong(row.getValue())));
        return uses;
    }

    private String now() {
        return Long.toString(Micros.now(clock));
    }
}

package in.casmail.storage.tenant;

import static java.nio.charset.StandardCharsets.UTF_8;

import in.casmail.storage.secret.Ids;
import in.casmail.storage.sql.Database;
import in.casmail.storage.sql.Micros;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.StatementContext;

/** API keys, stored as hashes. Nothing is cached, so a revocation holds at once on every node. */
public final class ApiKeys {
    private static final String SELECT = "SELECT id, tenant, masked, operator, created_at, revoked_at FROM api_keys";
    private static final int SHOWN_AT_EACH_END = 4;

    private final Database database;
    private final Clock clock;

    public ApiKeys(Database database, Clock clock) {
        this.database = database;
        this.clock = clock;
    }

    public static String generate() {
        return Ids.random("sk_", 24);
    }

    /** Adds the key to a tenant, which exists from its first key on. */
    public ApiKey add(String tenant, String key) {
        database.update(sql -> insert(sql, tenant, key, false));
        return find(key).orElseThrow();
    }

    /** Makes this the operator's key, unless it was revoked or is another tenant's. The one it replaces stops working. */
    public boolean setOperatorKey(String key) {
        return database.write(sql -> {
            insert(sql, ApiKey.DEFAULT_TENANT, key, true);
            if (sql.execute(
                            "UPDATE api_keys SET operator = TRUE WHERE key_hash = ? AND tenant = ? AND revoked_at IS NULL",
                            hash(key),
                            ApiKey.DEFAULT_TENANT)
                    == 0) {
                return false;
            }
            sql.execute("DELETE FROM api_keys WHERE operator AND revoked_at IS NULL AND key_hash != ?", hash(key));
            return true;
        });
    }

    private void insert(Handle sql, String tenant, String key, boolean operator) {
        sql.execute(
                "INSERT INTO api_keys (id, tenant, key_hash, masked, operator, created_at) VALUES (?, ?, ?, ?, ?, ?)"
                        + " ON CONFLICT (key_hash) DO NOTHING",
                Ids.random("key_", 6),
                tenant,
                hash(key),
                mask(key),
                operator,
                Micros.now(clock));
    }

    /** Empty for a key that is unknown or revoked. */
    public Optional<ApiKey> find(String key) {
        return findActive("key_hash", hash(key));
    }

    /** Empty for a key that is unknown or revoked. */
    public Optional<ApiKey> findById(String id) {
        return findActive("id", id);
    }

    private Optional<ApiKey> findActive(String column, String value) {
        return database.read(sql -> sql.select(SELECT + " WHERE revoked_at IS NULL AND " + column + " = ?", value)
                .map(ApiKeys::map)
                .findOne());
    }

    /** Oldest first, revoked ones too. */
    public List<ApiKey> list() {
        return database.read(sql -> sql.select(SELECT + " ORDER BY created_at, id")
                .map(ApiKeys::map)
                .list());
    }

    /** Ends the key and the access tokens made with it. */
    public void revoke(String id) {
        database.update(sql -> sql.execute(
                "UPDATE api_keys SET revoked_at = ? WHERE id = ? AND revoked_at IS NULL", Micros.now(clock), id));
    }

    private static String mask(String key) {
        if (key.length() < 3 * SHOWN_AT_EACH_END) {
            return "****";
        }
        return key.substring(0, SHOWN_AT_EACH_END) + "****" + key.substring(key.length() - SHOWN_AT_EACH_END);
    }

    // Keys are long and random, so a slow hash would add nothing.
    private static String hash(String key) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(key.getBytes(UTF_8)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("This JDK lacks SHA-256", e);
        }
    }

    private static ApiKey map(ResultSet row, StatementContext unused) throws SQLException {
        return new ApiKey(
                row.getString("id"),
                row.getString("tenant"),
                row.getString("masked"),
                row.getBoolean("operator"),
                Micros.read(row, "created_at"),
                Micros.readOrNull(row, "revoked_at"));
    }
}

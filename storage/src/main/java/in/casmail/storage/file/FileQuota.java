package in.casmail.storage.file;

import in.casmail.storage.sql.Micros;
import java.time.Instant;
import org.jdbi.v3.core.Handle;

/** The limit on the files that one address holds. */
record FileQuota(int filesPerAddress) {
    boolean isFull(Handle sql, String addressId, Instant now) {
        return sql.select("SELECT 1 FROM addresses WHERE id = ? AND files_at_most >= ?", addressId, filesPerAddress)
                        .mapTo(int.class)
                        .findOne()
                        .isPresent()
                && countFiles(sql, addressId, now) >= filesPerAddress;
    }

    /** Counts the arrival. Files are really counted only when the running figure, which ignores expiry, says full. */
    boolean makeRoom(Handle sql, String addressId, int arriving, Instant now) {
        if (sql.execute(
                        "UPDATE addresses SET files_at_most = files_at_most + ?, last_mail_at = ? WHERE id = ? AND files_at_most <= ?",
                        arriving,
                        Micros.of(now),
                        addressId,
                        filesPerAddress - arriving)
                == 1) {
            return true;
        }
        long wouldHold = arriving + countFiles(sql, addressId, now);
        if (wouldHold > filesPerAddress) {
            return false;
        }
        sql.execute(
                "UPDATE addresses SET files_at_most = ?, last_mail_at = ? WHERE id = ?",
                wouldHold,
                Micros.of(now),
                addressId);
        return true;
    }

    private static long countFiles(Handle sql, String addressId, Instant now) {
        return sql.select(
                        "SELECT count(*) FROM files WHERE address_id = ? AND (expires_at IS NULL OR expires_at > ?)",
                        addressId,
                        Micros.of(now))
                .mapTo(long.class)
                .one();
    }
}

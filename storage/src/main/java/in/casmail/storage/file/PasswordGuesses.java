package in.casmail.storage.file;

import in.casmail.storage.sql.Database;
import in.casmail.storage.sql.Micros;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/** Limits how fast a file's password can be guessed, on all nodes together. */
public final class PasswordGuesses {
    public static final int ALLOWED = 10;
    public static final Duration WINDOW = Duration.ofMinutes(5);

    private final Database database;
    private final Clock clock;

    public PasswordGuesses(Database database, Clock clock) {
        this.database = database;
        this.clock = clock;
    }

    /** Counts a guess before it is tried, so that parallel ones count too. Returns how long to wait if it is one too many. */
    public Optional<Duration> count(StoredFile file) {
        Instant now = clock.instant();
        return database.write(sql -> sql.createQuery("""
                        UPDATE files SET guesses = CASE WHEN guesses_until > :now THEN guesses + 1 ELSE 1 END,
                                         guesses_until = CASE WHEN guesses_until > :now THEN guesses_until ELSE :until END
                        WHERE id = :id RETURNING guesses, guesses_until""")
                .bind("id", file.id())
                .bind("now", Micros.of(now))
                .bind("until", Micros.of(now.plus(WINDOW)))
                .map((row, unused) -> row.getInt("guesses") > ALLOWED
                        ? Duration.between(now, Micros.read(row, "guesses_until"))
                        : Duration.ZERO)
                .findOne()
                .filter(wait -> !wait.isZero()));
    }
}

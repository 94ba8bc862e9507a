package in.casmail.storage.secret;

import java.security.SecureRandom;
import java.time.Instant;
import java.util.HexFormat;

/** Identifiers that cannot be guessed. */
public final class Ids {
    private static final SecureRandom RANDOM = new SecureRandom();

    private Ids() {}

    /** The prefix and 24 hex digits. */
    public static String random(String prefix) {
        return random(prefix, 12);
    }

    public static String random(String prefix, int bytes) {
        return prefix + HexFormat.of().formatHex(randomBytes(bytes));
    }

    /** Begins with the time, so that rows made together lie together in an index of any size. */
    public static String ordered(String prefix, Instant now) {
        return random(prefix + HexFormat.of().toHexDigits(now.getEpochSecond()).substring(7), 10);
    }

    public static byte[] randomBytes(int count) {
        byte[] bytes = new byte[count];
        RANDOM.nextBytes(bytes);
        return bytes;
    }
}

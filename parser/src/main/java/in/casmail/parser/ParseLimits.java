package in.casmail.parser;

import java.time.Duration;

/**
 * What one parse may cost.
 *
 * @param maxInflatedBytes the most that the PDF's streams may decompress to, in all
 */
public record ParseLimits(int maxPages, long maxInflatedBytes, Duration maxTime) {
    public static final ParseLimits DEFAULT = new ParseLimits(5_000, 512L << 20, Duration.ofSeconds(50));

    public ParseLimits {
        if (maxPages < 1 || maxInflatedBytes < 1 || maxTime.isNegative() || maxTime.isZero()) {
            throw new IllegalArgumentException("Every parse limit must be positive");
        }
    }
}

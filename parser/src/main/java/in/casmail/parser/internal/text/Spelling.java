package in.casmail.parser.internal.text;

import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** Forgives a label one slip: a letter added, dropped or changed. Labels are compared by their {@link Text#key}. */
public final class Spelling {
    /** Shorter labels lie too close to other words. */
    private static final int MIN_LETTERS = 8;

    private Spelling() {}

    /** Whether the printed label is the known one, but for one slip at most. */
    public static boolean isNear(String printed, String known) {
        return Math.max(printed.length(), known.length()) >= MIN_LETTERS && isOneSlipFrom(printed, known);
    }

    public static boolean isNearAny(String printed, String... known) {
        for (String each : known) {
            if (isNear(printed, each)) {
                return true;
            }
        }
        return false;
    }

    /** As {@link #isNear}, however short the two are. */
    public static boolean isOneSlipFrom(String printed, String known) {
        return Math.abs(printed.length() - known.length()) <= 1 && differsOnce(printed, known, true);
    }

    /** Whether the printed label begins with the known one, but for one slip at most. */
    public static boolean startsNear(String printed, String known) {
        return known.length() >= MIN_LETTERS && differsOnce(printed, known, false);
    }

    /** The one known label that the printed one is near; null when there is none, or more than one. */
    public static @Nullable String theOneNear(String printed, Collection<String> known) {
        String found = null;
        for (String each : known) {
            if (isNear(printed, each)) {
                if (found != null) {
                    return null;
                }
                found = each;
            }
        }
        return found;
    }

    private static boolean differsOnce(String printed, String known, boolean whole) {
        int at = 0;
        while (at < printed.length() && at < known.length() && printed.charAt(at) == known.charAt(at)) {
            at++;
        }
        return at == known.length()
                || goesOnAlike(printed, at + 1, known, at + 1, whole)
                || goesOnAlike(printed, at + 1, known, at, whole)
                || goesOnAlike(printed, at, known, at + 1, whole);
    }

    private static boolean goesOnAlike(String printed, int printedAt, String known, int knownAt, boolean whole) {
        int rest = known.length() - knownAt;
        return (!whole || printed.length() - printedAt == rest)
                && printed.regionMatches(printedAt, known, knownAt, rest);
    }
}

package in.casmail.api.http;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds the name that a misspelt one stands for. */
final class Spelling {
    private static final int SHORTEST_PART = 4;

    private Spelling() {}

    static Optional<String> likeliest(String given, Collection<String> known) {
        String typed = plain(given);
        return known.stream()
                .filter(name -> isNear(typed, plain(name)))
                .min(Comparator.comparingInt(name -> edits(typed, plain(name))));
    }

    private static String plain(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
    }

    private static boolean isNear(String typed, String name) {
        boolean part = typed.length() >= SHORTEST_PART && (name.contains(typed) || typed.contains(name));
        return part || edits(typed, name) <= (name.length() > SHORTEST_PART ? 2 : 1);
    }

    /** Levenshtein's distance. */
    private static int edits(String from, String to) {
        int[] above = IntStream.rangeClosed(0, to.length()).toArray();
        for (int i = 0; i < from.length(); i++) {
            int[] row = new int[above.length];
            row[0] = i + 1;
            for (int j = 0; j < to.length(); j++) {
                row[j + 1] = Math.min(
                        above[j] + (from.charAt(i) == to.charAt(j) ? 0 : 1), Math.min(above[j + 1], row[j]) + 1);
            }
            above = row;
        }
        return above[to.length()];
    }
}

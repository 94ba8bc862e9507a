package in.casmail.api.http;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** What an answer says about its request without refusing it. A name counts as used once the route has asked for it. */
public final class Warnings {
    private static final int MOST = 20;
    private static final int LONGEST_NAME = 64;

    private final List<Names> places = new ArrayList<>();
    private final List<String> others = new ArrayList<>();

    /** The names that came in one place, such as the query, and those that the route looked for there. */
    public static final class Names {
        private final String kind;
        private final String prefix;
        private final Set<String> given = new LinkedHashSet<>();
        private final Set<String> used = new LinkedHashSet<>();

        private Names(String kind, String prefix) {
            this.kind = kind;
            this.prefix = prefix;
        }

        public void given(String name) {
            // A body of any size can consist of names alone.
            if (given.size() < 5 * MOST) {
                given.add(name.codePoints()
                        .limit(LONGEST_NAME)
                        .mapToObj(Character::toString)
                        .collect(joining()));
            }
        }

        public void used(String name) {
            used.add(name);
        }

        Stream<String> unused() {
            return given.stream().filter(name -> !used.contains(name));
        }
    }

    Names parameters() {
        return add(new Names("query parameter", ""));
    }

    /** {@code prefix} names the object that holds them, as in {@code address.}; it is empty for the body. */
    public Names fields(String prefix) {
        return add(new Names("field", prefix));
    }

    private Names add(Names names) {
        places.add(names);
        return names;
    }

    public void add(String sentence) {
        others.add(sentence);
    }

    List<String> sentences() {
        Stream<String> ignored = places.stream().flatMap(place -> place.unused().map(name -> sentence(place, name)));
        return Stream.concat(ignored.limit(MOST), others.stream()).toList();
    }

    private String sentence(Names place, String name) {
        String hint = Stream.concat(Stream.of(place), places.stream())
                .flatMap(other -> Spelling.likeliest(name, other.used).stream()
                        .map(meant -> " Did you mean the " + other.kind + " " + other.prefix + meant + "?"))
                .findFirst()
                .orElse("");
        return "The " + place.kind + " " + place.prefix + name + " was ignored: this route does not use it." + hint;
    }
}

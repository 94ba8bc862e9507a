package in.casmail.parser.internal.redact;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import javax.crypto.KeyGenerator;
import javax.crypto.Mac;

/**
 * Gives each word, number and date another of the same shape, under a random key that goes with this object. A whole
 * word decides its alias, so a word that can be guessed tells nothing of any other. All are in lower case.
 */
final class Aliases {
    private static final String ALGORITHM = "HmacSHA256";

    /** Without vowels, s, t and p, no alias reads as a name or holds a word that a reader looks for. */
    private static final String LETTERS = "bcdfghjklnqrvwz";

    /** Readers skip letters beyond ASCII, so these stand for the letters of other scripts. */
    private static final String FOREIGN_LETTERS = "àáâäçèéêëìíîïñòóôöùúûü";

    private static final List<String> MONTHS =
            List.of("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec");
    private static final Pattern DEMAT_NUMBER = Pattern.compile("(?:in|\\d\\d)\\d{6}[\\dx]{8}");
    private static final Pattern NSDL_PARTICIPANT = Pattern.compile("in[\\dx]{6}");
    private static final Pattern PARTLY_HIDDEN = Pattern.compile("[\\dx]*\\d[\\dx]*|.*xxx.*");
    private static final int HALF_OF_A_DEMAT_NUMBER = 8;
    private static final int SHORTEST_IDENTIFIER = 5;
    private static final int MAX_TRIES = 40;
    private static final int MAX_REMEMBERED = 100_000;

    /**
     * A company can be told from its ISIN, and a word of the notes from any other statement. A person who shares such a
     * word must not share its alias.
     */
    enum Owner {
        PERSON,
        ANYONE
    }

    private final Mac mac;
    private final Map<String, String> given = new HashMap<>();
    private final Set<String> taken = new HashSet<>();

    /** No alias is one of these identifiers, and no two of them get the same. */
    Aliases(Set<String> identifiers) {
        try {
            mac = Mac.getInstance(ALGORITHM);
            mac.init(KeyGenerator.getInstance(ALGORITHM).generateKey());
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("Every JDK has " + ALGORITHM, e);
        }
        taken.addAll(identifiers);
        identifiers.forEach(identifier -> of(identifier, Owner.PERSON));
    }

    String of(String word, Owner owner) {
        boolean identifier = word.length() >= SHORTEST_IDENTIFIER && Characters.digitsIn(word) > 0;
        if (identifier && DEMAT_NUMBER.matcher(word).matches()) {
            // It is printed both whole and as a participant's and a client's number.
            return of(word.substring(0, HALF_OF_A_DEMAT_NUMBER), owner)
                    + of(word.substring(HALF_OF_A_DEMAT_NUMBER), owner);
        }
        String name = (identifier ? Owner.PERSON : owner) + " " + word;
        String alias = given.get(name);
        if (alias == null) {
            alias = invent(word, random(name));
            if (given.size() < MAX_REMEMBERED) {
                given.put(name, alias);
                taken.add(alias);
            }
        }
        return alias;
    }

    /** The notes of any statement would give most lone letters away, so an initial's alias goes with the next word. */
    String ofInitial(String letter, String nextWord) {
        SplittableRandom random = random("initial " + letter + " " + nextWord);
        String alias = letter;
        while (alias.equals(letter)) {
            alias = draw(letter, random);
        }
        return alias;
    }

    /** As many letters as the text has characters, which tell nothing of their kinds. */
    String inLetters(String text) {
        return draw("a".repeat(text.length()), random("letters " + text));
    }

    /** Whether the word or number has had an alias. */
    boolean replaced(String word) {
        return given.containsKey(Owner.PERSON + " " + word) || given.containsKey(Owner.ANYONE + " " + word);
    }

    /** The first three characters tell only the kind of security. */
    String ofIsin(String isin) {
        return isin.substring(0, 3) + of(isin, Owner.ANYONE).substring(3);
    }

    /** Another real day, in the same form. */
    String ofDate(String date) {
        SplittableRandom random = random("date " + date);
        String alias = date;
        while (alias.equals(date)) {
            alias = DateMasks.PART.matcher(date).replaceAll(part -> datePart(part.group(), random));
        }
        return alias;
    }

    private String datePart(String part, SplittableRandom random) {
        if (!Characters.isDigit(part.charAt(0))) {
            return part.length() == 3 ? MONTHS.get(random.nextInt(MONTHS.size())) : of(part, Owner.PERSON);
        }
        return switch (part.length()) {
            case 1 -> Integer.toString(random.nextInt(1, 10));
            case 2 -> Integer.toString(random.nextInt(101, 113)).substring(1);
            case 4 -> Integer.toString(random.nextInt(1930, 1990));
            default -> of(part, Owner.PERSON);
        };
    }

    private String invent(String word, SplittableRandom random) {
        String alias = draw(word, random);
        // The shortest words have too few aliases for each to have its own.
        for (int tries = 0; tries < MAX_TRIES && (alias.equals(word) || taken.contains(alias)); tries++) {
            String other = draw(word, random);
            alias = other.equals(word) ? alias : other;
        }
        return alias;
    }

    private static String draw(String word, SplittableRandom random) {
        boolean partlyHidden =
                word.indexOf('x') >= 0 && PARTLY_HIDDEN.matcher(word).matches();
        int first = word.startsWith("in") && NSDL_PARTICIPANT.matcher(word).matches() ? 2 : 0;
        char[] alias = word.toCharArray();
        for (int index = first; index < alias.length; index++) {
            if (Characters.isDigit(alias[index])) {
                alias[index] = (char) ('0' + random.nextInt(index == 0 ? 1 : 0, 10));
            } else if (alias[index] != 'x' || !partlyHidden) {
                String letters = alias[index] < 128 ? LETTERS : FOREIGN_LETTERS;
                alias[index] = letters.charAt(random.nextInt(letters.length()));
            }
        }
        String drawn = new String(alias);
        return Vocabulary.isOfStatements(drawn) ? draw(word, random) : drawn;
    }

    private SplittableRandom random(String name) {
        return new SplittableRandom(ByteBuffer.wrap(mac.doFinal(name.getBytes(StandardCharsets.UTF_8)))
                .getLong());
    }
}

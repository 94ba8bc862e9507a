package in.casmail.parser.internal.ledger;

/** A transaction's description, searched for each {@link Cue} when that is first asked for. */
final class Description {
    private final String whole;
    private final String action;
    private long sought;
    private long found;

    Description(String printed) {
        String words = wordsOf(printed);
        for (String name : Cue.NAMES) {
            words = words.replace(name, "name");
        }
        whole = words.replace(" re purchase", " repurchase").replace(" due to ", " for ");
        action = whole.substring(0, Math.min(endOf(" from "), endOf(" to ")));
    }

    boolean has(Cue cue) {
        long bit = bitOf(cue);
        if ((sought & bit) == 0) {
            sought |= bit;
            found |= cue.isIn(action, whole) ? bit : 0;
        }
        return (found & bit) != 0;
    }

    /** Its words alone, so that rows which differ only in their reference numbers are equal. */
    String words() {
        return whole;
    }

    @SuppressWarnings("EnumOrdinal") // Two longs spare each row two sets.
    private static long bitOf(Cue cue) {
        return 1L << cue.ordinal();
    }

    /** A description that begins with the word names no other scheme by it. */
    private int endOf(String word) {
        int at = whole.indexOf(word, "^ ".length());
        return at < 0 ? whole.length() : at + word.length();
    }

    private static String wordsOf(String printed) {
        char[] words = new char[printed.length() + 3];
        int length = 0;
        words[length++] = '^';
        words[length++] = ' ';
        for (int index = 0; index <= printed.length(); index++) {
            char lower = index < printed.length() ? (char) (printed.charAt(index) | ' ') : ' ';
            if (lower >= 'a' && lower <= 'z') {
                words[length++] = lower;
            } else if (words[length - 1] != ' ') {
                words[length++] = ' ';
            }
        }
        return new String(words, 0, length);
    }
}

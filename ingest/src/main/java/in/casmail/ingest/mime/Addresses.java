package in.casmail.ingest.mime;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds mail addresses. Each is taken whole, with every odd character that touches it, and given in lower case. */
public final class Addresses {
    private static final Pattern TOKEN = Pattern.compile("[^\\s<>\\[\\]()\",;:]++");
    private static final Pattern WRAPPING = Pattern.compile("^['*]{1,2}|['*]{1,2}$");
    private static final Pattern IN_ANGLE_BRACKETS = Pattern.compile("<([^<>]*+)");

    /** An address is stored, shown and sent on. It keeps a mark in their place, so that it still matches nobody. */
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cs}\\u202A-\\u202E\\u2066-\\u2069]");

    /** RFC 5321 allows 254 characters. The cut keeps a longer one out of events, and still matches nobody. */
    private static final int MAX_LENGTH = 320;

    private Addresses() {}

    /** Every address in free text, in order. */
    public static List<String> inText(String text) {
        List<String> found = new ArrayList<>();
        for (Matcher tokens = TOKEN.matcher(text); tokens.find(); ) {
            String token = tokens.group();
            int at = token.indexOf('@');
            if (at >= 0 && at < token.length() - 1) {
                String address = token.substring(0, Math.min(token.length(), MAX_LENGTH));
                String printable = UNPRINTABLE.matcher(address).replaceAll("\uFFFD");
                found.add(lowerCase(WRAPPING.matcher(printable).replaceAll("")));
            }
        }
        return found;
    }

    /** The mailboxes of an address header, without whatever their display names and comments hold. */
    static List<String> inHeader(String value) {
        List<String> found = new ArrayList<>();
        String bare = withoutQuotesAndComments(EncodedText.WORD.matcher(value).replaceAll(" "));
        for (String mailbox : bare.split("[,;]", -1)) {
            List<String> bracketed = IN_ANGLE_BRACKETS
                    .matcher(mailbox)
                    .results()
                    .map(match -> match.group(1))
                    .toList();
            found.addAll(inText(bracketed.isEmpty() ? mailbox : String.join(" ", bracketed)));
        }
        return found;
    }

    /** Only A to Z: Unicode's rules would turn the Kelvin sign into a "k", and so a lookalike into an issuer. */
    public static String lowerCase(String address) {
        char[] characters = address.toCharArray();
        for (int at = 0; at < characters.length; at++) {
            if (characters[at] >= 'A' && characters[at] <= 'Z') {
                characters[at] = Character.toLowerCase(characters[at]);
            }
        }
        return new String(characters);
    }

    public static String domainOf(String address) {
        return address.substring(address.lastIndexOf('@') + 1);
    }

    public static String localPartOf(String address) {
        int at = address.lastIndexOf('@');
        return at < 0 ? address : address.substring(0, at);
    }

    private static String withoutQuotesAndComments(String value) {
        var bare = new StringBuilder();
        boolean quoted = false;
        boolean escaped = false;
        int commentDepth = 0;
        for (int at = 0; at < value.length(); at++) {
            char character = value.charAt(at);
            boolean hidden = quoted || commentDepth > 0;
            if (escaped || (hidden && character == '\\')) {
                escaped = !escaped;
            } else if (character == '"' && commentDepth == 0) {
                quoted = !quoted;
                // A mark stays, so that a quoted piece of an address does not vanish from it.
                bare.append('?');
            } else if (character == '(' && !quoted) {
                commentDepth++;
            } else if (character == ')' && commentDepth > 0) {
                commentDepth--;
            } else if (!hidden) {
                bare.append(character);
            }
        }
        return bare.toString();
    }
}

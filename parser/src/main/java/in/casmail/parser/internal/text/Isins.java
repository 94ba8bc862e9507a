package in.casmail.parser.internal.text;

import in.casmail.parser.model.AssetClass;
import org.jspecify.annotations.Nullable;

/** Indian ISINs: {@code IN}, nine letters or digits, and a check digit. */
public final class Isins {
    private static final int LENGTH = 12;

    private Isins() {}

    /** The ISIN that the text begins with, whatever footnote marks or words follow; else null. */
    public static @Nullable String atStartOf(String text) {
        return isAt(text, 0) ? text.substring(0, LENGTH) : null;
    }

    /** The first ISIN that stands as a word in the text, or null. */
    public static @Nullable String find(String text) {
        for (int at = text.indexOf("IN"); at >= 0; at = text.indexOf("IN", at + 1)) {
            if (isAt(text, at) && (at == 0 || !isLetterOrDigit(text.charAt(at - 1)))) {
                return text.substring(at, at + LENGTH);
            }
        }
        return null;
    }

    /** Whether text that is no ISIN was meant for one, unlike a word in its place such as {@code UNCLAIMDISIN}. */
    public static boolean looksBroken(String text) {
        return text.startsWith("IN") && text.chars().anyMatch(Character::isDigit);
    }

    public static boolean isFund(String isin) {
        return isin.charAt(2) == 'F';
    }

    public static boolean isGovernment(String isin) {
        return isin.charAt(2) >= '0' && isin.charAt(2) <= '4';
    }

    /** Characters 8 and 9, which tell the kind of security. */
    public static String securityType(String isin) {
        return isin.substring(7, 9);
    }

    /** The list for a security that no section of the statement has classed. */
    public static AssetClass assetClass(String isin) {
        if (isFund(isin)) {
            return AssetClass.DEMAT_MUTUAL_FUNDS;
        }
        if (isGovernment(isin)) {
            return AssetClass.GOVERNMENT_SECURITIES;
        }
        String type = securityType(isin);
        return type.equals("07") || type.equals("08") ? AssetClass.CORPORATE_BONDS : AssetClass.EQUITIES;
    }

    private static boolean isAt(String text, int at) {
        int end = at + LENGTH;
        if (end > text.length() || !text.startsWith("IN", at) || !Numbers.isDigit(text.charAt(end - 1))) {
            return false;
        }
        for (int index = at; index < end; index++) {
            if (!isLetterOrDigit(text.charAt(index))) {
                return false;
            }
        }
        return end == text.length() || !isLetterOrDigit(text.charAt(end));
    }

    private static boolean isLetterOrDigit(char character) {
        return Numbers.isDigit(character) || (character >= 'A' && character <= 'Z');
    }
}

package in.casmail.parser.internal.depository;

import in.casmail.parser.model.Depository;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A demat account's number: eight characters for its participant, and eight for the client. */
public record AccountId(String dpId, String clientId) {
    private static final Pattern IN_TWO_PARTS =
            Pattern.compile("(?i)DP\\s*ID\\s*:?\\s*([A-Z0-9*]{8})\\s*Client\\s*ID\\s*:?\\s*([A-Z0-9*]{8})(?!\\w)");
    private static final Pattern IN_ONE_PART =
            Pattern.compile("(?i)(?:BO|DP)\\s*ID\\s*:?\\s*([A-Z0-9*]{8})\\s?([0-9X*]{8})(?!\\w)");

    /** The labelled number in the text, or null. */
    public static @Nullable AccountId find(String text) {
        for (Pattern pattern : List.of(IN_TWO_PARTS, IN_ONE_PART)) {
            Matcher matcher = pattern.matcher(text);
            if (matcher.find()) {
                return new AccountId(matcher.group(1), matcher.group(2));
            }
        }
        return null;
    }

    Depository depository() {
        return dpId.startsWith("IN") ? Depository.NSDL : Depository.CDSL;
    }

    public String label() {
        return "Account " + dpId + " " + clientId;
    }
}

package in.casmail.parser.internal.cdsl;

import in.casmail.parser.internal.depository.AccountId;
import in.casmail.parser.internal.depository.FolioCard;
import in.casmail.parser.internal.geometry.Line;
import in.casmail.parser.internal.table.Form;
import in.casmail.parser.internal.text.Isins;
import in.casmail.parser.internal.text.Text;
import in.casmail.parser.model.DematAccount;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Labelled values about one demat account or scheme. */
final class Card {
    private static final Pattern LABEL = Pattern.compile(
            "(?i)\\b(DP\\s*Name|DP\\s*ID|Client\\s*ID|BO\\s*ID|E-?mail(?:\\s*Id)?|Mobile\\s*No"
                    + "|BO\\s*(?:Sub\\s*)?(?:Status|Type)|BSDA|Nominee|RGESS|Account\\s*Status|Frozen\\s*Status|AMC\\s*Name"
                    + "|Scheme\\s*(?:Name|Code)|Folio\\s*No|Mode\\s*of\\s*Holding|KYC\\s*of\\s*Investor/?s?|ISIN|UCC|RTA)\\.?\\s*:");

    private final Map<String, String> values = new HashMap<>();

    static Map<String, String> valuesIn(List<Line> lines) {
        return Form.read(lines, LABEL);
    }

    void add(Map<String, String> more) {
        more.forEach(values::putIfAbsent);
    }

    /** The value under the first of these labels that has one. Labels are in lower case, without spaces. */
    @Nullable
    String get(String... labels) {
        for (String label : labels) {
            String value = Text.orNull(values.get(label));
            if (value != null) {
                return value;
            }
        }
        return null;
    }

    @Nullable
    String isin() {
        return Isins.find(Objects.requireNonNullElse(get("isin"), ""));
    }

    @Nullable
    String folio() {
        String folio = get("foliono");
        return folio == null ? null : Text.withoutSpaces(folio);
    }

    @Nullable
    String email() {
        String email = get("emailid", "email");
        return email == null || !email.contains("@") ? null : Text.withoutSpaces(email);
    }

    @Nullable
    String mobile() {
        String mobile = get("mobileno");
        return mobile == null || mobile.chars().noneMatch(Character::isDigit) ? null : mobile;
    }

    @Nullable
    AccountId accountId() {
        AccountId inTwoParts = AccountId.find("DP ID " + get("dpid") + " Client ID " + get("clientid"));
        return inTwoParts != null ? inTwoParts : AccountId.find("BO ID " + get("boid"));
    }

    /** Null for a card that names no folio. */
    @Nullable
    FolioCard toFolioCard(@Nullable String amc) {
        String folio = folio();
        return folio == null
                ? null
                : new FolioCard(folio, isin(), amc, get("rta"), get("kycofinvestors", "kycofinvestor"), List.of());
    }

    DematAccount.Details toAccountDetails() {
        return new DematAccount.Details(
                get("accountstatus"),
                get("bostatus"),
                get("bosubstatus", "bosubtype"),
                get("botype"),
                get("bsda"),
                get("nominee"),
                email(),
                List.of());
    }
}

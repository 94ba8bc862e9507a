package in.casmail.parser.internal.cdsl;

import in.casmail.parser.internal.depository.AccountId;
import in.casmail.parser.internal.depository.FolioCard;
import in.casmail.parser.internal.geometry.Line;
import in.casmail.parser.internal.reconcile.Audit;
import in.casmail.parser.internal.table.Form;
import in.casmail.parser.internal.text.Isins;
import in.casmail.parser.internal.text.Text;
import in.casmail.parser.model.DematAccount;
import java.util.Collections;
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
                    + "|Scheme\\s*(?:Name|Code)|Folio\\s*No|Mode\\s*of\\s*Holding|KYC\\s*of\\s*Investor/?s?|ISIN|UCC|RTA|PAN|Notes?)\\.?\\s*:");

    /** The labels of reported fields that are long enough to be known when misspelt. */
    private static final Map<String, String> SPELLINGS = Map.of(
            "clientid", "Client ID",
            "mobileno", "Mobile No",
            "bostatus", "BO Status",
            "bosubstatus", "BO Sub Status",
            "bosubtype", "BO Sub Type",
            "accountstatus", "Account Status",
            "schemename", "Scheme Name",
            "kycofinvestors", "KYC of Investor/s");

    /** What every card of its kind prints and we report. Each inner list is one field, under any of its labels. */
    private static final List<List<String>> OF_AN_ACCOUNT = List.of(
            List.of("dpid", "boid"),
            List.of("clientid", "boid"),
            List.of("emailid", "email"),
            List.of("mobileno"),
            List.of("bosubstatus", "bosubtype"),
            List.of("bsda"),
            List.of("nominee"),
            List.of("accountstatus"),
            List.of("bostatus", "botype"));

    private static final List<List<String>> OF_A_SCHEME =
            List.of(List.of("kycofinvestors", "kycofinvestor"), List.of("rta"));

    private final Map<String, String> values = new HashMap<>();

    static Map<String, String> valuesIn(List<Line> lines) {
        return Form.read(lines, LABEL, SPELLINGS);
    }

    void add(Map<String, String> more) {
        more.forEach(values::putIfAbsent);
    }

    /** A field that is missing beside a label that is not known has probably been renamed. */
    void checkLabels(int page, Audit audit) {
        String unknown = values.get(Form.UNKNOWN);
        if (unknown == null) {
            return;
        }
        for (List<String> labels : values.containsKey("amcname") ? OF_A_SCHEME : OF_AN_ACCOUNT) {
            if (Collections.disjoint(labels, values.keySet())) {
                audit.problem(page, "Account Details: labels", labels.get(0), unknown);
            }
        }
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

package in.casmail.parser.internal.nsdl;

import in.casmail.parser.internal.depository.NpsBook;
import in.casmail.parser.internal.geometry.Row;
import in.casmail.parser.internal.text.Text;
import java.util.regex.Pattern;

/** The rows of an NSDL statement that open or close something. Tables end before each of them. */
enum Landmark {
    /** The title over a group's holdings, with its value. */
    HOLDINGS,
    /** The band that opens a demat account's holdings or transactions. */
    ACCOUNT,
    /** A heading such as {@code Equities (E)}. */
    ASSET_CLASS,
    /** A kind of bond, such as {@code Variable Interest Bonds}. */
    SUB_HEADING,
    SUB_TOTAL,
    TOTAL,
    /** The heading over the unclaimed schemes, which the folios have listed already. */
    UNCLAIMED,
    NPS_HOLDINGS,
    NPS_INVESTOR,
    NPS_TIER,
    NPS_TIER_TOTAL,
    INSURANCE,
    TRANSACTIONS,
    FUND_TRANSACTIONS,
    /** {@code ISIN : …}, over a security's or scheme's transactions. */
    LEDGER,
    SUB_LEDGER,
    /** A table that looks like holdings or transactions, and gives nothing to the model. */
    LOOK_ALIKE,
    /** The end of holdings and transactions, or one of the sections that come after them. */
    END,
    /** Any other heading or notice. */
    NOTICE,
    NONE;

    static final Pattern CLASS_NAME = Pattern.compile("[A-Za-z].*\\(\\s*([A-Z]{1,4})\\s*\\)");
    static final Pattern ISIN_LABEL = Pattern.compile("ISIN\\s*:");

    /** In mixed case, unlike the end of a bond's name. */
    private static final Pattern KIND_OF_BOND = Pattern.compile("(?:Fixed|Variable|Floating|Zero) [A-Za-z -]* Bonds");

    static boolean is(Row row) {
        return of(row) != NONE;
    }

    boolean opensASection() {
        return switch (this) {
            case HOLDINGS,
                    ACCOUNT,
                    ASSET_CLASS,
                    UNCLAIMED,
                    NPS_HOLDINGS,
                    INSURANCE,
                    TRANSACTIONS,
                    FUND_TRANSACTIONS,
                    LEDGER,
                    END -> true;
            default -> false;
        };
    }

    static boolean isLastSection(Row row) {
        return row.key().equals("aboutnsdl");
    }

    static Landmark of(Row row) {
        if (row.isTableBody()) {
            return NONE;
        }
        if (row.hasLabel(ISIN_LABEL)) {
            return LEDGER;
        }
        Landmark whole = byWholeText(row.key());
        if (whole != NONE) {
            return whole;
        }
        Landmark start = byFirstWords(row);
        return start != NONE || row.hasIsinOrDate() ? start : bySpan(row);
    }

    private static Landmark byWholeText(String key) {
        return switch (key) {
            case "subtotal" -> SUB_TOTAL;
            case "total" -> TOTAL;
            case "tier", "tieri", "tierii" -> NPS_TIER;
            case "tiertotal", "tieritotal", "tieriitotal" -> NPS_TIER_TOTAL;
            case "transactions" -> TRANSACTIONS;
            case "demataccount", "notes", "note", "portfoliovaluetrend" -> NOTICE;
            case "endofstatement", "aboutnsdl" -> END;
            default -> NONE;
        };
    }

    private static Landmark byFirstWords(Row row) {
        String key = row.key();
        if (key.startsWith("nationalpensionsystem") && row.figureCount() == 0) {
            return key.contains("transaction") ? LOOK_ALIKE : NPS_HOLDINGS;
        }
        if (row.figureCount() == 0 && key.equals("unclaimedamounts")) {
            return UNCLAIMED;
        }
        if (row.figureCount() == 0 && key.startsWith("npsaccountpran")) {
            return NOTICE;
        }
        if (key.startsWith("investorname")
                || (key.startsWith("pran") && NpsBook.pranIn(row.text()) != null && row.figureCount() == 0)) {
            return NPS_INVESTOR;
        }
        if (Text.startsWithAny(key, "nsdlnationalinsurancerepository", "einsuranceaccount", "lifeinsurancepolicies")) {
            return INSURANCE;
        }
        if (key.startsWith("transactionsfortheperiod")) {
            return TRANSACTIONS;
        }
        if (Text.startsWithAny(key, "mutualfundstransactionstatement", "mutualfundtransactionstatement")) {
            return FUND_TRANSACTIONS;
        }
        if (key.startsWith("beneficiary") && row.figureCount() == 0) {
            return SUB_LEDGER;
        }
        if (key.startsWith("totalexpenseratio")) {
            return LOOK_ALIKE;
        }
        if (key.startsWith("knowmoreaboutyouraccount")) {
            return END;
        }
        return Text.startsWithAny(
                        key, "notransactionrecorded", "norecordsfound", "loadstructure", "youreinsuranceaccount")
                ? NOTICE
                : NONE;
    }

    private static Landmark bySpan(Row row) {
        if (Band.holdersCaption(row.spans()) != null) {
            return ACCOUNT;
        }
        if (row.figureCount() > 0) {
            return row.figureCount() == 1 && row.span("holdings") != null ? HOLDINGS : NONE;
        }
        if (row.span("nsdldemataccount", "cdsldemataccount") != null) {
            return ACCOUNT;
        }
        // The rest of a cut row may end in "(G)" too, but has a code beside the name.
        if (!row.isOnePhrase()) {
            return NONE;
        }
        String text = row.text();
        return CLASS_NAME.matcher(text).matches()
                ? ASSET_CLASS
                : KIND_OF_BOND.matcher(text).matches() ? SUB_HEADING : NONE;
    }
}

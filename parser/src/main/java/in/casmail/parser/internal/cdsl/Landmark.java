package in.casmail.parser.internal.cdsl;

import in.casmail.parser.internal.geometry.Row;
import in.casmail.parser.internal.table.Rows;
import in.casmail.parser.internal.text.Text;
import java.util.regex.Pattern;

/** The rows of a CDSL statement that open or close something, most of them bands. Tables end before each. */
enum Landmark {
    ACCOUNT_DETAILS,
    /** The band that opens a group of holders, with its value. */
    GROUP,
    ASSET_CLASSES,
    DEMAT_ACCOUNTS,
    /** The line with a participant's name and an account's number. */
    ACCOUNT,
    TRANSACTIONS,
    HOLDINGS,
    BOND_HOLDINGS,
    PORTFOLIO_VALUE,
    FUNDS,
    /** A line of labels and values over a scheme's transactions. */
    SCHEME_DETAILS,
    FUND_HOLDINGS,
    GRAND_TOTAL,
    NPS,
    NPS_ACCOUNT,
    /** A table that lists ISINs again, and adds no holding. */
    LOOK_ALIKE,
    /** The notes on loads that end the folios, or those that end the statement. */
    NOTES,
    /** Any other heading or notice. */
    NOTICE,
    NONE;

    private static final Pattern SCHEME_LABEL = Pattern.compile("(?i)(?:ISIN|Folio No\\.?)\\s*:");
    private static final Pattern ACCOUNT_LABEL = Pattern.compile("(?i)(?:DP\\s*Name|BO\\s*ID|(?-i:DPID))\\s*:");

    static boolean is(Row row) {
        return of(row) != NONE;
    }

    /** Passes the next row, and a table under it that the model has no place for. */
    static void skipToNext(Rows rows) {
        do {
            rows.next();
        } while (rows.hasNext() && !is(rows.peek()));
    }

    static Landmark of(Row row) {
        if (row.isTableBody()) {
            return NONE;
        }
        String key = row.key();
        if (key.contains("totalportfoliovalueacrossinvestments")) {
            return GROUP;
        }
        if (key.startsWith("holdingstatement")) {
            return key.contains("otherdetails") ? LOOK_ALIKE : key.contains("bond") ? BOND_HOLDINGS : HOLDINGS;
        }
        if (key.startsWith("mutualfundunitsheld")) {
            return key.contains("heldwith") ? FUNDS : FUND_HOLDINGS;
        }
        if (row.hasLabel(ACCOUNT_LABEL)) {
            return ACCOUNT;
        }
        if (row.hasLabel(SCHEME_LABEL)) {
            return SCHEME_DETAILS;
        }
        Landmark whole = byWholeText(key);
        return whole == NONE ? byFirstWords(key) : whole;
    }

    private static Landmark byWholeText(String key) {
        return switch (key) {
            case "accountdetails" -> ACCOUNT_DETAILS;
            case "grandtotal" -> GRAND_TOTAL;
            case "portfoliovalue" -> PORTFOLIO_VALUE;
            case "notestocas", "aboutcdsl" -> NOTES;
            case "nilholding", "nilholdings", "note", "notes" -> NOTICE;
            default -> NONE;
        };
    }

    private static Landmark byFirstWords(String key) {
        if (Text.startsWithAny(key, "portfoliovalueason", "portfoliovalueforbond")) {
            return PORTFOLIO_VALUE;
        }
        if (key.startsWith("statementoftransaction")) {
            return TRANSACTIONS;
        }
        if (key.startsWith("demataccountsheldwith")) {
            return DEMAT_ACCOUNTS;
        }
        if (Text.startsWithAny(key, "assetclass", "assetsclass")) {
            return ASSET_CLASSES;
        }
        if (key.startsWith("npspranheldwith")) {
            return NPS;
        }
        if (Text.startsWithAny(key, "npssp", "pranid")) {
            return NPS_ACCOUNT;
        }
        if (Text.startsWithAny(key, "tercommission", "terandcommission", "npsinvestmentsummary")) {
            return LOOK_ALIKE;
        }
        if (key.startsWith("loadstructure")) {
            return NOTES;
        }
        boolean notice =
                Text.startsWithAny(key, "notransaction", "nomarginrepledge", "foranyqueries", "consolidatedportfolio");
        return notice ? NOTICE : NONE;
    }
}

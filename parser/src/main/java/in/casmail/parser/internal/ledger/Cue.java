package in.casmail.parser.internal.ledger;

import in.casmail.parser.internal.text.Text;
import java.util.List;

/**
 * The words that tell what a transaction is. A new wording is one more phrase here.
 *
 * <p>Phrases are sought in the description's words, in lower case, with one space for whatever else stands between
 * them. So a space in a phrase is the edge of a word, and {@code ^} is the start of the description. Most phrases
 * have no edges, since registrars print a bank's reason straight after the action: {@code SIPCheque Dishonoured}.
 */
enum Cue {
    // Sought in the row's own action, which ends at the "from" or "to" that leads to another scheme or folio.
    DIVIDEND(true, "idcw", "dividend", " div "),
    DIVIDEND_FIRST(true, "^ idcw", "^ dividend", "^ div "),
    /** Words that may stand before a dividend, but also before another action. */
    QUALIFIER_FIRST(
            true,
            "^ reinvest",
            "^ re invest",
            "^ payout ",
            "^ payment ",
            "^ gross ",
            "^ net ",
            "^ interim ",
            "^ final ",
            "^ daily ",
            "^ weekly ",
            "^ fortnightly ",
            "^ monthly ",
            "^ quarterly ",
            "^ half yearly ",
            "^ annual "),
    REINVESTED(true, "reinvest", "re invest"),
    SWEEP(true, " sweep"),
    STAMP_DUTY(true, "^ stamp duty", "^ stampduty"),
    STT(true, "^ stt", "^ s t t ", "^ securities transaction tax"),
    TDS(true, "^ tds", "^ t d s ", "^ tax deducted"),
    GIFT_FIRST(true, "^ gift"),
    GIFT(true, " gift ", " gifting ", " gifted "),
    TRANSMISSION(true, "transmission"),
    SWITCH(true, "switch", " lateral", " s t p ", " stp ", "systematic transfer"),
    PURCHASE(true, "purchase", " sip", "systematic investment", "systematic instal", " sys investment"),
    SALE(true, "redemption", "redeem", "withdrawal", " swp ", "repurchase", "extinguish"),
    PURCHASE_FIRST(true, "^ purchase", "^ additional purchase", "^ new purchase", "^ sip purchase"),
    BONUS(true, "bonus"),
    OUT(true, " out ", "switchout", "shiftout"),
    IN(true, " in ", "switchin ", "shiftin "),
    TO(true, " to "),
    FROM(true, " from "),

    // Sought in the whole description, as they may follow the other scheme's name.
    UNDONE(
            false,
            "reversal",
            "reversed",
            "rejection",
            "rejected",
            "dishonour",
            "dishonor",
            "mismatch",
            "insufficient",
            "not received"),
    /** These settle no type, but tell which of two like rows without a sign is the one that bounced. */
    BANKS_REASON(
            false,
            " not ",
            "fail",
            "return",
            "bounce",
            "cancel",
            "closed",
            "stopped",
            "invalid",
            "exceed",
            "blocked",
            "frozen",
            "declined",
            "unpaid",
            "expired"),
    MERGER(false, "merger"),
    SEGREGATED(false, "segregat"),
    SYSTEMATIC(false, " sip ", "systematic", " sys investment", "instalment", "installment"),

    // In a demat account's ledger.
    PLEDGE(false, "pledge", "^ mp accept", "^ mrp accept"),
    EARMARK(false, "earmark"),
    CORPORATE_ACTION(false, "corporate action", " corp action", "^ ca ");

    /** Parts of schemes' names that hold a cue and mean nothing by it. They are struck out first. */
    static final List<String> NAMES = List.of(
            "unclaimed redemption",
            "unclaimed dividend",
            "unclaimed idcw",
            "dividend yield",
            "of segregated portfolios",
            "children s gift",
            "childrens gift",
            "gift fund",
            "gift plan",
            "gift city",
            "sip fund",
            "merger arbitrage",
            "merger opportunit",
            "merger fund");

    private final boolean inActionOnly;

    @SuppressWarnings("ImmutableEnumChecker") // The array is never handed out or written to.
    private final String[] phrases;

    Cue(boolean inActionOnly, String... phrases) {
        this.inActionOnly = inActionOnly;
        this.phrases = phrases;
    }

    boolean isIn(String action, String whole) {
        return Text.containsAny(inActionOnly ? action : whole, phrases);
    }
}

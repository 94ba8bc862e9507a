package in.casmail.parser.internal.ledger;

import in.casmail.parser.internal.text.Numbers;
import in.casmail.parser.internal.text.Text;
import in.casmail.parser.model.TransactionType;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What a transaction's description says about its type. */
public final class Wording {
    private static final Pattern RATE =
            Pattern.compile("@\\s*(?:rs\\.?|inr|\u20B9|`)\\s*(\\d[\\d,]*(?:\\.\\d+)?|\\.\\d+)");
    private static final Pattern SWITCH_DIRECTION =
            Pattern.compile("(?:switch|shift|s ?t ?p|transfer).*?(?:\\b|(?<=switch))(in|out|from|to)\\b");

    private final String text;

    public Wording(@Nullable String description) {
        this.text = description == null ? "" : description.toLowerCase(Locale.ROOT);
    }

    /** Rupees for each unit, when a dividend and its rate are named. */
    public @Nullable BigDecimal dividendRate() {
        return text.indexOf('@') >= 0 && namesDividend() ? Numbers.parse(Text.find(RATE, text)) : null;
    }

    /** The type of a registrar's row, whose units carry their sign. */
    public TransactionType ofSignedRow(@Nullable BigDecimal units) {
        if (dividendRate() != null) {
            return dividend();
        }
        if (units == null) {
            return withoutUnits();
        }
        if (isReversal()) {
            return TransactionType.REVERSAL;
        }
        if (text.contains("gift") && (hasWord("gift") || hasWord("gifting") || hasWord("gifted"))) {
            return TransactionType.MISC;
        }
        if (units.signum() == 0) {
            return TransactionType.UNKNOWN;
        }
        if (isSwitch()) {
            return switching(units.signum() > 0);
        }
        if (units.signum() < 0) {
            return TransactionType.REDEMPTION;
        }
        if (text.contains("segregat")) {
            return TransactionType.SEGREGATION;
        }
        return isSystematic() ? TransactionType.PURCHASE_SIP : TransactionType.PURCHASE;
    }

    /** The type of a depository's fund row, whose figures may have no sign. */
    TransactionType ofUnsignedRow(boolean movesUnits) {
        if (isReversal()) {
            return TransactionType.REVERSAL;
        }
        // A switch or purchase may name a dividend plan, so without a rate the word must come first.
        if (dividendRate() != null
                || (namesDividend() && Text.startsWithAny(Text.key(text), "idcw", "div", "reinvest"))) {
            return dividend();
        }
        if (!movesUnits) {
            return namesDividend() ? dividend() : withoutUnits();
        }
        if (text.contains("segregat")) {
            return TransactionType.SEGREGATION;
        }
        String direction = isSwitch() ? Text.find(SWITCH_DIRECTION, text) : null;
        if (direction != null) {
            return switching(direction.equals("in") || direction.equals("from"));
        }
        if (isSale()) {
            return TransactionType.REDEMPTION;
        }
        if (isSwitch()) {
            return TransactionType.UNKNOWN;
        }
        if (isSystematic()) {
            return TransactionType.PURCHASE_SIP;
        }
        if (text.contains("purchase")) {
            return TransactionType.PURCHASE;
        }
        return namesDividend() && text.contains("reinvest")
                ? TransactionType.DIVIDEND_REINVEST
                : TransactionType.UNKNOWN;
    }

    /** The type of a row that only its sign could settle. */
    TransactionType onceSigned(boolean inwards) {
        return isSwitch() ? switching(inwards) : TransactionType.UNKNOWN;
    }

    /** The type of a row in a demat account's ledger. */
    TransactionType ofDematRow(BigDecimal units) {
        if (isPledge()
                || Text.containsAny(text, "corporate action", "corp action", "corp. action")
                || text.startsWith("ca-")) {
            return TransactionType.MISC;
        }
        if (units.signum() == 0) {
            return TransactionType.UNKNOWN;
        }
        return units.signum() > 0 ? TransactionType.PURCHASE : TransactionType.REDEMPTION;
    }

    boolean isPledge() {
        return text.contains("pledge");
    }

    boolean isSale() {
        return Text.containsAny(text, "redemption", "redeem", "withdrawal") || hasWord("swp");
    }

    private boolean namesDividend() {
        return Text.containsAny(text, "idcw", "dividend", "div.");
    }

    private TransactionType dividend() {
        return Text.containsAny(text, "reinvest", "re-invest")
                ? TransactionType.DIVIDEND_REINVEST
                : TransactionType.DIVIDEND_PAYOUT;
    }

    private TransactionType withoutUnits() {
        String key = Text.key(text);
        if (key.startsWith("stampduty")) {
            return TransactionType.STAMP_DUTY_TAX;
        }
        if (key.startsWith("stt")) {
            return TransactionType.STT_TAX;
        }
        return key.startsWith("tds") ? TransactionType.TDS_TAX : TransactionType.MISC;
    }

    private boolean isReversal() {
        return Text.containsAny(
                text,
                "reversal",
                "reversed",
                "rejection",
                "rejected",
                "dishonour",
                "dishonor",
                "mismatch",
                "insufficient",
                "payment not received");
    }

    private boolean isSwitch() {
        return Text.containsAny(text, "switch", "lateral shift", "systematic transfer")
                || hasWord("s t p")
                || hasWord("stp");
    }

    private TransactionType switching(boolean inwards) {
        if (text.contains("merger")) {
            return inwards ? TransactionType.SWITCH_IN_MERGER : TransactionType.SWITCH_OUT_MERGER;
        }
        return inwards ? TransactionType.SWITCH_IN : TransactionType.SWITCH_OUT;
    }

    private boolean isSystematic() {
        return hasWord("sip")
                || Text.containsAny(
                        text, "systematic", "sys. investment", "sys.investment", "instalment", "installment");
    }

    private boolean hasWord(String word) {
        for (int at = text.indexOf(word); at >= 0; at = text.indexOf(word, at + 1)) {
            if (!isLetterAt(at - 1) && !isLetterAt(at + word.length())) {
                return true;
            }
        }
        return false;
    }

    private boolean isLetterAt(int index) {
        return index >= 0 && index < text.length() && Character.isLetter(text.charAt(index));
    }
}

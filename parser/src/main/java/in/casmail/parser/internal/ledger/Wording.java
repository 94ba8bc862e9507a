package in.casmail.parser.internal.ledger;

import static in.casmail.parser.model.TransactionType.DIVIDEND_PAYOUT;
import static in.casmail.parser.model.TransactionType.DIVIDEND_REINVEST;
import static in.casmail.parser.model.TransactionType.MISC;
import static in.casmail.parser.model.TransactionType.PURCHASE;
import static in.casmail.parser.model.TransactionType.PURCHASE_SIP;
import static in.casmail.parser.model.TransactionType.REDEMPTION;
import static in.casmail.parser.model.TransactionType.REVERSAL;
import static in.casmail.parser.model.TransactionType.SEGREGATION;
import static in.casmail.parser.model.TransactionType.STAMP_DUTY_TAX;
import static in.casmail.parser.model.TransactionType.STT_TAX;
import static in.casmail.parser.model.TransactionType.SWITCH_IN;
import static in.casmail.parser.model.TransactionType.SWITCH_IN_MERGER;
import static in.casmail.parser.model.TransactionType.SWITCH_OUT;
import static in.casmail.parser.model.TransactionType.SWITCH_OUT_MERGER;
import static in.casmail.parser.model.TransactionType.TDS_TAX;
import static in.casmail.parser.model.TransactionType.UNKNOWN;

import in.casmail.parser.internal.text.Numbers;
import in.casmail.parser.internal.text.Text;
import in.casmail.parser.model.TransactionType;
import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A transaction's type, from its words and from what it moves. The depositories print the registrars' own
 * descriptions, so one table serves all four issuers.
 */
public final class Wording {
    private static final String FIGURE = "(?:\\d[\\d,]*(?:\\.\\d+)?|\\.\\d+)";

    /** A figure without a currency is a rate only when it is for each unit, and no percentage. */
    private static final Pattern RATE = Pattern.compile(
            "(?i)@\\s*(?:r[se]\\.?|inr|\u20B9|`|(?=" + FIGURE + "\\s*(?:per|/)\\s*unit))\\s*(" + FIGURE + ")");

    /** What a row moves. */
    private enum Flow {
        UNITS_IN,
        UNITS_OUT,
        ZERO_UNITS,
        MONEY_IN,
        MONEY_OUT,
        NOTHING
    }

    private static final Set<Flow> IN = EnumSet.of(Flow.UNITS_IN);
    private static final Set<Flow> OUT = EnumSet.of(Flow.UNITS_OUT);
    private static final Set<Flow> UNITS = EnumSet.of(Flow.UNITS_IN, Flow.UNITS_OUT, Flow.ZERO_UNITS);
    private static final Set<Flow> MONEY = EnumSet.of(Flow.MONEY_IN, Flow.MONEY_OUT, Flow.ZERO_UNITS);
    private static final Set<Flow> ANY_OUT = EnumSet.of(Flow.UNITS_OUT, Flow.MONEY_OUT);
    private static final Set<Flow> PAID = EnumSet.of(Flow.MONEY_IN, Flow.ZERO_UNITS);
    private static final Set<Flow> NO_FIGURES = EnumSet.of(Flow.NOTHING);
    private static final Set<Flow> NO_UNITS = EnumSet.of(Flow.MONEY_IN, Flow.MONEY_OUT, Flow.NOTHING);

    /** What a description must say for a rule to fit. */
    private enum Says {
        ANYTHING,
        STAMP_DUTY,
        STT,
        TDS,
        DIVIDEND,
        DIVIDEND_OF_THIS_SCHEME,
        REINVESTED_DIVIDEND,
        DIVIDEND_WITH_RATE,
        UNDONE,
        GIFT,
        MERGER,
        SWITCH,
        PURCHASE,
        SALE,
        SEGREGATION,
        SYSTEMATIC,
        PLEDGE_OR_CORPORATE_ACTION
    }

    private record Rule(Set<Flow> flows, Says says, TransactionType type) {}

    /** The first rule that fits wins. Each names what must move, so that no type can contradict its sign. */
    private static final List<Rule> FUND_RULES = List.of(
            new Rule(MONEY, Says.STAMP_DUTY, STAMP_DUTY_TAX),
            new Rule(MONEY, Says.STT, STT_TAX),
            new Rule(MONEY, Says.TDS, TDS_TAX),
            new Rule(ANY_OUT, Says.DIVIDEND, REVERSAL),
            new Rule(IN, Says.DIVIDEND_OF_THIS_SCHEME, DIVIDEND_REINVEST),
            new Rule(PAID, Says.REINVESTED_DIVIDEND, DIVIDEND_REINVEST),
            new Rule(PAID, Says.DIVIDEND, DIVIDEND_PAYOUT),
            new Rule(NO_FIGURES, Says.DIVIDEND_WITH_RATE, DIVIDEND_PAYOUT),
            new Rule(NO_UNITS, Says.ANYTHING, MISC),
            new Rule(UNITS, Says.UNDONE, REVERSAL),
            new Rule(UNITS, Says.GIFT, MISC),
            new Rule(IN, Says.MERGER, SWITCH_IN_MERGER),
            new Rule(OUT, Says.MERGER, SWITCH_OUT_MERGER),
            new Rule(IN, Says.SWITCH, SWITCH_IN),
            new Rule(OUT, Says.SWITCH, SWITCH_OUT),
            // A bank's reasons are an open list, so a row that goes against its own action is undone, whatever follows.
            new Rule(OUT, Says.PURCHASE, REVERSAL),
            new Rule(IN, Says.SALE, REVERSAL),
            new Rule(OUT, Says.ANYTHING, REDEMPTION),
            new Rule(IN, Says.SEGREGATION, SEGREGATION),
            new Rule(IN, Says.SYSTEMATIC, PURCHASE_SIP),
            new Rule(IN, Says.ANYTHING, PURCHASE));

    private static final List<Rule> DEMAT_RULES = List.of(
            new Rule(UNITS, Says.PLEDGE_OR_CORPORATE_ACTION, MISC),
            new Rule(IN, Says.ANYTHING, PURCHASE),
            new Rule(OUT, Says.ANYTHING, REDEMPTION));

    private final Description description;
    private final @Nullable BigDecimal rate;

    public Wording(@Nullable String printed) {
        description = new Description(printed == null ? "" : printed);
        boolean rated = printed != null && printed.indexOf('@') >= 0 && has(Cue.DIVIDEND);
        rate = rated ? Numbers.parse(Text.find(RATE, Objects.requireNonNull(printed))) : null;
    }

    /** The type of a scheme's row. Units and amount carry their signs. */
    public TransactionType ofFundRow(@Nullable BigDecimal units, @Nullable BigDecimal amount) {
        return firstThatFits(FUND_RULES, flowOf(units, amount));
    }

    /** Rupees for each unit; null unless the row is of one of the two dividend types. */
    public @Nullable BigDecimal dividendRate(TransactionType type) {
        return type == DIVIDEND_PAYOUT || type == DIVIDEND_REINVEST ? rate : null;
    }

    /** The type of a row in a demat account's ledger. */
    TransactionType ofDematRow(BigDecimal units) {
        return firstThatFits(DEMAT_RULES, flowOf(units, null));
    }

    /** Which way the words say that the units go, for a row that prints no sign. */
    Direction direction() {
        Direction action = directionOfAction();
        if (has(Cue.UNDONE)) {
            return action.isOutwards() ? Direction.LIKELY_IN : Direction.LIKELY_OUT;
        }
        return action;
    }

    boolean has(Cue cue) {
        return description.has(cue);
    }

    String words() {
        return description.words();
    }

    boolean isDividend() {
        return rate != null
                || has(Cue.DIVIDEND_FIRST)
                || (has(Cue.DIVIDEND)
                        && has(Cue.QUALIFIER_FIRST)
                        && !has(Cue.PURCHASE)
                        && !has(Cue.SALE)
                        && !has(Cue.SWITCH));
    }

    private boolean says(Says what) {
        return switch (what) {
            case ANYTHING -> true;
            case STAMP_DUTY -> has(Cue.STAMP_DUTY);
            case STT -> has(Cue.STT);
            case TDS -> has(Cue.TDS);
            case DIVIDEND -> isDividend();
            // A sweep buys units with another scheme's dividend.
            case DIVIDEND_OF_THIS_SCHEME -> rate != null || (isDividend() && !has(Cue.SWEEP));
            case REINVESTED_DIVIDEND -> isDividend() && has(Cue.REINVESTED);
            case DIVIDEND_WITH_RATE -> rate != null && !has(Cue.REINVESTED);
            case UNDONE -> has(Cue.UNDONE);
            // A switch may name a gift fund without "from" or "to".
            case GIFT -> has(Cue.TRANSMISSION) || has(Cue.GIFT_FIRST) || (has(Cue.GIFT) && !has(Cue.SWITCH));
            case MERGER -> has(Cue.SWITCH) && has(Cue.MERGER);
            case SWITCH -> has(Cue.SWITCH);
            case PURCHASE -> has(Cue.PURCHASE) && !has(Cue.SALE);
            case SALE -> has(Cue.SALE) && !has(Cue.PURCHASE_FIRST);
            case SEGREGATION -> has(Cue.SEGREGATED) && !has(Cue.PURCHASE);
            case SYSTEMATIC -> has(Cue.SYSTEMATIC);
            case PLEDGE_OR_CORPORATE_ACTION -> has(Cue.PLEDGE) || has(Cue.CORPORATE_ACTION);
        };
    }

    private Direction directionOfAction() {
        if (isDividend()) {
            return Direction.IN_UNLESS_BOUNCED;
        }
        if (has(Cue.SWITCH) && (has(Cue.OUT) || has(Cue.IN))) {
            return has(Cue.OUT) ? Direction.OUT : Direction.IN;
        }
        if (!has(Cue.SWITCH) && !says(Says.GIFT)) {
            if (says(Says.SALE)) {
                return Direction.OUT;
            }
            if (has(Cue.PURCHASE) || has(Cue.SYSTEMATIC)) {
                return Direction.IN_UNLESS_BOUNCED;
            }
            if (has(Cue.SEGREGATED) || has(Cue.BONUS)) {
                return Direction.LIKELY_IN;
            }
        }
        if (has(Cue.OUT) || (has(Cue.TO) && !has(Cue.IN))) {
            return Direction.LIKELY_OUT;
        }
        return has(Cue.IN) || has(Cue.FROM) ? Direction.LIKELY_IN : Direction.UNSAID;
    }

    private TransactionType firstThatFits(List<Rule> rules, Flow flow) {
        for (Rule rule : rules) {
            if (rule.flows().contains(flow) && says(rule.says())) {
                return rule.type();
            }
        }
        return UNKNOWN;
    }

    private static Flow flowOf(@Nullable BigDecimal units, @Nullable BigDecimal amount) {
        if (units != null && units.signum() != 0) {
            return units.signum() > 0 ? Flow.UNITS_IN : Flow.UNITS_OUT;
        }
        if (amount != null && amount.signum() < 0) {
            return Flow.MONEY_OUT;
        }
        if (units != null) {
            return Flow.ZERO_UNITS;
        }
        return amount == null ? Flow.NOTHING : Flow.MONEY_IN;
    }
}

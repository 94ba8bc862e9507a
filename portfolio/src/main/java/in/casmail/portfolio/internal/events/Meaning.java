package in.casmail.portfolio.internal.events;

import in.casmail.parser.model.Transaction;
import in.casmail.parser.model.TransactionType;
import in.casmail.portfolio.internal.Amounts;
import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;

/** Which event a row is. */
final class Meaning {
    private static final Pattern GIFT = Pattern.compile("(?i)\\W*+(?:gift|transmission|transfer)");
    private static final Set<TransactionType> SWITCHES = EnumSet.of(
            TransactionType.SWITCH_IN,
            TransactionType.SWITCH_IN_MERGER,
            TransactionType.SWITCH_OUT,
            TransactionType.SWITCH_OUT_MERGER);

    private Meaning() {}

    /** For a row that moves units or is a dividend. */
    static Event.Kind kindOf(Transaction row) {
        if (!row.movesUnits()) {
            return row.type() == TransactionType.DIVIDEND_PAYOUT ? Event.Kind.PAYOUT : Event.Kind.REINVESTMENT;
        }
        if (row.type() == TransactionType.SEGREGATION) {
            return Event.Kind.SEGREGATION;
        }
        boolean comesIn = Amounts.orZero(row.units()).signum() > 0;
        if (!SWITCHES.contains(row.type()) && GIFT.matcher(descriptionOf(row)).lookingAt()) {
            if (!hasAmount(row) && Amounts.orZero(row.nav()).signum() == 0) {
                return Event.Kind.UNEXPLAINED;
            }
            return comesIn ? Event.Kind.GIFT_IN : Event.Kind.GIFT_OUT;
        }
        Event.Kind byType = comesIn ? inwards(row.type()) : outwards(row.type());
        return hasAmount(row) ? byType : forNothing(row, comesIn, byType);
    }

    /** A gift that prints no amount is valued at the day's NAV. */
    static BigDecimal amountOf(Transaction row, Event.Kind kind) {
        if (!hasAmount(row) && (kind == Event.Kind.GIFT_IN || kind == Event.Kind.GIFT_OUT)) {
            return Amounts.toPaise(Amounts.orZero(row.units())
                    .multiply(Amounts.orZero(row.nav()))
                    .abs());
        }
        BigDecimal amount = Objects.requireNonNullElse(row.amount(), Amounts.NOTHING);
        return row.movesUnits() ? amount.abs() : amount;
    }

    private static Event.Kind inwards(TransactionType type) {
        return switch (type) {
            case PURCHASE, PURCHASE_SIP, SWITCH_IN -> Event.Kind.PURCHASE;
            case SWITCH_IN_MERGER -> Event.Kind.MERGER_IN;
            case DIVIDEND_REINVEST -> Event.Kind.REINVESTMENT;
            default -> Event.Kind.UNEXPLAINED;
        };
    }

    private static Event.Kind outwards(TransactionType type) {
        return switch (type) {
            case REDEMPTION, SWITCH_OUT -> Event.Kind.SALE;
            case SWITCH_OUT_MERGER -> Event.Kind.MERGER_OUT;
            default -> Event.Kind.UNEXPLAINED;
        };
    }

    private static Event.Kind forNothing(Transaction row, boolean comesIn, Event.Kind byType) {
        if (comesIn && descriptionOf(row).toLowerCase(Locale.ROOT).contains("bonus")) {
            return Event.Kind.BONUS;
        }
        if (Amounts.orZero(row.units()).abs().compareTo(BigDecimal.ONE) >= 0) {
            return Event.Kind.UNEXPLAINED;
        }
        if (comesIn) {
            return Event.Kind.CRUMB_IN;
        }
        return byType == Event.Kind.SALE ? byType : Event.Kind.CRUMB_OUT;
    }

    private static boolean hasAmount(Transaction row) {
        return Amounts.orZero(row.amount()).signum() != 0;
    }

    private static String descriptionOf(Transaction row) {
        return Objects.toString(row.description(), "");
    }
}

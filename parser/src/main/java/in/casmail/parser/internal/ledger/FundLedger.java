package in.casmail.parser.internal.ledger;

import in.casmail.parser.internal.reconcile.Audit;
import in.casmail.parser.internal.table.Cells;
import in.casmail.parser.internal.table.Column;
import in.casmail.parser.internal.table.Layout;
import in.casmail.parser.internal.text.Numbers;
import in.casmail.parser.internal.text.Text;
import in.casmail.parser.model.Transaction;
import in.casmail.parser.model.TransactionType;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A scheme's transactions in a depository's statement, between an opening and a closing balance. */
public final class FundLedger {
    private static final Column DATE = Column.text("Date");
    private static final Column DESCRIPTION =
            Column.text("Transaction Details", "Transaction Description", "Description", "Particulars", "Transaction");
    private static final Column AMOUNT = Column.figures("Amount");
    private static final Column NAV = Column.figures("NAV");
    private static final Column PRICE = Column.figures("Price");
    private static final Column UNITS = Column.figures("Units");
    private static final Column STAMP_DUTY = Column.figures("Stamp Duty");
    private static final Column INCOME = Column.figures("Income Distribution");
    private static final Column CAPITAL = Column.figures("Capital Withdrawal");

    public static final Layout LAYOUT = Layout.of("Fund transactions", DATE, DESCRIPTION, AMOUNT, UNITS)
            .andPerhaps(NAV, PRICE, STAMP_DUTY, INCOME, CAPITAL)
            .withAmountsIn(AMOUNT, UNITS);

    /** Every combination of this many doubtful signs can be tried in no time. */
    private static final int MAX_DOUBTFUL_ROWS = 12;

    /** A segregated portfolio is named both when its units are created and when they are paid out. */
    private static final Set<TransactionType> EITHER_WAY =
            EnumSet.of(TransactionType.REVERSAL, TransactionType.SEGREGATION, TransactionType.UNKNOWN);

    /** What a ledger's heading says of its scheme. */
    public record Heading(
            int page,
            @Nullable String isin,
            @Nullable String folio,
            @Nullable String amc) {}

    private final Heading heading;
    private final String where;
    private final Audit audit;
    private final List<Transaction> transactions = new ArrayList<>();

    /** The places of rows whose direction neither a sign nor their words settle. */
    private final List<Integer> doubtful = new ArrayList<>();

    private @Nullable BigDecimal opening;
    private @Nullable BigDecimal closing;

    public FundLedger(Heading heading, Audit audit) {
        this.heading = heading;
        this.where = "Transactions of " + Objects.requireNonNullElse(heading.isin(), "a scheme");
        this.audit = audit;
    }

    public Heading heading() {
        return heading;
    }

    public @Nullable BigDecimal opening() {
        return opening;
    }

    public @Nullable BigDecimal closing() {
        return closing;
    }

    public void read(Cells row) {
        String description = row.text(DESCRIPTION);
        String key = Text.key(Objects.requireNonNullElse(description, ""));
        LocalDate date = row.date(DATE);
        if (key.equals("openingbalance") && opening == null) {
            opening = Numbers.orZero(row.number(UNITS));
        } else if (key.equals("closingbalance") && closing == null) {
            closing = Numbers.orZero(row.number(UNITS));
        } else if (date != null && closing == null) {
            add(row, date, description);
        } else if (date != null || !key.startsWith("stt")) {
            row.reportUnread();
        }
    }

    /** Settles the doubtful signs by the closing balance, checks it, and gives the transactions. */
    public List<Transaction> finish() {
        audit.require(opening != null, heading.page(), where, "an opening balance");
        BigDecimal balance = Numbers.orZero(opening);
        for (Transaction transaction : transactions) {
            balance = balance.add(Numbers.orZero(transaction.units()));
        }
        BigDecimal excess = closing == null ? BigDecimal.ZERO : balance.subtract(closing);
        int flips = flipsThatRemove(excess);
        for (int index = 0; index < doubtful.size(); index++) {
            boolean flipped = index < MAX_DOUBTFUL_ROWS && (flips >> index & 1) == 1;
            int place = doubtful.get(index);
            transactions.set(place, settled(transactions.get(place), flipped));
        }
        audit.equal(heading.page(), where + ": closing balance", closing, flips == 0 ? balance : closing);
        return transactions;
    }

    private void add(Cells row, LocalDate date, @Nullable String description) {
        BigDecimal printedUnits = row.number(UNITS);
        BigDecimal units = Numbers.isZero(printedUnits) ? null : printedUnits;
        BigDecimal amount = row.number(AMOUNT);
        BigDecimal nav = row.number(NAV);
        BigDecimal price = row.number(PRICE);
        var wording = new Wording(description);
        TransactionType type = wording.ofUnsignedRow(units != null);
        if (units != null) {
            boolean signed = units.signum() < 0 || (amount != null && amount.signum() < 0);
            if (!signed && EITHER_WAY.contains(type)) {
                doubtful.add(transactions.size());
            }
            if (amount == null && price != null && price.signum() != 0 && type != TransactionType.SEGREGATION) {
                amount = units.multiply(price).setScale(2, RoundingMode.HALF_UP);
            }
            boolean outwards = signed || isOutflow(type, wording);
            units = outwards ? units.abs().negate() : units;
            amount = amount == null || !outwards ? amount : amount.abs().negate();
        }
        var details = new Transaction.Details(
                null, null, null, price, row.number(STAMP_DUTY), row.number(INCOME), row.number(CAPITAL));
        BigDecimal rate = type == TransactionType.REVERSAL ? null : wording.dividendRate();
        var transaction = new Transaction(
                date,
                description,
                type,
                amount,
                units,
                units == null && Numbers.isZero(nav) ? null : nav,
                null,
                rate,
                details);
        Amounts.check(row.page(), where, transaction, price, audit);
        transactions.add(transaction);
    }

    private static boolean isOutflow(TransactionType type, Wording wording) {
        return switch (type) {
            case REDEMPTION, SWITCH_OUT, SWITCH_OUT_MERGER -> true;
            case REVERSAL -> !wording.isSale();
            default -> false;
        };
    }

    /** A bit for each doubtful row to turn round, as few as will do; 0 when none is needed or none helps. */
    private int flipsThatRemove(BigDecimal excess) {
        int best = 0;
        int count = excess.signum() == 0 ? 0 : Math.min(doubtful.size(), MAX_DOUBTFUL_ROWS);
        for (int flips = 1; flips < 1 << count; flips++) {
            BigDecimal turned = BigDecimal.ZERO;
            for (int index = 0; index < count; index++) {
                if ((flips >> index & 1) == 1) {
                    turned = turned.add(
                            Numbers.orZero(transactions.get(doubtful.get(index)).units()));
                }
            }
            if (turned.add(turned).compareTo(excess) == 0
                    && (best == 0 || Integer.bitCount(flips) < Integer.bitCount(best))) {
                best = flips;
            }
        }
        return best;
    }

    private static Transaction settled(Transaction row, boolean flipped) {
        BigDecimal units = flipped ? Numbers.orZero(row.units()).negate() : Numbers.orZero(row.units());
        BigDecimal amount = flipped && row.amount() != null ? row.amount().negate() : row.amount();
        TransactionType type = switch (row.type()) {
            case UNKNOWN -> new Wording(row.description()).onceSigned(units.signum() > 0);
            case SEGREGATION -> flipped ? TransactionType.REDEMPTION : TransactionType.SEGREGATION;
            default -> row.type();
        };
        return new Transaction(
                row.date(), row.description(), type, amount, units, row.nav(), null, row.dividendRate(), row.details());
    }
}

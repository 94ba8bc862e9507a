package in.casmail.parser.internal.ledger;

import in.casmail.parser.internal.reconcile.Audit;
import in.casmail.parser.internal.table.Cells;
import in.casmail.parser.internal.table.Column;
import in.casmail.parser.internal.table.Layout;
import in.casmail.parser.internal.text.Numbers;
import in.casmail.parser.internal.text.Spelling;
import in.casmail.parser.internal.text.Text;
import in.casmail.parser.model.Transaction;
import in.casmail.parser.model.TransactionType;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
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
            .andUsually(NAV, PRICE, STAMP_DUTY)
            .andPerhaps(INCOME, CAPITAL)
            .expecting(INCOME, CAPITAL)
            .expecting(CAPITAL, INCOME)
            .withAmountsIn(AMOUNT, UNITS);

    /** What a ledger's heading says of its scheme. The title is the scheme's name, perhaps after its code. */
    public record Heading(
            int page,
            @Nullable String isin,
            @Nullable String title,
            @Nullable String folio,
            @Nullable String amc) {
        public String label() {
            return "Transactions of " + (isin != null ? isin : Objects.requireNonNullElse(title, "a scheme"));
        }
    }

    /** A row as it is printed, until the closing balance has settled its sign. */
    private record Draft(
            int page,
            LocalDate date,
            @Nullable String description,
            Wording wording,
            @Nullable BigDecimal amount,
            @Nullable BigDecimal nav,
            Transaction.Details details) {}

    private final Heading heading;
    private final String where;
    private final Audit audit;
    private final List<Draft> drafts = new ArrayList<>();
    private final List<Signs.Entry> movements = new ArrayList<>();
    private @Nullable BigDecimal opening;
    private @Nullable BigDecimal closing;

    public FundLedger(Heading heading, Audit audit) {
        this.heading = heading;
        this.where = heading.label();
        this.audit = audit.aside();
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
        if (Spelling.isNear(key, "openingbalance") && opening == null) {
            opening = Numbers.orZero(row.number(UNITS));
        } else if (Spelling.isNear(key, "closingbalance") && closing == null) {
            closing = Numbers.orZero(row.number(UNITS));
        } else if (date != null && closing == null) {
            add(row, date, description);
        } else if (date != null || !key.startsWith("stt")) {
            row.reportUnread();
        }
    }

    /** Settles the signs by the closing balance, checks it, and gives the transactions. */
    public List<Transaction> finish() {
        audit.require(opening != null, heading.page(), where, "an opening balance");
        @Nullable BigDecimal[] units = new BigDecimal[drafts.size()];
        BigDecimal balance = Numbers.orZero(opening);
        for (Signs.Entry movement : movements) {
            units[movement.place()] = movement.units();
            balance = balance.add(movement.units());
        }
        Signs.Solution signs = Signs.toRemove(closing == null ? BigDecimal.ZERO : balance.subtract(closing), movements);
        for (Signs.Entry turned : signs.turned()) {
            units[turned.place()] = turned.units().negate();
            balance = balance.subtract(turned.units()).subtract(turned.units());
        }
        audit.equal(heading.page(), where + ": closing balance", closing, balance);
        if (!signs.certain()) {
            audit.problem(heading.page(), where, "words or signs that tell which rows go out", "several that may");
        }
        List<Transaction> transactions = new ArrayList<>(drafts.size());
        for (int place = 0; place < units.length; place++) {
            transactions.add(settled(drafts.get(place), units[place]));
        }
        return transactions;
    }

    private void add(Cells row, LocalDate date, @Nullable String description) {
        BigDecimal units = Numbers.orZero(row.number(UNITS));
        BigDecimal amount = row.number(AMOUNT);
        var wording = new Wording(description);
        if (units.signum() != 0) {
            boolean signed = units.signum() < 0 || (amount != null && amount.signum() < 0);
            Direction direction = signed ? Direction.OUT : wording.direction();
            movements.add(new Signs.Entry(
                    drafts.size(),
                    date,
                    wording,
                    direction,
                    direction.isOutwards() ? units.abs().negate() : units));
        } else if (amount != null && wording.isDividend() && wording.has(Cue.UNDONE)) {
            amount = amount.abs().negate();
        }
        var details = new Transaction.Details(
                null, null, null, row.number(PRICE), row.number(STAMP_DUTY), row.number(INCOME), row.number(CAPITAL));
        drafts.add(new Draft(row.page(), date, description, wording, amount, row.number(NAV), details));
    }

    private Transaction settled(Draft row, @Nullable BigDecimal units) {
        BigDecimal price = row.details().price();
        BigDecimal amount = Amounts.signedLike(units, row.amount());
        TransactionType type = row.wording().ofFundRow(units, amount);
        if (amount == null
                && units != null
                && price != null
                && price.signum() != 0
                && type != TransactionType.SEGREGATION) {
            amount = units.multiply(price).setScale(2, RoundingMode.HALF_UP);
        }
        var transaction = new Transaction(
                row.date(),
                row.description(),
                type,
                amount,
                units,
                units == null && Numbers.isZero(row.nav()) ? null : row.nav(),
                null,
                row.wording().dividendRate(type),
                row.details());
        Amounts.check(row.page(), where, transaction, price, audit);
        return transaction;
    }
}

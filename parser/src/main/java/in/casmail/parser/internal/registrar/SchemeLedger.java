package in.casmail.parser.internal.registrar;

import in.casmail.parser.internal.geometry.Line;
import in.casmail.parser.internal.geometry.Row;
import in.casmail.parser.internal.ledger.Amounts;
import in.casmail.parser.internal.ledger.Wording;
import in.casmail.parser.internal.reconcile.Audit;
import in.casmail.parser.internal.reconcile.Valuation;
import in.casmail.parser.internal.table.Cells;
import in.casmail.parser.internal.table.Column;
import in.casmail.parser.internal.table.Header;
import in.casmail.parser.internal.table.Layout;
import in.casmail.parser.internal.text.Dates;
import in.casmail.parser.internal.text.Numbers;
import in.casmail.parser.internal.text.Text;
import in.casmail.parser.model.Issuer;
import in.casmail.parser.model.Scheme;
import in.casmail.parser.model.SchemeType;
import in.casmail.parser.model.Transaction;
import in.casmail.parser.model.TransactionType;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One scheme's rows, from its opening balance to its closing line. */
final class SchemeLedger {
    private static final Column DATE = Column.text("Date");
    private static final Column DESCRIPTION = Column.text("Transaction", "Description");
    private static final Column AMOUNT = Column.figures("Amount");
    private static final Column UNITS = Column.figures("Units");
    private static final Column PRICE = Column.figures("NAV", "Price");
    private static final Column BALANCE = Column.figures("Unit Balance", "Balance");

    static final Layout LAYOUT = Layout.of("Transactions", DATE, DESCRIPTION, AMOUNT, UNITS, PRICE, BALANCE);

    /** Such a row may print zero where it has none. */
    private static final Set<TransactionType> WITHOUT_UNITS = EnumSet.of(
            TransactionType.DIVIDEND_PAYOUT,
            TransactionType.STAMP_DUTY_TAX,
            TransactionType.STT_TAX,
            TransactionType.TDS_TAX);

    private final SchemeHeader header;
    private final String where;
    private final Audit audit;
    private final Audit ofRows;
    private final @Nullable BigDecimal opening;
    private final @Nullable DoubledDates doubledDates;
    private final List<Transaction> transactions = new ArrayList<>();
    private final ClosingLine closing = new ClosingLine();
    private BigDecimal running;
    private @Nullable Cells pending;
    private @Nullable Line lastOfPending;

    SchemeLedger(SchemeHeader header, int page, @Nullable BigDecimal opening, Issuer issuer, Audit audit) {
        this.header = header;
        this.where = "Folio " + header.folio().number() + ", " + header.title().name();
        this.audit = audit;
        this.ofRows = audit.aside();
        this.opening = opening;
        this.running = Numbers.orZero(opening);
        this.doubledDates = issuer == Issuer.KFINTECH ? new DoubledDates() : null;
        ofRows.require(opening != null, page, where, "an opening balance");
        audit.require(
                header.title().name() != null, page, "Folio " + header.folio().number(), "a scheme's name");
    }

    SchemeHeader header() {
        return header;
    }

    /** Takes the line unless the ledger has ended before it. */
    boolean read(Line printed, @Nullable Header columns) {
        Line line = doubledDates == null ? printed : doubledDates.without(printed);
        if (line == null) {
            return true;
        }
        if (closing.isBegun()) {
            return readClosing(line);
        }
        if (columns == null) {
            audit.problem(line.page(), where, "column labels above the rows", line.text());
            return false;
        }
        Cells cells = columns.cut(Row.of(List.of(line)), ofRows);
        // A wrapped description may begin with a date too.
        boolean dated = cells.has(DATE) && Dates.parse(line.first().text()) != null;
        if (!dated && readClosing(line)) {
            return true;
        }
        if (dated) {
            finishRow();
            pending = cells;
            lastOfPending = line;
        } else if (cells.has(DATE) && FolioLine.parse(line) != null) {
            return false;
        } else if (pending != null && isWrappedDescription(line, cells)) {
            pending.append(cells);
            lastOfPending = line;
        } else if (line.key().startsWith("openingunit")) {
            // Another scheme has begun unseen, and its closing line would be taken for this one's.
            audit.unread(where, Row.of(List.of(line)));
        } else if (!line.key().startsWith("notransaction")) {
            cells.reportUnread();
        }
        return true;
    }

    Scheme close(int currentPage) {
        finishRow();
        int page = closing.isBegun() ? closing.page() : currentPage;
        BigDecimal printed = closing.units();
        BigDecimal units = printed == null ? running : printed;
        BigDecimal nav = closing.nav();
        BigDecimal value = closing.value();
        var valuation = new Valuation(units, nav, value);
        if (printed == null) {
            audit.equal(page, where + ": closing balance", null, running);
        } else {
            audit.ledgerEnd(page, where + ": closing balance", valuation, running);
        }
        audit.valued(page, where, valuation);
        LocalDate valuationDate = closing.valuationDate();
        audit.require(valuationDate != null || Numbers.isZero(value), page, where, "the date of its value");
        SchemeTitle title = header.title();
        var details = new Scheme.Details(
                title.advisor(), title.code(), null, title.isDemat(), opening, printed, valuationDate);
        return new Scheme(
                title.isin(),
                title.name(),
                SchemeType.OTHER,
                units,
                nav,
                value,
                closing.cost(),
                transactions,
                header.nominees(),
                details);
    }

    private boolean readClosing(Line line) {
        boolean taken = closing.read(line);
        if (taken) {
            audit.trace().part(Row.of(List.of(line)), "CLOSING_LINE");
        }
        return taken;
    }

    private boolean isWrappedDescription(Line line, Cells cells) {
        boolean hasFigures = cells.has(AMOUNT) || cells.has(UNITS) || cells.has(PRICE) || cells.has(BALANCE);
        return !cells.has(DATE) && !hasFigures && lastOfPending != null && line.mayContinue(lastOfPending);
    }

    /** A row is typed only when all its lines are in, since the last may hold the deciding word. */
    private void finishRow() {
        Cells row = pending;
        pending = null;
        LocalDate date = row == null ? null : row.date(DATE);
        if (row == null || date == null) {
            return;
        }
        BigDecimal amount = row.number(AMOUNT);
        BigDecimal units = row.number(UNITS);
        BigDecimal price = row.number(PRICE);
        BigDecimal balance = row.number(BALANCE);
        if (units != null
                && units.signum() != 0
                && balance != null
                && running.subtract(units).compareTo(balance) == 0) {
            // Some reversals are printed with the sign of the row that they undo.
            units = units.negate();
        }
        amount = Amounts.signedLike(units, amount);
        running = running.add(Numbers.orZero(units));
        if (balance != null) {
            ofRows.equal(row.page(), where + ": running balance", balance, running);
            running = balance;
        }
        String description = Text.orNull(Text.withoutSoftHyphens(Text.join(" ", row.lines(DESCRIPTION))));
        if (description != null && Numbers.isFigure(description)) {
            row.reportUnread();
        }
        var wording = new Wording(description);
        TransactionType type = wording.ofFundRow(units, amount);
        var transaction = new Transaction(
                date,
                description,
                type,
                amount,
                WITHOUT_UNITS.contains(type) ? null : units,
                price,
                balance,
                wording.dividendRate(type),
                Transaction.Details.NONE);
        Amounts.check(row.page(), where, transaction, price, ofRows);
        transactions.add(transaction);
    }
}

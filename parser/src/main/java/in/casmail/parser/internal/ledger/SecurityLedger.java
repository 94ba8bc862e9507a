package in.casmail.parser.internal.ledger;

import in.casmail.parser.internal.reconcile.Audit;
import in.casmail.parser.internal.reconcile.Valuation;
import in.casmail.parser.internal.table.Cells;
import in.casmail.parser.internal.table.Column;
import in.casmail.parser.internal.text.Numbers;
import in.casmail.parser.internal.text.Spelling;
import in.casmail.parser.internal.text.Text;
import in.casmail.parser.model.Transaction;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A security's movements in a demat account. It may have several sub-ledgers, each with a running balance. */
public final class SecurityLedger {
    public static final Column DATE = Column.text("Date");
    public static final Column PARTICULARS = Column.text("Transaction Particulars", "Description", "Particulars");
    public static final Column OPENING = Column.figures("Opening Balance", "Op. Bal", "Opening");
    public static final Column CREDIT = Column.figures("Credit");
    public static final Column DEBIT = Column.figures("Debit");
    public static final Column CLOSING =
            Column.figures("Closing Balance", "Current Balance", "Cl. Bal", "Closing", "Balance");
    public static final Column STAMP_DUTY = Column.figures("Stamp Duty");

    private final int page;
    private final @Nullable String isin;
    private final @Nullable String name;
    private final String where;
    private final Audit ofHoldings;
    private final Audit audit;
    private final List<Transaction> transactions = new ArrayList<>();
    private @Nullable BigDecimal opening;
    private @Nullable BigDecimal earlierSubLedgers;
    private @Nullable BigDecimal running;
    private boolean inSubLedger;

    public SecurityLedger(int page, @Nullable String isin, @Nullable String name, Audit audit) {
        this.page = page;
        this.isin = isin;
        this.name = name;
        this.where = "Transactions of " + (isin == null ? name : isin);
        this.ofHoldings = audit;
        this.audit = audit.aside();
    }

    public void startSubLedger() {
        checkNotEmpty();
        inSubLedger = true;
        earlierSubLedgers = closing();
        running = null;
    }

    /** Reads a movement, or a row that only states the opening or closing balance. */
    public void read(Cells row, @Nullable String orderNo) {
        LocalDate date = row.date(DATE);
        String description = row.text(PARTICULARS);
        BigDecimal credit = row.number(CREDIT);
        BigDecimal debit = row.number(DEBIT);
        BigDecimal balance = Numbers.orZero(row.number(CLOSING));
        String key = credit == null && debit == null && description != null ? Text.key(description) : "";
        if (Spelling.isNearAny(key, "openingbalance", "closingbalance")) {
            stateBalance(row.page(), balance);
            return;
        }
        if (date == null || !row.has(CLOSING)) {
            row.reportUnread();
            return;
        }
        if (row.has(OPENING)) {
            stateBalance(row.page(), Numbers.orZero(row.number(OPENING)));
        }
        BigDecimal units = Numbers.orZero(credit).subtract(Numbers.orZero(debit));
        var wording = new Wording(description);
        if (running == null) {
            audit.require(false, row.page(), where, "an opening balance");
        } else {
            // A pledge or an earmark may be printed as a credit or debit although the units stay in the account.
            boolean stays = balance.compareTo(running) == 0 && (wording.has(Cue.PLEDGE) || wording.has(Cue.EARMARK));
            audit.equal(row.page(), where + ": running balance", balance, stays ? running : running.add(units));
        }
        running = balance;
        var details = new Transaction.Details(credit, debit, orderNo, null, row.number(STAMP_DUTY), null, null);
        transactions.add(new Transaction(
                date, description, wording.ofDematRow(units), null, units, null, balance, null, details));
    }

    /** {@code setAside} are the held units that are pledged or locked in. Their sub-ledger is not printed while it is idle. */
    public void checkAgainstHolding(Valuation held, BigDecimal setAside) {
        checkNotEmpty();
        BigDecimal closing = closing();
        boolean freeUnitsOnly =
                inSubLedger && closing != null && closing.add(setAside).compareTo(held.units()) == 0;
        ofHoldings.ledgerEnd(
                page, where + ": closing balance against the holding", held, freeUnitsOnly ? held.units() : closing);
    }

    public int page() {
        return page;
    }

    public @Nullable String isin() {
        return isin;
    }

    public @Nullable String name() {
        return name;
    }

    public List<Transaction> transactions() {
        return transactions;
    }

    public @Nullable BigDecimal opening() {
        return opening;
    }

    public @Nullable BigDecimal closing() {
        return running == null ? earlierSubLedgers : running.add(Numbers.orZero(earlierSubLedgers));
    }

    /** A sub-ledger is printed only when it moved. */
    private void checkNotEmpty() {
        if (inSubLedger) {
            audit.require(running != null, page, where, "a row under each of its headings");
        }
    }

    /** The first balance stated opens the sub-ledger, and any later one must be the running balance. */
    private void stateBalance(int onPage, BigDecimal balance) {
        if (running == null) {
            opening = balance.add(Numbers.orZero(opening));
        } else {
            audit.equal(onPage, where + ": balance carried", balance, running);
        }
        running = balance;
    }
}

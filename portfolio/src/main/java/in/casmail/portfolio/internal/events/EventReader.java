package in.casmail.portfolio.internal.events;

import in.casmail.parser.RowLinks;
import in.casmail.parser.model.Transaction;
import in.casmail.parser.model.TransactionType;
import in.casmail.portfolio.internal.Amounts;
import in.casmail.portfolio.model.Reason;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Drops what was reversed, gives each row its taxes, and notes what it cannot explain. */
final class EventReader {
    private static final BigDecimal GROSS_WITHIN = new BigDecimal("0.50");

    private final List<Transaction> rows;
    private final RowLinks links;
    private final boolean[] isDropped;
    private final Event.Taxes[] taxes;
    private boolean hasUnmatchedReversal;
    private boolean hasUnexplainedRow;

    EventReader(List<Transaction> rows) {
        this.rows = rows;
        links = new RowLinks(rows);
        isDropped = new boolean[rows.size()];
        taxes = new Event.Taxes[rows.size()];
        Arrays.fill(taxes, Event.Taxes.NONE);
    }

    Events read() {
        for (int index = 0; index < rows.size(); index++) {
            dropIfReversal(index);
            charge(index);
        }
        List<Event> events = new ArrayList<>();
        BigDecimal balance = BigDecimal.ZERO;
        for (int index = 0; index < rows.size(); index++) {
            Transaction row = rows.get(index);
            if (!isDropped[index] && (row.movesUnits() || row.isDividend())) {
                Event event = event(row, taxes[index], balance);
                balance = balance.add(Amounts.orZero(row.units()));
                hasUnexplainedRow |= event.kind() == Event.Kind.UNEXPLAINED || balance.signum() < 0;
                events.add(event);
            }
        }
        if (hasUnmatchedReversal) {
            return new Events(events, Reason.UNMATCHED_REVERSAL);
        }
        return new Events(events, hasUnexplainedRow ? Reason.UNEXPLAINED_ROW : null);
    }

    /** Their tax rows go with the two, as those count only through their parents. */
    private void dropIfReversal(int index) {
        if (rows.get(index).type() != TransactionType.REVERSAL
                || !rows.get(index).movesUnits()) {
            return;
        }
        isDropped[index] = true;
        if (links.twinOf(index) == RowLinks.NONE) {
            hasUnmatchedReversal = true;
        } else {
            isDropped[links.twinOf(index)] = true;
        }
    }

    private void charge(int index) {
        Transaction row = rows.get(index);
        BigDecimal dutyColumn = Amounts.orZero(row.details().stampDuty());
        if (row.isTax()) {
            int parent = links.parentOf(index);
            BigDecimal amount = Amounts.orZero(row.amount());
            if (parent == RowLinks.NONE) {
                hasUnexplainedRow = true;
            } else {
                taxes[parent] = taxes[parent].plus(row.type(), amount.signum() == 0 ? dutyColumn : amount);
            }
        } else if (dutyColumn.signum() != 0) {
            hasUnexplainedRow |= !row.movesUnits() && !row.isDividend();
            taxes[index] = taxes[index].plus(TransactionType.STAMP_DUTY_TAX, dutyColumn);
        }
    }

    private static Event event(Transaction row, Event.Taxes printed, BigDecimal unitsHeld) {
        Event.Kind kind = Meaning.kindOf(row);
        // Only a purchase that failed gets its duty back, however the row is worded.
        if (kind == Event.Kind.SALE && printed.stampDuty().signum() < 0) {
            kind = Event.Kind.UNEXPLAINED;
        }
        BigDecimal amount = Meaning.amountOf(row, kind);
        // A deduction may be printed in brackets or without.
        BigDecimal tds = amount.signum() < 0
                ? printed.tds().abs().negate()
                : printed.tds().abs();
        if (kind == Event.Kind.PAYOUT && isGross(row, amount, unitsHeld)) {
            tds = BigDecimal.ZERO;
        }
        var taxes = new Event.Taxes(printed.stampDuty().abs(), printed.stt().abs(), tds);
        return new Event(kind, row.date(), Amounts.orZero(row.units()).abs(), amount, taxes);
    }

    /** Some payouts are printed before TDS, which must then not be added again. */
    private static boolean isGross(Transaction payout, BigDecimal amount, BigDecimal unitsHeld) {
        BigDecimal rate = payout.dividendRate();
        return rate != null && Amounts.areWithin(GROSS_WITHIN, amount.abs(), rate.multiply(unitsHeld));
    }
}

package in.casmail.parser.internal.json;

import in.casmail.parser.internal.ledger.Wording;
import in.casmail.parser.model.Transaction;
import in.casmail.parser.model.TransactionType;

/**
 * Types the fund rows of stored holdings afresh. Version 0.1.0 took some failed purchases for sales and some dividends
 * for notes, which would become wrong gains and returns, and the PDF's password may be gone.
 */
final class StoredRows {
    private StoredRows() {}

    static Transaction retyped(Transaction row) {
        var wording = new Wording(row.description());
        TransactionType type = wording.ofFundRow(row.units(), row.amount());
        return new Transaction(
                row.date(),
                row.description(),
                type,
                row.amount(),
                row.units(),
                row.nav(),
                row.balance(),
                wording.dividendRate(type),
                row.details());
    }
}

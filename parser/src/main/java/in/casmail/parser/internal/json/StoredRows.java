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
        TransactionType type = wording.ofSignedRow(row.units());
        // These two follow from the sign alone, which in a depository's unknown row was only inferred.
        boolean staysUnknown = row.type() == TransactionType.UNKNOWN
                && (type == TransactionType.PURCHASE || type == TransactionType.REDEMPTION);
        if (type == row.type() || staysUnknown) {
            return row;
        }
        boolean isDividend = type == TransactionType.DIVIDEND_PAYOUT || type == TransactionType.DIVIDEND_REINVEST;
        return new Transaction(
                row.date(),
                row.description(),
                type,
                row.amount(),
                row.units(),
                row.nav(),
                row.balance(),
                isDividend ? wording.dividendRate() : null,
                row.details());
    }
}

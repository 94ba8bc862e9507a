package in.casmail.parser;

import in.casmail.parser.model.Transaction;
import org.jspecify.annotations.Nullable;

/**
 * A transaction with its {@linkplain RowIds id}, and the ids of the rows that it is {@linkplain RowLinks linked} to.
 *
 * @param appliesTo on a tax row, the row that it is charged on
 * @param reverses on a reversal, the row that it undoes
 */
public record LinkedRow(
        Transaction transaction,
        String id,
        @Nullable String appliesTo,
        @Nullable String reverses) {}

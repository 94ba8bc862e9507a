package in.casmail.portfolio.model;

import in.casmail.parser.LinkedRow;
import in.casmail.parser.RowIds;
import in.casmail.parser.model.Transaction;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One security in one account, over all statements.
 *
 * @param account the folio number up to its {@code /}, the DP id and client id joined, or the PRAN
 * @param latest from the statement with the latest period end that lists it
 * @param previous from the next earlier period end
 * @param lots what is left of the purchases, oldest first; null for the reason in {@code noLots}
 * @param sales empty where the lots are null
 * @param ledger what the ids of its rows rest on
 * @param transactions the rows of all statements, each once, by date and then as printed
 */
public record Position(
        Kind kind,
        @Nullable String account,
        @Nullable String isin,
        @Nullable String name,
        @Nullable String pan,
        Status status,
        Valuation latest,
        @Nullable Valuation previous,
        History history,
        Xirr xirr,
        @Nullable List<Lot> lots,
        @Nullable Reason noLots,
        List<Sale> sales,
        RowIds.Ledger ledger,
        List<Transaction> transactions) {

    public Position {
        lots = lots == null ? null : List.copyOf(lots);
        sales = List.copyOf(sales);
        transactions = List.copyOf(transactions);
    }

    /** The transactions with their ids and links. Here a reversal finds its twin in another statement too. */
    public List<LinkedRow> linkedRows() {
        return RowIds.of(ledger, transactions);
    }

    /** The kind of account. */
    public enum Kind {
        FOLIO,
        DEMAT,
        NPS
    }

    /** The first that fits. */
    public enum Status {
        /** It has no units. */
        CLOSED,
        /** A series of statements that listed it has gone on without it. */
        UNLISTED,
        /** A registrar's record of units that are counted in a demat account. */
        IN_DEMAT,
        HELD
    }

    /** How much of its past the rows explain. */
    public enum History {
        /** No statement prints its opening units. */
        NONE,
        /** The rows do not lead from one printed balance to the next. */
        GAP,
        /** They do, but the earliest statement opens with some units. */
        PARTIAL,
        /** They lead from no units to the latest. */
        COMPLETE
    }

    /**
     * What one statement says of a position. Only a pension can lack units.
     *
     * @param valuedOn the valuation date, else the period's end
     */
    public record Valuation(
            @Nullable BigDecimal units,
            @Nullable BigDecimal value,
            @Nullable LocalDate valuedOn) {}
}

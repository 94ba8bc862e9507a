package in.casmail.portfolio.model;

/** Why a return, or lots and gains, are withheld. Where several apply, the first is given. */
public enum Reason {
    /** The rows of shares and demat units have no price, and a pension has no rows. */
    NOT_A_FOLIO,
    /** The history is not {@link Position.History#COMPLETE}. */
    INCOMPLETE_HISTORY,
    /** A reversal has no twin. */
    UNMATCHED_REVERSAL,
    /** A tax row has no parent, the balance falls below 0, or units move for no known price or cause. */
    UNEXPLAINED_ROW,
    /** XIRR only: nothing was paid in, the value is unknown, or no rate fits. */
    NO_SOLUTION,
    /** XIRR only: under 30 days lie between the first flow and the last. */
    TOO_SHORT,
    /** XIRR only: more than one rate fits. */
    SEVERAL_SOLUTIONS,
    /** Lots only: units of a segregated portfolio, whose share of the cost no statement prints. */
    SEGREGATED,
    /** Lots only: a merger has no one partner, or brings lots from a withheld position. */
    UNPAIRED_MERGER,
    /** Lots only: a sale comes from a depository's statement, which shows no STT or TDS. */
    NO_TAX_ROWS,
    /** Lots only: their cost is not the one that the registrar prints. */
    COST_DIFFERS
}

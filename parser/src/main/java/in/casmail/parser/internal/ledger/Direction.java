package in.casmail.parser.internal.ledger;

/** What the words of a row without a sign say about the way that its units go. */
enum Direction {
    IN,
    OUT,
    /** A purchase that bounced is printed again with the bank's reason, which may be any words. */
    IN_UNLESS_BOUNCED,
    LIKELY_IN,
    LIKELY_OUT,
    UNSAID;

    boolean isOutwards() {
        return this == OUT || this == LIKELY_OUT;
    }
}

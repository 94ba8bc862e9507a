package in.casmail.parser;

import in.casmail.parser.model.Statement;

/** How a parse ended. Bad input is an outcome, never an exception. */
public sealed interface ParseOutcome {

    /** The statement was read. Its {@link Statement#reconciliation()} says whether the numbers add up. */
    record Parsed(Statement statement) implements ParseOutcome {}

    /** The PDF is encrypted, and none of the passwords opens it. */
    record Locked() implements ParseOutcome {}

    /**
     * The file cannot be read as a statement.
     *
     * @param reason a sentence for the investor, which quotes nothing from the file
     */
    record Unreadable(Cause cause, String reason) implements ParseOutcome {}

    /** Why a file is unreadable. */
    enum Cause {
        /** No PDF, or a damaged or cut-off one. */
        INVALID_PDF,
        /** A PDF, but no statement of the four issuers, or only a picture of one. */
        UNSUPPORTED,
        /** Too many pages, or too much content once inflated. */
        TOO_LARGE,
        /** The time ran out, or the thread was interrupted. */
        TIMED_OUT
    }
}

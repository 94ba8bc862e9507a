package in.casmail.portfolio;

/**
 * The most that one portfolio may be made of, which bounds its time and memory.
 *
 * @param rows transactions and holdings, as the statements print them: one that is in two statements counts twice
 */
public record PortfolioLimits(int files, int rows) {
    public static final int DEFAULT_FILES = 1_000;
    public static final int DEFAULT_ROWS = 250_000;

    /** Fits in a heap of 256 MiB. */
    public static final PortfolioLimits DEFAULT = new PortfolioLimits(DEFAULT_FILES, DEFAULT_ROWS);

    /** A portfolio was given more than its limits allow. The message names the limit. */
    public static final class ExceededException extends RuntimeException {
        private static final long serialVersionUID = 1;

        private ExceededException(String what, int limit) {
            super("Too many " + what + " for one portfolio: the limit is " + limit);
        }
    }

    /** Lets a caller refuse before it parses anything. */
    public void checkFiles(int count) {
        if (count > files) {
            throw new ExceededException("files", files);
        }
    }

    void checkRows(long count) {
        if (count > rows) {
            throw new ExceededException("rows", rows);
        }
    }
}

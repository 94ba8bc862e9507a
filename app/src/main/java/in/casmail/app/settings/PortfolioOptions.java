package in.casmail.app.settings;

import in.casmail.portfolio.PortfolioLimits;
import picocli.CommandLine.Option;

/** How large one portfolio may be. */
public final class PortfolioOptions {
    private static final int MOST_FILES_EVER = 1_000_000;

    @Option(
            names = "--max-portfolio-files",
            paramLabel = "N",
            defaultValue = "" + PortfolioLimits.DEFAULT_FILES,
            description = "The most files in one portfolio.")
    private int mostFiles;

    @Option(
            names = "--max-portfolio-rows",
            paramLabel = "N",
            defaultValue = "" + PortfolioLimits.DEFAULT_ROWS,
            description = "The most transactions and holdings that those files may print between them.")
    private int mostRows;

    public PortfolioLimits limits() {
        return new PortfolioLimits(
                Checks.within(1, MOST_FILES_EVER, "CASMAIL_MAX_PORTFOLIO_FILES", mostFiles),
                Checks.positive("CASMAIL_MAX_PORTFOLIO_ROWS", mostRows));
    }
}

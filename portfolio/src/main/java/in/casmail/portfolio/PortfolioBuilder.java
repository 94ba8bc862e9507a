package in.casmail.portfolio;

import static java.util.Comparator.comparing;
import static java.util.Comparator.naturalOrder;
import static java.util.Comparator.nullsLast;

import in.casmail.parser.ParseOutcome;
import in.casmail.parser.model.Statement;
import in.casmail.parser.model.StatementPeriod;
import in.casmail.portfolio.internal.Calculation;
import in.casmail.portfolio.internal.join.Join;
import in.casmail.portfolio.model.Portfolio;
import in.casmail.portfolio.model.StatementFile;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Makes one portfolio of an investor's statements. They may overlap, repeat, and come in any order. Not thread-safe.
 *
 * <pre>{@code
 * var builder = new PortfolioBuilder();
 * for (Path pdf : pdfs) {
 *     builder.add(pdf.getFileName().toString(), parser.parse(pdf, passwords));
 * }
 * Portfolio portfolio = builder.build();
 * Gains gains = CapitalGains.WITHOUT_LISTS.of(portfolio);
 * }</pre>
 */
public final class PortfolioBuilder {
    /** Mailed files often share a name. */
    private static final Comparator<StatementFile> ORDER = comparing(StatementFile::name)
            .thenComparing(file -> file.period().to(), nullsLast(naturalOrder()))
            .thenComparing(StatementFile::toString);

    private final PortfolioLimits limits;
    private final List<StatementFile> files = new ArrayList<>();
    private final Join join = new Join();
    private long rows;

    public PortfolioBuilder() {
        this(PortfolioLimits.DEFAULT);
    }

    public PortfolioBuilder(PortfolioLimits limits) {
        this.limits = limits;
    }

    /** As {@link #add(String, String, ParseOutcome)}, for a file with no id. */
    public PortfolioBuilder add(String name, ParseOutcome outcome) {
        return add(name, null, outcome);
    }

    /**
     * Every file is listed, but only a statement that reconciles is used.
     *
     * @throws PortfolioLimits.ExceededException if the file is one too many, or its rows are
     */
    public PortfolioBuilder add(String name, @Nullable String id, ParseOutcome outcome) {
        limits.checkFiles(files.size() + 1);
        if (!(outcome instanceof ParseOutcome.Parsed parsed)) {
            StatementFile.Unused reason = outcome instanceof ParseOutcome.Locked
                    ? StatementFile.Unused.PASSWORD_REQUIRED
                    : StatementFile.Unused.FAILED;
            files.add(new StatementFile(name, id, null, StatementPeriod.UNKNOWN, null, reason));
            return this;
        }
        Statement statement = parsed.statement();
        long rowsWithIt = rows + rowsIn(statement);
        limits.checkRows(rowsWithIt);
        rows = rowsWithIt;
        StatementFile.Unused reason = statement.reconciliation().isOk() ? null : StatementFile.Unused.MISMATCH;
        files.add(new StatementFile(name, id, statement.issuer(), statement.period(), statement.totalValue(), reason));
        if (reason == null) {
            join.add(statement);
        }
        return this;
    }

    /** The portfolio of the files so far. */
    public Portfolio build() {
        return Calculation.of(join.result(), files.stream().sorted(ORDER).toList());
    }

    private static long rowsIn(Statement statement) {
        return statement.folios().stream()
                        .flatMap(folio -> folio.schemes().stream())
                        .mapToLong(scheme -> 1L + scheme.transactions().size())
                        .sum()
                + statement.dematAccounts().stream()
                        .flatMap(account -> account.holdings().stream())
                        .mapToLong(holding -> 1L + holding.transactions().size())
                        .sum()
                + statement.npsAccounts().stream()
                        .mapToLong(account -> account.funds().size())
                        .sum();
    }
}

package in.casmail.portfolio.model;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;

/**
 * What all of an investor's statements say together.
 *
 * @param totalValue of the {@link Position.Status#HELD} positions
 * @param xirr over the pooled cash flows of the held and closed positions that have any
 * @param xirrCovers the value of those positions
 * @param statements every file that was given, by name
 * @param timeline what {@code totalValue} was at each period end, oldest first
 * @param positions by kind, account, ISIN and name
 */
public record Portfolio(
        BigDecimal totalValue,
        Xirr xirr,
        BigDecimal xirrCovers,
        List<StatementFile> statements,
        List<Point> timeline,
        List<Position> positions) {

    public Portfolio {
        statements = List.copyOf(statements);
        timeline = List.copyOf(timeline);
        positions = List.copyOf(positions);
    }

    /** The total value by the statements that end on or before the date. */
    public record Point(LocalDate date, BigDecimal value) {}
}

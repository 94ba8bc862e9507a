package in.casmail.portfolio.internal;

import in.casmail.parser.RowIds;
import in.casmail.portfolio.internal.events.Events;
import in.casmail.portfolio.internal.join.Join;
import in.casmail.portfolio.internal.join.JoinedPosition;
import in.casmail.portfolio.internal.join.Key;
import in.casmail.portfolio.internal.lots.Book;
import in.casmail.portfolio.internal.lots.Books;
import in.casmail.portfolio.internal.returns.Flow;
import in.casmail.portfolio.internal.returns.Returns;
import in.casmail.portfolio.model.Portfolio;
import in.casmail.portfolio.model.Position;
import in.casmail.portfolio.model.StatementFile;
import in.casmail.portfolio.model.Xirr;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** From joined positions to a portfolio: events, then lots and returns. */
public final class Calculation {
    private final List<Flow> pooled = new ArrayList<>();
    private BigDecimal covered = Amounts.NOTHING;

    private Calculation() {}

    public static Portfolio of(Join.Result joined, List<StatementFile> files) {
        var calculation = new Calculation();
        List<Book> books = new ArrayList<>();
        List<Xirr> returns = new ArrayList<>();
        for (JoinedPosition position : joined.positions()) {
            Events events = Events.of(position);
            books.add(new Book(position, events));
            returns.add(calculation.returnOf(position, events));
        }
        Books.fill(books);
        List<Position> positions = IntStream.range(0, books.size())
                .mapToObj(index -> position(joined.positions().get(index), returns.get(index), books.get(index)))
                .toList();
        return new Portfolio(
                joined.totalValue(),
                Returns.of(calculation.pooled),
                calculation.covered,
                files,
                joined.timeline(),
                positions);
    }

    /** Pools the flows too, even those that alone give no rate. */
    private Xirr returnOf(JoinedPosition position, Events events) {
        if (events.reason() != null) {
            return Xirr.withheld(events.reason());
        }
        List<Flow> flows = Flow.of(events.all(), position.latest());
        boolean counts = position.status() == Position.Status.HELD || position.status() == Position.Status.CLOSED;
        if (counts && !flows.isEmpty()) {
            pooled.addAll(flows);
            covered = covered.add(Amounts.orZero(position.latest().value()));
        }
        return Returns.of(flows);
    }

    private static Position position(JoinedPosition joined, Xirr xirr, Book book) {
        Key key = joined.key();
        return new Position(
                key.kind(),
                key.account(),
                key.isin(),
                joined.name(),
                joined.pan(),
                joined.status(),
                joined.latest(),
                joined.previous(),
                joined.ledger().history(),
                xirr,
                book.lots(),
                book.reason(),
                book.sales(),
                RowIds.Ledger.of(key.account(), key.isin(), joined.rtaCode(), joined.name()),
                joined.ledger().rows());
    }
}

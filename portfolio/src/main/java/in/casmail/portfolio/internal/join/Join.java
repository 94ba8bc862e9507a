package in.casmail.portfolio.internal.join;

import in.casmail.parser.model.Statement;
import in.casmail.portfolio.model.Portfolio;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Gathers statements in any order, and goes through them by their period ends. */
public final class Join {
    private final NavigableMap<LocalDate, List<Added>> byEnd = new TreeMap<>();

    private record Added(Source source, List<Listing> listings) {}

    /** The positions in their order, and their total value at each period end and after the last. */
    public record Result(List<JoinedPosition> positions, List<Portfolio.Point> timeline, BigDecimal totalValue) {}

    public void add(Statement statement) {
        var source = Source.of(statement);
        byEnd.computeIfAbsent(source.end(), unused -> new ArrayList<>())
                .add(new Added(source, Listings.in(statement, source)));
    }

    public Result result() {
        var isins = new KnownIsins(byEnd.values().stream()
                .flatMap(List::stream)
                .flatMap(added -> added.listings().stream())
                .toList());
        var standings = new Standings();
        List<Portfolio.Point> timeline = new ArrayList<>();
        byEnd.forEach((end, statements) -> {
            statements.forEach(added -> standings.reach(added.source()));
            statements.stream()
                    .flatMap(added -> oneForEachPosition(added.listings(), isins))
                    .collect(Collectors.groupingBy(Listing::key))
                    .values()
                    .forEach(standings::add);
            if (!end.equals(LocalDate.MIN)) {
                timeline.add(new Portfolio.Point(end, standings.totalValue()));
            }
        });
        return new Result(standings.positions(), timeline, standings.totalValue());
    }

    private static Stream<Listing> oneForEachPosition(List<Listing> entries, KnownIsins isins) {
        return isins.complete(entries).collect(Collectors.groupingBy(Listing::key)).values().stream()
                .map(Listing::sumOf);
    }
}

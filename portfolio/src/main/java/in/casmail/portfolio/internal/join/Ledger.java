package in.casmail.portfolio.internal.join;

import in.casmail.parser.model.StatementPeriod;
import in.casmail.parser.model.Transaction;
import in.casmail.portfolio.internal.Amounts;
import in.casmail.portfolio.model.Position;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a position from all statements, each once.
 *
 * @param depositoryDays the days whose rows come from a depository's statement
 */
public record Ledger(List<Transaction> rows, Set<LocalDate> depositoryDays, Position.History history) {
    private static final Comparator<Listing> BEST_FIRST = Comparator.comparing(
                    (Listing each) -> each.source().isRegistrar())
            .thenComparing(Listing.PRECEDENCE)
            .reversed();

    /**
     * Each day is taken whole from the best ledger that covers it. Matching row by row could not tell a double from two
     * equal purchases, and the issuers word, round and split their rows differently.
     */
    static Ledger join(List<Listing> listings, @Nullable BigDecimal closingUnits) {
        List<Listing> ledgers =
                listings.stream().filter(Listing::isLedger).sorted(BEST_FIRST).toList();
        if (ledgers.isEmpty()) {
            return new Ledger(List.of(), Set.of(), Position.History.NONE);
        }
        NavigableSet<LocalDate> openDays = new TreeSet<>();
        ledgers.forEach(ledger -> ledger.rows().forEach(row -> openDays.add(row.date())));
        List<Transaction> rows = new ArrayList<>();
        Set<LocalDate> depositoryDays = new HashSet<>();
        for (Listing ledger : ledgers) {
            List<Transaction> taken = ledger.rows().stream()
                    .filter(row -> openDays.contains(row.date()))
                    .toList();
            for (Transaction row : taken) {
                rows.add(row);
                openDays.remove(row.date());
                if (!ledger.source().isRegistrar()) {
                    depositoryDays.add(row.date());
                }
            }
            closePeriod(ledger.source().period(), openDays);
        }
        rows.sort(Comparator.comparing(Transaction::date));
        return new Ledger(rows, depositoryDays, history(ledgers, rows, Amounts.orZero(closingUnits)));
    }

    private static void closePeriod(StatementPeriod period, NavigableSet<LocalDate> openDays) {
        LocalDate from = period.from();
        LocalDate to = period.to();
        if (from != null && to != null && !from.isAfter(to)) {
            openDays.subSet(from, true, to, true).clear();
        }
    }

    /** Months that no statement covers are no gap, as long as the units agree across them. */
    private static Position.History history(List<Listing> ledgers, List<Transaction> rows, BigDecimal closingUnits) {
        List<Opening> openings = ledgers.stream()
                .map(Opening::of)
                .sorted(Comparator.comparing(Opening::day))
                .toList();
        BigDecimal earliest = openings.get(0).units();
        BigDecimal balance = earliest;
        int next = 0;
        for (Opening opening : openings) {
            for (; next < rows.size() && rows.get(next).date().isBefore(opening.day()); next++) {
                balance = balance.add(Amounts.orZero(rows.get(next).units()));
            }
            if (balance.compareTo(opening.units()) != 0) {
                return Position.History.GAP;
            }
        }
        for (Transaction row : rows.subList(next, rows.size())) {
            balance = balance.add(Amounts.orZero(row.units()));
        }
        if (balance.compareTo(closingUnits) != 0) {
            return Position.History.GAP;
        }
        return earliest.signum() == 0 ? Position.History.COMPLETE : Position.History.PARTIAL;
    }

    /** The units that a ledger says were held before its first day. */
    private record Opening(LocalDate day, BigDecimal units) {
        static Opening of(Listing ledger) {
            LocalDate first = Stream.concat(
                            Stream.ofNullable(ledger.source().period().from()),
                            ledger.rows().stream().map(Transaction::date))
                    .min(Comparator.naturalOrder())
                    .orElse(ledger.source().end());
            return new Opening(first, Amounts.orZero(ledger.openUnits()));
        }
    }
}

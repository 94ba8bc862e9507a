package in.casmail.portfolio.internal.lots;

import in.casmail.portfolio.model.Reason;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Fills the books of each folio together, since mergers move lots between them, and can move them back. */
public final class Books {
    /** The work grows with the square of this, and no real folio comes near it. Past it, none is paired. */
    private static final int MOST_MERGER_ROWS = 100;

    private Books() {}

    public static void fill(List<Book> books) {
        books.stream().collect(Collectors.groupingBy(Book::account)).values().forEach(Books::fillFolio);
    }

    private static void fillFolio(List<Book> books) {
        List<MergerLeg> legs =
                books.stream().flatMap(book -> book.legs().stream()).toList();
        for (MergerLeg leg : legs) {
            List<MergerLeg> fitting = legs.size() > MOST_MERGER_ROWS
                    ? List.of()
                    : legs.stream().filter(leg::fits).toList();
            if (fitting.size() == 1) {
                leg.partner = fitting.get(0);
            } else {
                leg.book.withhold(Reason.UNPAIRED_MERGER);
            }
        }
        untilSettled(books, Book::advance);
        books.forEach(Book::close);
        untilSettled(legs, Books::withholdIfItsSourceIs);
    }

    private static boolean withholdIfItsSourceIs(MergerLeg leg) {
        return leg.comesIn()
                && leg.partner != null
                && leg.partner.book.reason() != null
                && leg.book.withhold(Reason.UNPAIRED_MERGER);
    }

    private static <T> void untilSettled(List<T> items, Predicate<T> changes) {
        boolean changed = true;
        while (changed) {
            changed = false;
            for (T item : items) {
                changed |= changes.test(item);
            }
        }
    }
}

package in.casmail.portfolio.internal.lots;

import in.casmail.portfolio.internal.Amounts;
import in.casmail.portfolio.internal.events.Event;
import java.math.BigDecimal;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A merger's row in one of its two schemes. */
final class MergerLeg {
    private static final int MOST_DAYS_APART = 7;

    final Book book;
    final Event event;

    @Nullable
    MergerLeg partner;

    /** The lots that left by this row; null until its book has come this far. */
    @Nullable
    List<Parcel> lotsOut;

    MergerLeg(Book book, Event event) {
        this.book = book;
        this.event = event;
    }

    boolean comesIn() {
        return event.kind() == Event.Kind.MERGER_IN;
    }

    boolean fits(MergerLeg other) {
        return comesIn() != other.comesIn()
                && Math.abs(ChronoUnit.DAYS.between(event.date(), other.event.date())) <= MOST_DAYS_APART
                && Amounts.areWithin(BigDecimal.ONE, event.amount(), other.event.amount());
    }
}

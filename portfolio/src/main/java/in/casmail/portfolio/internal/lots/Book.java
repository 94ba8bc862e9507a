package in.casmail.portfolio.internal.lots;

import in.casmail.portfolio.internal.Amounts;
import in.casmail.portfolio.internal.events.Event;
import in.casmail.portfolio.internal.events.Events;
import in.casmail.portfolio.internal.join.JoinedPosition;
import in.casmail.portfolio.model.Lot;
import in.casmail.portfolio.model.Reason;
import in.casmail.portfolio.model.Sale;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The lots and sales of one position. {@link Books} fills it. */
public final class Book {
    private static final BigDecimal COST_TOLERANCE = new BigDecimal("0.02");
    private static final BigDecimal MORE_FOR_EACH_SALE = new BigDecimal("0.01");

    /** After any of these, it is not known what a registrar prints as the cost. */
    private static final Set<Event.Kind> UNCHECKED = EnumSet.of(
            Event.Kind.PAYOUT,
            Event.Kind.REINVESTMENT,
            Event.Kind.MERGER_IN,
            Event.Kind.MERGER_OUT,
            Event.Kind.BONUS,
            Event.Kind.GIFT_IN,
            Event.Kind.GIFT_OUT);

    private final JoinedPosition position;
    private final List<Event> events;
    private final List<MergerLeg> legs = new ArrayList<>();
    private final LotQueue queue = new LotQueue();
    private final List<Sale> sales = new ArrayList<>();
    private @Nullable Reason reason;
    private int nextEvent;
    private int nextLeg;

    public Book(JoinedPosition position, Events events) {
        this.position = position;
        this.events = events.all();
        reason = events.reason();
        for (Event event : this.events) {
            if (event.kind() == Event.Kind.MERGER_IN || event.kind() == Event.Kind.MERGER_OUT) {
                legs.add(new MergerLeg(this, event));
            } else if (event.kind() == Event.Kind.SEGREGATION) {
                withhold(Reason.SEGREGATED);
            }
        }
    }

    /** Why it is withheld; null if it is not. */
    public @Nullable Reason reason() {
        return reason;
    }

    public @Nullable List<Lot> lots() {
        return reason == null ? queue.lots() : null;
    }

    public List<Sale> sales() {
        return reason == null ? sales : List.of();
    }

    String account() {
        return Objects.toString(position.key().account(), "");
    }

    List<MergerLeg> legs() {
        return legs;
    }

    /** Keeps the reason that comes first. True if that is this one, and it is new. */
    boolean withhold(Reason why) {
        boolean comesFirst = reason == null || why.compareTo(reason) < 0;
        reason = comesFirst ? why : reason;
        return comesFirst;
    }

    /** Goes on to the end, or to a merger whose lots have not left the old scheme yet. True if it got any further. */
    boolean advance() {
        int start = nextEvent;
        while (reason == null && nextEvent < events.size() && enter(events.get(nextEvent))) {
            nextEvent++;
        }
        return nextEvent > start;
    }

    /** For when no book can advance any more. */
    void close() {
        if (nextEvent < events.size()) {
            withhold(Reason.UNPAIRED_MERGER);
        } else if (sales.stream().map(Sale::date).anyMatch(position.ledger().depositoryDays()::contains)) {
            withhold(Reason.NO_TAX_ROWS);
        } else if (!agreesWithPrintedCost()) {
            withhold(Reason.COST_DIFFERS);
        }
    }

    private boolean enter(Event event) {
        switch (event.kind()) {
            case PURCHASE, REINVESTMENT -> queue.add(event, event.cost());
            case BONUS, CRUMB_IN -> queue.add(event, Amounts.NOTHING);
            case GIFT_IN -> queue.add(event, null);
            case SALE -> sell(event);
            case GIFT_OUT, CRUMB_OUT -> queue.take(event.units());
            case MERGER_OUT -> legs.get(nextLeg++).lotsOut = queue.take(event.units());
            case MERGER_IN -> {
                return receive(legs.get(nextLeg));
            }
            case PAYOUT, SEGREGATION, UNEXPLAINED -> {}
        }
        return true;
    }

    private void sell(Event sale) {
        List<Parcel> taken = queue.take(sale.units());
        List<BigDecimal> proceeds = Parcel.shareOut(sale.proceeds(), taken, Amounts.PAISE);
        List<Sale.Part> parts = IntStream.range(0, taken.size())
                .mapToObj(index -> new Sale.Part(
                        taken.get(index).lot(),
                        proceeds.get(index),
                        taken.get(index).mergers()))
                .toList();
        sales.add(new Sale(sale.date(), sale.amount(), parts));
    }

    private boolean receive(MergerLeg in) {
        MergerLeg out = in.partner;
        if (out == null || out.lotsOut == null) {
            return false;
        }
        queue.addByDate(Parcel.merged(out.lotsOut, out.book.position.key().isin(), in.event.date(), in.event.units()));
        nextLeg++;
        return true;
    }

    private boolean agreesWithPrintedCost() {
        BigDecimal printed = position.registrarsCost();
        if (printed == null || events.stream().map(Event::kind).anyMatch(UNCHECKED::contains)) {
            return true;
        }
        BigDecimal cost =
                queue.lots().stream().map(lot -> Amounts.orZero(lot.cost())).reduce(BigDecimal.ZERO, BigDecimal::add);
        BigDecimal tolerance = COST_TOLERANCE.add(MORE_FOR_EACH_SALE.multiply(BigDecimal.valueOf(sales.size())));
        return Amounts.areWithin(tolerance, cost, printed);
    }
}

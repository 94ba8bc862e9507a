package in.casmail.portfolio.internal.lots;

import in.casmail.portfolio.internal.events.Event;
import in.casmail.portfolio.model.Lot;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The lots of a position, oldest first. */
final class LotQueue {
    private final Deque<Parcel> parcels = new ArrayDeque<>();

    void add(Event event, @Nullable BigDecimal cost) {
        if (event.units().signum() != 0) {
            parcels.add(new Parcel(new Lot(event.date(), event.units(), cost), List.of()));
        }
    }

    /** Each takes its place by date, behind the lots of that day that are already here. */
    void addByDate(List<Parcel> incoming) {
        List<Parcel> all = new ArrayList<>(parcels);
        all.addAll(incoming);
        all.sort(Comparator.comparing(parcel -> parcel.lot().date()));
        parcels.clear();
        parcels.addAll(all);
    }

    /** Takes units, which must be there, from the oldest lots. */
    List<Parcel> take(BigDecimal units) {
        List<Parcel> taken = new ArrayList<>();
        BigDecimal wanted = units;
        // A merger can round a lot down to no units. Its cost then leaves with the lot before it.
        while (wanted.signum() > 0
                || (!parcels.isEmpty() && parcels.getFirst().units().signum() == 0)) {
            Parcel oldest = parcels.removeFirst();
            Parcel part = oldest.part(wanted.min(oldest.units()));
            if (part.units().compareTo(oldest.units()) < 0) {
                parcels.addFirst(oldest.without(part));
            }
            taken.add(part);
            wanted = wanted.subtract(part.units());
        }
        return taken;
    }

    List<Lot> lots() {
        return parcels.stream().map(Parcel::lot).toList();
    }
}

package in.casmail.portfolio.internal.join;

import in.casmail.portfolio.model.Position;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What the statements so far say of one position. */
final class Standing {
    private final List<Listing> listings = new ArrayList<>();
    private final Set<String> series = new HashSet<>();
    private boolean isMarkedDemat;

    /** In rising {@link Listing#PRECEDENCE}. */
    void add(Listing listing) {
        listings.add(listing);
        series.add(listing.source().series());
        // A summary may not say, and that undoes no mark.
        isMarkedDemat = Objects.requireNonNullElse(listing.labels().isDemat(), isMarkedDemat);
    }

    Listing latest() {
        return listings.get(listings.size() - 1);
    }

    Position.Status status(Map<String, LocalDate> seriesEnds, Set<String> isinsHeldInDemat) {
        Listing latest = latest();
        if (latest.hasNoUnits()) {
            return Position.Status.CLOSED;
        }
        for (String each : series) {
            if (seriesEnds
                    .getOrDefault(each, LocalDate.MIN)
                    .isAfter(latest.source().end())) {
                return Position.Status.UNLISTED;
            }
        }
        boolean countedInDemat = isMarkedDemat
                && latest.source().isRegistrar()
                && isinsHeldInDemat.contains(latest.key().isin());
        return countedInDemat ? Position.Status.IN_DEMAT : Position.Status.HELD;
    }

    JoinedPosition join(Position.Status status) {
        Listing latest = latest();
        Listing previous =
                last(each -> each.source().end().isBefore(latest.source().end()));
        return new JoinedPosition(
                latest.key(),
                latest.labels().name(),
                latest.labels().rtaCode(),
                pan(),
                status,
                latest.valuation(),
                previous == null ? null : previous.valuation(),
                latest.source().isRegistrar() ? latest.cost() : null,
                Ledger.join(listings, latest.valuation().units()));
    }

    /** A registrar's first, as the depositories mask it. */
    private @Nullable String pan() {
        Listing printing =
                last(each -> each.labels().pan() != null && each.source().isRegistrar());
        printing = printing != null ? printing : last(each -> each.labels().pan() != null);
        return printing == null ? null : printing.labels().pan();
    }

    private @Nullable Listing last(Predicate<Listing> wanted) {
        return listings.stream()
                .filter(wanted)
                .reduce((earlier, later) -> later)
                .orElse(null);
    }
}

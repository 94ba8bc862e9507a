package in.casmail.portfolio.internal.join;

import in.casmail.portfolio.internal.Amounts;
import in.casmail.portfolio.model.Position;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** All positions, as the statements up to some period end leave them. */
final class Standings {
    private final Map<Key, Standing> byKey = new HashMap<>();
    private final Map<String, LocalDate> seriesEnds = new HashMap<>();

    /** A statement moves its series on even if it lists nothing. */
    void reach(Source source) {
        seriesEnds.put(source.series(), source.end());
    }

    /** The listings of one position at the next period end. */
    void add(List<Listing> listings) {
        Standing standing = byKey.computeIfAbsent(listings.get(0).key(), unused -> new Standing());
        listings.stream().sorted(Listing.PRECEDENCE).forEach(standing::add);
    }

    BigDecimal totalValue() {
        Set<String> inDemat = isinsHeldInDemat();
        BigDecimal total = Amounts.NOTHING;
        for (Standing standing : byKey.values()) {
            if (standing.status(seriesEnds, inDemat) == Position.Status.HELD) {
                total = total.add(Amounts.orZero(standing.latest().valuation().value()));
            }
        }
        return total;
    }

    List<JoinedPosition> positions() {
        Set<String> inDemat = isinsHeldInDemat();
        return byKey.values().stream()
                .map(standing -> standing.join(standing.status(seriesEnds, inDemat)))
                .sorted(Comparator.comparing(JoinedPosition::key, Key.ORDER))
                .toList();
    }

    private Set<String> isinsHeldInDemat() {
        Set<String> isins = new HashSet<>();
        byKey.forEach((key, standing) -> {
            if (key.kind() == Position.Kind.DEMAT
                    && key.isin() != null
                    && standing.status(seriesEnds, Set.of()) == Position.Status.HELD) {
                isins.add(key.isin());
            }
        });
        return isins;
    }
}

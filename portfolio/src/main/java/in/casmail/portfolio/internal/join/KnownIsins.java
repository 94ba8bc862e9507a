package in.casmail.portfolio.internal.join;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;

/** Older statements print no ISIN. Without the one that a later statement prints, a scheme's gains would count twice. */
final class KnownIsins {
    private final Map<Code, Listing> printing = new HashMap<>();

    private record Code(@Nullable String account, @Nullable String rtaCode) {
        static Code of(Listing listing) {
            return new Code(listing.key().account(), listing.labels().rtaCode());
        }
    }

    KnownIsins(List<Listing> listings) {
        for (Listing listing : listings) {
            if (listing.key().isin() != null && listing.labels().rtaCode() != null) {
                printing.merge(Code.of(listing), listing, BinaryOperator.maxBy(Listing.PRECEDENCE));
            }
        }
    }

    Listing complete(Listing listing) {
        Listing other = listing.key().isin() == null ? printing.get(Code.of(listing)) : null;
        String isin = other == null ? null : other.key().isin();
        return isin == null ? listing : listing.withIsin(isin);
    }
}

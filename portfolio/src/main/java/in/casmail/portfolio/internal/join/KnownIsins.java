package in.casmail.portfolio.internal.join;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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

    /** The entries of one statement. If it prints a code both with an ISIN and without, those are two schemes. */
    Stream<Listing> complete(List<Listing> entries) {
        Set<Code> printedHere = entries.stream()
                .filter(entry -> entry.key().isin() != null)
                .map(Code::of)
                .collect(Collectors.toSet());
        return entries.stream().map(entry -> printedHere.contains(Code.of(entry)) ? entry : complete(entry));
    }

    private Listing complete(Listing entry) {
        Listing other = printing.get(Code.of(entry));
        String isin = other == null ? null : other.key().isin();
        return isin == null ? entry : entry.withIsin(isin);
    }
}

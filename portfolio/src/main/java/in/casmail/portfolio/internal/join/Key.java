package in.casmail.portfolio.internal.join;

import static java.util.Comparator.comparing;
import static java.util.Comparator.naturalOrder;
import static java.util.Comparator.nullsLast;

import in.casmail.portfolio.model.Position;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * What makes a position.
 *
 * @param name null unless it stands in for the ISIN
 */
public record Key(
        Position.Kind kind,
        @Nullable String account,
        @Nullable String isin,
        @Nullable String name) {
    static final Comparator<Key> ORDER = comparing(Key::kind)
            .thenComparing(Key::account, nullsLast(naturalOrder()))
            .thenComparing(Key::isin, nullsLast(naturalOrder()))
            .thenComparing(Key::name, nullsLast(naturalOrder()));

    static Key of(Position.Kind kind, @Nullable String account, @Nullable String isin, @Nullable String name) {
        return new Key(kind, account, isin, isin == null ? name : null);
    }
}

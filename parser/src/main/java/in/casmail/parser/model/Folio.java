package in.casmail.parser.model;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A mutual fund folio. Its number is unique only within its fund house, the {@code amc}. */
public record Folio(
        String number,
        @Nullable String amc,
        @Nullable String registrar,
        List<Holder> holders,
        List<Scheme> schemes,
        @Nullable String pan,
        @Nullable String kyc,
        @Nullable String panKyc)
        implements Valued {

    public Folio {
        holders = List.copyOf(holders);
        schemes = List.copyOf(schemes);
    }

    @Override
    public BigDecimal value() {
        return Valued.sum(schemes);
    }
}

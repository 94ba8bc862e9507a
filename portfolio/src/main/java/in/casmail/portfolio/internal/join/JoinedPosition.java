package in.casmail.portfolio.internal.join;

import in.casmail.portfolio.model.Position;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * A position before its returns and lots.
 *
 * @param registrarsCost the cost printed beside the latest units, if a registrar printed them
 */
public record JoinedPosition(
        Key key,
        @Nullable String name,
        @Nullable String rtaCode,
        @Nullable String pan,
        Position.Status status,
        Position.Valuation latest,
        Position.@Nullable Valuation previous,
        @Nullable BigDecimal registrarsCost,
        Ledger ledger) {}

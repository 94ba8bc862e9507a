package in.casmail.portfolio.model;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A redemption or switch out, and the lots that served it.
 *
 * @param amount as printed, which is net of STT and TDS
 */
public record Sale(LocalDate date, BigDecimal amount, List<Part> parts) {
    public Sale {
        parts = List.copyOf(parts);
    }

    /** What was taken from one lot, and its share of the amount plus STT and TDS. */
    public record Part(Lot lot, BigDecimal proceeds, List<Merger> mergers) {
        public Part {
            mergers = List.copyOf(mergers);
        }
    }

    /** A merger that a lot went through, with the lot's units before and after. */
    public record Merger(LocalDate date, @Nullable String fromIsin, BigDecimal oldUnits, BigDecimal newUnits) {}
}

package in.casmail.portfolio.internal.returns;

import in.casmail.portfolio.internal.Amounts;
import in.casmail.portfolio.internal.events.Event;
import in.casmail.portfolio.model.Position;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;

/** Money that the investor received, or paid if it is negative. */
public record Flow(LocalDate date, BigDecimal amount) {
    /** The flows of a position. There are none if units are held whose value is not known. */
    public static List<Flow> of(List<Event> events, Position.Valuation closing) {
        List<Flow> flows = new ArrayList<>();
        for (Event event : events) {
            add(flows, event.date(), cashOf(event));
            // Counted as received, so that the return is before tax.
            add(flows, event.date(), event.taxes().tds());
        }
        if (Amounts.orZero(closing.units()).signum() != 0) {
            if (closing.value() == null || closing.valuedOn() == null) {
                return List.of();
            }
            flows.add(new Flow(closing.valuedOn(), closing.value()));
        }
        return flows;
    }

    private static BigDecimal cashOf(Event event) {
        return switch (event.kind()) {
            case PURCHASE, MERGER_IN, GIFT_IN -> event.cost().negate();
            // The printed amount is already net of STT.
            case SALE, MERGER_OUT, GIFT_OUT, PAYOUT -> event.amount();
            case REINVESTMENT, BONUS, CRUMB_IN, CRUMB_OUT, SEGREGATION, UNEXPLAINED -> BigDecimal.ZERO;
        };
    }

    private static void add(List<Flow> flows, LocalDate date, BigDecimal amount) {
        if (amount.signum() != 0) {
            flows.add(new Flow(date, amount));
        }
    }
}

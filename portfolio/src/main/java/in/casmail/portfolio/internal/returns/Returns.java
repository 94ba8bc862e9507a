package in.casmail.portfolio.internal.returns;

import in.casmail.portfolio.model.Reason;
import in.casmail.portfolio.model.Xirr;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/** The rate r at which Σ amount ÷ (1 + r)^(days ÷ 365) is 0, where there is exactly one. */
public final class Returns {
    /** Over fewer days, a yearly rate magnifies noise. */
    private static final int FEWEST_DAYS = 30;

    private static final BigDecimal ALL_LOST = new BigDecimal("-100.00");

    /** The root finder's last digits must not decide which way an exact half is rounded. */
    private static final int TRUSTED_DECIMALS = 8;

    private Returns() {}

    public static Xirr of(List<Flow> flows) {
        if (flows.stream().noneMatch(flow -> flow.amount().signum() < 0)) {
            return Xirr.withheld(Reason.NO_SOLUTION);
        }
        NavigableMap<LocalDate, BigDecimal> byDay = new TreeMap<>();
        flows.forEach(flow -> byDay.merge(flow.date(), flow.amount(), BigDecimal::add));
        if (ChronoUnit.DAYS.between(byDay.firstKey(), byDay.lastKey()) < FEWEST_DAYS) {
            return Xirr.withheld(Reason.TOO_SHORT);
        }
        if (flows.stream().noneMatch(flow -> flow.amount().signum() > 0)) {
            return Xirr.of(ALL_LOST);
        }
        List<Double> rates = RootFinder.rates(byDay);
        if (rates.size() != 1) {
            return Xirr.withheld(rates.isEmpty() ? Reason.NO_SOLUTION : Reason.SEVERAL_SOLUTIONS);
        }
        return Xirr.of(BigDecimal.valueOf(rates.get(0))
                .movePointRight(2)
                .setScale(TRUSTED_DECIMALS, RoundingMode.HALF_UP)
                .setScale(2, RoundingMode.HALF_UP));
    }
}

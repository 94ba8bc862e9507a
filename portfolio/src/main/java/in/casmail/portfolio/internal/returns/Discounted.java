package in.casmail.portfolio.internal.returns;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;

/** The flows of one sign, to be discounted at any x = ln(1 + r) without overflow. */
final class Discounted {
    private static final double DAYS_IN_A_YEAR = 365;

    private final double[] years;
    private final double[] amounts;

    /**
     * The flows' present value.
     *
     * @param meanYears their mean time, weighted by present value. It is minus the slope of {@code log}, and falls as x
     *     grows.
     */
    record Value(double log, double meanYears) {}

    Discounted(SortedMap<LocalDate, BigDecimal> byDay, int sign) {
        List<Map.Entry<LocalDate, BigDecimal>> flows = byDay.entrySet().stream()
                .filter(flow -> flow.getValue().signum() == sign)
                .toList();
        LocalDate start = byDay.firstKey();
        years = flows.stream()
                .mapToDouble(flow -> ChronoUnit.DAYS.between(start, flow.getKey()) / DAYS_IN_A_YEAR)
                .toArray();
        amounts = flows.stream()
                .mapToDouble(flow -> flow.getValue().abs().doubleValue())
                .toArray();
    }

    boolean isEmpty() {
        return years.length == 0;
    }

    Value at(double x) {
        // Measured from the flow that is discounted least, no factor exceeds 1.
        double anchor = x >= 0 ? years[0] : years[years.length - 1];
        double sum = 0;
        double moment = 0;
        for (int index = 0; index < years.length; index++) {
            double present = amounts[index] * Math.exp(x * (anchor - years[index]));
            sum += present;
            moment += present * years[index];
        }
        return new Value(Math.log(sum) - x * anchor, moment / sum);
    }
}

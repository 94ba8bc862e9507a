package in.casmail.portfolio.internal.tax;

import in.casmail.portfolio.internal.Amounts;
import in.casmail.portfolio.model.TaxYear;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.List;

/** The cost inflation index. The table is closed, as no later sale of units is indexed. */
final class CostInflation {
    private static final int FIRST_YEAR = 2001;
    private static final List<Integer> INDEX = List.of(
            100, 105, 109, 113, 117, 122, 129, 137, 148, 167, 184, 200, 220, 240, 254, 264, 272, 280, 289, 301, 317,
            331, 348, 363);

    private CostInflation() {}

    static BigDecimal raise(BigDecimal cost, LocalDate bought, LocalDate sold) {
        return cost.multiply(indexOn(sold)).divide(indexOn(bought), Amounts.PAISE, RoundingMode.HALF_UP);
    }

    static BigDecimal indexOn(LocalDate day) {
        return BigDecimal.valueOf(INDEX.get(Math.max(0, TaxYear.of(day).start() - FIRST_YEAR)));
    }
}

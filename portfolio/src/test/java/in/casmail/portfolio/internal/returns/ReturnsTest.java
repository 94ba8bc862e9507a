package in.casmail.portfolio.internal.returns;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import in.casmail.portfolio.model.Reason;
import in.casmail.portfolio.model.Xirr;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReturnsTest {
    private static final String EXCELS_EXAMPLE =
            "2008-01-01 -10000; 2008-03-01 2750; 2008-10-30 4250; 2009-02-15 3250; 2009-04-01 2750";

    @ParameterizedTest
    @CsvSource({
        EXCELS_EXAMPLE + ", 0.37336253, 37.34",
        "2024-01-01 -1000; 2025-01-01 1100, 0.09971359, 9.97",
        "2023-01-01 -1000; 2024-01-01 10, -0.99, -99.00",
        "2023-01-01 -1000; 2024-01-01 1000, 0, 0.00",
        "2023-01-01 -1000; 2024-01-01 1123.45, 0.12345, 12.35",
        "2023-01-01 -1000; 2024-01-01 876.55, -0.12345, -12.35",
        "2023-01-01 -1; 2024-01-01 1000, 999, 99900.00",
        "2023-01-01 -1000; 2024-01-01 0.01, -0.99999, -100.00",
        "1950-01-01 -1000; 2049-12-07 2000, 0.00695555, 0.70",
        "2021-01-01 -1000; 2022-01-01 2000; 2023-01-01 -1000, 0, 0.00"
    })
    void theOneRateIsFound(String flows, double rate, String percent) {
        assertThat(rates(flows(flows)))
                .singleElement()
                .satisfies(found -> assertThat(found).isCloseTo(rate, within(1e-6)));
        assertThat(Returns.of(flows(flows))).isEqualTo(Xirr.of(new BigDecimal(percent)));
    }

    @Test
    void ratesAreExactToEightPlaces() {
        assertThat(rates(flows(EXCELS_EXAMPLE)).get(0)).isCloseTo(0.37336253, within(5e-9));
        assertThat(rates(flows("2024-01-01 -1000; 2025-01-01 1100")).get(0)).isCloseTo(0.09971359, within(5e-9));
    }

    @ParameterizedTest
    @CsvSource({
        "2021-01-01 -1000; 2022-01-01 2300; 2023-01-01 -1320, SEVERAL_SOLUTIONS",
        "2021-01-01 -1000; 2022-01-01 2000; 2023-01-01 -1100, NO_SOLUTION",
        "2021-01-01 10; 2021-01-02 10, NO_SOLUTION",
        "2023-01-01 -1; 2024-01-01 1002, NO_SOLUTION",
        "2023-01-01 -100000; 2024-01-01 0.01, NO_SOLUTION",
        "2021-01-01 -5; 2021-01-01 5; 2022-01-01 -5; 2022-01-01 5, NO_SOLUTION",
        "2021-01-01 -1000; 2021-01-30 1001, TOO_SHORT",
        "2021-01-01 -1000; 2021-01-30 0, TOO_SHORT"
    })
    void elseTheReasonIsGiven(String flows, Reason reason) {
        assertThat(Returns.of(flows(flows))).isEqualTo(Xirr.withheld(reason));
    }

    @Test
    void thirtyDaysAreEnough() {
        assertThat(Returns.of(flows("2021-01-01 -1000; 2021-01-31 1001")).percent())
                .isEqualTo("1.22");
        assertThat(Returns.of(flows("2021-01-01 -1000; 2021-01-31 0")).percent())
                .isEqualTo("-100.00");
    }

    @Test
    void bothOfTwoRatesAreFound() {
        assertThat(rates(flows("2021-01-01 -1000; 2022-01-01 2300; 2023-01-01 -1320")))
                .satisfiesExactly(
                        rate -> assertThat(rate).isCloseTo(0.1, within(1e-9)),
                        rate -> assertThat(rate).isCloseTo(0.2, within(1e-9)));
    }

    /** Yearly flows are a polynomial's coefficients, so they can be built from the roots that are wanted. */
    @Test
    void everyRootIsFoundHoweverCloseTheyLie() {
        var random = new Random(1);
        for (int round = 0; round < 300; round++) {
            int spread = random.nextBoolean() ? 30 : 3000;
            List<BigDecimal> wanted = random.ints(-spread / 4, spread)
                    .distinct()
                    .limit(1 + random.nextInt(3))
                    .sorted()
                    .mapToObj(tenths -> BigDecimal.valueOf(tenths, 3))
                    .toList();

            List<Double> found = rates(flowsWithRoots(wanted));

            assertThat(found).as("%s", wanted).hasSameSizeAs(wanted);
            for (int index = 0; index < wanted.size(); index++) {
                assertThat(found.get(index)).isCloseTo(wanted.get(index).doubleValue(), within(1e-6));
            }
        }
    }

    @Test
    void moneyThatGoesInAndOutEveryFewDaysForYearsHasItsRate() {
        List<Flow> flows = new ArrayList<>();
        for (LocalDate day = LocalDate.of(2015, 1, 1); day.getYear() < 2025; day = day.plusDays(7)) {
            flows.add(new Flow(day, new BigDecimal("-1000000")));
            flows.add(new Flow(day.plusDays(1), new BigDecimal("1000185.38")));
        }

        assertThat(Returns.of(flows).percent()).isEqualTo("7.00");
    }

    private static List<Flow> flowsWithRoots(List<BigDecimal> rates) {
        BigDecimal[] amounts = new BigDecimal[rates.size() + 1];
        Arrays.fill(amounts, BigDecimal.ZERO);
        amounts[0] = new BigDecimal(-1000);
        for (BigDecimal rate : rates) {
            for (int year = rates.size(); year > 0; year--) {
                amounts[year] = amounts[year].subtract(amounts[year - 1].multiply(rate.add(BigDecimal.ONE)));
            }
        }
        return IntStream.range(0, amounts.length)
                .mapToObj(year -> new Flow(LocalDate.of(2021, 1, 1).plusDays(365L * year), amounts[year]))
                .toList();
    }

    private static List<Double> rates(List<Flow> flows) {
        return RootFinder.rates(
                flows.stream().collect(Collectors.toMap(Flow::date, Flow::amount, BigDecimal::add, TreeMap::new)));
    }

    private static List<Flow> flows(String text) {
        return Stream.of(text.split("; "))
                .map(flow -> flow.split(" "))
                .map(cells -> new Flow(LocalDate.parse(cells[0]), new BigDecimal(cells[1])))
                .toList();
    }
}

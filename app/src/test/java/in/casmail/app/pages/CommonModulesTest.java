package in.casmail.app.pages;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The modules of both pages, with input that the server's samples never hold. */
class CommonModulesTest extends BrowserTestBase {
    @BeforeEach
    void openAPage() {
        browser.open(node.url() + "/connect");
    }

    @Test
    void moneyIsGroupedInLakhsAndCroresWithEveryDigitKept() {
        String json = "[0, 999.5, 1000.00, 100000, -1234567.890, 12345678901234567.89, null]";

        assertThat(evaluate("parseKeepingDigits(input).map(rupees)", json))
                .isEqualTo(List.of(
                        "₹0",
                        "₹999.5",
                        "₹1,000.00",
                        "₹1,00,000",
                        "−₹12,34,567.890",
                        "₹12,34,56,78,90,12,34,567.89",
                        "—"));
    }

    @Test
    void digitsAndQuotesInsideStringsAreLeftAlone() {
        assertThat(evaluate("parseKeepingDigits(input)", "[\"7.50% \\\"A\\\" -1\\\\\", 2.50, true]"))
                .isEqualTo(List.of("7.50% \"A\" -1\\", "2.50", true));
    }

    @Test
    void sumsAreExact() {
        var terms = List.of(
                List.of("0.10", "0.2"),
                Arrays.asList("9007199254740993", null, "0.01"),
                List.of("-0.05", "0.01"),
                List.of());

        assertThat(evaluate("input.map(sum)", terms)).isEqualTo(List.of("0.30", "9007199254740993.01", "-0.04", "0"));
    }

    @Test
    void aChangeIsExactAndCarriesItsSign() {
        var pairs = List.of(List.of("0.30", "0.1"), List.of("5", "5.00"), List.of("-1", "-1000.5"), List.of("1", "2"));

        assertThat(evaluate("input.map((pair) => signed(difference(...pair), rupees))", pairs))
                .isEqualTo(List.of("+₹0.20", "₹0.00", "+₹999.5", "−₹1"));
    }

    @Test
    void oneUnitIsSingular() {
        assertThat(evaluate("input.map((count) => counted(count, 'unit'))", List.of("1", "1.000", "1.001", "0")))
                .isEqualTo(List.of("1\u00a0unit", "1.000\u00a0unit", "1.001\u00a0units", "0\u00a0units"));
    }

    @Test
    void theSmallestSlicesOfTheChartAreJoinedAndEmptyOnesLeftOut() {
        List<Map<String, Object>> accounts = IntStream.rangeClosed(0, 10)
                .mapToObj(rank -> Map.<String, Object>of(
                        "name", "House " + rank,
                        "value", rank + ".00",
                        "holdings", List.of(Map.of("assetClass", "Mutual funds", "value", rank + ".00"))))
                .toList();

        var legend = (List<?>) evaluate(
                "[...allocationView(input, '0').querySelectorAll('li')].map((row) => row.textContent)", accounts);
        assertThat(legend).hasSize(8);
        assertThat(legend.get(0)).isEqualTo("House 10₹10.0018.2%");
        assertThat(legend.get(7)).isEqualTo("3 others₹6.0010.9%");
        assertThat(evaluate("allocationView(input, '0')", accounts.subList(0, 1)))
                .isNull();
    }

    @Test
    void aConfirmationIsLinkedOnlyOverHttps() {
        var urls = List.of(
                "javascript:alert(1)", "data:text/html,x", "http://example.com/", "//example.com/", CONFIRMATION_LINK);

        assertThat(evaluate(
                        "input.flatMap((url) => el('div', {}, confirmationParts({ url })).querySelector('a')?.href ?? [])",
                        urls))
                .isEqualTo(List.of(CONFIRMATION_LINK));
    }

    private Object evaluate(String expression, Object input) {
        return browser.run("""
                const [input] = arguments;
                const { allocationView } = await import("/assets/common/allocation.js");
                const { confirmationParts } = await import("/assets/common/confirmation.js");
                const { difference, parseKeepingDigits, sum } = await import("/assets/common/decimal.js");
                const { el } = await import("/assets/common/dom.js");
                const { counted, rupees, signed } = await import("/assets/common/format.js");
                return %s;""".formatted(expression), input);
    }
}

package in.casmail.parser;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import in.casmail.parser.model.Folio;
import in.casmail.parser.model.Investor;
import in.casmail.parser.model.Issuer;
import in.casmail.parser.model.Reconciliation;
import in.casmail.parser.model.Scheme;
import in.casmail.parser.model.SchemeType;
import in.casmail.parser.model.Statement;
import in.casmail.parser.model.StatementPeriod;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;

class StatementJsonTest {
    private static final Instant NOW = Instant.parse("2025-02-01T10:30:00.123Z");

    @Test
    void everyKeyIsWrittenEvenWhenNothingIsKnown() throws IOException {
        JsonNode json = new ObjectMapper().readTree(StatementJson.toBytes(withOneScheme(null, null), NOW));

        assertThat(json.fieldNames())
                .toIterable()
                .containsExactly(
                        "status", "meta", "investor", "summary", "demat_accounts", "mutual_funds", "insurance", "nps");
        assertThat(json.at("/investor")).hasSize(7).allMatch(JsonNode::isNull);
        assertThat(json.at("/mutual_funds/0/schemes/0/gain")).hasToString("{\"absolute\":null,\"percentage\":null}");
        assertThat(json.at("/insurance")).hasToString("{\"life_insurance_policies\":[]}");
        assertThat(json.at("/meta")).hasToString("""
                {"cas_type":"CAMS_KFINTECH","issuer":"kfintech","statement_period":{"from":null,"to":null},\
                "generated_at":"2025-02-01T10:30:00Z","reconciliation":{"status":"mismatch","holdings":"mismatch",\
                "checks":3,"problems":[{"page":2,"where":"a \\"Total\\"","expected":"1.00","found":"2.00"}]}}""");
    }

    @Test
    void numbersArePlainWithTheirPrintedDecimalsAndTheGainIsDerived() {
        var json = new String(
                StatementJson.toBytes(withOneScheme(null, new BigDecimal("300.00")), NOW), StandardCharsets.UTF_8);

        assertThat(json)
                .contains(
                        "\"units\":0.00000010,",
                        "\"gain\":{\"absolute\":200.00,\"percentage\":66.67}",
                        "\"type\":\"Other\"",
                        "\"valuation_date\":\"2025-01-30\"");
    }

    @Test
    void aCostOfZeroGivesNoPercentage() {
        assertThat(withOneScheme(null, BigDecimal.ZERO)
                        .folios()
                        .get(0)
                        .schemes()
                        .get(0)
                        .gainPercentage())
                .isNull();
    }

    @Test
    void theSummaryHasExactlyFourCategories() {
        assertThat(StatementJson.summary(withOneScheme(null, null))).isEqualTo("""
                {"total_value":500.00,"accounts":{"demat":{"count":0,"total_value":0},\
                "mutual_funds":{"count":1,"total_value":500.00},"insurance":{"count":0,"total_value":0},\
                "nps":{"count":0,"total_value":0}}}""");
    }

    @Test
    void thePrettyFormSaysTheSameOnManyLines() throws IOException {
        Statement statement = withOneScheme("INF000K01AA1", BigDecimal.TEN);
        byte[] pretty = StatementJson.toPrettyBytes(statement, NOW);

        assertThat(new ObjectMapper().readTree(pretty))
                .isEqualTo(new ObjectMapper().readTree(StatementJson.toBytes(statement, NOW)));
        assertThat(pretty).contains('\n');
    }

    static Statement withOneScheme(String isin, BigDecimal cost) {
        var details = new Scheme.Details(null, null, null, null, null, null, LocalDate.of(2025, 1, 30));
        var scheme = new Scheme(
                isin,
                null,
                SchemeType.OTHER,
                new BigDecimal("0.00000010"),
                null,
                new BigDecimal("500.00"),
                cost,
                List.of(),
                List.of(),
                details);
        var folio = new Folio("1", null, null, List.of(), List.of(scheme), null, null, null);
        var reconciliation =
                new Reconciliation(3, List.of(new Reconciliation.Problem(2, "a \"Total\"", "1.00", "2.00")));
        var investor = new Investor(null, null, null, null, null, null, null);
        return new Statement(
                Issuer.KFINTECH,
                StatementPeriod.UNKNOWN,
                investor,
                List.of(),
                List.of(folio),
                List.of(),
                List.of(),
                reconciliation);
    }
}

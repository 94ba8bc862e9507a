package in.casmail.app.openapi;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import in.casmail.api.http.Json;
import in.casmail.api.openapi.Assembly;
import in.casmail.client.document.ApiDocument;
import in.casmail.parser.StatementJson;
import in.casmail.parser.model.AssetClass;
import in.casmail.parser.model.DematAccount;
import in.casmail.parser.model.Depository;
import in.casmail.parser.model.Folio;
import in.casmail.parser.model.Holder;
import in.casmail.parser.model.Holding;
import in.casmail.parser.model.Investor;
import in.casmail.parser.model.Issuer;
import in.casmail.parser.model.LifePolicy;
import in.casmail.parser.model.NpsAccount;
import in.casmail.parser.model.Reconciliation;
import in.casmail.parser.model.Scheme;
import in.casmail.parser.model.SchemeType;
import in.casmail.parser.model.Statement;
import in.casmail.parser.model.StatementPeriod;
import in.casmail.parser.model.Transaction;
import in.casmail.parser.model.TransactionType;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The holdings schema fits all that the parser can write, also the parts that few statements have. */
class HoldingsSchemaTest {
    private static final String SCHEMA = "/components/schemas/Statement";
    private static final Contract CONTRACT = new Contract();
    private static final LocalDate DAY = LocalDate.of(2026, 3, 31);

    @ParameterizedTest
    @EnumSource(Issuer.class)
    void aStatementThatPrintsEverythingFits(Issuer issuer) throws IOException {
        JsonNode json = new Parts("text", BigDecimal.TEN, DAY).statementOf(issuer);

        assertThat(CONTRACT.violations(SCHEMA, json)).isEmpty();
    }

    @Test
    void aStatementThatPrintsTheLeastFits() throws IOException {
        JsonNode json = new Parts(null, null, null).statementOf(Issuer.NSDL);

        assertThat(CONTRACT.violations(SCHEMA, json)).isEmpty();
    }

    @Test
    void everyFieldOfTheSchemaCanOccur() throws IOException {
        JsonNode json = new Parts("text", BigDecimal.TEN, DAY).statementOf(Issuer.NSDL);
        ApiDocument document = new ApiDocument(Assembly.document());

        assertThat(fieldsOf(document.inline(document.json().at(SCHEMA))))
                .hasSizeGreaterThan(100)
                // The routes add this one, for a parameter that they ignore.
                .filteredOn(field -> !field.equals("warnings"))
                .allMatch(field -> json.findValue(field) != null);
    }

    @Test
    void allThatIsWrittenIsReadBack() throws IOException {
        for (Parts parts : List.of(new Parts("text", BigDecimal.TEN, DAY), new Parts(null, null, null))) {
            Statement statement = parts.statement(Issuer.CDSL);
            byte[] written = StatementJson.toBytes(statement, Instant.EPOCH);

            assertThat(StatementJson.read(new ByteArrayInputStream(written))).isEqualTo(statement);
        }
    }

    private static List<String> fieldsOf(JsonNode schema) {
        List<String> fields = new ArrayList<>();
        schema.path("properties").forEachEntry((name, inner) -> {
            fields.add(name);
            fields.addAll(fieldsOf(inner.has("items") ? inner.get("items") : inner));
        });
        return fields;
    }

    /** Builds one of each part, with these values in every field that may be unknown. */
    private record Parts(String text, BigDecimal number, LocalDate day) {
        JsonNode statementOf(Issuer issuer) throws IOException {
            return Json.MAPPER.readTree(StatementJson.toBytes(statement(issuer), Instant.EPOCH));
        }

        Statement statement(Issuer issuer) {
            return new Statement(
                    issuer,
                    new StatementPeriod(day, day),
                    new Investor(text, text, text, text, text, text, text),
                    Stream.of(Depository.values()).map(this::account).toList(),
                    List.of(folio()),
                    List.of(new LifePolicy(text, text, text, text, text, text, number, number)),
                    List.of(pension()),
                    new Reconciliation(1, List.of(new Reconciliation.Problem(1, "Total", "1", "2")), text != null));
        }

        private DematAccount account(Depository depository) {
            var bond = new Holding.BondTerms(text, day, number, number);
            List<Holding> holdings = Stream.of(AssetClass.values())
                    .map(kind ->
                            new Holding(kind, text, text, BigDecimal.ONE, number, transactions(), number, number, bond))
                    .toList();
            var details = new DematAccount.Details(text, text, text, text, text, text, text, List.of("ZZZPN0000A"));
            return new DematAccount(depository, text, text, text, holders(), holdings, details);
        }

        private Folio folio() {
            var details = new Scheme.Details(text, text, text, text == null ? null : Boolean.TRUE, number, number, day);
            List<Scheme> schemes = Stream.of(SchemeType.values())
                    .map(type -> new Scheme(
                            text,
                            text,
                            type,
                            BigDecimal.ONE,
                            number,
                            number,
                            number,
                            transactions(),
                            List.of("Nominee"),
                            details))
                    .toList();
            return new Folio("1/2", text, text, holders(), schemes, text, text, text);
        }

        private NpsAccount pension() {
            var fund = new NpsAccount.Fund(text, number, number, number, number, number == null ? null : 2, text);
            return new NpsAccount(text, text, BigDecimal.ONE, holders(), List.of(fund));
        }

        private List<Transaction> transactions() {
            var details = new Transaction.Details(number, number, text, number, number, number, number);
            return List.of(
                    new Transaction(DAY, text, TransactionType.MISC, number, number, number, number, number, details));
        }

        private List<Holder> holders() {
            return List.of(new Holder(text, text));
        }
    }
}

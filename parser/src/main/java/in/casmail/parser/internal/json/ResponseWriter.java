package in.casmail.parser.internal.json;

import com.fasterxml.jackson.core.JsonGenerator;
import in.casmail.parser.RowIds;
import in.casmail.parser.model.Investor;
import in.casmail.parser.model.LifePolicy;
import in.casmail.parser.model.NpsAccount;
import in.casmail.parser.model.Reconciliation;
import in.casmail.parser.model.Statement;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;

/** The top level of the unified response, with insurance and NPS. */
public final class ResponseWriter {
    private final JsonGenerator json;
    private final Fields fields;

    public ResponseWriter(JsonGenerator json) {
        this.json = json;
        this.fields = new Fields(json);
    }

    public void response(Statement statement, Instant generatedAt) throws IOException {
        json.writeStartObject();
        fields.text("status", "success");
        meta(statement, generatedAt);
        investor(statement.investor());
        json.writeFieldName("summary");
        summary(statement);
        var holdings = new HoldingsWriter(json, new RowIds(statement));
        holdings.dematAccounts(statement.dematAccounts());
        holdings.folios(statement.folios());
        insurance(statement.lifePolicies());
        nps(statement.npsAccounts());
        json.writeEndObject();
    }

    public void summary(Statement statement) throws IOException {
        json.writeStartObject();
        fields.number("total_value", statement.totalValue());
        json.writeObjectFieldStart("accounts");
        category("demat", statement.dematAccounts().size(), statement.dematValue());
        category("mutual_funds", statement.folios().size(), statement.folioValue());
        category("insurance", statement.lifePolicies().size(), BigDecimal.ZERO);
        category("nps", statement.npsAccounts().size(), statement.npsValue());
        json.writeEndObject();
        json.writeEndObject();
    }

    private void category(String name, int count, BigDecimal value) throws IOException {
        json.writeObjectFieldStart(name);
        json.writeNumberField("count", count);
        fields.number("total_value", value);
        json.writeEndObject();
    }

    private void meta(Statement statement, Instant generatedAt) throws IOException {
        json.writeObjectFieldStart("meta");
        fields.text("cas_type", statement.issuer().casType());
        fields.text("issuer", statement.issuer().name().toLowerCase(Locale.ROOT));
        json.writeObjectFieldStart("statement_period");
        fields.date("from", statement.period().from());
        fields.date("to", statement.period().to());
        json.writeEndObject();
        fields.text("generated_at", generatedAt.truncatedTo(ChronoUnit.SECONDS).toString());
        reconciliation(statement.reconciliation());
        json.writeEndObject();
    }

    private void reconciliation(Reconciliation reconciliation) throws IOException {
        json.writeObjectFieldStart("reconciliation");
        fields.text("status", reconciliation.isOk() ? "ok" : "mismatch");
        fields.text("holdings", reconciliation.holdingsOk() ? "ok" : "mismatch");
        json.writeNumberField("checks", reconciliation.checks());
        json.writeArrayFieldStart("problems");
        for (Reconciliation.Problem problem : reconciliation.problems()) {
            json.writeStartObject();
            json.writeNumberField("page", problem.page());
            fields.text("where", problem.where());
            fields.text("expected", problem.expected());
            fields.text("found", problem.found());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private void investor(Investor investor) throws IOException {
        json.writeObjectFieldStart("investor");
        fields.text("name", investor.name());
        fields.text("pan", investor.pan());
        fields.text("email", investor.email());
        fields.text("mobile", investor.mobile());
        fields.text("address", investor.address());
        fields.text("pincode", investor.pincode());
        fields.text("cas_id", investor.casId());
        json.writeEndObject();
    }

    private void insurance(List<LifePolicy> policies) throws IOException {
        json.writeObjectFieldStart("insurance");
        json.writeArrayFieldStart("life_insurance_policies");
        for (LifePolicy policy : policies) {
            json.writeStartObject();
            fields.text("policy_number", policy.policyNumber());
            fields.text("provider", policy.provider());
            fields.text("policy_name", policy.policyName());
            fields.text("life_assured", policy.lifeAssured());
            fields.text("status", policy.status());
            fields.number("sum_assured", policy.sumAssured());
            fields.number("premium_amount", policy.premiumAmount());
            fields.text("premium_frequency", policy.premiumFrequency());
            fields.emptyObject("additional_info");
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private void nps(List<NpsAccount> accounts) throws IOException {
        json.writeArrayFieldStart("nps");
        for (NpsAccount account : accounts) {
            json.writeStartObject();
            fields.text("pran", account.pran());
            fields.text("cra", account.cra());
            fields.number("value", account.value());
            fields.holders(account.holders());
            json.writeArrayFieldStart("funds");
            for (NpsAccount.Fund fund : account.funds()) {
                npsFund(fund);
            }
            json.writeEndArray();
            fields.emptyObject("additional_info");
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void npsFund(NpsAccount.Fund fund) throws IOException {
        json.writeStartObject();
        fields.text("name", fund.name());
        fields.number("units", fund.units());
        fields.number("nav", fund.nav());
        fields.number("value", fund.value());
        fields.number("cost", fund.cost());
        json.writeObjectFieldStart("additional_info");
        fields.number("tier", fund.tier() == null ? null : BigDecimal.valueOf(fund.tier()));
        fields.text("manager", fund.manager());
        json.writeEndObject();
        json.writeEndObject();
    }
}

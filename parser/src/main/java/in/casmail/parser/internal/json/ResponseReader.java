package in.casmail.parser.internal.json;

import static in.casmail.parser.internal.json.JsonObject.required;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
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
import java.io.IOException;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/** Reads the unified response of any version back into a statement. What was derived, such as totals, is passed over. */
public final class ResponseReader {
    private static final String INFO = "additional_info";
    private static final String NOT_A_RESPONSE = "This is not a statement's unified JSON";

    private ResponseReader() {}

    public static Statement read(JsonParser json) throws IOException {
        try {
            if (json.nextToken() != JsonToken.START_OBJECT) {
                throw new IOException(NOT_A_RESPONSE);
            }
            return statement(JsonObject.read(json, Map.of("transactions", new RowsReader())));
        } catch (JsonProcessingException | IllegalArgumentException | ClassCastException | DateTimeException e) {
            // The cause may quote the statement, which must stay out of logs.
            throw new IOException(NOT_A_RESPONSE + ": " + e.getClass().getSimpleName());
        }
    }

    private static Statement statement(JsonObject response) {
        JsonObject meta = response.object("meta");
        JsonObject period = meta.object("statement_period");
        JsonObject reconciliation = meta.object("reconciliation");
        boolean hasOldTypes = reconciliation.text("holdings") == null;
        return new Statement(
                meta.constant("issuer", Issuer.class),
                new StatementPeriod(period.date("from"), period.date("to")),
                investor(response.object("investor")),
                response.objects("demat_accounts", ResponseReader::dematAccount),
                response.objects("mutual_funds", folio -> folio(folio, hasOldTypes)),
                response.object("insurance").objects("life_insurance_policies", ResponseReader::policy),
                response.objects("nps", ResponseReader::npsAccount),
                reconciliation(reconciliation));
    }

    private static Reconciliation reconciliation(JsonObject json) {
        List<Reconciliation.Problem> problems = json.objects(
                "problems",
                problem -> new Reconciliation.Problem(
                        problem.requiredNumber("page").intValue(),
                        Objects.toString(problem.text("where"), ""),
                        Objects.toString(problem.text("expected"), ""),
                        Objects.toString(problem.text("found"), "")));
        String status = required("status", json.text("status"));
        if (status.equals("ok") != problems.isEmpty()) {
            throw new IllegalArgumentException("the status contradicts the problems");
        }
        String holdings = Objects.toString(json.text("holdings"), status);
        return new Reconciliation(json.requiredNumber("checks").intValue(), problems, holdings.equals("ok"));
    }

    private static Investor investor(JsonObject json) {
        return new Investor(
                json.text("name"),
                json.text("pan"),
                json.text("email"),
                json.text("mobile"),
                json.text("address"),
                json.text("pincode"),
                json.text("cas_id"));
    }

    private static List<Holder> holders(JsonObject account) {
        return account.objects("linked_holders", holder -> new Holder(holder.text("name"), holder.text("pan")));
    }

    private static DematAccount dematAccount(JsonObject json) {
        List<Holding> holdings = new ArrayList<>();
        for (AssetClass assetClass : AssetClass.values()) {
            String list = assetClass.name().toLowerCase(Locale.ROOT);
            holdings.addAll(json.object("holdings").objects(list, holding -> holding(assetClass, holding)));
        }
        JsonObject info = json.object(INFO);
        var details = new DematAccount.Details(
                info.text("status"),
                info.text("bo_status"),
                info.text("bo_sub_status"),
                info.text("bo_type"),
                info.text("bsda"),
                info.text("nominee"),
                info.text("email"),
                info.list("linked_pans", String.class));
        return new DematAccount(
                json.constant("demat_type", Depository.class),
                json.text("dp_id"),
                json.text("dp_name"),
                json.text("client_id"),
                holders(json),
                holdings,
                details);
    }

    private static Holding holding(AssetClass assetClass, JsonObject json) {
        JsonObject info = json.object(INFO);
        var bond = new Holding.BondTerms(
                info.text("coupon_rate"),
                info.date("maturity_date"),
                info.number("face_value"),
                info.number("market_value"));
        return new Holding(
                assetClass,
                json.text("isin"),
                json.text("name"),
                json.requiredNumber("units"),
                json.number("value"),
                json.list("transactions", Transaction.class),
                info.number("open_units"),
                info.number("close_units"),
                bond);
    }

    private static Folio folio(JsonObject json, boolean hasOldTypes) {
        JsonObject info = json.object(INFO);
        return new Folio(
                required("folio_number", json.text("folio_number")),
                json.text("amc"),
                json.text("registrar"),
                holders(json),
                json.objects("schemes", scheme -> scheme(scheme, hasOldTypes)),
                info.text("pan"),
                info.text("kyc"),
                info.text("pankyc"));
    }

    private static Scheme scheme(JsonObject json, boolean hasOldTypes) {
        JsonObject info = json.object(INFO);
        List<Transaction> rows = json.list("transactions", Transaction.class);
        var details = new Scheme.Details(
                info.text("advisor"),
                info.text("rta_code"),
                info.text("amfi"),
                info.get("is_demat", Boolean.class),
                info.number("open_units"),
                info.number("close_units"),
                info.date("valuation_date"));
        return new Scheme(
                json.text("isin"),
                json.text("name"),
                json.constant("type", SchemeType.class),
                json.requiredNumber("units"),
                json.number("nav"),
                json.number("value"),
                json.number("cost"),
                hasOldTypes ? rows.stream().map(StoredRows::retyped).toList() : rows,
                json.list("nominees", String.class),
                details);
    }

    private static LifePolicy policy(JsonObject json) {
        return new LifePolicy(
                json.text("policy_number"),
                json.text("provider"),
                json.text("policy_name"),
                json.text("life_assured"),
                json.text("status"),
                json.text("premium_frequency"),
                json.number("sum_assured"),
                json.number("premium_amount"));
    }

    private static NpsAccount npsAccount(JsonObject json) {
        return new NpsAccount(
                json.text("pran"),
                json.text("cra"),
                json.requiredNumber("value"),
                holders(json),
                json.objects("funds", ResponseReader::npsFund));
    }

    private static NpsAccount.Fund npsFund(JsonObject json) {
        BigDecimal tier = json.object(INFO).number("tier");
        return new NpsAccount.Fund(
                json.text("name"),
                json.number("units"),
                json.number("nav"),
                json.number("value"),
                json.number("cost"),
                tier == null ? null : tier.intValue(),
                json.object(INFO).text("manager"));
    }
}

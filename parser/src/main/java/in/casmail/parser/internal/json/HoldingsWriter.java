package in.casmail.parser.internal.json;

import com.fasterxml.jackson.core.JsonGenerator;
import in.casmail.parser.RowIds;
import in.casmail.parser.model.AssetClass;
import in.casmail.parser.model.DematAccount;
import in.casmail.parser.model.Folio;
import in.casmail.parser.model.Holding;
import in.casmail.parser.model.Scheme;
import in.casmail.parser.model.SchemeType;
import java.io.IOException;
import java.util.List;
import java.util.Locale;

/** Demat accounts and folios, down to their transactions. */
final class HoldingsWriter {
    private final JsonGenerator json;
    private final Fields fields;
    private final RowsWriter rows;
    private final RowIds ids;

    HoldingsWriter(JsonGenerator json, RowIds ids) {
        this.json = json;
        this.fields = new Fields(json);
        this.rows = new RowsWriter(json);
        this.ids = ids;
    }

    void dematAccounts(List<DematAccount> accounts) throws IOException {
        json.writeArrayFieldStart("demat_accounts");
        for (DematAccount account : accounts) {
            json.writeStartObject();
            fields.text("demat_type", account.depository().name());
            fields.text("dp_id", account.dpId());
            fields.text("dp_name", account.dpName());
            fields.text("client_id", account.clientId());
            fields.text("bo_id", account.boId());
            fields.number("value", account.value());
            fields.holders(account.holders());
            holdings(account);
            accountDetails(account.details());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    void folios(List<Folio> folios) throws IOException {
        json.writeArrayFieldStart("mutual_funds");
        for (Folio folio : folios) {
            json.writeStartObject();
            fields.text("folio_number", folio.number());
            fields.text("amc", folio.amc());
            fields.text("registrar", folio.registrar());
            fields.number("value", folio.value());
            fields.holders(folio.holders());
            json.writeArrayFieldStart("schemes");
            for (Scheme scheme : folio.schemes()) {
                scheme(folio, scheme);
            }
            json.writeEndArray();
            json.writeObjectFieldStart("additional_info");
            fields.text("pan", folio.pan());
            fields.text("kyc", folio.kyc());
            fields.text("pankyc", folio.panKyc());
            json.writeEndObject();
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void accountDetails(DematAccount.Details details) throws IOException {
        json.writeObjectFieldStart("additional_info");
        fields.text("status", details.status());
        fields.text("bo_status", details.boStatus());
        fields.text("bo_sub_status", details.boSubStatus());
        fields.text("bo_type", details.boType());
        fields.text("bsda", details.bsda());
        fields.text("nominee", details.nominee());
        fields.text("email", details.email());
        fields.texts("linked_pans", details.linkedPans());
        json.writeEndObject();
    }

    private void holdings(DematAccount account) throws IOException {
        json.writeObjectFieldStart("holdings");
        for (AssetClass assetClass : AssetClass.values()) {
            json.writeArrayFieldStart(assetClass.name().toLowerCase(Locale.ROOT));
            for (Holding holding : account.holdings(assetClass)) {
                holding(account, holding);
            }
            json.writeEndArray();
        }
        json.writeEndObject();
    }

    private void holding(DematAccount account, Holding holding) throws IOException {
        json.writeStartObject();
        fields.text("isin", holding.isin());
        fields.text("name", holding.name());
        fields.number("units", holding.units());
        fields.number("value", holding.value());
        rows.transactions(ids.of(account, holding));
        json.writeObjectFieldStart("additional_info");
        fields.number("open_units", holding.openUnits());
        fields.number("close_units", holding.closeUnits());
        Holding.BondTerms bond = holding.bond();
        fields.textIfPrinted("coupon_rate", bond.couponRate());
        if (bond.maturityDate() != null) {
            fields.date("maturity_date", bond.maturityDate());
        }
        fields.numberIfPrinted("face_value", bond.faceValue());
        fields.numberIfPrinted("market_value", bond.marketValue());
        json.writeEndObject();
        json.writeEndObject();
    }

    private void scheme(Folio folio, Scheme scheme) throws IOException {
        json.writeStartObject();
        fields.text("isin", scheme.isin());
        fields.text("name", scheme.name());
        fields.text("type", nameOf(scheme.type()));
        fields.number("units", scheme.units());
        fields.number("nav", scheme.nav());
        fields.number("value", scheme.value());
        fields.number("cost", scheme.cost());
        json.writeObjectFieldStart("gain");
        fields.number("absolute", scheme.gain());
        fields.number("percentage", scheme.gainPercentage());
        json.writeEndObject();
        rows.transactions(ids.of(folio, scheme));
        fields.texts("nominees", scheme.nominees());
        schemeDetails(scheme.details());
        json.writeEndObject();
    }

    private static String nameOf(SchemeType type) {
        return switch (type) {
            case EQUITY -> "Equity";
            case DEBT -> "Debt";
            case HYBRID -> "Hybrid";
            case OTHER -> "Other";
        };
    }

    private void schemeDetails(Scheme.Details details) throws IOException {
        json.writeObjectFieldStart("additional_info");
        fields.text("advisor", details.advisor());
        fields.text("rta_code", details.rtaCode());
        fields.text("amfi", details.amfi());
        if (details.isDemat() == null) {
            json.writeNullField("is_demat");
        } else {
            json.writeBooleanField("is_demat", details.isDemat());
        }
        fields.number("open_units", details.openUnits());
        fields.number("close_units", details.closeUnits());
        fields.date("valuation_date", details.valuationDate());
        json.writeEndObject();
    }
}

package in.casmail.parser.internal.json;

import com.fasterxml.jackson.core.JsonGenerator;
import in.casmail.parser.LinkedRow;
import in.casmail.parser.model.Transaction;
import java.io.IOException;
import java.util.List;

/** The {@code transactions} of a scheme or a holding. */
public final class RowsWriter {
    private final JsonGenerator json;
    private final Fields fields;

    public RowsWriter(JsonGenerator json) {
        this.json = json;
        this.fields = new Fields(json);
    }

    public void transactions(List<LinkedRow> rows) throws IOException {
        json.writeArrayFieldStart("transactions");
        for (LinkedRow row : rows) {
            Transaction transaction = row.transaction();
            json.writeStartObject();
            fields.text("id", row.id());
            fields.date("date", transaction.date());
            fields.text("description", transaction.description());
            fields.text("type", transaction.type().name());
            fields.number("amount", transaction.amount());
            fields.number("units", transaction.units());
            fields.number("nav", transaction.nav());
            fields.number("balance", transaction.balance());
            fields.number("dividend_rate", transaction.dividendRate());
            fields.text("applies_to", row.appliesTo());
            fields.text("reverses", row.reverses());
            details(transaction.details());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void details(Transaction.Details details) throws IOException {
        json.writeObjectFieldStart("additional_info");
        fields.numberIfPrinted("credit", details.credit());
        fields.numberIfPrinted("debit", details.debit());
        fields.textIfPrinted("order_no", details.orderNo());
        fields.numberIfPrinted("price", details.price());
        fields.numberIfPrinted("stamp_duty", details.stampDuty());
        fields.numberIfPrinted("income_distribution", details.incomeDistribution());
        fields.numberIfPrinted("capital_withdrawal", details.capitalWithdrawal());
        json.writeEndObject();
    }
}

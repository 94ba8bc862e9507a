package in.casmail.parser.internal.json;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.io.SerializedString;
import in.casmail.parser.LinkedRow;
import in.casmail.parser.model.Transaction;
import java.io.IOException;
import java.util.List;

/** The {@code transactions} of a scheme or a holding. */
public final class RowsWriter {
    // Every row has these names, so they are encoded once.
    private static final SerializedString ID = new SerializedString("id");
    private static final SerializedString DATE = new SerializedString("date");
    private static final SerializedString DESCRIPTION = new SerializedString("description");
    private static final SerializedString TYPE = new SerializedString("type");
    private static final SerializedString AMOUNT = new SerializedString("amount");
    private static final SerializedString UNITS = new SerializedString("units");
    private static final SerializedString NAV = new SerializedString("nav");
    private static final SerializedString BALANCE = new SerializedString("balance");
    private static final SerializedString DIVIDEND_RATE = new SerializedString("dividend_rate");
    private static final SerializedString APPLIES_TO = new SerializedString("applies_to");
    private static final SerializedString REVERSES = new SerializedString("reverses");
    private static final SerializedString ADDITIONAL_INFO = new SerializedString("additional_info");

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
            fields.text(ID, row.id());
            fields.text(DATE, transaction.date().toString());
            fields.text(DESCRIPTION, transaction.description());
            fields.text(TYPE, transaction.type().name());
            fields.number(AMOUNT, transaction.amount());
            fields.number(UNITS, transaction.units());
            fields.number(NAV, transaction.nav());
            fields.number(BALANCE, transaction.balance());
            fields.number(DIVIDEND_RATE, transaction.dividendRate());
            fields.text(APPLIES_TO, row.appliesTo());
            fields.text(REVERSES, row.reverses());
            details(transaction.details());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void details(Transaction.Details details) throws IOException {
        json.writeFieldName(ADDITIONAL_INFO);
        json.writeStartObject();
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

package in.casmail.parser.internal.json;

import static in.casmail.parser.internal.json.JsonObject.required;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import in.casmail.parser.model.Transaction;
import in.casmail.parser.model.TransactionType;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads {@code transactions} back. They are most of a response, so equal dates and descriptions are kept once. */
final class RowsReader implements JsonObject.Items {
    private final Map<String, LocalDate> dates = new HashMap<>();
    private final Map<String, String> descriptions = new HashMap<>();

    @Override
    public List<Transaction> read(JsonParser json) throws IOException {
        List<Transaction> rows = new ArrayList<>();
        while (json.nextToken() == JsonToken.START_OBJECT) {
            rows.add(row(json));
        }
        if (json.currentToken() != JsonToken.END_ARRAY) {
            throw new IllegalArgumentException("a transaction is no object");
        }
        return rows;
    }

    private Transaction row(JsonParser json) throws IOException {
        LocalDate date = null;
        String description = null;
        TransactionType type = null;
        BigDecimal amount = null;
        BigDecimal units = null;
        BigDecimal nav = null;
        BigDecimal balance = null;
        BigDecimal rate = null;
        Transaction.Details details = Transaction.Details.NONE;
        for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
            if (json.nextToken() == JsonToken.VALUE_NULL) {
                continue;
            }
            switch (name) {
                case "date" -> date = dates.computeIfAbsent(json.getText(), LocalDate::parse);
                case "description" -> description = descriptions.computeIfAbsent(json.getText(), text -> text);
                case "type" -> type = TransactionType.valueOf(json.getText());
                case "amount" -> amount = json.getDecimalValue();
                case "units" -> units = json.getDecimalValue();
                case "nav" -> nav = json.getDecimalValue();
                case "balance" -> balance = json.getDecimalValue();
                case "dividend_rate" -> rate = json.getDecimalValue();
                case "additional_info" -> details = details(JsonObject.read(json, Map.of()));
                default -> json.skipChildren();
            }
        }
        return new Transaction(
                required("date", date),
                description,
                required("type", type),
                amount,
                units,
                nav,
                balance,
                rate,
                details);
    }

    private static Transaction.Details details(JsonObject info) {
        var details = new Transaction.Details(
                info.number("credit"),
                info.number("debit"),
                info.text("order_no"),
                info.number("price"),
                info.number("stamp_duty"),
                info.number("income_distribution"),
                info.number("capital_withdrawal"));
        return details.equals(Transaction.Details.NONE) ? Transaction.Details.NONE : details;
    }
}

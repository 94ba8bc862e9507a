package in.casmail.parser.property;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import in.casmail.parser.StatementJson;
import in.casmail.parser.model.Statement;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** An expected JSON object. Keys that it does not name are not compared. */
final class Fields {
    private static final ObjectMapper JSON =
            new ObjectMapper().enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS);

    /** The value at a path of the response, such as {@code .mutual_funds[0].value}, is not the ledger's. */
    record Difference(String path, Object expected, JsonNode found) {
        @Override
        public String toString() {
            return path + ": expected " + expected + ", found " + found;
        }
    }

    private final Map<String, Object> values = new LinkedHashMap<>();

    /** The value is null, a number, a list, other fields, or anything whose text is expected. */
    Fields with(String key, Object value) {
        values.put(key, value);
        return this;
    }

    List<Difference> differencesFrom(Statement statement) {
        List<Difference> differences = new ArrayList<>();
        try {
            compare("", this, JSON.readTree(StatementJson.toBytes(statement, Instant.EPOCH)), differences);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return differences;
    }

    private static void compare(String path, Object expected, JsonNode found, List<Difference> differences) {
        if (expected instanceof Fields fields) {
            fields.values.forEach((key, value) -> compare(path + "." + key, value, found.path(key), differences));
        } else if (expected instanceof List<?> items) {
            if (items.size() != found.size()) {
                differences.add(new Difference(path + ".length", items.size(), JSON.valueToTree(found.size())));
                return;
            }
            for (int i = 0; i < items.size(); i++) {
                compare(path + "[" + i + "]", items.get(i), found.get(i), differences);
            }
        } else if (!matches(expected, found)) {
            differences.add(new Difference(path, expected, found));
        }
    }

    private static boolean matches(Object expected, JsonNode found) {
        if (expected == null) {
            return found.isNull() || found.isMissingNode();
        }
        if (expected instanceof Number) {
            return found.isNumber() && new BigDecimal(expected.toString()).compareTo(found.decimalValue()) == 0;
        }
        return found.isValueNode() && expected.toString().equals(found.asText());
    }
}

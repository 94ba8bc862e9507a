package in.casmail.client.mcp;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import in.casmail.client.command.ExactJson;

/** Lets a model do without the ledgers, which are most of a long statement. */
final class Transactions {
    static final String FIELD = "transactions";

    private static final String ARGUMENT = "include_transactions";

    private Transactions() {}

    static void offerChoice(ObjectNode schema) {
        schema.withObjectProperty("properties")
                .putObject(ARGUMENT)
                .put("type", "boolean")
                .put("default", true)
                .put(
                        "description",
                        "With false, each list of transactions is replaced by its length. Use false unless you need them: they can run to hundreds of kilobytes.");
    }

    /** Takes the choice out of the arguments, since the server does not know it. */
    static boolean takeChoice(ObjectNode arguments) {
        JsonNode wanted = arguments.remove(ARGUMENT);
        return wanted == null || wanted.asBoolean(true);
    }

    static String leftOutOf(String answer) throws JsonProcessingException {
        JsonNode json = ExactJson.MAPPER.readTree(answer);
        for (JsonNode holder : json.findParents(FIELD)) {
            ObjectNode fields = (ObjectNode) holder;
            fields.put("transactions_left_out", fields.remove(FIELD).size());
        }
        return ExactJson.MAPPER.writeValueAsString(json);
    }
}

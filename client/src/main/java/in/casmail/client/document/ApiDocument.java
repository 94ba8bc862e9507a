package in.casmail.client.document;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The OpenAPI document, and what a client needs to know from it. */
public final class ApiDocument {
    private final ObjectNode json;

    public ApiDocument(ObjectNode json) {
        this.json = json;
    }

    public JsonNode json() {
        return json;
    }

    public String version() {
        return json.at("/info/version").asText();
    }

    public String defaultServerUrl() {
        JsonNode server = json.at("/servers/0");
        String url = server.get("url").asText();
        for (var variable : server.get("variables").properties()) {
            url = url.replace(
                    "{" + variable.getKey() + "}",
                    variable.getValue().get("default").asText());
        }
        return url;
    }

    /** Each resource's dotted name and description. A resource comes before those inside it. */
    public Map<String, String> resources() {
        Map<String, String> resources = new LinkedHashMap<>();
        json.get("x-resources").forEachEntry((name, description) -> resources.put(name, description.asText()));
        return resources;
    }

    /** Every operation once: the older paths are left out. */
    public List<Operation> operations() {
        List<Operation> operations = new ArrayList<>();
        json.get("paths")
                .forEachEntry((path, methods) -> methods.forEachEntry((method, operation) -> {
                    if (!operation.path("deprecated").asBoolean()) {
                        operations.add(operation(method, path, operation));
                    }
                }));
        return operations;
    }

    /** Whether the JSON that the operation answers has a field of this name, at any depth. */
    public boolean answerHas(Operation operation, String field) {
        JsonNode responses = json.get("paths")
                .get(operation.path())
                .get(operation.httpMethod().toLowerCase(Locale.ROOT))
                .get("responses");
        return inline(responses.path("200")).findValue(field) != null;
    }

    private Operation operation(String method, String path, JsonNode operation) {
        List<Input> inputs = new ArrayList<>();
        operation.get("parameters").forEach(parameter -> inputs.add(Input.ofParameter(inline(parameter))));
        JsonNode body = inline(operation.path("requestBody")).at("/content/application~1json/schema");
        body.path("properties").forEachEntry((name, schema) -> inputs.add(Input.ofField(name, schema, body)));
        inputs.sort(Comparator.comparing(Input::place));
        return new Operation(
                operation.get("x-method").asText(),
                method.toUpperCase(Locale.ROOT),
                path,
                operation.get("summary").asText(),
                operation.path("description").asText(),
                needsKey(operation),
                inputs,
                body.at("/examples/0"),
                operation.has("x-list") ? Listing.of(operation.get("x-list")) : null);
    }

    /** An operation without a {@code security} of its own has the document's. */
    public static boolean needsKey(JsonNode operation) {
        return !operation.has("security") || !operation.get("security").isEmpty();
    }

    /** A copy with each {@code $ref} replaced by its target. Keywords beside a reference win over the target's. */
    public JsonNode inline(JsonNode node) {
        if (node.isArray()) {
            return json.arrayNode().addAll(node.valueStream().map(this::inline).toList());
        }
        if (!node.isObject()) {
            return node;
        }
        ObjectNode copy = node.has("$ref")
                ? (ObjectNode) inline(json.requiredAt(node.get("$ref").asText().substring(1)))
                : json.objectNode();
        node.forEachEntry((name, value) -> copy.set(name, inline(value)));
        return copy.without("$ref");
    }
}

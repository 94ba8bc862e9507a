package in.casmail.api.openapi;

import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Puts the document together from its YAML files, as the head of {@code api.yaml} describes. */
public final class Assembly {
    private static final YAMLMapper YAML = YAMLMapper.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .build();

    private Assembly() {}

    /** Reads YAML, which takes a noticeable part of a start, so commands that can do without it do. */
    public static ObjectNode document() {
        ObjectNode document = read("api");
        document.remove("x-parts").forEach(part -> merge(read(part.asText()), document));
        JsonNode shared = document.remove("x-shared");
        ObjectNode paths = document.withObjectProperty("paths");
        for (JsonNode path : paths) {
            path.forEach(operation -> share(shared, (ObjectNode) operation));
            path.valueStream()
                    .filter(Assembly::needsKey)
                    .forEach(operation -> shareProperties(shared, operation, document));
        }
        document.at("/components/responses").forEach(response -> shareHeaders(shared, (ObjectNode) response));
        paths.setAll(olderPaths(paths));
        // Moved to the end, where a reader expects it.
        document.set("components", document.remove("components"));
        return document;
    }

    /** The root file alone, which names the resources and has no operation. It is all that a list of commands needs. */
    public static ObjectNode outline() {
        return read("api");
    }

    private static ObjectNode read(String part) {
        try {
            return (ObjectNode) YAML.readTree(Resources.read(part + ".yaml"));
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot read " + part + ".yaml", e);
        }
    }

    private static void merge(ObjectNode part, ObjectNode into) {
        part.forEachEntry((name, value) -> {
            JsonNode present = into.putIfAbsent(name, value);
            if (present instanceof ObjectNode object && value instanceof ObjectNode more) {
                merge(more, object);
            } else if (present != null) {
                throw new IllegalStateException("Two parts of the OpenAPI document set " + name + " to " + value);
            }
        });
    }

    private static void share(JsonNode shared, ObjectNode operation) {
        operation.withArrayProperty("parameters").addAll((ArrayNode) shared.get("parameters"));
        Map<String, JsonNode> responses = new TreeMap<>();
        shared.get("responses").forEachEntry(responses::put);
        if (needsKey(operation)) {
            shared.get("responsesWithKey").forEachEntry(responses::put);
        }
        if (operation.has("requestBody")) {
            shared.get("responsesWithBody").forEachEntry(responses::put);
        }
        operation.get("responses").forEachEntry(responses::put);
        operation.putObject("responses").setAll(responses);
        responses.values().stream()
                .filter(response -> !response.has("$ref"))
                .forEach(response -> shareHeaders(shared, (ObjectNode) response));
    }

    private static void shareProperties(JsonNode shared, JsonNode operation, ObjectNode document) {
        operation.get("responses").forEachEntry((status, response) -> {
            JsonNode schema = follow(follow(response, document).at("/content/application~1json/schema"), document);
            if (status.startsWith("2") && schema.get("properties") instanceof ObjectNode properties) {
                properties.setAll((ObjectNode) shared.get("answerPropertiesWithKey"));
            }
        });
    }

    private static JsonNode follow(JsonNode node, ObjectNode document) {
        return node.has("$ref") ? document.at(node.get("$ref").asText().substring(1)) : node;
    }

    private static boolean needsKey(JsonNode operation) {
        return !operation.has("security") || !operation.get("security").isEmpty();
    }

    private static void shareHeaders(JsonNode shared, ObjectNode response) {
        response.withObjectProperty("headers").setAll((ObjectNode) shared.get("responseHeaders"));
    }

    private static ObjectNode olderPaths(ObjectNode paths) {
        ObjectNode older = paths.objectNode();
        paths.forEachEntry((path, operations) -> operations.forEachEntry((method, operation) -> {
            JsonNode olderPath = ((ObjectNode) operation).remove("x-older-path");
            if (olderPath != null) {
                older.withObjectProperty(olderPath.asText()).set(method, deprecatedCopy(operation, path));
            }
        }));
        return older;
    }

    private static ObjectNode deprecatedCopy(JsonNode operation, String currentPath) {
        ObjectNode copy = operation.deepCopy();
        return copy.remove(List.of("x-method", "x-list"))
                .put("operationId", operation.get("operationId").asText() + "AtOlderPath")
                .put("description", "The older path of `" + currentPath + "`.")
                .put("deprecated", true);
    }
}

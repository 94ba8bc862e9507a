package in.casmail.app.release;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;

/** What a client, written by hand or generated, may rely on in the OpenAPI document. */
final class ApiSurface {
    /** Each of these could newly refuse a request, or change what an omitted field means. */
    private static final List<String> BOUNDS = List.of(
            "minimum",
            "maximum",
            "minLength",
            "maxLength",
            "minItems",
            "maxItems",
            "maxProperties",
            "pattern",
            "default");

    private final SortedSet<String> facts = new TreeSet<>();
    private final JsonNode document;

    private ApiSurface(JsonNode document) {
        this.document = document;
    }

    static SortedSet<String> of(JsonNode document) {
        var surface = new ApiSurface(document);
        for (String part : List.of("paths", "webhooks")) {
            document.path(part)
                    .forEachEntry((path, methods) -> methods.forEachEntry(
                            (method, operation) -> surface.operation(method + " " + path, operation)));
        }
        document.at("/components/schemas").forEachEntry(surface::schema);
        return surface.facts;
    }

    private void operation(String name, JsonNode operation) {
        facts.add(name + " is "
                + (operation.path("operationId").asText() + " "
                                + operation.path("x-method").asText())
                        .strip());
        if (operation.has("security") && operation.get("security").isEmpty()) {
            facts.add(name + " needs no key");
        }
        SortedSet<String> needed = new TreeSet<>();
        for (JsonNode reference : operation.path("parameters")) {
            JsonNode parameter = resolve(reference);
            String input =
                    parameter.get("in").asText() + " " + parameter.get("name").asText();
            schema(name + " " + input, parameter.get("schema"));
            if (parameter.path("required").asBoolean()) {
                needed.add(input);
            }
        }
        resolve(operation.path("requestBody")).path("content").forEachEntry((type, content) -> {
            schema(name + " takes " + type, content.path("schema"));
            // A webhook has a name and no path, and its body may gain fields.
            if (name.contains("/")) {
                resolve(content.path("schema")).path("required").forEach(field -> needed.add(field.asText()));
            }
        });
        facts.add(name + " needs " + needed);
        facts.add(name + " answers in "
                + operation
                        .path("responses")
                        .propertyStream()
                        .map(response -> response.getKey())
                        .filter(status -> status.startsWith("2"))
                        .toList());
        operation.path("responses").forEachEntry((status, response) -> {
            if (status.startsWith("2")) {
                resolve(response)
                        .path("content")
                        .forEachEntry(
                                (type, content) -> schema(name + " " + status + " " + type, content.path("schema")));
                response.path("headers")
                        .forEachEntry((header, unused) -> facts.add(name + " " + status + " has " + header));
            }
        });
    }

    private void schema(String name, JsonNode schema) {
        if (schema.has("$ref")) {
            facts.add(name + " is " + schema.get("$ref").asText().replaceFirst(".*/", ""));
        }
        JsonNode type = schema.path("type");
        (type.isTextual() ? List.of(type) : type).forEach(each -> facts.add(name + " is " + each.asText()));
        schema.path("enum").forEach(value -> facts.add(name + " may be " + value));
        BOUNDS.stream()
                .filter(schema::has)
                .forEach(bound -> facts.add(name + " has " + bound + " " + schema.get(bound)));
        schema.path("properties").forEachEntry((field, inner) -> {
            schema(name + "." + field, inner);
            if (!mayBeNull(inner)) {
                facts.add(name + "." + field + " is never null");
            }
        });
        schema.path("required").forEach(field -> facts.add(name + "." + field.asText() + " is always there"));
        for (String inner : List.of("items", "additionalProperties")) {
            if (schema.path(inner).isObject()) {
                schema(name + "[]", schema.get(inner));
            }
        }
        schema.path("allOf").forEach(part -> schema(name, resolve(part)));
        schema.path("anyOf").forEach(part -> schema(name, part));
        schema.path("oneOf").forEach(part -> schema(name, part));
    }

    private static boolean mayBeNull(JsonNode schema) {
        return schema.path("type").toString().contains("null")
                || schema.path("anyOf").valueStream().anyMatch(ApiSurface::mayBeNull);
    }

    private JsonNode resolve(JsonNode node) {
        return node.has("$ref") ? document.at(node.get("$ref").asText().substring(1)) : node;
    }
}

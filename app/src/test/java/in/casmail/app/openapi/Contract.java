package in.casmail.app.openapi;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import com.networknt.schema.Error;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SchemaRegistryConfig;
import com.networknt.schema.dialect.Dialect;
import com.networknt.schema.dialect.Dialects;
import com.networknt.schema.keyword.NonValidationKeyword;
import in.casmail.api.http.Json;
import in.casmail.api.openapi.Assembly;
import in.casmail.app.testing.TestNode.Answer;
import in.casmail.app.testing.TestReceiver;
import in.casmail.client.document.ApiDocument;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Checks real traffic against the document. A field that the document does not name is a fault here. */
final class Contract {
    private static final String LOCATION = "urn:casmail:openapi";

    private final ApiDocument document = new ApiDocument(Assembly.document());
    private final SchemaRegistry schemas;
    private final Set<String> succeeded = new TreeSet<>();

    Contract() {
        JsonNode closed = document.json().deepCopy();
        closed.findParents("properties").forEach(schema -> ((ObjectNode) schema).put("additionalProperties", false));
        // What surrounds the schemas, such as "paths", is no keyword of JSON Schema.
        Dialect dialect = Dialect.builder(Dialects.getDraft202012())
                .unknownKeywordFactory((name, context) -> new NonValidationKeyword(name))
                .build();
        schemas = SchemaRegistry.withDialect(
                dialect,
                registry -> registry.schemas(Map.of(LOCATION, closed.toString()))
                        .schemaRegistryConfig(SchemaRegistryConfig.builder()
                                .formatAssertionsEnabled(true)
                                .build()));
    }

    /** Each as {@code GET /path}. */
    Set<String> routes() {
        Set<String> routes = new TreeSet<>();
        document.json()
                .get("paths")
                .forEachEntry((path, methods) -> methods.fieldNames()
                        .forEachRemaining(method -> routes.add(method.toUpperCase(Locale.ROOT) + " " + path)));
        return routes;
    }

    /** The routes of which a success has been checked. */
    Set<String> succeeded() {
        return succeeded;
    }

    JsonNode operation(String method, String path) {
        return document.json().requiredAt(pointerTo(method, path));
    }

    /** Returns the body, or a missing node if it is not JSON. */
    JsonNode check(int status, Answer answer) {
        HttpRequest request = answer.response().request();
        assertThat(answer.status()).as("%s answered %s", request, answer.text()).isEqualTo(status);
        String path = templateOf(request.uri().getPath());
        String response = follow(pointerTo(request.method(), path) + "/responses/" + status);
        document.json()
                .at(response + "/headers")
                .fieldNames()
                .forEachRemaining(
                        name -> checkHeader(follow(response + "/headers/" + name), name, answer.header(name)));

        String type = answer.header("Content-Type").replaceFirst(";.*", "");
        String content = follow(response + "/content/" + type.replace("/", "~1"));
        if (status / 100 == 2) {
            succeeded.add(request.method() + " " + path);
        }
        if (!type.equals("application/json")) {
            return MissingNode.getInstance();
        }
        assertThat(violations(content + "/schema", answer.json()))
                .as("%s", request)
                .isEmpty();
        return answer.json();
    }

    void checkRequestBody(String method, String path, JsonNode body) {
        String requestBody = follow(pointerTo(method, templateOf(path)) + "/requestBody");
        assertThat(violations(requestBody + "/content/application~1json/schema", body))
                .isEmpty();
    }

    void checkWebhook(TestReceiver.Call call) throws IOException {
        String webhook = "/webhooks/mailReceived/post";
        List<String> documented = new ArrayList<>();
        for (int i = 0; i < document.json().at(webhook + "/parameters").size(); i++) {
            String header = follow(webhook + "/parameters/" + i);
            String name = document.json().at(header + "/name").asText();
            checkHeader(header, name, call.headers().getFirst(name));
            documented.add(name);
        }
        assertThat(call.headers().keySet())
                .map(name -> name.toLowerCase(Locale.ROOT))
                .filteredOn(name -> name.startsWith("webhook-"))
                .containsExactlyInAnyOrderElementsOf(documented);
        assertThat(violations(webhook + "/requestBody/content/application~1json/schema", call.json()))
                .isEmpty();
    }

    List<String> violations(String schemaPointer, JsonNode value) {
        // The document writes every schema of a body as a reference, and a path's braces do not fit in a URI.
        String target = follow(schemaPointer);
        return schemas.getSchema(SchemaLocation.of(LOCATION + "#" + target)).validate(value).stream()
                .map(Error::toString)
                .toList();
    }

    private void checkHeader(String pointer, String name, String value) {
        if (value == null) {
            assertThat(document.json().at(pointer + "/required").asBoolean())
                    .as("%s is required", name)
                    .isFalse();
            return;
        }
        boolean text = document.json()
                .at(follow(pointer + "/schema") + "/type")
                .asText()
                .equals("string");
        try {
            JsonNode typed = text ? TextNode.valueOf(value) : Json.MAPPER.readTree(value);
            assertThat(violations(pointer + "/schema", typed)).as(name).isEmpty();
        } catch (JsonProcessingException e) {
            throw new AssertionError(name + " is " + value, e);
        }
    }

    private String follow(String pointer) {
        JsonNode node = document.json().at(pointer);
        assertThat(node.isMissingNode()).as("The document lacks %s", pointer).isFalse();
        return node.has("$ref") ? follow(node.get("$ref").asText().substring(1)) : pointer;
    }

    private String templateOf(String path) {
        return document.json()
                .get("paths")
                .propertyStream()
                .map(Map.Entry::getKey)
                .filter(template -> path.matches(template.replaceAll("\\{\\w+}", "[^/]+")))
                .findFirst()
                .orElseThrow(() -> new AssertionError("The document lacks " + path));
    }

    private static String pointerTo(String method, String path) {
        return "/paths/" + path.replace("/", "~1") + "/" + method.toLowerCase(Locale.ROOT);
    }
}

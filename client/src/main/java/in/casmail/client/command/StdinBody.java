package in.casmail.client.command;

import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import com.fasterxml.jackson.dataformat.yaml.YAMLParser;
import in.casmail.client.document.Input;
import in.casmail.client.document.Operation;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;

/** Reads a request's body, in JSON or YAML, from standard input. */
final class StdinBody {
    private static final int LARGEST_BYTES = 64 << 20;
    private static final int SECONDS_BEFORE_HINT = 3;
    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

    private StdinBody() {}

    /** An empty input is an empty object. */
    static ObjectNode read(InputStream in, Operation operation, PrintWriter err) throws IOException {
        byte[] bytes = readWithHint(in, err);
        try {
            JsonNode body = parse(bytes, operation);
            if (body instanceof ObjectNode fields) {
                return fields;
            }
            if (body.isMissingNode() || body.isNull()) {
                return NODES.objectNode();
            }
        } catch (JsonProcessingException e) {
            // Jackson's message quotes the body, which may hold a password.
            String where = e.getLocation() == null
                    ? ""
                    : " near line " + e.getLocation().getLineNr();
            throw ClientException.usage("Standard input is not one JSON or YAML document" + where);
        }
        throw ClientException.usage("Standard input must be a JSON or YAML object. If it is not meant as the body,"
                + " add </dev/null to the command.");
    }

    /** A caller that leaves a pipe open by mistake would otherwise see a command that hangs for no reason. */
    private static byte[] readWithHint(InputStream in, PrintWriter err) throws IOException {
        CompletableFuture<Void> hint = CompletableFuture.runAsync(
                () -> err.println("casmail: waiting for the body on standard input (</dev/null sends none)"),
                CompletableFuture.delayedExecutor(SECONDS_BEFORE_HINT, TimeUnit.SECONDS));
        try {
            byte[] bytes = in.readNBytes(LARGEST_BYTES);
            if (bytes.length == LARGEST_BYTES) {
                throw ClientException.usage("Standard input is too long for a body");
            }
            return bytes;
        } finally {
            hint.cancel(false);
        }
    }

    private static JsonNode parse(byte[] bytes, Operation operation) throws IOException {
        try {
            return ExactJson.MAPPER.readTree(bytes);
        } catch (JsonProcessingException notJson) {
            return parseYaml(bytes, operation);
        }
    }

    private static JsonNode parseYaml(byte[] bytes, Operation operation) throws IOException {
        try (YAMLParser yaml = YAMLFactory.builder()
                .enable(YAMLParser.Feature.EMPTY_STRING_AS_NULL)
                .build()
                .createParser(bytes)) {
            if (yaml.nextToken() != JsonToken.START_OBJECT) {
                return yaml.hasCurrentToken() ? value(yaml, false) : MissingNode.getInstance();
            }
            ObjectNode body = object(yaml, operation::input, false);
            if (yaml.nextToken() != null) {
                throw new JsonParseException(yaml, "A second document");
            }
            return body;
        }
    }

    /** The API's lists and maps hold only strings. */
    private static boolean holdsText(Input input) {
        return Set.of("string", "array", "object").contains(input.type());
    }

    /** With {@code asText}, a scalar stays as it was typed: YAML alone reads the password 0123 as the number 83. */
    private static JsonNode value(YAMLParser yaml, boolean asText) throws IOException {
        if (yaml.isCurrentAlias()) {
            throw ClientException.usage("Standard input has a YAML alias. Put quotes round a value that begins with *");
        }
        return switch (yaml.currentToken()) {
            case START_OBJECT -> object(yaml, unused -> Optional.empty(), asText);
            case START_ARRAY -> array(yaml, asText);
            case VALUE_NULL -> NODES.nullNode();
            case VALUE_STRING -> NODES.textNode(yaml.getText());
            case VALUE_TRUE, VALUE_FALSE ->
                asText ? NODES.textNode(yaml.getText()) : NODES.booleanNode(yaml.getBooleanValue());
            default -> asText ? NODES.textNode(yaml.getText()) : NODES.numberNode(yaml.getDecimalValue());
        };
    }

    /** {@code othersAsText} is for the fields that are not declared. */
    private static ObjectNode object(YAMLParser yaml, Function<String, Optional<Input>> declared, boolean othersAsText)
            throws IOException {
        ObjectNode object = NODES.objectNode();
        while (yaml.nextToken() == JsonToken.FIELD_NAME) {
            String field = yaml.currentName();
            Optional<Input> input = declared.apply(field);
            boolean asText = input.map(StdinBody::holdsText).orElse(othersAsText);
            boolean declaredObject = yaml.nextToken() == JsonToken.START_OBJECT && input.isPresent();
            object.set(field, declaredObject ? object(yaml, input.get()::field, asText) : value(yaml, asText));
        }
        return object;
    }

    private static ArrayNode array(YAMLParser yaml, boolean asText) throws IOException {
        ArrayNode array = NODES.arrayNode();
        while (yaml.nextToken() != JsonToken.END_ARRAY) {
            array.add(value(yaml, asText));
        }
        return array;
    }
}

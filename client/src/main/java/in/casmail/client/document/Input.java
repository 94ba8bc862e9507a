package in.casmail.client.document;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/**
 * A parameter of an operation, or a field of its JSON body.
 *
 * @param wireName as the request spells it
 * @param schema without references
 */
public record Input(String wireName, Place place, boolean required, String description, JsonNode schema) {
    /** Where in the request it goes. */
    public enum Place {
        PATH,
        QUERY,
        BODY,
        HEADER
    }

    static Input ofParameter(JsonNode parameter) {
        return new Input(
                parameter.get("name").asText(),
                Place.valueOf(parameter.get("in").asText().toUpperCase(Locale.ROOT)),
                parameter.path("required").asBoolean(),
                parameter.path("description").asText(),
                parameter.get("schema"));
    }

    static Input ofField(String name, JsonNode schema, JsonNode body) {
        boolean required = texts(body.path("required")).contains(name);
        return new Input(name, Place.BODY, required, schema.path("description").asText(), schema);
    }

    /** In snake case: {@code X-Request-ID} is {@code request_id}. */
    public String name() {
        // The command line has a --format of its own.
        if (wireName.equals("format")) {
            return "answer_format";
        }
        return wireName.replaceFirst("^X-", "").replace('-', '_').toLowerCase(Locale.ROOT);
    }

    /** Its JSON type when it is not null. */
    public String type() {
        JsonNode type = notNull().path("type");
        return (type.isArray() ? type.get(0) : type).asText();
    }

    /** The values that it, or each of its items, may have; empty if there is no such list. */
    public List<String> choices() {
        return texts(single().path("enum"));
    }

    /** One of its own fields, if it is an object that declares that field. */
    public Optional<Input> field(String name) {
        return Optional.ofNullable(notNull().path("properties").get(name))
                .map(field -> ofField(name, field, notNull()));
    }

    /** Whether it carries a file's bytes. */
    public boolean isFile() {
        return schema.has("contentEncoding");
    }

    /** Whether it must stay out of logs. A URL counts, since it may hold a signature or a token. */
    public boolean isSecret() {
        return isFile() || Set.of("password", "uri").contains(format());
    }

    /** Its JSON Schema format, or that of its items; empty if it has none. */
    public String format() {
        return single().path("format").asText();
    }

    /** The environment variable that stands in for it on the command line. */
    public Optional<String> variable() {
        return Optional.ofNullable(schema.path("x-environment").textValue());
    }

    // The document always writes "null" last, in a list of types and in anyOf.
    private JsonNode notNull() {
        return schema.has("anyOf") ? schema.at("/anyOf/0") : schema;
    }

    private JsonNode single() {
        return notNull().has("items") ? notNull().get("items") : notNull();
    }

    public static List<String> texts(JsonNode list) {
        return list.valueStream().map(JsonNode::asText).toList();
    }
}

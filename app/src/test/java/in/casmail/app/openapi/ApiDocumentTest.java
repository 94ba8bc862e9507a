package in.casmail.app.openapi;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import in.casmail.api.openapi.Assembly;
import in.casmail.client.document.ApiDocument;
import in.casmail.client.document.Input;
import in.casmail.client.document.Operation;
import in.casmail.parser.model.TransactionType;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** The document keeps the habits on which generators, the command line and the MCP server rely. */
class ApiDocumentTest {
    private static final ApiDocument DOCUMENT = new ApiDocument(Assembly.document());
    private static final JsonNode JSON = DOCUMENT.json();

    @Test
    void everyComponentIsUsedAndEveryReferenceLeadsToOne() {
        Set<String> components = new TreeSet<>();
        JSON.get("components").forEachEntry((kind, named) -> {
            if (!kind.equals("securitySchemes")) {
                named.fieldNames().forEachRemaining(name -> components.add("#/components/" + kind + "/" + name));
            }
        });

        assertThat(new TreeSet<>(JSON.findValuesAsText("$ref"))).isEqualTo(components);
    }

    @Test
    void everyEnumDescribesEachOfItsValues() {
        assertThat(JSON.findParents("enum"))
                .isNotEmpty()
                .allSatisfy(
                        schema -> assertThat(schema.path("x-enumDescriptions").fieldNames())
                                .toIterable()
                                .containsExactlyElementsOf(Input.texts(schema.get("enum"))));
    }

    @Test
    void parametersErrorsAndObjectsAreNamedComponents() {
        JsonNode paths = JSON.get("paths");

        assertThat(paths.findValues("parameters").stream().flatMap(JsonNode::valueStream))
                .allMatch(parameter -> parameter.has("$ref"));
        assertThat(paths.findValues("responses").stream().flatMap(JsonNode::propertyStream))
                .filteredOn(response -> !response.getKey().startsWith("2"))
                .allMatch(response -> response.getValue().has("$ref"));
        assertThat(paths.findValues("properties")).isEmpty();
        assertThat(JSON.findValues("nullable")).isEmpty();
    }

    /** In YAML's braces, a comma in an unquoted description silently starts another key. */
    @Test
    void noSentenceWasCutAtAComma() {
        assertThat(JSON.toString()).doesNotContain("\":null");
    }

    @Test
    void namesAreUnique() {
        assertThat(JSON.findValuesAsText("operationId")).doesNotHaveDuplicates();
        assertThat(DOCUMENT.operations()).map(Operation::name).doesNotHaveDuplicates();
        assertThat(DOCUMENT.operations())
                .allSatisfy(operation ->
                        assertThat(operation.inputs()).map(Input::name).doesNotHaveDuplicates());
    }

    @Test
    void eachPathDeclaresItsParameters() {
        for (Operation operation : DOCUMENT.operations()) {
            assertThat(Pattern.compile("\\{(\\w+)}")
                            .matcher(operation.path())
                            .results()
                            .map(name -> name.group(1)))
                    .containsExactlyElementsOf(operation.inputsIn(Input.Place.PATH).stream()
                            .map(Input::wireName)
                            .toList());
        }
    }

    @Test
    void everyInputIsDescribed() {
        assertThat(DOCUMENT.operations())
                .flatMap(Operation::inputs)
                .allSatisfy(input ->
                        assertThat(input.description()).as(input.name()).isNotBlank());
    }

    @Test
    void theTransactionTypesAreTheParsers() {
        assertThat(List.of(TransactionType.values()))
                .map(Enum::name)
                .containsExactlyInAnyOrderElementsOf(Input.texts(JSON.at("/components/schemas/TransactionType/enum")));
    }

    @Test
    void theServerIsLocalByDefault() {
        assertThat(DOCUMENT.defaultServerUrl()).isEqualTo("http://127.0.0.1:8080");
    }

    @Test
    void theVersionIsTheProjects() throws IOException {
        assertThat(Files.readString(Path.of("pom.xml")))
                .contains("<version>" + DOCUMENT.version() + "</version>\n  </parent>");
    }
}

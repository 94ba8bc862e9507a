package in.casmail.client.mcp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import in.casmail.client.command.Answer;
import in.casmail.client.command.ApiClient;
import in.casmail.client.command.ExactJson;
import in.casmail.client.command.PdfFiles;
import in.casmail.client.document.Input;
import in.casmail.client.document.Operation;
import io.modelcontextprotocol.spec.McpSchema.BlobResourceContents;
import io.modelcontextprotocol.spec.McpSchema.CallToolRequest;
import io.modelcontextprotocol.spec.McpSchema.CallToolResult;
import io.modelcontextprotocol.spec.McpSchema.EmbeddedResource;
import io.modelcontextprotocol.spec.McpSchema.Tool;
import io.modelcontextprotocol.spec.McpSchema.ToolAnnotations;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Map;

/** One operation as an MCP tool. */
final class ApiTool {
    /** A model cannot type a PDF out in base64, so each file may also be named by its path. */
    private static final String PATH_SUFFIX = "_path";

    private final Operation operation;
    private final boolean hasTransactions;
    private final Permissions permissions;
    private final ApiClient client;

    ApiTool(Operation operation, boolean hasTransactions, Permissions permissions, ApiClient client) {
        this.hasTransactions = hasTransactions;
        this.operation = operation;
        this.permissions = permissions;
        this.client = client;
    }

    /** Some hosts refuse a tool whose name has a dot. */
    static String listedName(Operation operation) {
        return operation.name().replace('.', '_');
    }

    Tool definition(String name) {
        Map<String, Object> schema = ExactJson.MAPPER.convertValue(inputSchema(), new TypeReference<>() {});
        return Tool.builder(name, schema)
                .title(operation.summary())
                .description((operation.summary() + ". " + operation.description()).strip())
                .annotations(ToolAnnotations.builder()
                        .readOnlyHint(operation.isGet())
                        .build())
                .build();
    }

    private ObjectNode inputSchema() {
        ObjectNode schema =
                ExactJson.MAPPER.createObjectNode().put("type", "object").put("additionalProperties", false);
        ObjectNode properties = schema.putObject("properties");
        for (Input input : operation.inputs()) {
            if (input.place() == Input.Place.HEADER) {
                continue;
            }
            ObjectNode property = input.schema().deepCopy();
            removeExtensions(property);
            properties.set(input.name(), property.put("description", input.description()));
            if (input.required()) {
                schema.withArrayProperty("required").add(input.name());
            }
            if (input.isFile()) {
                properties
                        .putObject(input.name() + PATH_SUFFIX)
                        .put("type", "string")
                        .put("description", "In place of " + input.name() + ": its path on this machine.");
            }
        }
        if (operation.isLink()) {
            LinkArgument.offer(schema);
        }
        if (hasTransactions) {
            Transactions.offerChoice(schema);
        }
        return schema;
    }

    /** Some hosts refuse a schema with keywords that they do not know. */
    private static void removeExtensions(JsonNode schema) {
        if (schema instanceof ObjectNode object) {
            object.properties().removeIf(keyword -> keyword.getKey().startsWith("x-"));
        }
        schema.forEach(ApiTool::removeExtensions);
    }

    CallToolResult call(CallToolRequest request) {
        // A client may call a name that it was never offered.
        if (!permissions.permit(operation)) {
            return failure(request.name() + " is not allowed by this server's settings");
        }
        try {
            ObjectNode arguments = ExactJson.MAPPER.valueToTree(requireNonNullElse(request.arguments(), Map.of()));
            readFiles(arguments);
            if (operation.isLink()) {
                LinkArgument.takeApart(operation, arguments);
            }
            boolean withTransactions = Transactions.takeChoice(arguments);
            return result(client.call(operation, arguments), withTransactions);
        } catch (IOException | InvalidPathException e) {
            return failure(String.valueOf(e.getMessage()));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return failure("The call was cancelled");
        }
    }

    private void readFiles(ObjectNode arguments) throws IOException {
        for (Input input : operation.inputs()) {
            JsonNode path = arguments.remove(input.name() + PATH_SUFFIX);
            if (input.isFile() && path != null) {
                arguments.set(input.name(), readPdf(Path.of(path.asText())));
            }
        }
    }

    /** The model chooses the path, so nothing but a PDF leaves this machine, and no pipe or device is opened. */
    private static JsonNode readPdf(Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            throw new IOException(file + " is not a file");
        }
        try (InputStream in = Files.newInputStream(file)) {
            if (!new String(in.readNBytes(1_024), UTF_8).contains("%PDF-")) {
                throw new IOException(file + " is not a PDF");
            }
        }
        return PdfFiles.read(file);
    }

    /** JSON goes as the server's own text, which keeps each number's printed decimals. */
    private CallToolResult result(Answer answer, boolean withTransactions) throws IOException {
        if (answer.isText()) {
            return CallToolResult.builder()
                    .addTextContent(
                            withTransactions || !answer.isJson()
                                    ? answer.text()
                                    : Transactions.leftOutOf(answer.text()))
                    .isError(false)
                    .build();
        }
        var blob = BlobResourceContents.builder(
                        "casmail:" + operation.name(), Base64.getEncoder().encodeToString(answer.bytes()))
                .mimeType(answer.mediaType())
                .build();
        return CallToolResult.builder()
                .addContent(EmbeddedResource.builder(blob).build())
                .isError(false)
                .build();
    }

    private static CallToolResult failure(String message) {
        return CallToolResult.builder().addTextContent(message).isError(true).build();
    }
}

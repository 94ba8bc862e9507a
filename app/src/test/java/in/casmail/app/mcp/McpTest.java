package in.casmail.app.mcp;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import in.casmail.api.http.Json;
import in.casmail.api.openapi.Assembly;
import in.casmail.app.client.Cli;
import in.casmail.app.testing.TestNode;
import in.casmail.app.testing.TestNode.Created;
import in.casmail.client.document.ApiDocument;
import in.casmail.client.document.Operation;
import in.casmail.fixtures.mail.Forward;
import io.modelcontextprotocol.client.McpClient;
import io.modelcontextprotocol.client.McpSyncClient;
import io.modelcontextprotocol.client.transport.ServerParameters;
import io.modelcontextprotocol.client.transport.StdioClientTransport;
import io.modelcontextprotocol.json.jackson2.JacksonMcpJsonMapper;
import io.modelcontextprotocol.spec.McpSchema.BlobResourceContents;
import io.modelcontextprotocol.spec.McpSchema.CallToolRequest;
import io.modelcontextprotocol.spec.McpSchema.CallToolResult;
import io.modelcontextprotocol.spec.McpSchema.EmbeddedResource;
import io.modelcontextprotocol.spec.McpSchema.TextContent;
import io.modelcontextprotocol.spec.McpSchema.Tool;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code casmail mcp} in a process of its own under the SDK's client, and in this JVM on raw lines. */
class McpTest {
    private static final String HANDSHAKE = """
            {"jsonrpc":"2.0","id":0,"method":"initialize","params":\
            {"protocolVersion":"2025-06-18","capabilities":{},"clientInfo":{"name":"test","version":"1"}}}
            {"jsonrpc":"2.0","method":"notifications/initialized"}
            """;

    @TempDir
    static Path folder;

    private static TestNode node;
    private static McpSyncClient client;

    @BeforeAll
    static void start() throws IOException {
        node = TestNode.start(folder.resolve("data"));
        List<String> command = Cli.inNewJvm();
        command.addAll(List.of(
                "mcp",
                "--base-url",
                node.url(),
                "--blocked-methods",
                "delete",
                "--blocked-methods",
                "^inbound_email\\.list$"));
        var server = ServerParameters.builder(command.get(0))
                .args(command.subList(1, command.size()))
                .addEnvVar("CASMAIL_API_KEY", TestNode.KEY)
                .build();
        client = McpClient.sync(new StdioClientTransport(server, new JacksonMcpJsonMapper(new ObjectMapper())))
                .initializationTimeout(TestNode.PATIENCE)
                .requestTimeout(TestNode.PATIENCE)
                .build();
        client.initialize();
    }

    @AfterAll
    static void stop() {
        client.closeGracefully();
        node.close();
    }

    @Test
    void aModelCanCreateAnAddressAwaitAFileAndReadItsHoldings() throws IOException {
        var address = new Created(json(call("inbound_email_create", Map.of("metadata", Map.of("plan", "premium")))));
        node.mail(address, Forward.inline("cams", TestNode.STATEMENT.pdf()));

        JsonNode file = json(call("inbound_email.files.list", Map.of("id", address.id(), "wait", 30)))
                .at("/files/0");
        CallToolResult holdings = call(
                "inbound_email.files.parse",
                Map.of(
                        "id",
                        address.id(),
                        "message_id",
                        file.get("message_id").asText(),
                        "password",
                        TestNode.PASSWORD));

        assertThat(address.json().at("/metadata/plan").asText()).isEqualTo("premium");
        assertThat(text(holdings)).contains("\"total_value\":" + TestNode.STATEMENT.totalValue());
    }

    @Test
    void aPdfComesAsAResource() throws IOException {
        JsonNode file = node.receiveStatement(node.create(Map.of()));
        String[] query = URI.create(file.get("url").asText()).getQuery().split("[=&]", -1);

        CallToolResult result = call(
                "downloads.pdf",
                Map.of(
                        "filename",
                        file.get("filename").asText(),
                        "expires",
                        Long.parseLong(query[1]),
                        "signature",
                        query[3]));

        var pdf = (BlobResourceContents) ((EmbeddedResource) result.content().get(0)).resource();
        assertThat(pdf.mimeType()).isEqualTo("application/pdf");
        assertThat(Base64.getDecoder().decode(pdf.blob())).isEqualTo(TestNode.STATEMENT.pdf());
    }

    @Test
    void aPdfIsReadByItsPathAndNoOtherFileIs() throws IOException {
        String pdf =
                Files.write(folder.resolve("a.pdf"), TestNode.STATEMENT.pdf()).toString();
        String notes = Files.writeString(folder.resolve("notes.txt"), "private").toString();

        JsonNode holdings = json(call("smart.parse", Map.of("pdf_file_path", pdf, "password", TestNode.PASSWORD)));

        assertThat(holdings.at("/investor/name").asText()).isEqualTo(TestNode.STATEMENT.investorName());
        assertThat(error("smart.parse", Map.of("pdf_file_path", pdf))).contains("INVALID_PASSWORD");
        assertThat(error("smart.parse", Map.of("pdf_file_path", notes))).endsWith("is not a PDF");
        assertThat(error("smart.parse", Map.of("pdf_file_path", folder.toString())))
                .endsWith("is not a file");
    }

    @Test
    void aBlockedMethodIsNotListedAndIsRefusedWhenCalledAnyway() {
        Created address = node.create(Map.of());

        assertThat(client.listTools().tools())
                .map(Tool::name)
                .contains("inbound_email_files_list")
                .doesNotContain("inbound_email_delete")
                .allMatch(name -> name.matches("[a-z_]{1,64}"));
        assertThat(error("inbound_email_delete", Map.of("id", address.id()))).contains("not allowed");
        assertThat(error("inbound_email.delete", Map.of("id", address.id()))).contains("not allowed");
        node.call("GET", address.path()).expect(200);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", ".", "..", "x/..", "?limit=1", "#", "%2e", ";"})
    void anIdCannotLeadToABlockedRoute(String id) {
        assertThat(error("inbound_email.retrieve", Map.of("id", id))).doesNotContain("inbound_emails");
    }

    @Test
    void argumentsAreCheckedAgainstASchemaThatStandsAlone() {
        assertThat(client.listTools().tools())
                .allSatisfy(tool -> assertThat(tool.inputSchema().toString()).doesNotContain("$ref", "x-enum"));
        assertThat(error("inbound_email.create", Map.of("callback", "https://example.org")))
                .contains("callback");
        assertThat(error("inbound_email.files.list", Map.of())).contains("id");
    }

    @Test
    void nullClearsAField() throws IOException {
        Map<String, Object> change = new HashMap<>(
                Map.of("id", node.create(Map.of("reference", "old")).id()));
        change.put("reference", null);

        assertThat(json(call("inbound_email.update", change)).get("reference").isNull())
                .isTrue();
    }

    @Test
    void theAllowedSetIsBuiltFirstAndTheBlockedAreTakenFromIt() {
        List<Operation> all = new ApiDocument(Assembly.document()).operations();
        List<String> gets = all.stream()
                .filter(Operation::isGet)
                .map(get -> get.name().replace('.', '_'))
                .toList();

        assertThat(toolsWith("mcp")).hasSameSizeAs(all);
        assertThat(toolsWith("mcp --allow-http-gets"))
                .isEqualTo(gets)
                .contains("inbound_email_list")
                .doesNotContain("credits_check");
        assertThat(toolsWith("mcp --allowed-methods ^smart --allowed-methods credits"))
                .containsExactly("smart_parse", "credits_check");
        assertThat(
                        toolsWith(
                                "mcp --allow-http-gets --allowed-methods files --blocked-methods ^(?!inbound) --blocked-methods list$"))
                .contains("inbound_email_retrieve", "inbound_email_files_parse")
                .doesNotContain("inbound_email_create", "inbound_email_files_list", "health_live");
    }

    @Test
    void aPatternMaySpellTheListedNameAndOneThatExcludesADottedNameStillDoes() {
        assertThat(toolsWith("mcp --allowed-methods ^smart_parse$|^health_live"))
                .containsExactly("smart_parse", "health_live");
        assertThat(toolsWith("mcp --allowed-methods ^(?!smart\\.)"))
                .contains("cdsl_parse")
                .doesNotContain("smart_parse");
    }

    @Test
    void aPingIsAnsweredBeforeTheHandshake() {
        List<JsonNode> answers = cli().reading("{\"jsonrpc\":\"2.0\",\"id\":7,\"method\":\"ping\"}\n")
                .run("mcp")
                .jsonLines();

        assertThat(answers).singleElement().hasToString("{\"jsonrpc\":\"2.0\",\"id\":7,\"result\":{}}");
    }

    @Test
    void holdingsComeByTheirWholeLinkWithOrWithoutTransactions() throws IOException {
        String link = node.receiveStatement(node.create(Map.of("pdf_passwords", List.of(TestNode.PASSWORD))))
                .get("holdings_url")
                .asText();

        JsonNode whole = json(call("downloads_holdings", Map.of("url", link)));
        CallToolResult brief = call("downloads_holdings", Map.of("url", link, "include_transactions", false));

        assertThat(json(brief).findValues("transactions")).isEmpty();
        assertThat(json(brief).findValues("transactions_left_out"))
                .map(JsonNode::asInt)
                .isNotEmpty()
                .isEqualTo(whole.findValues("transactions").stream()
                        .map(JsonNode::size)
                        .toList());
        assertThat(text(brief)).contains("\"total_value\":" + TestNode.STATEMENT.totalValue());
        assertThat(error("downloads_holdings", Map.of("url", node.url() + "/healthz")))
                .contains("no link to");
    }

    @Test
    void aPatternThatIsMalformedOrMatchesNothingIsReported() {
        cli().run("mcp --allowed-methods (").failedWith(2, "--allowed-methods");
        assertThat(cli().run("mcp --blocked-methods remove").err()).contains("no method matches remove");
    }

    @Test
    void everyCallIsAnsweredDespiteABadLineAndTheEndOfInput() {
        String calls = IntStream.rangeClosed(1, 20)
                .mapToObj(id -> "{\"jsonrpc\":\"2.0\",\"id\":" + id
                        + ",\"method\":\"tools/call\",\"params\":{\"name\":\"health.live\"}}\n")
                .collect(joining());

        List<JsonNode> answers =
                cli().reading(HANDSHAKE + "not JSON\n\n" + calls).run("mcp").jsonLines();

        assertThat(answers)
                .filteredOn(answer -> answer.at("/error/code").asInt() == -32700)
                .hasSize(1);
        assertThat(answers)
                .filteredOn(
                        answer -> answer.at("/result/content/0/text").asText().contains("ok"))
                .hasSize(20);
    }

    private static List<String> toolsWith(String command) {
        List<JsonNode> answers = cli().reading(HANDSHAKE + "{\"jsonrpc\":\"2.0\",\"id\":1,\"method\":\"tools/list\"}\n")
                .run(command)
                .jsonLines();
        return answers.stream()
                .flatMap(answer -> answer.at("/result/tools").valueStream())
                .map(tool -> tool.get("name").asText())
                .toList();
    }

    private static Cli cli() {
        return new Cli(node.url(), TestNode.KEY);
    }

    private static CallToolResult call(String tool, Map<String, Object> arguments) {
        return client.callTool(
                CallToolRequest.builder(tool).arguments(arguments).build());
    }

    private static String error(String tool, Map<String, Object> arguments) {
        CallToolResult result = call(tool, arguments);
        assertThat(result.isError()).as(text(result)).isTrue();
        return text(result);
    }

    private static JsonNode json(CallToolResult result) throws IOException {
        assertThat(result.isError()).as(text(result)).isFalse();
        return Json.MAPPER.readTree(text(result));
    }

    private static String text(CallToolResult result) {
        return ((TextContent) result.content().get(0)).text();
    }
}

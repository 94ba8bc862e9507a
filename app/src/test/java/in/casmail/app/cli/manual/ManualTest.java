package in.casmail.app.cli.manual;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import in.casmail.api.openapi.Assembly;
import in.casmail.app.client.Cli;
import in.casmail.client.document.ApiDocument;
import in.casmail.client.document.Operation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Help, man pages, completion and the docs cover every command. */
class ManualTest {
    private static final List<Operation> OPERATIONS = new ApiDocument(Assembly.document()).operations();
    private static final List<String> LOCAL =
            List.of("serve", "demo", "parse", "keys", "keys create", "mcp", "man", "completion");

    private final Cli cli = new Cli("not a URL", "sk_of_this_shell");

    private static Stream<String> commands() {
        return Stream.concat(
                LOCAL.stream(),
                OPERATIONS.stream()
                        .map(operation -> operation.name().replace('.', ' ').replace('_', '-')));
    }

    @ParameterizedTest
    @ValueSource(strings = {"inbound-email", "inbound-email files", "inbound-email files list", "mcp"})
    void eachLevelHasHelpAndTheVersion(String command) {
        assertThat(cli.run(command + " --help").text())
                .startsWith("Usage: casmail " + command)
                .contains("--base-url");
        assertThat(cli.run(command + " --version").text())
                .isEqualTo(cli.run("--version").text())
                .startsWith("casmail ");
    }

    @Test
    void everyCommandHasAManPage(@TempDir Path folder) {
        Path pages = folder.resolve("man1");

        assertThat(cli.run("man", pages.toString()).text()).startsWith("Wrote");

        assertThat(commands())
                .allSatisfy(command -> assertThat(pages.resolve("casmail-" + command.replace(' ', '-') + ".1"))
                        .content(UTF_8)
                        .startsWith(".TH CASMAIL-")
                        .contains(".SH OPTIONS")
                        .doesNotContain("%n", "${", "sk_of_this_shell"));
        assertThat(pages.resolve("casmail-inbound-email-create.1"))
                .content(UTF_8)
                .contains("\\-\\-callback\\-url=URL");
        assertThat(pages.resolve("casmail-serve.1")).content(UTF_8).contains("Default: 48h");
        assertThat(pages.resolve("casmail-parse.1")).content(UTF_8).contains(".SH EXIT STATUS");
        cli.run("man", pages.resolve("casmail.1").toString()).failedWith(1, "must be a folder");
    }

    @Test
    void completionKnowsEveryCommandAndTheValuesOfFlags() {
        assertThat(cli.run("completion").text())
                .contains(commands().map(command -> "=(" + command + ")").toList())
                .contains("--callback-url", "\"cdsl\" \"nsdl\" \"cams\" \"kfintech\"");
    }

    @Test
    void theDocsNameEveryMethod() throws IOException {
        List<String> commandTable = Files.readAllLines(Path.of("../docs/command-line.md"));

        for (Operation operation : OPERATIONS) {
            String name = operation.name().replace('_', '-');
            String resource = "`" + name.substring(0, name.lastIndexOf('.')).replace('.', ' ') + "`";
            String method = "`" + name.substring(name.lastIndexOf('.') + 1) + "`";
            assertThat(commandTable).as(name).anyMatch(row -> row.contains(resource) && row.contains(method));
        }
    }

    @Test
    void theOfflineParserDoesNotLoadTheOpenApiDocument() throws IOException {
        List<String> command = Cli.inNewJvm("-verbose:class");
        command.addAll(List.of("parse", "missing.pdf"));

        String loaded = new String(
                new ProcessBuilder(command)
                        .redirectErrorStream(true)
                        .start()
                        .getInputStream()
                        .readAllBytes(),
                UTF_8);

        assertThat(loaded)
                .contains("ParseCommand")
                .doesNotContain("in.casmail.api.openapi", "snakeyaml", "modelcontextprotocol");
    }
}

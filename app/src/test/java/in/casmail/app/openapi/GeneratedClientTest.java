package in.casmail.app.openapi;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import in.casmail.app.testing.TestNode;
import in.casmail.fixtures.mail.Forward;
import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Follows docs/generated-clients.md, with the very files that it prints. */
class GeneratedClientTest {
    /** Maven copies the generator here, with those of the client's libraries that casmail does not use. */
    private static final Path TOOLS = Path.of("target/client-generator").toAbsolutePath();

    private static final Path MANUAL = Path.of("../docs/generated-clients.md");
    private static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();
    private static final String OWN_POM = "<project>Changed by its owner</project>";

    @TempDir
    Path folder;

    @Test
    @Timeout(value = 5, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void aGeneratedClientCreatesPollsAndParses() throws Exception {
        try (TestNode node = TestNode.start(folder.resolve("data"))) {
            Path client = folder.resolve("casmail-client");
            JsonNode document = node.callAs(null, "GET", "/openapi.json", null).expect(200);
            write(folder.resolve("openapi.json"), document.toString());
            write(folder.resolve("client.yaml"), fromManual("yaml"));
            write(client.resolve(".openapi-generator-ignore"), fromManual("gitignore"));
            write(client.resolve("pom.xml"), OWN_POM);
            write(client.resolve("src/main/java/com/example/helpers/FirstStatement.java"), fromManual("java"));

            generate();

            assertThat(client.resolve("pom.xml")).hasContent(OWN_POM);
            assertThat(textOfAll(client.resolve("src/main/java/com/example/casmail/api")))
                    .contains(document.get("paths").findValuesAsText("operationId").stream()
                            .map(id -> " " + id + "(")
                            .toList());
            runHelper(compile(client.resolve("src/main/java")), node);
        }
    }

    private void generate() throws IOException, InterruptedException {
        Path log = folder.resolve("generator.log");
        Process generator = java(
                        "-jar", TOOLS.resolve("openapi-generator-cli.jar").toString(), "generate", "-c", "client.yaml")
                .redirectOutput(log.toFile())
                .start();
        try {
            assertThat(generator.waitFor()).as(() -> contentOf(log)).isZero();
        } finally {
            generator.destroy();
        }
    }

    /** Returns the class path that runs the client. */
    private String compile(Path sources) throws IOException, URISyntaxException {
        Path classes = Files.createDirectory(folder.resolve("classes"));
        var classPath = new StringJoiner(File.pathSeparator).add(classes.toString());
        for (Class<?> jackson : List.of(ObjectMapper.class, JsonParser.class, JsonProperty.class)) {
            classPath.add(Path.of(jackson.getProtectionDomain()
                            .getCodeSource()
                            .getLocation()
                            .toURI())
                    .toString());
        }
        for (String library :
                List.of("jackson-databind-nullable", "jackson-datatype-jsr310", "jakarta.annotation-api")) {
            classPath.add(TOOLS.resolve(library + ".jar").toString());
        }
        List<String> arguments = new ArrayList<>(
                List.of("-proc:none", "-encoding", "UTF-8", "-d", classes.toString(), "-cp", classPath.toString()));
        filesIn(sources).stream()
                .map(Path::toString)
                .filter(name -> name.endsWith(".java"))
                .forEach(arguments::add);
        var messages = new ByteArrayOutputStream();

        int status =
                ToolProvider.getSystemJavaCompiler().run(null, messages, messages, arguments.toArray(String[]::new));

        assertThat(status).as(() -> messages.toString(UTF_8)).isZero();
        return classPath.toString();
    }

    private void runHelper(String classPath, TestNode node) throws IOException {
        ProcessBuilder command = java("-cp", classPath, "com.example.helpers.FirstStatement");
        command.environment()
                .putAll(Map.of(
                        "CASMAIL_BASE_URL",
                        node.url(),
                        "CASMAIL_API_KEY",
                        TestNode.KEY,
                        "CASMAIL_PDF_PASSWORD",
                        TestNode.PASSWORD));
        Process helper = command.redirectErrorStream(false)
                .redirectError(folder.resolve("helper.log").toFile())
                .start();
        try (BufferedReader printed = helper.inputReader(UTF_8)) {
            String invitation = printed.readLine();
            assertThat(invitation)
                    .as(() -> contentOf(folder.resolve("helper.log")))
                    .isNotNull();
            var address = new TestNode.Created(
                    node.call("GET", TestNode.ADDRESSES).json().at("/inbound_emails/0"));
            assertThat(invitation).isEqualTo("Forward a statement to " + address.email());

            node.mail(address, Forward.inline("cams", TestNode.STATEMENT.pdf()));

            assertThat(printed.lines().toList())
                    .as(() -> contentOf(folder.resolve("helper.log")))
                    .containsExactly("Total: " + TestNode.STATEMENT.totalValue(), "Reconciliation: ok");
        } finally {
            helper.destroy();
        }
    }

    private ProcessBuilder java(String... arguments) {
        List<String> command = new ArrayList<>(List.of(JAVA, "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"));
        command.addAll(List.of(arguments));
        return new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
    }

    private static String fromManual(String language) {
        return Pattern.compile("(?s)```" + language + "\\R(.*?)```")
                .matcher(contentOf(MANUAL))
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
    }

    private static String textOfAll(Path sources) throws IOException {
        return filesIn(sources).stream().map(GeneratedClientTest::contentOf).collect(joining());
    }

    private static List<Path> filesIn(Path root) throws IOException {
        try (Stream<Path> files = Files.walk(root)) {
            return files.filter(Files::isRegularFile).toList();
        }
    }

    private static String contentOf(Path file) {
        return Assertions.contentOf(file.toFile(), UTF_8);
    }

    private static void write(Path file, String text) throws IOException {
        Files.createDirectories(file.getParent());
        Files.writeString(file, text);
    }
}

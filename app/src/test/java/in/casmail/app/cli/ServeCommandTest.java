package in.casmail.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import in.casmail.api.http.Json;
import in.casmail.app.settings.Environment;
import in.casmail.app.settings.Settings;
import in.casmail.app.testing.TestNode;
import in.casmail.app.testing.TestNode.Created;
import in.casmail.app.testing.TestReceiver;
import in.casmail.fixtures.mail.Forward;
import in.casmail.fixtures.mail.SmtpSender;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ServeCommandTest {
    @TempDir
    Path folder;

    private record Result(int exitCode, String out, String err) {}

    private Result run(Map<String, String> settings, String... args) {
        Map<String, String> environment = new HashMap<>(
                Map.of("CASMAIL_DATA_DIR", folder.toString(), "CASMAIL_HTTP_PORT", "0", "CASMAIL_SMTP_PORT", "0"));
        environment.putAll(settings);
        var out = new StringWriter();
        var err = new StringWriter();
        int exitCode = Main.run(args, environment, new PrintWriter(out), new PrintWriter(err));
        return new Result(exitCode, out.toString(), err.toString());
    }

    @ParameterizedTest
    @CsvSource({
        "CASMAIL_FILE_TTL, 48",
        "CASMAIL_SESSION_TTL, 0s",
        "CASMAIL_HTTP_PORT, 70000",
        "CASMAIL_SMTP_PORT, smtp",
        "CASMAIL_MAX_PDF_SIZE, big",
        "CASMAIL_DOMAIN, a@b",
        "CASMAIL_PUBLIC_URL, cas.example.com",
        "CASMAIL_PRIVATE_TARGETS, intranet",
        "CASMAIL_RATE_LIMIT, -1",
        "CASMAIL_TOKEN_SCOPE, all",
        "CASMAIL_AMFI_FILE, missing.txt",
        "CASMAIL_API_KEY, at_key",
        "CASMAIL_S3_ENDPOINT, http://127.0.0.1:9"
    })
    void aBadValueStopsStartUpAndIsNamed(String variable, String value) {
        Result result = run(Map.of(variable, value), "serve");

        assertThat(result.exitCode()).isEqualTo(2);
        assertThat(result.err()).startsWith("casmail: ").contains(variable);
    }

    @Test
    void aClusterNeedsASharedSecretAndSharedBlobs() {
        String database = "--database-url=jdbc:postgresql://127.0.0.1:9/casmail";

        assertThat(run(Map.of(), "serve", database).err()).contains("CASMAIL_SECRET_KEY is required");
        assertThat(run(Map.of("CASMAIL_SECRET_KEY", "secret"), "serve", database)
                        .err())
                .contains("CASMAIL_S3_BUCKET is required");
    }

    @Test
    void aSecretFromTheEnvironmentIsTakenAsItIsAndNeverShown() {
        Map<String, String> environment = Map.of("CASMAIL_SECRET_KEY", "hush$$${HOME}$", "CASMAIL_DOMAIN", "");
        var settings = new Settings();

        Environment.asDefaultsOf(settings, environment).parseArgs();

        assertThat(settings.secretKey()).hasValue("hush$$${HOME}$");
        assertThat(settings.domain()).isEqualTo("import.localhost");
        assertThat(run(environment, "serve", "--help").out())
                .contains("--secret-key")
                .doesNotContain("hush");
    }

    @Test
    void loopbackIsATargetOnlyForALocalTrial() {
        assertThat(Settings.of().web().privateTargets()).isNotEmpty();
        assertThat(Settings.of("--http-bind=0.0.0.0").web().privateTargets()).isEmpty();
        assertThat(Settings.of("--bind=0.0.0.0").web().privateTargets()).isEmpty();
        assertThat(Settings.of("--public-url=https://cas.example.com").web().privateTargets())
                .isEmpty();
    }

    @Test
    void keysAreMadeListedAndRevokedUnderARunningServer() throws IOException {
        try (TestNode node = TestNode.start(folder)) {
            String first =
                    run(Map.of(), "keys", "create", "--tenant", "acme").out().strip();
            var address = new Created(
                    node.callAs(first, "POST", TestNode.ADDRESSES, null).expect(201));
            String second =
                    run(Map.of(), "keys", "create", "--tenant", "acme").out().strip();
            String listed = run(Map.of(), "keys", "list", "--tenant", "acme").out();

            assertThat(run(
                                    Map.of(),
                                    "keys",
                                    "revoke",
                                    listed.lines().toList().get(1).substring(0, 16))
                            .exitCode())
                    .isZero();

            assertThat(listed).hasLineCount(3).doesNotContain(first);
            node.callAs(first, "GET", address.path(), null).expect(403);
            node.callAs(second, "GET", address.path(), null).expect(200);
        }
    }

    @Test
    void theDemoShowsReconciledHoldings() {
        Result result = run(Map.of(), "demo");

        assertThat(result.exitCode()).isZero();
        assertThat(result.out())
                .contains("Received the webhook", TestNode.STATEMENT.investorName(), "Reconciliation: ok");
    }

    @Test
    void aServerLogsJsonWithoutSecretsAndExitsCleanlyOnSigterm() throws Exception {
        Path log = folder.resolve("log");
        var command = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "serve",
                "--data-dir=" + folder.resolve("data"),
                "--http-port=0",
                "--smtp-port=0",
                "--dns-server=127.0.0.1:9",
                "--log-format=json",
                "--log-level=debug",
                "--api-key=" + TestNode.KEY);
        command.environment().keySet().removeIf(name -> name.startsWith("CASMAIL_") || name.contains("JAVA_"));
        Process server =
                command.redirectErrorStream(true).redirectOutput(log.toFile()).start();
        try (var receiver = new TestReceiver()) {
            Pattern listening = Pattern.compile("HTTP on port (\\d+), SMTP on port (\\d+)");
            Matcher ports = await().atMost(TestNode.PATIENCE)
                    .until(() -> listening.matcher(Files.readString(log)), Matcher::find);
            String fields = "{\"callback_url\": \"%s?hush\", \"pdf_passwords\": [\"%s\"]}"
                    .formatted(receiver.url(), TestNode.PASSWORD);
            String email = TestNode.send(HttpRequest.newBuilder(
                                    URI.create("http://127.0.0.1:" + ports.group(1) + TestNode.ADDRESSES))
                            .header("x-api-key", TestNode.KEY)
                            .POST(HttpRequest.BodyPublishers.ofString(fields)))
                    .expect(201)
                    .get("email")
                    .asText();
            SmtpSender.send(
                    new InetSocketAddress(InetAddress.getLoopbackAddress(), Integer.parseInt(ports.group(2))),
                    TestNode.INVESTOR,
                    email,
                    Forward.inline("cams", TestNode.STATEMENT.pdf()).to(email).bytes());
            TestNode.fetch(receiver.awaitCall(1)
                            .json()
                            .at("/files/0/holdings_url")
                            .asText())
                    .expect(200);

            server.destroy();

            assertThat(server.waitFor()).isZero();
        } finally {
            server.destroyForcibly();
        }
        assertThat(Files.readAllLines(log))
                .allSatisfy(line ->
                        assertThat(Json.MAPPER.readTree(line).has("level")).isTrue());
        assertThat(Files.readString(log))
                .doesNotContain(
                        TestNode.KEY, TestNode.PASSWORD, "hush", "signature=", TestNode.STATEMENT.investorName());
    }
}

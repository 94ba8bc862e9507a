package in.casmail.app.client;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import in.casmail.app.cli.Main;
import in.casmail.client.command.ExactJson;
import in.casmail.client.terminal.Stdio;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Runs {@code casmail} in this JVM, with streams and an environment of its own. */
public final class Cli {
    private final Map<String, String> environment = new HashMap<>(Map.of("PAGER", ""));
    private final ByteArrayOutputStream printed = new ByteArrayOutputStream();
    private OutputStream out = printed;
    private byte[] input = new byte[0];
    private boolean terminal;

    private record Streams(InputStream in, OutputStream out, boolean inIsTerminal, boolean outIsTerminal)
            implements Stdio {}

    /** How a run ended. */
    public record Run(int exitCode, String out, String err) {
        /** What it printed, given that it succeeded. */
        public String text() {
            assertThat(exitCode).as(err).isZero();
            return out;
        }

        public JsonNode json() {
            return parse(text());
        }

        public List<JsonNode> jsonLines() {
            return text().lines().map(Run::parse).toList();
        }

        public void failedWith(int expectedCode, String message) {
            assertThat(err).contains(message).doesNotContain("\tat ");
            assertThat(exitCode).isEqualTo(expectedCode);
        }

        private static JsonNode parse(String json) {
            try {
                return ExactJson.MAPPER.readTree(json);
            } catch (JsonProcessingException e) {
                throw new AssertionError("Not JSON: " + json, e);
            }
        }
    }

    public Cli(String baseUrl, String key) {
        with("CASMAIL_BASE_URL", baseUrl).with("CASMAIL_API_KEY", key);
    }

    public Cli with(String variable, String value) {
        environment.put(variable, value);
        return this;
    }

    public Cli reading(String text) {
        return reading(text.getBytes(UTF_8));
    }

    Cli reading(byte[] bytes) {
        input = bytes;
        return this;
    }

    Cli writingTo(OutputStream elsewhere) {
        out = elsewhere;
        return this;
    }

    Cli onTerminal() {
        terminal = true;
        return this;
    }

    /** What has been printed so far. */
    ByteArrayOutputStream printed() {
        return printed;
    }

    /** {@code words} is split at its spaces; each of {@code more} is one argument. */
    public Run run(String words, String... more) {
        var err = new StringWriter();
        printed.reset();
        int exitCode = Main.run(
                Stream.concat(Stream.of(words.split(" ")), Stream.of(more)).toArray(String[]::new),
                environment,
                new PrintWriter(printed, true, UTF_8),
                new PrintWriter(err),
                new Streams(new ByteArrayInputStream(input), out, terminal, terminal));
        return new Run(exitCode, printed.toString(UTF_8), err.toString());
    }

    /** The command that starts casmail in a JVM of its own. */
    public static List<String> inNewJvm(String... javaOptions) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC"));
        command.addAll(List.of(javaOptions));
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
        return command;
    }
}

package in.casmail.app.client;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What each format prints, in a pipe and on a terminal. */
class FormatTest {
    private static final String ESCAPE = "\033";
    private static final String VALUE =
            "{'units': 10.500, 'tiny': 0.00000010, 'name': 'A: b', 'no': 'yes', '007': '007',"
                    + " 'none': null, 'empty': [], 'rows': [{'a': 1, 'b': {'c': true}}, ['x']]}";
    private static final String EVENTS = "inbound-email events list --id ie_1";
    private static final String TWO_EVENTS =
            "{'events': [{'at': 'noon', 'type': 'rejected', 'reason': 'no_pdf', 'detail': 'No PDF.'},"
                    + " {'at': 'dusk', 'type': 'accepted', 'reason': null, 'detail': 'Fine.'}], 'cursor': 'dusk'}";

    private ScriptedServer server;

    @BeforeEach
    void start() throws IOException {
        server = new ScriptedServer();
    }

    @AfterEach
    void stop() {
        server.close();
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "json", "jsonl", "raw", "yaml", "pretty"})
    void aPipeGetsThePrintedDecimalsAndNoColour(String format) {
        assertThat(server.then(VALUE)
                        .cli()
                        .run("credits check --format " + format)
                        .text())
                .contains("10.500", "0.00000010")
                .doesNotContain(ESCAPE);
    }

    @Test
    void yamlReadsBackAsTheSameValue() throws IOException {
        String yaml =
                server.then(VALUE).cli().run("credits check --format yaml").text();

        assertThat(new YAMLMapper().readTree(yaml)).isEqualTo(new ObjectMapper().readTree(VALUE.replace('\'', '"')));
        assertThat(yaml).contains("\"no\": \"yes\"");
    }

    @Test
    void aTerminalGetsATableInColourUnlessThatIsRefused() {
        Cli cli = server.then(TWO_EVENTS).then(TWO_EVENTS).cli().onTerminal();

        assertThat(cli.run(EVENTS).text()).startsWith(ESCAPE + "[1mAT");
        assertThat(cli.with("NO_COLOR", "1").run(EVENTS).text()).isEqualTo("""
                AT    TYPE      REASON  DETAIL
                noon  rejected  no_pdf  No PDF.
                dusk  accepted  -       Fine.
                """);
    }

    @Test
    void colourChangesNothingButTheColour() {
        String value = "{'quote': 'a \\': $1 \\\\', 'n': -1.50}";
        String plain =
                server.then(value).cli().run("credits check --format json").text();
        String coloured = server.then(value)
                .cli()
                .onTerminal()
                .run("credits check --format json")
                .text();

        assertThat(coloured).contains(ESCAPE + "[33m-1.50");
        assertThat(coloured.replaceAll(ESCAPE + "\\[\\d+m", "")).isEqualTo(plain);
    }

    @ParameterizedTest
    @ValueSource(strings = {"json", "jsonl", "raw", "yaml", "pretty"})
    void textFromAMailCannotSteerTheTerminal(String format) {
        String steering = "x\\u001b[2J" + Character.toString(0x9b) + Character.toString(0x202e) + "\\r";
        Cli cli = server.then("{'events': [{'detail': '" + steering + "'}], 'cursor': null}")
                .then("{'" + steering + "': '" + steering + "'}")
                .then(400, "{'msg': '" + steering + "'}", Map.of())
                .cli()
                .onTerminal()
                .with("NO_COLOR", "1");

        String shown = cli.run(EVENTS + " --format " + format).text()
                + cli.run("credits check --format " + format).text()
                + cli.run("credits check").err();

        assertThat(shown).contains("[2J").matches("[\\p{Print}\\n]*");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"json|[]", "yaml|[]", "jsonl|''", "pretty|None.", "raw|{\"events\": [], \"cursor\": null}"})
    void anEmptyListIsValidInItsFormat(String format, String expected) {
        server.then("{'events': [], 'cursor': null}");

        assertThat(server.cli().run(EVENTS + " --format " + format).text().strip())
                .isEqualTo(expected);
    }

    @Test
    void holdingsThatDoNotAddUpArePrintedButFail() {
        Cli.Run run = server.then("{'meta': {'reconciliation': {'status': 'mismatch'}}}")
                .cli()
                .run("inbound-email files parse --id a --message-id b");

        run.failedWith(3, "do not add up");
        assertThat(run.out()).contains("mismatch");
    }

    @Test
    @EnabledOnOs(
            value = {OS.LINUX, OS.MAC},
            disabledReason = "The pager is started by /bin/sh")
    void onlyATerminalsListGoesThroughThePager(@TempDir Path folder) {
        Path paged = folder.resolve("paged");
        Cli cli =
                server.then(TWO_EVENTS).then(TWO_EVENTS).then(TWO_EVENTS).cli().with("PAGER", "cat > '" + paged + "'");

        assertThat(cli.run(EVENTS).jsonLines()).hasSize(2);
        assertThat(paged).doesNotExist();
        assertThat(cli.onTerminal().run(EVENTS).text()).isEmpty();
        assertThat(paged).content(UTF_8).contains("noon", "dusk");
        cli.with("PAGER", "no-such-pager 2>/dev/null").run(EVENTS).failedWith(1, "Cannot run PAGER");
    }
}

package in.casmail.app.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import in.casmail.api.http.Json;
import in.casmail.app.testing.TestNode;
import in.casmail.storage.testing.TestClock;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;

/** One node for all tests of a class, on a clock that they move. */
abstract class NodeFixture {
    static TestClock clock;
    static TestNode node;
    static Path data;

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException {
        clock = new TestClock();
        data = folder;
        node = TestNode.start(folder, clock, "--max-pdf-size=1MiB", "--private-targets=127.0.0.1");
    }

    @AfterAll
    static void stop() {
        node.close();
    }

    static JsonNode json(String text) throws IOException {
        return Json.MAPPER.readTree(text);
    }

    static void assertIsTheSampleStatement(JsonNode holdings) {
        assertThat(holdings.at("/summary/total_value").decimalValue())
                .isEqualByComparingTo(TestNode.STATEMENT.totalValue());
        assertThat(holdings.at("/meta/reconciliation/status").asText()).isEqualTo("ok");
    }
}

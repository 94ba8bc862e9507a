package in.casmail.app.release;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import in.casmail.api.openapi.Assembly;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A program written against a release runs on this build. */
class ReleasedSurfaceTest {
    static final Path RELEASE = Path.of("src/test/resources/in/casmail/app/release/76cd020");

    /** It is null only on a file from the upload route, which no program of that release calls. */
    private static final String WIDENED = "StatementFile.sender_email is never null";

    @ParameterizedTest
    @ValueSource(strings = {"classes", "api", "flags"})
    void nothingThatWasReleasedIsLost(String part) throws IOException {
        assertThat(lost(part, Surface.of(part))).isEmpty();
    }

    @Test
    void aFieldThatGoesOrAParameterThatBecomesNeededIsSeen() throws IOException {
        ObjectNode document = Assembly.document();
        document.withObject("/components/schemas/Investor/properties").remove("pan");
        document.withObject("/components/parameters/RequestId").put("required", true);

        assertThat(lost("api", ApiSurface.of(document))).contains("Investor.pan is string", "get /healthz needs []");
    }

    private static List<String> lost(String part, Collection<String> offered) throws IOException {
        List<String> released = new ArrayList<>(Files.readAllLines(RELEASE.resolve(part + ".txt")));
        assertThat(released).isNotEmpty();
        released.remove(WIDENED);
        released.removeAll(offered);
        return released;
    }
}
